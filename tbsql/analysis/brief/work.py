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
_MOST_CLIFFS = 2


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
    notes = footnotes(e, is_flagged=is_thin, is_hidden=False)
    text = "The marginal rate is the share of a small pay rise that goes in taxes, contributions and lost benefits."
    grid = Grid("", "", columns, [4, 3, 3, 3, 3], lines, notes=notes)
    return Part(f"Work incentives{e.when}", " ".join([text, *_high_rates(e), *_cliffs(e)]), [Band([grid])])


def _high_rates(e: Evidence) -> Iterator[str]:
    everyone = e.work.rates[-1]
    over_70, over_100 = ((everyone[f"newly_over_{rate}"] or 0) / everyone["persons"] for rate in (70, 100))
    if not (over_70 or over_100):
        yield "Nobody's rate goes above 70% as a result."
    for share, rate in ((over_70, "70%"), (over_100, "100%, so that earning more leaves them worse off")):
        if share:
            yield f"For {'under 0.1%' if share < 0.001 else f'{share:.1%}'} of earners it goes above {rate}."


def _amounts(e: Evidence) -> Style:
    return replace(e.t.money, decimals=0)


def _cliffs(e: Evidence) -> Iterator[str]:
    if not e.work.examples:
        return
    found = e.work.examples.constraints.new_cliffs.dropna(subset="change").sort_values("change")
    if found.empty:
        yield "The example families meet no new cliff, where earning more would cut their income."
    for cliff in found.head(_MOST_CLIFFS).to_dict("records"):
        earnings, loss = (_amounts(e).text(x) for x in (cliff["start"] * e.system.output_rate, abs(cliff["change"])))
        unit = f"{e.t.currency} " if e.t.currency else ""
        yield (
            f"There is a new cliff for the example “{cliff['household']}”: beyond earnings of {unit}{earnings}"
            f" {e.t.a_period}, its income falls by {unit}{loss}."
        )
    if len(found) > _MOST_CLIFFS:
        yield f"The examples meet {len(found) - _MOST_CLIFFS} more, which are smaller."


def example_families(e: Evidence) -> Part:
    if not (examples := e.work.examples):
        return Part("", "", [])
    style = _amounts(e)
    lines = [
        Line([one.name, style.text(one.earnings), style.text(one.before), replace(style, signed=True).text(one.gain)])
        for one in examples.families
    ]
    note = "Made-up families, with one earner at most and no savings. They illustrate, and are not averages."
    columns = ["", "Earnings", "Income before", "Gain"]
    grid = Grid("Gain at typical earnings", e.t.periodic(), columns, [4.2, 2.2, 2.2, 1.8], lines, notes=[note])
    return Part(f"Example families{e.when}", "", [Band([grid, _curves(e, examples)])])


def _curves(e: Evidence, examples: Examples) -> Picture:
    months, rows = e.study.choices.months, examples.constraints.difference
    points = list(zip(rows.household, rows.x * e.system.output_rate * months, rows.gain * months, strict=True))
    small, alone = (
        replace(gain_curves(points, "Earnings", e.t.periodic(), size), title="Gain at each level of earnings")
        for size in ((HALF, 115), (560, 260))
    )
    return Picture("example-families", small, alone)
