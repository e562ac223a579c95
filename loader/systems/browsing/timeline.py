"""A constant's history: its value in each year, and where that comes from."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tbsql.errors import ModelError, did_you_mean
from tbsql.language import spine
from tbsql.language.history import origin_of
from tbsql.language.patterns import matches
from tbsql.language.reforms.parameters import constants, row_at
from tbsql.language.system import System


class TimelineRow(NamedTuple):
    constant: str
    year: int
    value: str
    how: str
    source: str
    position: str


def timeline(years: Sequence[System], pattern: str) -> list[TimelineRow]:
    """Of the constants and indices that a name or pattern fits. `years` has the system in each of its years."""
    rows = [row for system in years for row in _in_year(system, pattern)]
    if not rows:
        system = years[-1]
        hint = did_you_mean(pattern, [*constants(system), *system.indices])
        raise ModelError(f"{system.name} has no constant {pattern}.", hint=hint)
    order = list(dict.fromkeys(row.constant for row in rows))
    return sorted(rows, key=lambda row: order.index(row.constant))


def _in_year(system: System, pattern: str) -> Iterator[TimelineRow]:
    for name, places in constants(system).items():
        for place in places:
            row = row_at(system, place)
            label = f"{row.name}[{row.group}]" if row.by or (row.group and len(places) > 1) else row.name
            if matches(pattern, name) or matches(pattern, label):
                how = origin_of(row, system.year) if spine.runs(system, place) else "not in force"
                yield TimelineRow(label, system.year, row.value, how, row.source, str(row.position))
    for name, series in system.indices.items():
        if matches(pattern, name) and (level := series.get(system.year)):
            before = series.get(system.year - 1)
            yield TimelineRow(name, system.year, f"{level:.6g}", f"{level / before - 1:+.2%}" if before else "", "", "")
