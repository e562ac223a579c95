"""Reweighting by raking: the weights nearest to the old ones, by ratio, that give external totals."""

from dataclasses import dataclass

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from tbsql.analysis.changed_data import with_columns
from tbsql.analysis.probe import WEIGHT, Asked, Probe
from tbsql.analysis.workbench import Workbench
from tbsql.engine.job import Job
from tbsql.errors import DataError, Problem
from tbsql.language.microdata import Microdata
from tbsql.language.reforms.targets import Targets
from tbsql.language.reforms.weights import weight_formulas

ROUNDS = 200
PRECISION = 1e-10
ACCEPTED = 1e-6  # published totals are rounded, so margins that should agree may differ by this share

Vector = NDArray[np.float64]


@dataclass(frozen=True)
class Raked:
    weights: pa.Table
    margins: pa.Table
    data: Microdata
    problems: tuple[Problem, ...]


def rake(job: Job, targets: Targets) -> Raked:
    """All members of a household get one factor: exp of the sum of a multiplier for each total that they add to."""
    formulas = {f"m{k}": Asked(one.formula, one.position, one.is_money) for k, one in enumerate(targets.margins)}
    bench = Workbench(job.settings)
    probe = Probe(job, formulas | {"weight": WEIGHT}, kept={"dwt": "dwt"})
    bench.give("people", probe.as_is())
    wanted = [
        {"k": k, "name": m.name, "total": m.total, "once": m.of_households} for k, m in enumerate(targets.margins)
    ]
    bench.give("targets", pa.Table.from_pylist(wanted))
    for k in bench.table("raking.begin", count=len(wanted))["k"].to_pylist():
        message = f"Nobody with a weight adds to {targets.margins[k].name}, so no weights can meet its total."
        raise DataError(message, targets.margins[k].position)
    _newton(bench, len(wanted), targets.limits)
    margins = bench.table("raking.margins")
    _check(margins, targets, bench.table("raking.state")["miss"].to_pylist())
    weights = bench.table("raking.weights", is_by_year=bool(weight_formulas(job.system, job.dataset)))
    data = with_columns(job.data, {"dwt": weights["dwt"]})
    low, high = bench.row("raking.extremes").values()
    message = f"The weights were multiplied by between {low:.3g} and {high:.3g}, so a few households count for much."
    hint = "Use fewer targets, or give `limits`."
    uneven = [Problem("warning", message, hint=hint, caveat=True)] if high > 25 * low else []
    return Raked(weights, margins, data, (*probe.problems, *uneven))


def _newton(bench: Workbench, count: int, limits: tuple[float, float]) -> None:
    """The sums over households are SQL. Only the small system of one equation for each target is solved here."""

    def state(multipliers: Vector) -> tuple[Vector, Vector]:
        bench.do("raking.weigh", multipliers=multipliers.tolist(), low=limits[0], high=limits[1])
        found = bench.table("raking.state").to_pydict()
        return np.array(found["miss"]), np.array(found["slopes"])

    multipliers = np.zeros(count)
    miss, slopes = state(multipliers)
    damping = 1.0
    for _ in range(ROUNDS):
        if np.abs(miss).max() < PRECISION or damping < 1e-6:
            break
        # Least squares, since margins overlap: men and women add up to the same number as the age groups.
        tried = multipliers - damping * np.linalg.lstsq(slopes, miss, rcond=1e-12)[0]
        new_miss, new_slopes = state(tried)
        if np.linalg.norm(new_miss) < np.linalg.norm(miss):
            multipliers, miss, slopes, damping = tried, new_miss, new_slopes, min(1.0, 4 * damping)
        else:
            damping /= 2
    state(multipliers)


def _check(margins: pa.Table, targets: Targets, misses: list[float]) -> None:
    missed = [
        Problem("error", f"{row['name']} comes to {row['after']:,.0f}, not {row['target']:,.0f}.", margin.position)
        for row, margin, miss in zip(margins.to_pylist(), targets.margins, misses, strict=True)
        if not abs(miss) <= ACCEPTED
    ]
    if missed:
        hint = "Check that groups which cover the same people have the same total, and that `limits` leave room."
        raise DataError([Problem("error", "No weights meet all the targets.", hint=hint), *missed])
