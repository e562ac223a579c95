"""The chart of an exhibit: columns or bars, side by side or stacked, with their intervals."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from tbsql.analysis.drawing import INK, LOSS, NEUTRAL, SERIES, SOFT, Drawing, Record, Spec, legend, printable, sized
from tbsql.analysis.report.layout import Chart, Entry, Exhibit, Row

PALETTES = {
    "runs": (NEUTRAL, *SERIES),
    "reforms": SERIES,
    "outcomes": (LOSS, "#f0b783", "#dde2e8", "#93bce0", SERIES[0]),
    "incomes": (SERIES[0], "#5fb8ad", LOSS, "#f0b783"),
}
_LEAST_LABELLED = 0.08  # of a bar that is the whole


def colours(chart: Chart) -> list[str]:
    """A run that stands alone is no baseline, and need not be grey."""
    palette = PALETTES["reforms" if chart.palette == "runs" and len(chart.series) == 1 else chart.palette]
    places = chart.series if chart.stacked else range(len(chart.series))
    return [NEUTRAL if place == chart.other else palette[place % len(palette)] for place in places]


def draw(table: Exhibit, width: int = 500, height: int = 230, bar: int = 15, has_legend: bool = True) -> Drawing:
    """`height` is that of a chart of columns, and `bar` that of each bar of the other kind."""
    assert table.chart
    chart, rows = table.chart, table.rows[: table.chart.rows]
    names = [printable(table.columns[at]) for at in chart.series]
    is_columns = chart.kind == "columns"
    groups = [_group(row, chart) for row in rows]
    marks = [mark for group, row in zip(groups, rows, strict=True) for mark in _marks(group, row, names, chart)]
    colour = legend(names, colours(chart), width) | ({} if has_legend else {"legend": None})
    if len(names) == 1:
        colour = {"condition": {"test": "datum.end < 0", "value": LOSS}, "value": colours(chart)[0]}
    layers = list(_layers(table, chart, marks, groups, colour))
    across = _groups_axis(chart, groups, names)
    spec = {"data": {"values": marks}, "encoding": across, "layer": layers}
    lanes = 1 if chart.stacked else len(names)
    height = height if is_columns else len(rows) * (lanes * (bar - 2 * (lanes > 1)) + 5)
    return Drawing(table.title, table.unit, sized(spec, width, height), list(_data(table, chart)))


def _group(row: Row, chart: Chart) -> str:
    """A decile's number will do under a column."""
    entries = [row.entries[at] for at in chart.series]
    label = row.label.partition(" (")[0] if chart.kind == "columns" else row.label
    is_hidden = chart.kind == "columns" and any(entry.hidden for entry in entries)
    return printable(label) + ("*" if any(entry.flagged for entry in entries) else "") + ("†" if is_hidden else "")


def _shown(entry: Entry, value: float | None) -> float | None:
    return None if value is None else value / entry.style.unit


def _marks(group: str, row: Row, names: Sequence[str], chart: Chart) -> Iterator[dict[str, Any]]:
    tops = {True: 0.0, False: 0.0}  # of the stacks below and above 0
    for name, at, colour in zip(names, chart.series, colours(chart), strict=True):
        entry = row.entries[at]
        value, margin = _shown(entry, entry.value) or 0, 0 if chart.stacked else _shown(entry, entry.margin) or 0
        start = tops[value < 0] if chart.stacked else 0
        tops[value < 0] += value
        mark = {"group": group, "series": name, "start": start, "end": start + value, "middle": start + value / 2}
        mark |= {"low": value - margin, "high": value + margin, "edge": value + (-margin if value < 0 else margin)}
        share = f"{100 * value:.0f}" if value >= _LEAST_LABELLED else ""
        is_dark = sum(int(colour[digit : digit + 2], 16) for digit in (1, 3, 5)) < 400
        text = entry.text.replace("-", "−") if entry.value != 0 else "0"
        yield mark | {"text": text, "share": share, "is_dark": is_dark, "hidden": entry.hidden}


def _groups_axis(chart: Chart, groups: Sequence[str], names: Sequence[str]) -> Spec:
    is_columns = chart.kind == "columns"
    side = "x" if is_columns else "y"
    axis = {"title": chart.across if is_columns else None, "labelAngle": 0, "labelColor": INK}
    scale = {"domain": list(groups), "paddingInner": 0.26, "paddingOuter": 0.13}
    encoding: Spec = {side: {"field": "group", "type": "nominal", "scale": scale, "axis": axis}}
    if len(names) > 1 and not chart.stacked:
        encoding[f"{side}Offset"] = {"field": "series", "type": "nominal", "scale": {"domain": list(names)}}
    return encoding


def _layers(table: Exhibit, chart: Chart, marks: Sequence[Spec], groups: Sequence[str], colour: Spec) -> Iterator[Spec]:
    is_columns = chart.kind == "columns"
    along, across = ("y", "x") if is_columns else ("x", "y")

    def at(field: str, to: str = "") -> Spec:
        return {along: {"field": field, "type": "quantitative"}, **({f"{along}2": {"field": to}} if to else {})}

    bars = at("start", "end")
    bars[along] |= _amounts_axis(table, chart, marks)
    yield {"mark": "bar", "encoding": bars | {"color": colour, "description": {"field": "text"}}}
    unplaced = {across: None, f"{across}Offset": None}
    yield {"mark": {"type": "rule", "color": INK}, "data": {"values": [{"zero": 0}]}, "encoding": at("zero") | unplaced}
    if any(mark["low"] != mark["high"] for mark in marks):
        yield {"mark": {"type": "rule", "color": INK}, "encoding": at("low", "high")}
    if chart.net is not None:
        nets = (row.entries[chart.net] for row in table.rows)
        dots = [{"group": group, "net": _shown(net, net.value)} for group, net in zip(groups, nets, strict=False)]
        dot = {"type": "point", "shape": "diamond", "fill": "white", "stroke": INK, "strokeWidth": 1.3, "size": 60}
        yield {"mark": dot | {"opacity": 1}, "data": {"values": dots}, "encoding": at("net")}
    if chart.stacked and not is_columns:
        ink = {"condition": {"test": "datum.is_dark", "value": "white"}, "value": INK}
        yield {"mark": "text", "encoding": at("middle") | {"text": {"field": "share"}, "fill": ink}}
        mark = {"type": "text", "align": "left", "dx": 4, "color": SOFT, "text": "hidden"}
        yield {"mark": mark, "transform": [{"filter": "datum.hidden"}], "encoding": at("start")}
    elif not chart.stacked and (len(chart.series) == 1 or not is_columns):
        for test, place in _label_places(is_columns).items():
            labels = at("edge") | {"text": {"field": "text"}}
            yield {"mark": {"type": "text", **place}, "transform": [{"filter": test}], "encoding": labels}


def _label_places(is_columns: bool) -> dict[str, Spec]:
    if is_columns:
        above = "datum.end >= 0 && !datum.hidden"
        return {above: {"baseline": "bottom", "dy": -2}, "datum.end < 0": {"baseline": "top", "dy": 3}}
    return {"datum.end >= 0": {"align": "left", "dx": 4}, "datum.end < 0": {"align": "right", "dx": -4}}


def _amounts_axis(table: Exhibit, chart: Chart, marks: Sequence[Spec]) -> Spec:
    """Bars carry their values, so they need no axis, but do need room for the labels."""
    nets = [] if chart.net is None else [row.entries[chart.net] for row in table.rows[: chart.rows]]
    ends = [
        0,
        *chart.also_reach,
        *(_shown(net, net.value) or 0 for net in nets),  # beyond its stack if parts of that are hidden
        *(mark[end] for mark in marks for end in ("end", "start" if chart.stacked else "edge")),
    ]
    low, high = min(ends), max(ends)
    room = (high - low) * (0 if chart.stacked else 0.08 if chart.kind == "columns" else 0.3)
    domain = [low - room if low < 0 else 0, high + room if high > 0 else 0] if high - low > 1e-9 else [0, 1]
    if chart.kind == "bars":
        return {"scale": {"domain": [domain[0], domain[1] or room], "nice": False}, "axis": None}
    form = ",~%" if table.rows[0].entries[chart.series[0]].style.percent else ",~f"
    return {"scale": {"domain": domain, "nice": 5}, "axis": {"title": None, "format": form, "tickCount": 5}}


def _data(table: Exhibit, chart: Chart) -> Iterator[Record]:
    """In the units of the chart, with rates as fractions."""
    for row in table.rows[: chart.rows]:
        for at in (*chart.series, *([] if chart.net is None else [chart.net])):
            entry = row.entries[at]
            figures = {"value": _shown(entry, entry.value), "margin": _shown(entry, entry.margin)}
            yield {"group": row.label, "series": table.columns[at], **figures, "flagged": entry.flagged}


def on_one_axis(tables: Sequence[Exhibit]) -> list[Exhibit]:
    """So that charts side by side can be compared."""
    ends = [
        mark["end"]
        for table in tables
        if (chart := table.chart)
        for row in table.rows[: chart.rows]
        for mark in _marks("", row, [""] * len(chart.series), chart)
    ]
    return [replace(table, chart=table.chart and table.chart._replace(also_reach=ends)) for table in tables]
