"""A budget constraint as points on a line, and where on it income jumps or falls."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby, pairwise

from tbsql.analysis.hypothetical.bench import INCOME, Values
from tbsql.loader.hypothetical.household import Household

_PARTS = 32  # into which a step is cut, each time that it looks like holding a jump
_SMALLEST_JUMP = 0.0002  # of the highest disposable income: so that a rounded tax base is not a thousand cliffs
_NOISE = 1e-6

Step = tuple[float, float]


def between(steps: Iterable[Step], parts: int) -> list[float]:
    """The places that cut each step into equal parts."""
    return [start + (end - start) * part / parts for start, end in steps for part in range(1, parts)]


@dataclass
class Curve:
    """One household under one system, along the first axis. `points` holds the household's sums at each place."""

    name: str
    household: Household
    second: float | None  # the value on the second axis
    gross: str | None  # the income that rises along the axis, if one does
    min_jump: float | None = None
    points: dict[float, Values] = field(default_factory=dict)

    def steps(self) -> list[Step]:
        return list(pairwise(sorted(self.points)))

    def change(self, step: Step, variable: str = INCOME) -> float:
        return self.points[step[1]].get(variable, 0) - self.points[step[0]].get(variable, 0)

    def rate(self, step: Step) -> float:
        """The share of the extra gross income that the household does not keep."""
        gross = self.change(step, self.gross) if self.gross else 0
        return 1 - self.change(step) / gross if gross else math.nan

    def threshold(self) -> float:
        highest = max(abs(values[INCOME]) for values in self.points.values())
        return max(_NOISE, _SMALLEST_JUMP * highest if self.min_jump is None else self.min_jump)

    def irregular(self) -> list[Step]:
        """The steps over which income changes by more than the slope of either neighbour accounts for.

        A kink is one too, but only until its step is narrow: a jump stays as large however narrow the step.
        """
        steps, threshold = self.steps(), self.threshold()
        slopes = [self.change(step) / (step[1] - step[0]) for step in steps]
        return [
            step
            for i, step in enumerate(steps)
            if all(
                abs(slopes[i] - slopes[other]) * (step[1] - step[0]) > threshold
                for other in (i - 1, i + 1)
                if 0 <= other < len(steps)
            )
        ]

    def closer_look(self, resolution: float) -> list[float]:
        """The places to simulate next."""
        wide = [(start, end) for start, end in self.irregular() if end - start > resolution]
        return between(wide, _PARTS)

    def jumps(self, resolution: float) -> list[Step]:
        threshold = self.threshold()
        narrow = [step for step in self.irregular() if step[1] - step[0] <= resolution]
        return [step for step in narrow if abs(self.change(step)) > threshold + self._slack(step)]

    def _slack(self, step: Step) -> float:
        """More than a kink could change income by, over a narrow step."""
        return 2 * max(step[1] - step[0], abs(self.change(step, self.gross or "")))

    def falling(self, jumps: list[Step]) -> Iterator[Step]:
        """The ranges in which more gross income leaves the household with less, jumps apart."""
        for falls, steps in groupby(self.steps(), lambda step: step not in jumps and self.rate(step) > 1 + _NOISE):
            run = list(steps)
            if falls and -self.change(span := (run[0][0], run[-1][1])) > self.threshold():
                yield span

    def recovery(self, step: Step) -> float:
        """The place at which income is back to what it was before the step; NaN if that is off the axis."""
        before = self.points[step[0]][INCOME]
        for start, end in self.steps():
            if start >= step[1] and self.points[end][INCOME] >= before:
                return start + (end - start) * (before - self.points[start][INCOME]) / self.change((start, end))
        return math.nan
