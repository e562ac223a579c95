"""A few example families under a baseline and its reform, for a reader who wants to know what it means for them."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from tbsql.analysis.hypothetical.bench import Bench
from tbsql.analysis.hypothetical.budget import budgets
from tbsql.analysis.hypothetical.constraints import BudgetConstraints
from tbsql.engine.job import Job
from tbsql.language.system import System
from tbsql.loader.hypothetical.grid import read_grid

_WAGES, _STEPS_A_WAGE = 3, 40  # the curves run from nothing to three typical wages
_PENSION = 0.4  # of the typical wage
_SCAN_STEPS = 240  # coarser than `households`, which finds jumps that lie closer together

# Each family's type, and its earnings in typical wages.
_FAMILIES = {
    "Lone parent of two": ("lone_parent", 0.5),
    "Single person": ("single", 1),
    "Couple with two children": ("couple_two_children", 2),
    "Single pensioner": ("pensioner", 0),
}


class Family(NamedTuple):
    """Amounts are monthly, in the currency of the system's output."""

    name: str
    earnings: float
    before: float  # disposable income
    after: float
    gain: float


@dataclass(frozen=True)
class Examples:
    families: tuple[Family, ...]
    constraints: BudgetConstraints  # with `difference` and `new_cliffs`, along the first adult's `yem`


def examples(baseline: Job, reform: System, wage: float) -> Examples:
    """`wage` is a typical month's earnings, in the currency of the parameters. A system without `yem` is refused."""
    wage = float(f"{wage:.2g}")
    dataset = replace(baseline.dataset, income_year=baseline.system.year, currency=None)  # amounts stay as given
    benches = {"baseline": baseline.system, "reform": reform}
    before, after = (Bench(system, dataset, baseline.settings) for system in benches.values())
    before.inputs |= after.inputs
    households = [
        {"name": name, "type": kind, **({} if wages else {"everyone": {"poa": _PENSION * wage}})}
        for name, (kind, wages) in _FAMILIES.items()
        if wages or "poa" in before.inputs
    ]
    axis = {"variable": "yem", "to": _WAGES * wage, "steps": _WAGES * _STEPS_A_WAGE}
    grid = read_grid({"households": households, "axes": [axis]}, {})
    old, new = (
        budgets(name, bench, grid, None, _SCAN_STEPS) for name, bench in zip(benches, (before, after), strict=True)
    )
    families = tuple(
        Family(row["household"], row["x"] * reform.output_rate, row["before"], row["after"], row["gain"])
        for row in new.gains(old)
        if row["x"] == grid.axes[0].values[round(_FAMILIES[row["household"]][1] * _STEPS_A_WAGE)]
    )
    return Examples(families, BudgetConstraints((old, new)))
