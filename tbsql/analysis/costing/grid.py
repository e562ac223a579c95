"""The combinations of values that a sweep goes through."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product

from tbsql.errors import ModelError, Position, Problem
from tbsql.language.amounts import parse_amount
from tbsql.language.reforms.parameters import set_value
from tbsql.language.system import System

MOST_VARIANTS = 10_000

Values = str | Iterable[str | float]


def grid(vary: Mapping[str, Values]) -> list[dict[str, str]]:
    """Every combination, with the last name changing fastest."""
    axes = {name: _values(given) if isinstance(given, str) else list(map(str, given)) for name, given in vary.items()}
    size = math.prod(map(len, axes.values()))
    if not axes or not 0 < size <= MOST_VARIANTS:
        raise ModelError(f"A sweep has from 1 to {MOST_VARIANTS:,} variants, and this has {size * bool(axes):,}.")
    return [dict(zip(axes, values, strict=True)) for values in product(*axes.values())]


def likely_slips(system: System, points: Sequence[Mapping[str, str]]) -> Iterator[Problem]:
    """One warning for each name, if half of its values draw one. A wide range may well have a few odd values."""
    for name in points[0]:
        values = dict.fromkeys(point[name] for point in points)
        said = [set_value(system, name, value, Position("--vary")).warnings[len(system.warnings) :] for value in values]
        if 2 * len(odd := [warnings for warnings in said if warnings]) >= len(values):
            yield from odd[-1]


def _values(text: str) -> list[str]:
    """Read `FIRST:LAST:STEP` or `A,B,C`. The steps are decimal, so that 0.2:0.3:0.01 ends on 0.3."""
    if ":" not in text:
        return [value.strip() for value in text.split(",")]
    parts = [parse_amount(part) for part in text.split(":")]
    amounts = [part for part in parts if part]
    units = {part.suffix for part in amounts if part.suffix}
    if len(amounts) != 3 or len(parts) != 3 or len(units) > 1:
        raise ModelError(f"{text} is not FIRST:LAST:STEP in one unit, as in 0.2:0.3:0.01, 10:20:1% or 0:900:100#y.")
    first, last, step = (part.number for part in amounts)
    if not step or not 0 <= (steps := (last - first) / step) < MOST_VARIANTS:
        raise ModelError(f"Steps of {step} do not lead from {first} to {last} in {MOST_VARIANTS:,} or fewer.")
    return [f"{first + number * step:f}{''.join(units)}" for number in range(int(steps) + 1)]


def as_column(values: Sequence[str]) -> Sequence[float] | Sequence[str]:
    """Numbers as they were given, without their period; a percentage as a fraction. Formulas stay text."""
    amounts = [found for value in values if (found := parse_amount(value))]
    if len(amounts) < len(values) or len({found.period for found in amounts}) > 1:
        return values
    return [found.value for found in amounts]
