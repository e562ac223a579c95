"""What a reform does to the reward for earning more, and to a few example families."""

from collections.abc import Iterator
from dataclasses import replace

from tbsql.analysis.brief.blocks import HALF, Band, Grid, Line, Part, Picture
from tbsql.analysis.brief.distribution import footnotes
from tbsql.analysis.brief.evidence import Evidence
from tbsql.analysis.drawing import gain_curves
from tbsql.analysis.hypothetical.examples import Examples
from tbsql.analysis.report.numbers import PERCENT, Style

_FIFTHS = {"Fifth 1": "Lowest fifth", "Fifth 2": "Second", "Fifth 3": "Middle", "Fifth 4": "Fourth"}
_FIFTHS |= {"Fifth 5": "Highest fifth", "All": "All earners"}
_BOUNDED = "In the means, a rate beyond ±100%, as at a cliff, counts as ±100%."
_LEAST_GAIN = 0.005  # a month


def work_incentives(e: Evidence) -> Part:
    choices, rows = e.study.choices, e.work.rates
    if not rows or rows[-1]["households"] < choices.hide_under:
        return Part("", "", [])
    # Fifths are of like size, so all of them go if one must.
    shown = rows if min(row["households"] for row in rows) >= choices.hide_under else rows[-1:]
    lines = [
        Line(
            [
                _FIFTHS.get(row["earners"], row["earners"]) + ("*" if row["households"] < choices.flag_under else ""),
                *(PERCENT.text(row[name] or 0) for name in ("mean_before", "mean_after", "higher", "lower")),
            ],
            "total" if row is rows[-1] else "",
        )
        for row in shown
    ]
    columns = ["Earners, by earnings", "Mean rate before", "Mean rate after", "Face a higher rate", "Face a lower rate"]
    is_thin = any(row["households"] < choices.flag_under for row in shown)
    notes = [_BOUNDED, *footnotes(e, is_flagged=is_thin, is_hidden=False)]
    text = "The marginal rate is the share of a small pay rise that goes in taxes, contributions and lost benefits."
    grid = Grid("", "", columns, [4, 3, 3, 3, 3], lines, notes=notes)
    return Part(f"Work incentives{e.when}", " ".join([text, *_high_rates(e), *_cliffs(e)]), [Band([grid])])


def _high_rates(e: Evidence) -> Iterator[str]:
    everyone = e.work.rates[-1]
    over_70, over_100 = ((everyone[f"newly_over_{rate}"] or 0) / everyone["persons"] for rate in (70, 100))
    if not (over_70 or over_100):
        yield f"The {e.noun} takes nobody's rate above 70%."
    if over_70:
        yield f"The {e.noun} takes it above 70% for {_few(over_70)} of earners."
    if over_100:
        yield f"It passes 100% for {_few(over_100)} of earners, whom a rise would leave worse off."


def _few(share: float) -> str:
    return "under 0.1%" if share < 0.001 else f"{share:.1%}"


def _amounts(e: Evidence) -> Style:
    return replace(e.t.money, decimals=0)


def _cliffs(e: Evidence) -> Iterator[str]:
    if not e.work.examples:
        return
    found = e.work.examples.constraints.new_cliffs.dropna(subset="change").sort_values("change")
    if found.empty:
        yield "The example families meet no new cliff, where earning more would cut their income."
        return
    cliff, unit = found.to_dict("records")[0], f"{e.t.currency} " if e.t.currency else ""
    start, loss = (_amounts(e).text(x) for x in (cliff["start"] * e.system.output_rate, abs(cliff["change"])))
    count = f"{len(found)} new or deeper cliffs" if len(found) > 1 else "a new or deeper cliff"
    yield f"The example families meet {count}, where earning more cuts their income."
    yield f"At {'the largest' if len(found) > 1 else 'that cliff'}, the {cliff['household'].lower()} loses"
    where = f"as earnings pass {unit}{start}" if start != "0" else "on starting to earn"
    yield f"{unit}{loss} {e.t.a_period} {where}."


def example_families(e: Evidence) -> Part:
    if not (examples := e.work.examples):
        return Part("", "", [])
    style = _amounts(e)
    lines = [
        Line([one.name, style.text(one.earnings), style.text(one.before), replace(style, signed=True).text(one.gain)])
        for one in examples.families
    ]
    note = "These families are made up, with one earner at most and no savings. Net income is before the reform."
    columns = ["", "Earnings", "Net income", "Gain"]
    grid = Grid("Gain at typical earnings", e.t.periodic(), columns, [5, 2.2, 2.3, 1.7], lines, notes=[note])
    if not (examples.constraints.difference.gain.abs() >= _LEAST_GAIN).any():
        text = f"The {e.noun} does not change these families' income, at these earnings or any others that were tried."
        return Part(f"Example families{e.when}", text, [Band([replace(grid, title="")])])
    return Part(f"Example families{e.when}", "", [Band([grid, _curves(e, examples)])])


def _curves(e: Evidence, examples: Examples) -> Picture:
    """Where nobody's income changes above some earnings, the chart ends soon after."""
    months, rows = e.study.choices.months, examples.constraints.difference
    rows = rows[rows.x <= max(1.5 * rows.x[rows.gain.abs() >= _LEAST_GAIN].max(), rows.x.max() / 10)]
    points = list(zip(rows.household, rows.x * e.system.output_rate * months, rows.gain * months, strict=True))
    small, alone = (
        replace(gain_curves(points, "Earnings", e.t.periodic(), size), title="Gain at each level of earnings")
        for size in ((HALF, 100), (560, 260))
    )
    return Picture("example-families", small, alone)
