"""External totals that weights should reproduce."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from tbsql.errors import NOWHERE, ModelError, Position, Problem

NO_LIMITS = (0.0, 1e30)


@dataclass(frozen=True)
class Margin:
    """The weighted sum of `formula` over persons; or the number of households in which it is not 0 for someone."""

    name: str
    formula: str
    total: float
    of_households: bool = False
    position: Position = NOWHERE
    is_money: bool = False
    by_year: Mapping[int, float] = field(default_factory=dict, hash=False)  # if given, these take the place of `total`


@dataclass(frozen=True)
class Targets:
    margins: tuple[Margin, ...]
    limits: tuple[float, float] = NO_LIMITS  # on the ratio of a new weight to the old

    def of_year(self, year: int) -> "Targets":
        """A margin starts in its first year. After that each year needs its own total, as an old one would be stale."""
        margins = [margin for margin in self.margins if min(margin.by_year, default=year) <= year]
        if lacking := [margin for margin in margins if margin.by_year and year not in margin.by_year]:
            raise ModelError(Problem("error", f"{one.name} has no total for {year}.", one.position) for one in lacking)
        margins = [replace(margin, total=margin.by_year.get(year, margin.total), by_year={}) for margin in margins]
        return Targets(tuple(margins), self.limits)
