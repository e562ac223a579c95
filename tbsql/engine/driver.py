"""Takes a plan through its segments: hands each to the chunks, and does between them what needs everyone."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial

import pyarrow as pa

from tbsql.compiler.plan import VARIABLE, Checks, Outcome, Plan, PopulationStage, Segment
from tbsql.engine.checks.person_ids import shared_between_households
from tbsql.engine.chunk import Literal
from tbsql.engine.cluster import Cluster, Export, WritesOutputs
from tbsql.engine.job import Settings
from tbsql.engine.scratch import Scratch, scratch
from tbsql.errors import ModelError, Problem
from tbsql.progress import watcher
from tbsql.templates import macro

_SHOWN = 5
_CHUNK_SPAN = 1 << 31  # a chunk's rows are numbered from its own number times this

Person = tuple[int, ...]  # idperson and idhh
Sequel = Callable[[Sequence[float]], Plan]  # from the answers to a plan's question, the plan that follows


@dataclass
class Results:
    ids_repeat: Callable[[], bool]  # whether idperson alone names nobody
    outcomes: tuple[Outcome, ...] = ()
    exports: dict[str, Export] = field(default_factory=dict)
    scalars: dict[str, float] = field(default_factory=dict)
    faults: list[tuple[Problem, frozenset[int], int, list[Person]]] = field(default_factory=list)
    policies: dict[str, Mapping[str, float]] = field(default_factory=dict)  # of each stage

    def problems(self, owner: int | None = None) -> list[Problem]:
        """Each fault once, with its count over all passes and its first ids."""
        found: dict[Problem, tuple[int, set[Person]]] = {}
        for problem, owners, count, ids in self.faults:
            if owner is None or owner in owners:
                earlier = found.get(problem, (0, set()))
                found[problem] = earlier[0] + count, earlier[1] | set(ids)
        with_idhh = bool(found) and self.ids_repeat()
        return [_with_cases(problem, count, sorted(ids)[:_SHOWN], with_idhh) for problem, (count, ids) in found.items()]


def _with_cases(problem: Problem, count: int, people: list[Person], with_idhh: bool) -> Problem:
    names = [f"{idperson} of idhh {idhh}" if with_idhh else str(idperson) for idperson, idhh in people]
    shown = ", ".join([*names, "..."] if count > len(people) else names)
    cases = f"{count:,} {'cases' if count > 1 else 'case'}: idperson {shown}"
    return replace(problem, message=f"{problem.message.removesuffix('.')} ({cases}).")


def execute(plan: Plan, sequel: Sequel, cluster: Cluster, settings: Settings) -> Results:
    with scratch(settings.memory_limit and settings.memory_limit // 2) as database:
        driver = _Driver(cluster, database, watcher().report)
        while plan.question:
            driver.run(plan, share_of_rest=0.05)
            plan = sequel([driver.results.scalars[name] for name in plan.question])
        driver.run(plan, share_of_rest=1)
    return replace(driver.results, outcomes=plan.outcomes)


class _Driver:
    def __init__(self, cluster: Cluster, database: Scratch, progress: Callable[[float], None]) -> None:
        self.cluster, self.database, self.progress = cluster, database, progress
        self.results = Results(cache(self._ids_repeat))
        self.variables: dict[str, Literal] = {}
        self.done = 0.0
        self.has_run = False
        self.id_columns: list[str] = []

    def run(self, plan: Plan, share_of_rest: float) -> None:
        if isinstance(self.cluster, WritesOutputs):
            self.cluster.follow(plan)
        self.results.scalars |= plan.amounts
        self.variables |= {name: Literal.of(number, "DOUBLE") for name, number in plan.amounts.items()}
        self.id_columns = [name for name in ("idhh", "idperson") if name in plan.inputs]
        per_stage = (1 - self.done) * share_of_rest / max(1, sum(len(segment.stages) for segment in plan.segments))
        for segment in plan.segments:
            share = per_stage * len(segment.stages)
            self._segment(segment, partial(self._tell, self.done, share))
            self.done += share

    def _ids_repeat(self) -> bool:
        return bool(shared_between_households(self.cluster.inputs(self.id_columns).pieces))

    def _tell(self, done: float, share: float, part: float) -> None:
        self.progress(min(1.0, done + share * part))

    def _segment(self, segment: Segment, progress: Callable[[float], None]) -> None:
        for scalar in segment.scalars:
            self._set(scalar.name, scalar.query)
        self.database.drop(*self.database.tables)
        if self.has_run and not segment.stages:
            return
        exports, self.has_run = dict(self.cluster.run(segment, self.variables, progress)), True
        self.results.policies |= {stage.name: stage.policies for stage in segment.stages}
        for checks in segment.checks:
            self.results.faults += _faults(checks, exports.pop(checks.export))
        if errors := [problem for problem in self.results.problems() if problem.severity == "error"]:
            raise ModelError(errors)
        for stage in segment.population_stages:
            self._over_population(stage, exports.pop(stage.source))
        self.results.exports |= exports

    def _set(self, name: str, query: str) -> None:
        found = self.database.connection.execute(self._bound(query))
        type, ((value,),) = str(found.description[0][1]), found.fetchall()
        self.results.scalars[name] = float("nan" if value is None else value)
        self.variables[name] = Literal.of(value, type)

    def _bound(self, query: str) -> str:
        return VARIABLE.sub(lambda found: self.variables[found[1]].sql, query)

    def _over_population(self, stage: PopulationStage, units: Export) -> None:
        """One thread goes through all rows in order, so the result does not depend on the chunks."""
        numbering = [name for name in ("pos", "hh") if name in units.schema.names]
        for index, piece in enumerate(units.pieces()):
            self.database.load(stage.source, piece, macro("chunks.joining")(numbering, index * _CHUNK_SPAN))
        self.database.create(stage.name, self._bound(stage.query))
        self.database.drop(stage.source)
        if stage.per_row:
            self.cluster.hand_out(stage.name, partial(self._part, stage.name))

    def _part(self, table: str, chunk: int) -> pa.Table:
        return self.database.fetch(macro("chunks.leaving")(table, chunk * _CHUNK_SPAN, _CHUNK_SPAN))


def _faults(checks: Checks, export: Export) -> Iterator[tuple[Problem, frozenset[int], int, list[Person]]]:
    for row in (row for piece in export.pieces() for row in piece.to_pylist()):
        for number, (problem, owners) in enumerate(zip(checks.problems, checks.owners, strict=True), 1):
            if row[f"count_{number}"]:
                yield problem, owners, row[f"count_{number}"], list(map(tuple, row[f"people_{number}"]))
