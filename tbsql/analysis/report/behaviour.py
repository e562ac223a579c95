"""A reform's cost before and after people respond, with what is assumed of them."""

from collections.abc import Iterator, Mapping

from tbsql.analysis.report.layout import Entry, Exhibit, Row, Tabulator
from tbsql.analysis.report.numbers import COUNT, RELATIVE, Style
from tbsql.analysis.statistics.behaviour import Behaviour

STATIC = "Gains, losses, poverty and inequality are static: only the cost includes changes in behaviour."


def responses(t: Tabulator) -> Iterator[Exhibit]:
    if found := {reform.name: reform.behaviour for reform in t.study.reforms if reform.behaviour}:
        yield side_by_side(found, t.total_style, t.yearly(), t.study.choices.flag_under)


def side_by_side(found: Mapping[str, Behaviour], money: Style, unit: str, flag_under: int) -> Exhibit:
    """A column for each reform, or for each year."""
    columns = [list(_lines(one, money, flag_under)) for one in found.values()]
    rows = [lines[0]._replace(entries=[line.entries[0] for line in lines]) for lines in zip(*columns, strict=True)]
    notes = list(dict.fromkeys(f"{assumption}." for one in found.values() for assumption in one.assumptions))
    title = "The cost with behavioural responses"
    return Exhibit("Responses", title, f"{unit}. A cost is positive", list(found), rows, is_key=True, notes=notes)


def entry(behaviour: Behaviour, style: Style, value: float | None, households: float, flag_under: int) -> Entry:
    if behaviour.is_all_hidden or 0 < households < behaviour.hide_under:
        return Entry(style, hidden=True)
    return Entry(style, value, flagged=0 < households < flag_under)


def _lines(behaviour: Behaviour, money: Style, flag_under: int) -> Iterator[Row]:
    own, change = behaviour.figures, money.of_change

    def line(label: str, style: Style, value: float | None, depth: int = 0, households: float = own.households) -> Row:
        return Row(label, [entry(behaviour, style, value, households, flag_under)], depth)

    yield Row("Static cost", [Entry(money, hidden=True) if behaviour.is_all_hidden else Entry(money, own.static)])
    yield line("Cost of the responses", money, own.behavioural)
    yield line("Changes in what people earn", money, own.cost_of_earnings, 1)
    yield line("Entering and leaving work", money, own.cost_of_participation, 1)
    yield line("Total net cost", money, own.net_cost)._replace(is_total=True)
    yield line("Change in earnings", change, own.earnings_change)
    yield line("As a share of earnings", RELATIVE, own.earnings_change / own.earnings if own.earnings else None, 1)
    yield line("Change in employment, persons", COUNT.of_change, own.employment_change)
    yield line("As a share of earners", RELATIVE, own.employment_change / own.earners if own.earners else None, 1)
    yield line("Earners with a tax rate at the cap, persons", COUNT, own.at_cap, 0, own.households_at_cap)
    yield line("Earners whose response is held to 100%, persons", COUNT, own.at_limit, 0, own.households_at_limit)
