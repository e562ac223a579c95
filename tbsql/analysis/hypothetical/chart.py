"""The stacked budget constraint over its marginal rate, one panel for each household."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import altair as alt

from tbsql.analysis.drawing import NAVY, SOFT, THEME, Drawing, gain_curves, sized
from tbsql.analysis.hypothetical.bench import INCOME
from tbsql.analysis.hypothetical.budget import Budgets
from tbsql.analysis.hypothetical.curves import Curve

_MARKET, _TAXES, _CONTRIBUTIONS = "Market income", "Taxes", "Contributions"
_GROUPS = {"ils_tax": _TAXES, "ils_sicdy": _CONTRIBUTIONS, "ils_origy": _MARKET}
_FIXED_COLOURS = {_MARKET: "#d4d4d4", _TAXES: "#c9605a", _CONTRIBUTIONS: "#eeb0a0"}
_COLOURS = (
    *("#4c78a8", "#54a24b", "#eeca3b", "#72b7b2", "#b279a2", "#f58518", "#9ecae9", "#88d27a"),
    *("#9d755d", "#ff9da6", "#b79a20", "#439894", "#d6a5c9", "#79706e"),
)
_AXES = {"lhw": "Hours a week", "dag": "Age", "yem": "Wages", "xhcrt": "Rent"}  # where the system has no label
_LINES = ("#111111", "#7b3294")
_RATES_SHOWN = (-0.5, 1.2)
_WIDTH = 380

Rows = list[dict[str, Any]]


@dataclass(frozen=True)
class _Style:
    bands: Mapping[str, str]  # variable -> the band that it is drawn in
    colours: Mapping[str, str]  # by band, from the axis outwards
    systems: Sequence[str]
    x: alt.X
    money: str
    months: int  # in the period of the amounts that are drawn
    x_factor: int  # the same, if the axis is money
    span: tuple[float, float] = (0, 0)  # of money, so that all panels are on one scale
    lines: Sequence[str] = _LINES
    legend: Mapping[str, Any] = field(default_factory=lambda: {"labelLimit": 320})

    def line(self, column: str) -> dict[str, Any]:
        """The last system is drawn solid, and a baseline before it dashed."""
        names = list(reversed(self.systems))
        legend = alt.Legend(title="Disposable income", **self.legend)
        return {
            "stroke": alt.Stroke("system:N", scale=alt.Scale(domain=names, range=list(self.lines)), legend=legend),
            "strokeDash": alt.StrokeDash(
                "system:N", scale=alt.Scale(domain=names, range=[[1, 0], [5, 3]]), legend=legend
            ),
            "x": self.x,
            "tooltip": ["system:N", alt.Tooltip("x:Q", format=",.2f"), alt.Tooltip(f"{column}:Q", format=",.3f")],
        }


def chart(results: Sequence[Budgets]) -> alt.ConcatChart:
    """The bands are those of the last system."""
    style, shown = _style(results), results[-1]
    panels = [_panel(results, number, style) for number in range(len(shown.curves))]
    columns = min(len(shown.axes[1].values), 4) if shown.axes[1:] else 2 if len(panels) == 4 else 3
    has_cliffs = any(curve.change(step) < 0 for curve in shown.curves for step in shown.jumps(curve))
    subtitle = "Hypothetical households" + (". A red triangle marks a cliff." if has_cliffs else "")
    title = alt.Title(f"Budget constraints: {shown.name}", subtitle=subtitle, anchor="start", offset=14)
    whole = alt.concat(*panels, columns=columns, spacing=30)
    if results[1:] and not shown.axes[1:]:
        whole = alt.concat(_gains(results, style), whole, columns=1, spacing=30).resolve_scale(color="independent")
    themed: alt.ConcatChart = whole.properties(title=title).configure(**THEME)
    return themed


def drawings(results: Sequence[Budgets], width: int) -> list[Drawing]:
    """The first household's panels, each a chart of its own, for a page that lays them out itself."""
    results = [replace(result, name=name) for result, name in zip(results, ("Baseline", "Reform"), strict=False)]
    style = _style(results)
    below = {"orient": "bottom", "direction": "vertical", "labelLimit": width - 170}
    panel = _panel(results, 0, replace(style, legend=below, lines=(NAVY, SOFT))).to_dict(validate=False)
    about = [("Budget constraint", style.money, 270), ("Marginal rate", "Lost of each further unit earned", 130)]
    found: list[Drawing] = []
    for marks, (title, unit, height) in zip(panel.get("vconcat", [panel]), about, strict=False):
        layers = [{**layer, "encoding": _bare(layer["encoding"], has_legend=not found)} for layer in marks["layer"]]
        found.append(
            Drawing(title, unit, sized({"layer": layers, "datasets": panel.get("datasets", {})}, width, height), [])
        )
    return [*found, *([_gain_curves(results, style, (width, 130))] if results[1:] else [])]


def _bare(encoding: Mapping[str, Any], has_legend: bool) -> dict[str, Any]:
    """The page gives the unit, and one key is enough."""
    keyless = {} if has_legend else {name: {"legend": None} for name in ("stroke", "strokeDash")}
    changes = {"y": {"title": None}, **keyless}
    return {name: one | changes[name] if name in changes else one for name, one in encoding.items()}


def _gains(results: Sequence[Budgets], style: _Style) -> alt.LayerChart:
    """Two budget lines look alike, so their difference is drawn too."""
    drawn = _gain_curves(results, style, (2 * _WIDTH, 180))
    marks = {key: value for key, value in drawn.marks.items() if key != "autosize"}
    return alt.LayerChart.from_dict(marks | {"title": f"{drawn.title}, {drawn.unit}"})


def _gain_curves(results: Sequence[Budgets], style: _Style, size: tuple[int, int]) -> Drawing:
    before, after = results
    points = [(_spoken(r["household"]), r["x"] * style.x_factor, r["gain"] * style.months) for r in after.gains(before)]
    return gain_curves(points, _label(after, after.axes[0].variable), style.money, size)


def _style(results: Sequence[Budgets]) -> _Style:
    shown = results[-1]
    system, axis = shown.bench.system, shown.axes[0]
    used = [name for name in shown.parts if any(v[name] for curve in shown.curves for v in curve.points.values())]
    bands = {name: _band(shown, name) for name in used}
    benefits = [band for band in dict.fromkeys(bands.values()) if band not in _FIXED_COLOURS]
    colours = {band: colour for band, colour in _FIXED_COLOURS.items() if band in bands.values()}
    colours |= {band: _COLOURS[number % len(_COLOURS)] for number, band in enumerate(benefits)}
    months, money = 12 if system.report.period == "year" else 1, f"{system.currency_label} a {system.report.period}"
    x_factor = months if system.is_monetary(axis.variable) else 1
    scale = alt.Scale(domain=[axis.values[0] * x_factor, axis.values[-1] * x_factor], nice=False)
    x = alt.X("x:Q", title=_label(shown, axis.variable), scale=scale, axis=alt.Axis(tickCount=6))
    style = _Style(bands, colours, [result.name for result in results], x, money.strip(), months, x_factor)
    edges = [row["high"] for curve in shown.curves for row in _bands(shown, curve, style)]
    edges += [row["income"] for result in results for curve in result.curves for row in _line(result, curve, style)]
    return replace(style, span=(min([0, *edges]), max([0, *edges])))


def _band(result: Budgets, variable: str) -> str:
    lists = result.bench.survey.lists
    return next((band for name, band in _GROUPS.items() if variable in lists.get(name, ())), _label(result, variable))


def _label(result: Budgets, name: str) -> str:
    declared = result.bench.system.variables.get(name)
    label = declared.label if declared and declared.label else _AXES.get(name)
    return label or name


def _spoken(name: str) -> str:
    """A ready-made type has a name such as lone_parent."""
    is_type = name.isidentifier() and name.islower()
    return name.replace("couple_", "couple, ").replace("_", " ").capitalize() if is_type else name


def _second(result: Budgets, value: float, style: _Style) -> str:
    axis, system = result.axes[1], result.bench.system
    names = {code: name for name, code in system.categories.get(axis.variable, {}).items()}
    amount = value * style.months if system.is_monetary(axis.variable) else value
    return f"{axis.variable} = {names.get(value, f'{amount:,.10g}')}"


def _panel(results: Sequence[Budgets], number: int, style: _Style) -> Any:
    shown = results[-1]
    curve = shown.curves[number]
    title = _spoken(curve.name) + ("" if curve.second is None else f", {_second(shown, curve.second, style)}")
    lines = [row for result in results for row in _line(result, result.curves[number], style)]
    bands = _chart(_bands(shown, curve, style)).mark_area().encode(
        x=style.x,
        y=alt.Y("low:Q", title=style.money, stack=None, scale=alt.Scale(domain=list(style.span), nice=True)),
        y2="high:Q",
        detail="side:N",
        color=alt.Color(
            "band:N",
            scale=alt.Scale(domain=list(style.colours), range=list(style.colours.values())),
            legend=alt.Legend(title=None, symbolType="square", **style.legend),
        ),
        tooltip="band:N",
    )  # fmt: skip
    income = _chart(lines).mark_line(strokeWidth=2).encode(y="income:Q", **style.line("income"))
    budget = alt.layer(bands, income, title=title, width=_WIDTH, height=260)
    return alt.vconcat(budget, _rates(results, number, lines, style), spacing=8) if curve.gross else budget


def _rates(results: Sequence[Budgets], number: int, lines: Rows, style: _Style) -> Any:
    rates = [row["rate"] for row in lines if row["rate"] is not None]
    domain = [max(_RATES_SHOWN[0], min([0, *rates])), min(_RATES_SHOWN[1], max([1, *rates])) + 0.15]
    scale = alt.Scale(domain=domain, clamp=True, nice=False)
    y = alt.Y("rate:Q", title="Marginal rate", scale=scale, axis=alt.Axis(format="%", tickCount=5))
    steps = _chart(lines).mark_line(interpolate="step-after", strokeWidth=1.5).encode(y=y, **style.line("rate"))
    shown = results[-1]
    curve = shown.curves[number]
    cliffs = [
        {"x": step[1] * style.x_factor, "loss": -curve.change(step) * style.months}
        for step in shown.jumps(curve)
        if curve.change(step) < 0
    ]
    marks = _chart(cliffs).mark_point(shape="triangle-down", fill="#d62728", stroke=None, size=60, opacity=1, y=4)
    whole = _chart([{"rate": 1}]).mark_rule(color="#d62728", strokeDash=[2, 2]).encode(y=y)
    cliff_marks = marks.encode(x=style.x, tooltip=[alt.Tooltip(f"{name}:Q", format=",.2f") for name in ("x", "loss")])
    return alt.layer(whole, steps, cliff_marks, width=_WIDTH, height=110)


def _places(result: Budgets, curve: Curve) -> list[float]:
    """The axis's own values, and both sides of each jump."""
    return sorted({*result.axes[0].values, *(x for step in result.jumps(curve) for x in step)})


def _line(result: Budgets, curve: Curve, style: _Style) -> Rows:
    places, jumps = _places(result, curve), result.jumps(curve)
    rows, rate = [], math.nan
    for x, following in zip(places, (*places[1:], None), strict=True):
        if following is not None and (x, following) not in jumps:  # a jump has a mark, not a rate
            rate = curve.rate((x, following))
        known = None if math.isnan(rate) else rate
        income = curve.points[x][INCOME] * style.months
        rows.append({"system": result.name, "x": x * style.x_factor, "income": income, "rate": known})
    return rows


def _bands(result: Budgets, curve: Curve, style: _Style) -> Rows:
    """What adds to income is stacked above the axis, and what takes from it below. A band can be on both sides."""
    rows: Rows = []
    for x in _places(result, curve):
        amounts = dict.fromkeys(style.colours, 0.0)
        for name, band in style.bands.items():
            amounts[band] += result.parts[name] * curve.points[x][name] * style.months
        for side, part in (("above", max), ("below", min)):
            edge = 0.0
            for band, amount in amounts.items():
                place = {"x": x * style.x_factor, "band": band, "side": side}
                rows.append(place | {"low": edge, "high": (edge := edge + part(amount, 0))})
    drawn = {(row["band"], row["side"]) for row in rows if row["low"] != row["high"]}
    return [row for row in rows if (row["band"], row["side"]) in drawn]


def _chart(rows: Rows) -> alt.Chart:
    return alt.Chart({"values": rows})
