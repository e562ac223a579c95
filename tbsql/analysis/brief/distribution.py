"""Who gains and who loses: by decile and measure, by family type and region, and in poverty and inequality."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from tbsql.analysis.brief.blocks import HALF, WIDTH, Band, Grid, Line, Part, Picture
from tbsql.analysis.brief.evidence import Evidence
from tbsql.analysis.brief.finding import CHILD_POVERTY, GINI, POVERTY
from tbsql.analysis.costing.scorecard import TOTAL
from tbsql.analysis.drawing import INK, Drawing
from tbsql.analysis.report.charts import colours, draw, on_one_axis
from tbsql.analysis.report.document import reworded
from tbsql.analysis.report.findings import outcomes_by
from tbsql.analysis.report.layout import Chart, Entry, Exhibit, Row
from tbsql.analysis.report.numbers import PERCENT, RELATIVE, Style
from tbsql.analysis.statistics.figures import Key, value_of

TOGETHER, NET = "Measures combined (small sample)", "Net gain"
_MOST_GROUPS = 12  # of a chart; with more, it has the highest and the lowest
_FAMILIES = {
    "one_adult": "Single, under 65",
    "one_elderly": "Single, 65 or over",
    "lone_parent": "Lone parent",
    "two_adults": "Two adults, under 65",
    "two_adults_elderly": "Two adults, 65 or over",
    "two_adults_1_child": "Two adults, 1 child",
    "two_adults_2_children": "Two adults, 2 children",
    "two_adults_3plus_children": "Two adults, 3+ children",
    "three_plus_adults": "3+ adults",
    "three_plus_adults_children": "3+ adults, with children",
}


def who_gains(e: Evidence) -> Part:
    text = "People are ranked in tenths by their household's income before the reform, adjusted for its size."
    text += " These gains are before anyone responds." if e.scorecard.responses else ""
    if not any(gain.gain for gain in e.scorecard.deciles if gain.year == e.system.year):
        return Part("", "", [])
    bands = [_by_measure(e), _outcomes_and_families(e), *_regions(e)]
    text += "" if bands[0].blocks else " Too few households in the sample are affected to show each tenth's gain."
    return Part(f"Who gains and who loses{e.when}", f"{text} {_the_top(e)}".strip(), [b for b in bands if b.blocks])


def _cash(e: Evidence) -> Style:
    return replace(e.t.money, decimals=0, signed=True)


def _unit(e: Evidence) -> str:
    return reworded(f"{e.t.periodic()}, for each household", e.study.household)


def stacks(e: Evidence) -> tuple[Exhibit, Exhibit]:
    """In cash and as a share of income. In every decile, the parts that are shown add up to the net gain."""
    shares = {
        (gain.decile, gain.measure): (gain, e.card.gain(gain))
        for gain in e.scorecard.deciles
        if gain.year == e.system.year
    }
    measures = [one for one in e.measures if any(shares[decile, one.name][0].gain for decile in range(1, 11))]
    cash, relative = [], []
    for decile in range(1, 11):
        total, shown = shares[decile, TOTAL]
        parts = [None if shares[decile, m.name][1].hidden else shares[decile, m.name][0].gain for m in measures]
        amounts = [*parts, total.gain - math.fsum(filter(None, parts)) if None in parts else None, total.gain]
        homes = value_of(e.t.study.baseline.figures, Key("households", "").of("decile", str(decile)))
        per_share = e.study.baseline.figures.get(Key("total").of("decile", str(decile)))
        income = per_share.value if per_share else None
        cash.append(_stack(decile, amounts, homes and 12 * homes, _cash(e), shown))
        relative.append(_stack(decile, amounts, income if (income or 0) > 0 else None, RELATIVE, shown))
    columns = [*(measure.label for measure in measures), TOGETHER, NET]
    count = len(measures) + any(row.entries[-2].value for row in cash)
    chart = Chart("columns", range(count), True, "reforms", 10, net=len(columns) - 1, other=len(measures))
    if count < 2 or not any(entry.value for row in cash for entry in row.entries[: len(measures)]):
        chart = Chart("columns", [len(columns) - 1], palette="reforms", rows=10)
    return (
        Exhibit("gains-in-cash", "Average gain", _unit(e), columns, cash, chart),
        Exhibit(
            "gains-as-share", "Gain as a share of income", "Per cent of disposable income", columns, relative, chart
        ),
    )


def _stack(decile: int, amounts: Sequence[float | None], base: float | None, style: Style, total: Entry) -> Row:
    if total.hidden or not base:
        return Row(str(decile), [Entry(style, hidden=total.hidden)] * len(amounts))
    style = replace(style, decimals=1) if style.percent else style
    return Row(str(decile), [Entry(style, amount and amount / base, flagged=total.flagged) for amount in amounts])


def _by_measure(e: Evidence) -> Band:
    tables = stacks(e)
    chart = tables[0].chart
    assert chart
    if not any(entry.value for entry in tables[0].entries):
        return Band([])
    key = [("■", colour, tables[0].columns[at]) for colour, at in zip(colours(chart), chart.series, strict=True)]
    pictures = [_picture(one, draw(one, HALF, 150, has_legend=False)) for one in tables]
    return Band(pictures, [*key, ("◇", INK, NET)] if chart.stacked else [], _footnotes(e, tables, "† "))


def _picture(table: Exhibit, small: Drawing) -> Picture:
    chart = table.chart
    assert chart
    shown = [*chart.series, *([] if chart.net is None else [chart.net])]
    lines = [Line([row.label, *(row.entries[at].text for at in shown)]) for row in table.rows[: chart.rows]]
    figures = Grid(table.title, table.unit, ["", *(table.columns[at] for at in shown)], [], lines)
    alone = draw(table, 560).noting([] if chart.net is None else ["A diamond marks the net gain."])
    return Picture(table.name, small, alone, figures)


def footnotes(e: Evidence, is_flagged: bool, is_hidden: bool, mark: str = "") -> list[str]:
    choices, homes = e.study.choices, f"sampled {e.study.household}s"
    flagged = f"* Rests on fewer than {choices.flag_under} {homes}."
    hidden = f"{mark}Hidden: rests on fewer than {choices.hide_under} {homes}, or would reveal a figure that does."
    return [note for note, applies in ((flagged, is_flagged), (hidden, is_hidden)) if applies]


def _footnotes(e: Evidence, tables: Sequence[Exhibit], mark: str = "") -> list[str]:
    entries = [entry for table in tables for entry in table.entries]
    return footnotes(e, any(one.flagged for one in entries), any(one.hidden for one in entries), mark)


def _gains_by(e: Evidence, breakdown: str, name: str, title: str) -> Exhibit:
    rows = [
        Row(
            _FAMILIES.get(group.category, group.label) if breakdown == "household_type" else group.label,
            [replace(e.t.change(e.reform, Key("mean_household").of(breakdown, group.category), _cash(e)))],
        )
        for group in e.t.groups(breakdown, totals=False)
        if not group.parent
    ]
    return Exhibit(name, title, _unit(e), ["Average gain"], rows, Chart("bars", [0], palette="reforms", rows=len(rows)))


def _outcomes_and_families(e: Evidence) -> Band:
    outcomes = outcomes_by(e.t, e.reform, "decile")
    unit = reworded("Per cent of households in each tenth", e.study.household)
    outcomes = replace(outcomes, name="winners-and-losers", title="Winners and losers", unit=unit)
    tables = [outcomes, _gains_by(e, "household_type", "gains-by-family", "Average gain, by type of family")]
    tables = [table for table in tables if table.chart and sum(not row.entries[0].hidden for row in table.rows) > 1]
    width = HALF if len(tables) > 1 else WIDTH
    pictures = [_picture(one, draw(one, width, bar=10 if one is outcomes else 13)) for one in tables]
    return Band(pictures, (), _footnotes(e, tables))


def _regions(e: Evidence) -> Iterator[Band]:
    for breakdown in e.t.study.breakdowns[:2]:
        words = e.t.study.labels.breakdown(breakdown)
        words = "region" if words.startswith("drg") else words
        name = "-".join(re.findall(r"\w+", f"gains by {words}".lower()))[:60]
        whole = _gains_by(e, breakdown, name, f"Average gain, by {words}")
        known = [row for row in whole.rows if row.entries[0].value is not None]
        known = [_named(row, words) for row in known]
        if len(known) > 1:
            ranked = _with_rows(whole, sorted(known, key=lambda row: -(row.entries[0].value or 0)))
            left_out = ["Groups with too small a sample are left out."] if len(known) < len(whole.rows) else []
            yield Band(_ends(ranked), (), [*_footnotes(e, [ranked]), *left_out])


def _named(row: Row, kind: str) -> Row:
    """A bare code beside a bar could be taken for a figure."""
    return row._replace(label=f"Region {row.label}") if kind == "region" and row.label.isdigit() else row


def _ends(table: Exhibit) -> list[Picture]:
    """Many groups, such as states, make two charts: those that gain most, and those that gain least."""
    rows, count = table.rows, min(len(table.rows), _MOST_GROUPS)
    if count <= _MOST_GROUPS // 2:
        return [_picture(table, draw(table, WIDTH, bar=10))]
    ends = {"highest": rows[: (count + 1) // 2], "lowest": rows[len(rows) - count // 2 :]}
    halves = [replace(_with_rows(table, own), title=f"{table.title}: {end}") for end, own in ends.items()]
    highest, lowest = (_picture(table, draw(half, HALF, bar=10)) for half in on_one_axis(halves))
    return [highest, replace(lowest, figures=None)]


def _with_rows(table: Exhibit, rows: Sequence[Row]) -> Exhibit:
    return replace(table, rows=rows, chart=table.chart and table.chart._replace(rows=len(rows)))


def _the_top(e: Evidence) -> str:
    said = []
    for group in e.t.groups("top", totals=False):
        key = Key("mean_household").of("top", group.category)
        cash, share = (e.t.change(e.reform, key, _cash(e), relative) for relative in (False, True))
        if cash.value and share.value and abs(share.value) >= 0.0005 and not cash.flagged:
            amount = f"{e.t.currency} {replace(cash.style, signed=False).text(abs(cash.value))}".strip()
            verb = "gain" if cash.value > 0 else "lose"
            said.append(f"the {group.label.lower()} {verb} {amount} {e.t.a_period} ({abs(share.value):.1%})")
    return f"On average, {' and '.join(said)}." if said else ""


def poverty_and_inequality(e: Evidence) -> Part:
    figures = (
        ("Poverty rate", POVERTY, PERCENT),
        ("Children under 18", CHILD_POVERTY, PERCENT),
        ("People of 65 or over", Key("poverty_rate", variant="from_65"), PERCENT),
        ("Inequality (Gini index, 0 to 1)", GINI, Style(3)),
    )
    lines = []
    for label, key, style in figures:
        before, after = (e.t.level(subject, key, style) for subject in (e.t.study.baseline, e.reform))
        change = e.t.change(e.reform, key, style if style.percent else Style(4))
        if before.text:
            cells = [
                label,
                _with_margin(before),
                after.text,
                change.text + (" points" if style.percent and change.value is not None else ""),
                _interval(change),
            ]
            lines.append(Line(cells, "part" if key.variant else ""))
    line = e.t.level(e.t.study.baseline, Key("poverty_line"), replace(e.t.money, decimals=0))
    rule = e.study.choices.in_words(has_reforms=True)["Poverty line"].replace(
        "the baseline's median equivalised income", "median income before the reform"
    )
    rule = rule.replace("each run's own median equivalised income", "median income, and moves with it")
    note = f"The poverty line is {rule}" + (
        f": {e.t.currency} {line.text} {e.t.a_period} for one adult." if "%" in rule and line.value else "."
    )
    columns = ["", "Before", "After", "Change", "95% interval of the change"]
    grid = Grid("", "", columns, [5, 3, 2, 3, 4.5], lines, notes=[note.replace("  ", " ")])
    return Part(f"Poverty and inequality{e.when}", "", [Band([grid])] if lines else [])


def _with_margin(entry: Entry) -> str:
    return f"{entry.text}{'*' if entry.flagged else ''} {entry.margin_text}".strip()


def _interval(change: Entry) -> str:
    if change.value is None or not change.margin:
        return ""
    return " to ".join(change.style.text(change.value + side * change.margin) for side in (-1, 1))
