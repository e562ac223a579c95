"""The first pages of a report: headline figures, gains, winners and losers, the make-up of income, and poverty."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple

from tbsql.analysis.report import behaviour
from tbsql.analysis.report.charts import on_one_axis
from tbsql.analysis.report.layout import Chart, Entry, Exhibit, Line, Row, Tabulator, charted
from tbsql.analysis.report.numbers import COUNT, INDEX, PERCENT, RATIO, Style, magnitude
from tbsql.analysis.statistics.figures import Key, value_of
from tbsql.analysis.statistics.labels import EVERYONE
from tbsql.analysis.statistics.study import Subject

GROUPS = ("household_type", "les", "age", "gender")
_GINI = Style(3)


class Card(NamedTuple):
    """One headline figure. `before` is the baseline's, and `change` the difference."""

    label: str
    entry: Entry
    unit: str = ""
    before: Entry | None = None
    change: Entry | None = None


def cards(t: Tabulator, subject: Subject) -> list[Card]:
    return [card for card in (_reform_cards if subject.is_reform else _level_cards)(t, subject) if card.entry.text]


def _least_cost(t: Tabulator) -> float:
    """A cost is known no better than to a hundred-thousandth of all income, so it is not shown to the last unit."""
    return abs(value_of(t.study.baseline.figures, Key("total")) or 0) / 1e5


def _money_card(label: str, entry: Entry, subject: Subject, least: float = 0) -> Card:
    unit, word = magnitude(100 * max(abs(entry.value or 0), entry.margin or 0, least))
    words = " ".join(filter(None, [subject.source.currency, word, "a year"]))
    return Card(label, replace(entry, style=Style(int(unit > 1), unit)), words)


def _level_cards(t: Tabulator, subject: Subject) -> Iterator[Card]:
    median = t.level(subject, Key("median"), replace(t.money, decimals=0))
    yield Card("Median equivalised income", median, f"{subject.source.currency} {t.a_period}".strip())
    yield Card("Poverty rate", t.level(subject, Key("poverty_rate"), PERCENT), "of persons")
    yield Card("Gini index", t.level(subject, Key("gini"), _GINI))
    yield Card("Richest fifth over poorest", t.level(subject, Key("s80s20"), RATIO), "S80/S20")
    for name in ("revenue", "expenditure"):
        yield _money_card(t.study.labels.variable(name), t.level(subject, Key("total", name), t.money), subject)


def _reform_cards(t: Tabulator, reform: Subject) -> Iterator[Card]:
    balances = {"": t.change(reform, Key("total", "budget_balance"), t.money)}
    if found := reform.behaviour:
        total = behaviour.entry(
            found, t.money, -found.figures.net_cost, found.figures.households, t.study.choices.flag_under
        )
        balances = {", with responses": total, ", static": balances[""]}
    for kind, balance in balances.items():
        saves = (balance.value or 0) > 0
        label = ("Net gain to the budget" if saves else "Net cost") + kind
        label += "" if reform.reconciliation.adds_up else " (does not add up)"
        yield _money_card(label, balance if saves else balance.negated(), reform, _least_cost(t))
    yield Card("Households that gain", t.level(reform, Key("winners_share"), PERCENT))
    yield Card("Households that lose", t.level(reform, Key("losers_share"), PERCENT))
    yield Card("Change in mean income", t.change(reform, Key("mean_equivalised"), t.money, True), "equivalised")
    poverty = "Poverty rate" if t.study.choices.floating else "Poverty rate, line held fixed"
    for label, key, style in ((poverty, Key("poverty_rate"), PERCENT), ("Gini index", Key("gini"), INDEX)):
        before, change = t.level(t.study.baseline, key, style), t.change(reform, key, style)
        yield Card(label, t.level(reform, key, style), "", before, change)


def headline_figures(t: Tabulator) -> Iterator[Exhibit]:
    labels, yearly, periodic = t.study.labels, _lower(t.yearly()), _lower(t.periodic())
    lines = [
        *(
            Line(f"{labels.variable(name)}, {yearly}", Key("total", name), t.total_style)
            for name in ("revenue", "expenditure", "budget_balance", "disposable")
        ),
        Line(f"Mean equivalised income, {periodic}", Key("mean_equivalised"), t.money),
        Line(f"Median equivalised income, {periodic}", Key("median"), t.money),
        Line(f"Poverty line, {periodic}", Key("poverty_line"), t.money),
        Line("Poverty rate", Key("poverty_rate"), PERCENT),
        Line("Median poverty gap", Key("poverty_gap"), PERCENT),
        Line("Gini index", Key("gini"), INDEX),
        Line("S80/S20", Key("s80s20"), RATIO),
        Line("Households that gain", Key("winners_share"), PERCENT),
        Line("Households that lose", Key("losers_share"), PERCENT),
        Line("Persons", Key("persons", ""), COUNT),
        Line("Households", Key("households", ""), COUNT),
    ]
    unit = "Changes in rates are in percentage points" if t.study.reforms else ""
    yield replace(t.compared("Headline", "The main figures", unit, lines), is_key=True)


def _lower(unit: str) -> str:
    """A unit that follows a label. A currency keeps its capitals."""
    return unit.removeprefix("Amounts ") if not unit.startswith(("Thousands", "Millions", "Billions")) else unit.lower()


def by_decile(t: Tabulator) -> Iterator[Exhibit]:
    subjects, reforms = len(t.study.subjects), len(t.study.reforms)
    if reforms:
        lines = t.by_group("decile", Key("mean_equivalised"), t.money)
        unit = f"Percentage change in mean equivalised income ({_lower(t.periodic())}), by decile of the baseline"
        table = t.compared("Gains by decile", "Gains and losses, by decile", unit, lines, relative=True)
        yield charted(table, Chart("columns", range(subjects + 1, subjects + 2 * reforms, 2), palette="reforms"))
    else:
        lines = t.by_group("decile", Key("total", variant="share_of_all"), PERCENT)[:-2]
        table = t.compared("Income shares", "Each decile's share of income", "Not equivalised", lines)
        yield charted(table, Chart("columns", range(subjects)))


def by_chosen_group(t: Tabulator) -> Iterator[Exhibit]:
    """As by state or region: what a reform gives each, or else what each has."""
    subjects, reforms = len(t.study.subjects), len(t.study.reforms)
    for breakdown in t.study.breakdowns:
        words, lines = t.study.labels.breakdown(breakdown), t.by_group(breakdown, Key("mean_household"), t.money)
        title = f"{'Gains and losses' if reforms else 'Mean income'}, by {words}"
        unit = f"{'Change in mean' if reforms else 'Disposable'} income for each household, {_lower(t.periodic())}"
        series = range(subjects, subjects + 2 * reforms, 2) if reforms else range(subjects)
        table = t.compared(f"{'Gains' if reforms else 'Income'} by {words}", title, unit, lines, relative=True)
        yield charted(table, Chart("bars", series, palette="reforms" if reforms else "runs"))


def the_top(t: Tabulator) -> Iterator[Exhibit]:
    lines = t.up_to_the_top(Key("mean_household"), t.money)
    table = t.compared(
        "Income to the top", "Mean income, up to the top 1%", f"{t.periodic()}, for each household", lines, True
    )
    yield replace(table, is_key=True)
    for variable, name in (("revenue", "All tax rates"), ("ils_tax", "Direct tax rates")):
        title = f"Average tax rates: {t.study.labels.variable(variable).lower()}"
        unit = "As a share of market income, benefits and employers' contributions"
        lines = t.up_to_the_top(Key("average_tax_rate", variable), PERCENT)
        yield replace(t.compared(name, title, unit, lines), is_key=variable == "revenue")


def winners_and_losers(t: Tabulator) -> Iterator[Exhibit]:
    for reform in t.study.reforms:
        yield from (outcomes_by(t, reform, by) for by in ("decile", "household_type", *t.study.breakdowns))


def outcomes_by(t: Tabulator, reform: Subject, breakdown: str) -> Exhibit:
    rows = [
        Row(group.label, _outcomes(t, reform, group.breakdown, group.category), 0, group == EVERYONE)
        for group in t.groups(breakdown)
        if not group.parent
    ]
    columns = ["Lose over 5%", "Lose up to 5%", "No change", "Gain up to 5%", "Gain over 5%"]
    words = t.study.labels.breakdown(breakdown)
    title = f"Winners and losers, by {words}" + (f": {reform.name}" if len(t.study.reforms) > 1 else "")
    table = Exhibit(f"Winners by {words}", title, "Per cent of households", columns, rows)
    return charted(table, Chart("bars", range(5), stacked=True, palette="outcomes"))


def _outcomes(t: Tabulator, reform: Subject, breakdown: str, category: str) -> list[Entry]:
    lose, lose_far, gain, gain_far = (
        t.level(reform, Key(f"{side}_share", "disposable", variant, breakdown, category), PERCENT)
        for side in ("losers", "winners")
        for variant in ("", "over_5_percent")
    )
    if lose.value is None or lose_far.value is None or gain.value is None or gain_far.value is None:
        return [lose] * 5
    shares = (
        lose_far.value,
        lose.value - lose_far.value,
        1 - lose.value - gain.value,
        gain.value - gain_far.value,
        gain_far.value,
    )
    return [replace(lose, value=max(share, 0), se=None) for share in shares]


def make_up(t: Tabulator) -> Iterator[Exhibit]:
    tables = list(_sources_of_income(t))
    yield from on_one_axis(tables) if t.study.reforms or t.currency else tables


def _sources_of_income(t: Tabulator) -> Iterator[Exhibit]:
    parts = ("ils_origy", "ils_ben", "ils_tax", "ils_sicdy", "disposable")
    lines = [Line(t.study.labels.variable(name), Key("mean_equivalised", name), t.money) for name in parts]
    paid = [line.label for line in lines[2:4]]
    for subject in t.study.subjects:
        unit = f"Equivalised means by decile, {_lower(t.periodic(subject))}"
        table = t.crossed("Make-up of income", "Income by source", unit, subject, "decile", lines)
        rows = [
            row._replace(
                entries=[
                    e.negated() if column in paid else e for column, e in zip(table.columns, row.entries, strict=True)
                ]
            )
            for row in table.rows
        ]
        if len(table.columns) == len(parts):
            yield _stacked(replace(table, rows=rows))


def _stacked(table: Exhibit) -> Exhibit:
    """A stack that lacks a hidden part would look like a smaller income."""
    deciles = takewhile(lambda row: not row.is_total, table.rows)
    if not any(entry.hidden for row in deciles for entry in row.entries):
        return charted(table, Chart("columns", range(4), stacked=True, palette="incomes"))
    note = "Some sources are hidden, so the chart shows only what they add up to."
    return charted(replace(table, notes=[note]), Chart("columns", [4]))


def poverty_by_group(t: Tabulator) -> Iterator[Exhibit]:
    for breakdown in (*GROUPS, *t.study.breakdowns):
        words, lines = t.study.labels.breakdown(breakdown), t.by_group(breakdown, Key("poverty_rate"), PERCENT)
        table = t.compared(f"Poverty by {words}", f"Poverty rate, by {words}", "Share of persons", lines)
        yield charted(table, Chart("bars", range(len(t.study.subjects))))
