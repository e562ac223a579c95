"""Budget constraints: simulate households along their axes, and close in on each jump."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from tbsql.analysis.hypothetical.bench import INCOME, Bench
from tbsql.analysis.hypothetical.curves import Curve, Step, between
from tbsql.errors import ModelError
from tbsql.language.system import System
from tbsql.loader.hypothetical.grid import Axis, Grid
from tbsql.loader.hypothetical.household import Household

_RESOLUTION = 5e-5  # of a step of the axis
_MOST_ROUNDS = 6
_SCAN_STEPS = 1000  # for each curve: a row of equal jumps, one or more in every step, looks like a slope
_SCAN_POINTS = 20_000  # for all curves
_MOST_POINTS = 100_000
_SHARE_OF_A_CAUSE = 0.01
_DEEPER = 0.01  # by this share, a fall in income counts as larger than it was


@dataclass(frozen=True)
class Budgets:
    """One system's curves. `parts` are the variables of disposable income, with their factors in it."""

    name: str
    bench: Bench
    axes: tuple[Axis, ...]
    parts: Mapping[str, float]
    curves: tuple[Curve, ...]

    @property
    def resolution(self) -> float:
        """How narrow a step must be for a change in it to count as a jump; 0 where no jump is looked for."""
        axis = self.axes[0]
        return _RESOLUTION * (axis.values[1] - axis.values[0]) if axis.is_range else 0

    def jumps(self, curve: Curve) -> list[Step]:
        return curve.jumps(self.resolution)

    def households(self) -> list[Household]:
        """Those at the axes' own values, in the order of `rows`."""
        return [self.axes[0].apply(curve.household, x) for curve in self.curves for x in self.axes[0].values]

    def rows(self) -> Iterator[dict[str, Any]]:
        """A row for each value of the axes. Its marginal rate is over the step to the next."""
        places = self.axes[0].values
        for curve in self.curves:
            for x, following in zip(places, (*places[1:], None), strict=True):
                rate = math.nan if following is None else curve.rate((x, following))
                amounts = {name: curve.points[x][name] for name in (INCOME, *self.parts)}
                yield {**self._keys(curve), "x": x, "marginal_rate": rate, **amounts}

    def findings(self) -> Iterator[dict[str, Any]]:
        """Each jump, and each range with a marginal rate above 100%."""
        for curve in self.curves:
            jumps = self.jumps(curve)
            for step in sorted([*jumps, *curve.falling(jumps)]):
                change = curve.change(step)
                yield {
                    **self._keys(curve),
                    "kind": "over 100%" if step not in jumps else "cliff" if change < 0 else "jump up",
                    "start": step[0],
                    "end": step[1],
                    "change": change,
                    "marginal_rate": math.nan if step in jumps else curve.rate(step),
                    "recovered_at": curve.recovery(step) if change < 0 and curve.gross else math.nan,
                    "cause": self._cause(curve, step),
                }

    def gains(self, baseline: "Budgets") -> Iterator[dict[str, Any]]:
        for old, new in zip(baseline.curves, self.curves, strict=True):
            keys = {name: key for name, key in self._keys(new).items() if name != "system"}
            for x in self.axes[0].values:
                before, after = old.points[x][INCOME], new.points[x][INCOME]
                yield {**keys, "x": x, "before": before, "after": after, "gain": after - before}

    def new_findings(self, baseline: "Budgets") -> Iterator[dict[str, Any]]:
        """A fall in income is not new if the same household had one in the same place, and as large."""
        known, near = list(baseline.findings()), 2 * self.resolution

        def covers(old: Mapping[str, Any], new: Mapping[str, Any]) -> bool:
            is_alike = all(old.get(key) == new.get(key) for key in ("household", "x2", "kind"))
            is_within = old["start"] - near <= new["start"] and new["end"] <= old["end"] + near
            return bool(is_alike and is_within and new["change"] >= (1 + _DEEPER) * old["change"])

        return (new for new in self.findings() if new["change"] < 0 and not any(covers(old, new) for old in known))

    def _keys(self, curve: Curve) -> dict[str, Any]:
        return {"system": self.name, "household": curve.name, **({"x2": curve.second} if self.axes[1:] else {})}

    def _cause(self, curve: Curve, step: Step) -> str:
        changes = {name: curve.change(step, name) for name in self.parts if name != curve.gross}
        large = [name for name in changes if abs(changes[name]) > _SHARE_OF_A_CAUSE * abs(curve.change(step))]
        return ", ".join(f"{name} {changes[name]:+.2f}" for name in sorted(large, key=lambda n: -abs(changes[n])))


def budgets(name: str, bench: Bench, grid: Grid, min_jump: float | None, scan: int = _SCAN_STEPS) -> Budgets:
    parts = bench.parts_of_income
    _check(bench, grid)
    axes = tuple(_in_whole_numbers(axis, bench.system) for axis in grid.axes)
    earned = "yem" if axes[0].hourly_wage is not None else axes[0].variable
    gross = earned if parts.get(earned, 0) > 0 else None
    curves = [
        Curve(label, household if second is None else axes[1].apply(household, second), second, gross, min_jump)
        for label, household in grid.households.items()
        for second in (axes[1].values if axes[1:] else [None])
    ]
    result = Budgets(name, bench, axes, parts, tuple(curves))
    wanted = [(curve, x) for curve in curves for x in axes[0].values]
    if len(wanted) > _MOST_POINTS:
        raise ModelError(f"That is {len(wanted):,} households. Take fewer steps, to stay within {_MOST_POINTS:,}.")
    # New points would change the totals and draws of the old ones.
    if bench.is_interdependent or not result.resolution:
        _simulate(result, wanted)
        return result
    parts_of_a_step = min(scan, _SCAN_POINTS // len(curves)) // (len(axes[0].values) - 1)
    wanted += [(curve, x) for curve in curves for x in between(pairwise(axes[0].values), parts_of_a_step)]
    for _ in range(_MOST_ROUNDS):
        _simulate(result, wanted)
        wanted = [(curve, x) for curve in curves for x in curve.closer_look(result.resolution)]
        if not wanted:
            break
        if len(wanted) > _MOST_POINTS:
            raise ModelError("Income jumps in too many places to find them all. Raise --min-jump.")
    return result


def _check(bench: Bench, grid: Grid) -> None:
    problems = [problem for axis in grid.axes for problem in bench.unknown_input(axis.variable, axis.position)]
    for household in grid.households.values():
        problems += bench.unknown_inputs(household)
    if problems:
        raise ModelError(dict.fromkeys(problems))
    if any(member.idperson for household in grid.households.values() for member in household):
        raise ModelError("A household that is varied cannot fix its idperson.")


def _in_whole_numbers(axis: Axis, system: System) -> Axis:
    """Ages and codes have no values between their whole numbers."""
    if not axis.is_range or system.is_monetary(axis.variable) or axis.variable == "lhw":
        return axis
    return replace(axis, values=tuple(sorted({float(round(value)) for value in axis.values})), is_range=False)


def _simulate(result: Budgets, wanted: Sequence[tuple[Curve, float]]) -> None:
    households = [result.axes[0].apply(curve.household, x) for curve, x in wanted]
    names = (INCOME, *result.parts)
    for batch in result.bench.batches(households):
        for number, members in zip(batch, result.bench.values([households[i] for i in batch], names), strict=True):
            curve, x = wanted[number]
            curve.points[x] = {name: math.fsum(row[name] for row in members.values()) for name in names}
