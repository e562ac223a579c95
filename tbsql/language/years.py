"""The law of one year. Dates are resolved here, as a system is loaded, so the compiler sees only that year."""

import re
from dataclasses import replace
from typing import TypeVar

from tbsql.errors import NOWHERE, ModelError, Position, Problem
from tbsql.language import spine
from tbsql.language.amounts import in_period
from tbsql.language.history import resolved, stated_in
from tbsql.language.system import Function, Parameter, Policy, Span, System

Part = TypeVar("Part", Policy, Function)

CALENDAR = range(1800, 2300)


def parse_years(text: str, position: Position = NOWHERE) -> range:
    """Read `2026:2030`, which includes both, or one year."""
    found = re.fullmatch(r"\s*([0-9]{4})\s*(?:[:–-]\s*([0-9]{4})\s*)?", text)
    first, last = (int(found[1]), int(found[2] or found[1])) if found else (0, 0)
    if not (first in CALENDAR and last in CALENDAR and first <= last):
        raise ModelError(
            f"{text!r} is not a range of years.", position, "Write the first and the last, as in 2026:2030."
        )
    return range(first, last + 1)


def split_year(name: str) -> tuple[str, int | None]:
    """`teach@2028` names a system in a year."""
    found = re.fullmatch(r"(.+)@([0-9]{4})", name)
    return (found[1], int(found[2])) if found else (name, None)


def years_of(system: System) -> range:
    """Those that the system's file says it can run."""
    return range(system.years.first, system.years.last + 1) if system.years else range(system.year, system.year + 1)


def describe_years(years: range) -> str:
    return f"{years[0]} to {years[-1]}" if len(years) > 1 else str(years[0])


def in_year(system: System, year: int | None = None) -> System:
    """The system with the values, policies and functions of a year: by default, of the one that it is in."""
    if year is not None and year != system.year:
        _check_year(system, year)
        system = replace(system, year=year)
    system = resolve_dates(system)
    if problems := [*_without_value(system), *_short_indices(system)]:
        raise ModelError(problems)
    return system


def resolve_dates(system: System) -> System:
    """As `in_year`, for a system that is still being edited: nothing is said yet of what it lacks."""

    def row_in_year(row: Parameter, runs: bool) -> Parameter:
        try:
            return resolved(_in_own_period(row, system.months), system.year, system.indices)
        except ModelError:
            if runs:
                raise
            return replace(row, value="n/a")  # the index of a lapsed rule need not go on

    def function(one: Function, is_on: bool) -> Function:
        one = _in_force(one, system.year)
        if not any(row.history for row in one.parameters):
            return one
        return replace(one, parameters=tuple(row_in_year(row, is_on and one.switch == "on") for row in one.parameters))

    policies = [_in_force(policy, system.year) for policy in system.policies]
    on = {id(policy) for policy in spine.policies_on(policies)}
    policies = [replace(p, functions=tuple(function(one, id(p) in on) for one in p.functions)) for p in policies]
    return replace(system, policies=tuple(policies))


def is_of_other_years(system: System, variable: str) -> bool:
    """Whether the only rules that would write a variable are not in force in the system's year."""
    writers = [(place, one) for place, one in spine.functions(system) if variable in spine.written(one)]
    spans = [(one.span, system.policies[place.policy].span) for place, one in writers]
    return bool(spans) and all(any(span and not span.covers(system.year) for span in own) for own in spans)


def pinned(system: System) -> System:
    """Whether a reform applied depended on the year, so what it made cannot be moved to another."""
    return replace(system, years=replace(system.years, pinned=True)) if system.years else system


def _check_year(system: System, year: int) -> None:
    if not system.years:
        hint = "A system file says which years it can run with `years: FIRST:LAST`."
        raise ModelError(f"{system.name} is the law of {system.year} alone, and cannot run {year}.", hint=hint)
    if year not in years_of(system):
        raise ModelError(f"{system.name} covers {describe_years(years_of(system))}, and cannot run {year}.")
    if system.years.pinned:
        hint = f"Give the system by its name or file, with the year {year} and the reforms."
        raise ModelError(f"This {system.name} has changes that were applied for {system.year}.", hint=hint)


def _in_own_period(row: Parameter, months: int) -> Parameter:
    """So that `2000 + 500#y` is worked out rightly where it is indexed."""
    if months == 1 or not row.history:
        return row
    values = tuple(replace(one, value=in_period(one.value, months)) for one in row.history.values)
    return replace(row, history=replace(row.history, values=values, round_to=in_period(row.history.round_to, months)))


def _in_force(part: Part, year: int) -> Part:
    """Outside its years a part is switched off, and keeps the switch that it has within them."""
    if not part.span:
        return part
    own = part.span.switch or part.switch
    if part.span.covers(year):
        return replace(part, switch=own, span=Span(part.span.start, part.span.end))
    return replace(part, switch="n/a" if own == "n/a" else "off", span=replace(part.span, switch=own))


def _without_value(system: System) -> list[Problem]:
    """A constant may start late if nothing reads it before then. Any other parameter must say that it is n/a."""
    running = [function for _, function in spine.running(system)]
    early = [
        (function, row, row.history.values[0].year)
        for function in running
        for row in function.parameters
        if row.history and not stated_in(row.history, system.year)
    ]
    if not early:
        return []
    lacking = {name for function in running for name in spine.mentioned(function)}
    lacking -= {name for function in running for name in spine.written(function)}
    hint = "Give it an earlier value, or start the rules that use it with `from: {}`."
    return [
        Problem("error", f"{row.name} has no value in {system.year}.", row.position, hint=hint.format(first))
        for function, row, first in early
        if row.name.lower() in lacking or not spine.is_kind(function, "DefConst")
    ]


def _short_indices(system: System) -> list[Problem]:
    """EUROMOD takes a missing year for a factor of 1. A system of many years would then stop uprating."""
    short = {name for name, series in system.indices.items() if len(years_of(system)) > 1 and system.year not in series}
    readers = spine.running(system) if short else []
    used = {name: function.position for _, function in readers for name in short & spine.mentioned(function)}
    hint = "Add the year, or say how the series goes on, as in `then: 2%`."
    return [
        Problem("error", f"The index {name} has no value for {system.year}.", position, hint=hint)
        for name, position in sorted(used.items())
    ]
