"""An index as it is written, and the levels that it comes to."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from tbsql.errors import NOWHERE, ModelError, Position


@dataclass(frozen=True)
class Series:
    name: str
    levels: Mapping[int, float]
    growth: Mapping[int, float]  # of each year over the one before
    then: float | Literal["last"] | None = None  # the growth of every later year
    position: Position = NOWHERE


def levels_of(series: Series, until: int, old: Mapping[int, float]) -> dict[int, float]:
    """Lay a series over the `old` levels, and carry it on to the year `until` if it says how.

    A level changes its own year alone. A rate also moves all later years, which keep their own growth.
    """
    levels = {**old, **series.levels}
    for year, rate in _rates(series, levels, until).items():
        if not levels:
            levels[year - 1] = 100.0
        if not levels.get(year - 1):
            raise ModelError(f"{series.name} grows in {year}, but has no value for {year - 1}.", series.position)
        new = levels[year - 1] * (1 + rate)
        if levels.get(year):
            shift = new / levels[year]
            levels |= {
                later: level * shift for later, level in levels.items() if later > year and later not in series.levels
            }
        levels[year] = new
    if series.then == "last" and levels:
        last = max((*series.levels, *series.growth), default=max(levels))
        if not levels.get(last - 1):
            raise ModelError(f"{series.name} needs a value for {last - 1}, to go on at its last rate.", series.position)
        return levels_of(
            Series(series.name, {last: levels[last]}, {}, levels[last] / levels[last - 1] - 1), until, levels
        )
    return dict(sorted(levels.items()))


def _rates(series: Series, levels: Mapping[int, float], until: int) -> dict[int, float]:
    if not isinstance(series.then, float):
        return dict(series.growth)
    last = max((*series.levels, *series.growth), default=max(levels, default=until))
    return {**series.growth, **dict.fromkeys(range(last + 1, until + 1), series.then)}
