"""The values of a system that a reform is likely to change, each under the address that sets it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from tbsql.language import spine
from tbsql.language.amounts import parse_amount
from tbsql.language.history import origin_of
from tbsql.language.reforms.addresses import address_of
from tbsql.language.reforms.parameters import constants, row_at
from tbsql.language.system import Parameter, System
from tbsql.loader.systems.browsing.outline import title

_RULES = ("arithop", "bencalc", "schedcalc", "min", "max")
_AMOUNTS = re.compile(r"formula|val|threshold|(comp_|band_|#_)?(low|up)lim|comp_per\w+|band_\w+|withdraw_\w+|#_amount")


class ValueRow(NamedTuple):
    name: str  # as `set` takes it
    label: str
    policy: str  # the one that it matters to: the first whose rules read it
    value: str
    number: float | None  # if the value is one amount: the 20 of 20%
    suffix: str  # and its % or its period
    unit: str
    how: str  # a dated value came about
    source: str
    position: str


def value_rows(system: System, readers: Mapping[str, Sequence[tuple[str, str]]]) -> Iterator[ValueRow]:
    """The constants in force, then the amounts in the rules. `readers` has each name's policies and functions."""
    for name, places in constants(system).items():
        running = [place for place in places if spine.runs(system, place)]
        groups = {row_at(system, place).group: place for place in reversed(running)}
        for place in sorted(groups.values(), key=running.index):
            row, own = row_at(system, place), system.policies[place.policy].name
            is_one_of_several = row.by or (row.group and len(groups) > 1)
            address = f"{row.name}[{row.group}]" if is_one_of_several else row.name
            label = row.description or name.removeprefix("$").replace("_", " ").capitalize()
            label += f" ({row.group.replace('_', ' ')})" if is_one_of_several else ""
            every = readers.get(name, ())
            reading = [policy for policy, kind in every if not kind.startswith("Def")] or [one for one, _ in every]
            if name.startswith("$"):
                yield _row(system, row, address, label, own if own in reading or not reading else reading[0])
    for place, function in spine.running(system, *_RULES):
        for number, row in enumerate(function.parameters):
            amount = parse_amount(row.value)
            if amount and amount.number and _AMOUNTS.fullmatch(row.name.lower()):
                what = f"{row.name} {row.group}".strip()
                label = f"{row.description} ({what})" if row.description else f"{title(function)}: {what}"
                address = address_of(system, replace(place, rows=(number,)))
                yield _row(system, row, address, label, system.policies[place.policy].name)


def _row(system: System, row: Parameter, address: str, label: str, policy: str) -> ValueRow:
    amount = parse_amount(row.value)
    number, suffix = (float(amount.number), amount.suffix) if amount else (None, "")
    about = (row.unit, origin_of(row, system.year), row.source, str(row.position))
    return ValueRow(address, " ".join(label.split()), policy, row.value, number, suffix, *about)
