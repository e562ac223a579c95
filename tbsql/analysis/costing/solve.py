"""The value of one parameter at which an indicator meets its target."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from tbsql.analysis.costing.scoring import Scorer
from tbsql.errors import ModelError, Position, Problem
from tbsql.language.amounts import parse_amount
from tbsql.language.reforms.parameters import set_value
from tbsql.language.system import System
from tbsql.progress import in_steps, part

MAX_TRIALS = 60
_LEFT = 0.75  # for progress: the number of trials is not known, so each leaves this share of what was left
PRECISION = 1e-8  # of the indicator, as a share of how far it moves over the range

Trial = tuple[float, float]  # a value, and by how much it misses the target


@dataclass(frozen=True)
class Range:
    low: float
    high: float
    period: str = ""

    @classmethod
    def parse(cls, bounds: Sequence[str | float]) -> "Range":
        found = [amount for bound in bounds if (amount := parse_amount(str(bound)))]
        if len(found) != 2 or len(bounds) != 2:
            raise ModelError(f"The range must be two numbers, such as 0.1 0.4 or 0#y 9000#y, not {tuple(bounds)}.")
        low, high = sorted(amount.value for amount in found)
        periods = {amount.period for amount in found if amount.number}
        if len(periods) > 1 or low == high or not math.isfinite(high - low):
            raise ModelError("The two ends of the range must differ, and have the same period.")
        return cls(low, high, periods.pop())

    def text(self, value: float) -> str:
        return f"{value!r}{self.period}"


@dataclass(frozen=True)
class Solution:
    value: float
    achieved: float
    trials: tuple[Trial, ...]
    problems: tuple[Problem, ...]


def solve_for(years: Sequence[tuple[Scorer, System]], vary: str, span: Range, target: float) -> Solution:
    """`years` has a scorer and a reform for each year. Over several, the indicator is added up."""
    (indicator,) = years[0][0].names
    tried: list[Trial] = []

    def misses(*values: float) -> list[Trial]:
        def in_one_year(year: tuple[Scorer, System]) -> list[float]:
            systems = [set_value(year[1], vary, span.text(value), Position("--vary")) for value in values]
            return [score[indicator] for score in year[0].score(systems)]

        with part(1 - _LEFT ** len(tried), 1 - _LEFT ** (len(tried) + len(values))):
            scores = [sum(each) for each in zip(*in_steps(in_one_year, years), strict=True)]
        found = [(value, score - target) for value, score in zip(values, scores, strict=True)]
        for value, _ in (trial for trial in found if not math.isfinite(trial[1])):
            raise ModelError(f"{indicator} is not defined when {vary} is {span.text(value)}. Do the data have weights?")
        tried.extend(found)
        return found

    ends = _bracket(misses(span.low, span.high))
    if ends is None:  # the indicator may turn on the way, as revenue does
        misses(*(span.low + (span.high - span.low) * quarter / 4 for quarter in (1, 2, 3)))
    if (ends := ends or _bracket(sorted(tried))) is None or len({miss for _, miss in tried}) == 1:
        raise _no_solution(sorted(tried), vary, span, indicator, target)
    (value, miss), is_exact = find_root(lambda value: misses(value)[0], *ends)
    message = f"{indicator} moves in steps, and jumps over {target:g} here. The nearest is {readable(miss + target)}."
    problems = () if is_exact else (Problem("warning", message),)
    return Solution(value, miss + target, tuple((value, miss + target) for value, miss in tried), problems)


def _bracket(trials: Sequence[Trial]) -> tuple[Trial, Trial] | None:
    """An end that misses by no more than the rounding of a sum counts as a hit."""
    noise = 1e-12 * max(abs(miss) for _, miss in trials)
    pairs = pairwise(trials)
    return next(((a, b) for a, b in pairs if a[1] * b[1] < 0 or min(abs(a[1]), abs(b[1])) <= noise), None)


def find_root(miss_at: Callable[[float], Trial], low: Trial, high: Trial) -> tuple[Trial, bool]:
    """Interpolate inside a bracket, and halve it when that is slow. Say whether the target was met, or jumped."""
    width, tolerance = high[0] - low[0], PRECISION * abs(high[1] - low[1])
    tried, is_stepped = [low, high], False
    for _ in range(MAX_TRIALS):
        best = min(low, high, key=lambda trial: abs(trial[1]))
        if abs(best[1]) <= tolerance or high[0] - low[0] <= width * (1e-3 if is_stepped else 1e-7):
            break
        is_slow = len(tried) > 4 and abs(tried[-1][1]) > abs(tried[-3][1]) / 2
        guesses = [] if is_slow else [_interpolate(tried[-3:]), _interpolate(tried[-2:]), _interpolate([low, high])]
        new = miss_at(next((guess for guess in guesses if low[0] < guess < high[0]), (low[0] + high[0]) / 2))
        is_stepped = new[1] in (low[1], high[1])
        low, high = (new, high) if (new[1] < 0) == (low[1] < 0) else (low, new)
        tried.append(new)
    best = min(low, high, key=lambda trial: abs(trial[1]))
    return best, abs(best[1]) <= 100 * tolerance


def _interpolate(trials: Sequence[Trial]) -> float:
    """Where the polynomial through the trials, taken as value against miss, has a miss of 0."""
    if len({miss for _, miss in trials}) < len(trials):
        return math.nan
    return sum(
        value * math.prod(other / (other - miss) for _, other in trials if other != miss) for value, miss in trials
    )


def readable(value: float) -> str:
    """Amounts in full, and rates with six digits."""
    return f"{value:z,.0f}" if abs(value) >= 1e5 else f"{value:z,.6g}"


def _no_solution(tried: Sequence[Trial], vary: str, span: Range, indicator: str, target: float) -> ModelError:
    between = f"between {span.low:g}{span.period} and {span.high:g}{span.period}"
    if len({miss for _, miss in tried}) == 1:
        message = f"{indicator} is {readable(tried[0][1] + target)} for every {vary} that was tried {between}."
        hint = "It reaches nobody in these data, or the data have no weights."
    else:
        message = f"No value of {vary} {between} brings {indicator} to {readable(target)}."
        listed = "; ".join(f"{readable(miss + target)} at {value:g}" for value, miss in tried)
        hint = f"It is {listed}. Try a range further {'down' if abs(tried[0][1]) < abs(tried[-1][1]) else 'up'}."
    return ModelError(message, hint=hint)
