"""Costing a package of measures in each year of a window, one year at a time so that memory does not grow."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property

from tbsql.analysis.behaviour.figures import Assumption, ResponseFigures
from tbsql.analysis.behaviour.measures import by_measure
from tbsql.analysis.behaviour.responder import Responder
from tbsql.analysis.costing.decompose import all_combinations, share_out
from tbsql.analysis.costing.reach import Reach
from tbsql.analysis.costing.scorecard import TOTAL, Change, Cost, Figure, Gain, Method, Scorecard
from tbsql.analysis.costing.scoring import Scorer
from tbsql.analysis.statistics.caveats import other_unit
from tbsql.engine.job import Job
from tbsql.errors import NOWHERE, ModelError, Position, Problem
from tbsql.language.history import index_in
from tbsql.language.reforms.idle import idle_edits, is_same_law, new_rows
from tbsql.language.reforms.parameters import constants, row_at
from tbsql.language.responses import Responses
from tbsql.language.system import System
from tbsql.language.years import describe_years
from tbsql.loader.reforms.files import Measure, apply_measures
from tbsql.loader.systems.browsing.difference import differences
from tbsql.progress import part

DECILES = range(1, 11)
FIGURES = ("poverty_rate", "child_poverty_rate", "gini")
_MOVED = tuple(f"decile_moved:{n}" for n in DECILES)
_SHARED = ("net_cost", *(f"decile_gain:{n}" for n in DECILES), *_MOVED)  # among the measures
_INCOMES = tuple(f"decile_income:{n}" for n in DECILES)

Scores = dict[str, float]
Combination = tuple[int, ...]  # the numbers of some measures


@dataclass(frozen=True)
class ScoredYear:
    rows: Sequence[Cost]
    deciles: Sequence[Gain]
    figures: Sequence[Figure]
    changes: Sequence[Change]
    problems: Sequence[Problem]
    responses: ResponseFigures | None = None
    assumptions: Sequence[Assumption] = ()

    def deflated(self, prices: float) -> "ScoredYear":
        """In real terms, where `prices` is this year's level over the base year's."""
        rows = [Cost(row.year, row.measure, *(amount / prices for amount in row[2:])) for row in self.rows]
        deciles = [one._replace(gain=one.gain / prices) for one in self.deciles]
        return replace(self, rows=rows, deciles=deciles, responses=self.responses and self.responses.deflated(prices))


class Package:
    """The systems that some of the measures make of one year's baseline. Measures always apply in their order."""

    def __init__(self, baseline: System, parts: Sequence[Measure]) -> None:
        self.baseline, self._parts = baseline, parts
        self.measures = [part for part in parts if not part.is_groundwork]
        self.everything = tuple(range(len(self.measures)))
        self.system = cache(self._system)

    def _system(self, chosen: Combination) -> System:
        wanted = [self.measures[n] for n in chosen]
        try:
            return apply_measures(self.baseline, [part for part in self._parts if part.is_groundwork or part in wanted])
        except ModelError as error:
            if chosen == self.everything[: len(chosen)]:
                raise
            raise ModelError([*error.problems, not_alone(wanted)]) from None

    @cached_property
    def in_force(self) -> list[int]:
        """The measures that count this year. Any other changes nothing, alone or with the rest, and needs no run."""
        return [n for n in self.everything if not self._is_idle(n)]

    def _is_idle(self, n: int) -> bool:
        others = tuple(other for other in self.everything if other != n)
        try:
            pairs = (((), (n,)), (others, self.everything))
            return all(is_same_law(self.system(without), self.system(added)) for without, added in pairs)
        except ModelError:  # one measure builds on another, so it does count
            return not self.measures[n].span.covers(self.baseline.year)


def not_alone(measures: Sequence[Measure]) -> Problem:
    message = f"{' with '.join(measure.name for measure in measures)} cannot run by itself."
    hint = "Put measures that need each other together, and shared constants under `define` at the top of the file."
    return Problem("error", message, hint=hint)


def score_year(
    baseline: Job, package: Package, method: Method = "shapley", responses: Responses | None = None
) -> ScoredYear:
    """Each measure's cost and gains in the baseline's year. They add up to the total under either method."""
    with part(0, 0.25 if responses else 1):
        scored = _static(baseline, package, method)
    if not responses:
        return scored
    with part(0.25, 1):
        effect, shares = by_measure(
            Responder(baseline, responses), package.in_force, package.system, method == "stacked"
        )
    costs = [*(shares.get(n, 0.0) for n in package.everything), effect.figures.behavioural]
    rows = [
        row._replace(behavioural=cost, net_cost=row.static + cost) for row, cost in zip(scored.rows, costs, strict=True)
    ]
    problems = [*scored.problems, *effect.problems]
    return replace(scored, rows=rows, problems=problems, responses=effect.figures, assumptions=effect.assumptions)


def _static(baseline: Job, package: Package, method: Method) -> ScoredYear:
    year, active = baseline.system.year, package.in_force
    count = len(active)
    subsets = all_combinations(count) if method == "shapley" else [list(range(n)) for n in range(count + 1)]
    combinations = [tuple(active[n] for n in subset) for subset in subsets]
    systems, nothing = [package.system(one) for one in combinations], dict.fromkeys(_SHARED, 0.0)

    def wanted(system: System) -> Sequence[str]:
        """The statistics take longer than the runs, so each system gets only those that are shown."""
        if system is systems[-1]:
            return scorer.names
        return FIGURES if system is systems[0] else _SHARED

    parts = Reach(baseline.settings, subsets, method) if count > 1 else None
    names = (*_SHARED, *_INCOMES, *FIGURES)
    scorer = Scorer(replace(baseline, system=systems[0]), names, watch=parts.add if parts else None)
    found = scorer.score(systems, only=wanted)
    before, after = found[0], found[-1]
    scores = {one: {name: own.get(name, 0.0) for name in _SHARED} for one, own in zip(combinations, found, strict=True)}
    effects = dict(zip(active, _effects(list(scores.values()), count, method), strict=True))
    reach = dict(zip(active, parts.by_measure(_MOVED) if parts else [after] * count, strict=True))
    shares = [(one.name, effects.get(n, nothing), reach.get(n, nothing)) for n, one in enumerate(package.measures)]
    shares.append((TOTAL, after, after))
    return ScoredYear(
        [Cost(year, name, effect["net_cost"], 0.0, effect["net_cost"]) for name, effect, _ in shares],
        [gain for share in shares for gain in _gains(year, *share, after)],
        [Figure(year, name, before[name], after[name], after[name] - before[name]) for name in FIGURES],
        [change for n in active for change in _changes(package, n)],
        [
            *baseline.system.caveats_on(baseline.dataset),
            *other_unit(baseline.system),
            *package.system(package.everything).warnings,
            *scorer.problems,
            *scorer.run_problems,
        ],
    )


def _effects(scores: Sequence[Scores], count: int, method: Method) -> list[Scores]:
    if method == "stacked" or count < 2:
        return [_difference(scores[n], scores[n + 1]) for n in range(count)]
    rows = share_out([str(n) for n in range(count)], scores)[0].to_pylist()
    return [{row["indicator"]: row["effect"] for row in rows if row["measure"] == str(n)} for n in range(count)]


def _difference(before: Scores, after: Scores) -> Scores:
    return {name: after[name] - before[name] for name in before}


def _gains(year: int, measure: str, effect: Scores, reach: Scores, incomes: Scores) -> Iterator[Gain]:
    for n in DECILES:
        gain, income, moved = effect[f"decile_gain:{n}"], incomes[f"decile_income:{n}"], reach[f"decile_moved:{n}"]
        yield Gain(year, measure, n, gain, gain / income if income > 0 else math.nan, int(moved) if moved > 0 else 0)


def _changes(package: Package, n: int) -> Iterator[Change]:
    """Against the law with the measures before it. A policy or function that comes or goes is one line."""
    before, after = package.system(package.everything[:n]), package.system(package.everything[: n + 1])
    units = {name: row_at(before, places[0]).unit for name, places in constants(before).items()}
    whole: set[tuple[str, str]] = set()
    for found in differences(before, after):
        is_other_year = found.parameter.startswith("index ") and not found.parameter.endswith(str(before.year))
        if is_other_year or {(found.policy, ""), (found.policy, found.function)} & whole:
            continue
        is_switch = found.parameter == "switch"
        if is_switch and found.change != "changed":
            whole.add((found.policy, found.function))
        steps = (found.policy, found.function.partition(" ")[2], "" if is_switch else found.parameter)
        name = found.parameter if found.parameter.startswith("$") else "/".join(filter(None, steps))
        unit = units.get(name.partition(" ")[0].lower(), "")
        yield Change(before.year, package.measures[n].name, name, found.a, found.b, unit)


def over_the_years(
    packages: Sequence[Package], scored: Sequence[ScoredYear], said: Sequence[Problem] = ()
) -> Scorecard:
    system = packages[0].baseline
    problems = [*lasting_problems(packages), *said, *_in_all_years(packages, scored)]
    return Scorecard(
        system.name,
        {measure.name: measure.description for measure in packages[0].measures},
        [row for year in scored for row in year.rows],
        [gain for year in scored for gain in year.deciles],
        [figure for year in scored for figure in year.figures],
        [change for year in scored for change in year.changes],
        currency=system.currency_label,
        problems=sorted(problems, key=lambda problem: not problem.caveat),
        responses={
            one.baseline.year: year.responses for one, year in zip(packages, scored, strict=True) if year.responses
        },
        assumptions=scored[0].assumptions,
    )


def _in_all_years(packages: Sequence[Package], scored: Sequence[ScoredYear]) -> Iterator[Problem]:
    """Each problem once. If its figures differ from year to year, it has those of its first year, and names that."""
    kinds: dict[object, dict[int, Problem]] = {}
    for package, year in zip(packages, scored, strict=True):
        lines: dict[object, dict[int, int]] = {}  # a project has each year's copy of a rule on other lines
        for problem in year.problems:
            words = re.sub(r"(?<![\w$])-?\d[\d,.]*", "", problem.message)
            kind, line = (problem.position.file, problem.policy, problem.function, words), problem.position.line
            seen = lines.setdefault(kind, {})
            kinds.setdefault((kind, seen.setdefault(line, len(seen))), {}).setdefault(package.baseline.year, problem)
    for found in kinds.values():
        first, problem = next(iter(found.items()))
        later = f" and {len(found) - 1} more of the years" if len(found) > 1 else ""
        is_lasting = len(found) == len(scored) and len(set(found.values())) == 1
        yield problem if is_lasting else replace(problem, message=f"In {first}{later}: {problem.message}")


def lasting_problems(packages: Sequence[Package]) -> list[Problem]:
    """What is amiss with a reform over the whole window. To be out of force in some of its years is not."""
    return [*_idle(packages), *_not_indexed(packages)]


def _idle(packages: Sequence[Package]) -> Iterator[Problem]:
    """What a reform has written to no effect in any of the years."""
    years = describe_years(range(packages[0].baseline.year, packages[-1].baseline.year + 1))
    active = {n for package in packages for n in package.in_force}
    for n, measure in enumerate(packages[0].measures):
        if n not in active:
            hint = f"It starts in {measure.span.start}." if measure.span.start > packages[-1].baseline.year else ""
            message = f"{measure.name} changes nothing in the law of {years}."
            yield Problem("warning", message, measure.position, hint=hint, caveat=True)
    each = [
        idle_edits(package.baseline, package.system(package.everything), NOWHERE, is_explained=True)
        for package in packages
        if package.in_force
    ]
    yield from (problem for problem in (each[-1] if each else ()) if all(problem in others for others in each))


def _not_indexed(packages: Sequence[Package]) -> Iterator[Problem]:
    """A value with no date is the same in each year, even where the baseline's rises."""

    def held(package: Package) -> set[tuple[str, str, Position]]:
        year, after = package.baseline.year, package.system(package.everything)
        rows = (row for _, _, changed in new_rows(package.baseline, after) for row in changed)
        return {
            (row.name, row.value, row.position)
            for row in rows
            if row.history and row.history.values[-1].year == year and index_in(row.history, year + 1)
        }

    first = packages[0].baseline.year
    for name, value, position in set.intersection(*map(held, packages)) if len(packages) > 1 else ():
        message = f"{name} is {value} in every year, and no longer rises with its index."
        hint = f"To index it, give it a year: `from: {first}` in the file, or --set '{name}[{first}]={value}'."
        yield Problem("warning", message, position, hint=hint, caveat=True)
