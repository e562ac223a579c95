"""External totals that weights should reproduce."""

from dataclasses import dataclass

from tbsql.errors import NOWHERE, Position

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


@dataclass(frozen=True)
class Targets:
    margins: tuple[Margin, ...]
    limits: tuple[float, float] = NO_LIMITS  # on the ratio of a new weight to the old
