"""Keeps every table of a run on held data. A later run with other amounts computes only the stages that they reach."""

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from tbsql.compiler.plan import PERSONS, Plan, Segment
from tbsql.engine.chunk import ChunkResult, OutOfOrder, Task, compute, prepare, run_task
from tbsql.engine.job import Job
from tbsql.engine.scratch import Scratch

ROOM = 1 << 30  # bytes, for the tables of all plans, unless there is a memory limit
_MOST_PLANS = 3
_DATABASE = 32 << 20  # what a chunk's database takes besides its rows: statements, and blocks not yet full


class _Chunk:
    """One segment on one chunk, as it first ran. Later runs change it only in a transaction that is rolled back."""

    def __init__(self, task: Task) -> None:
        self.database, self.result = Scratch(), ChunkResult()
        self.variables, self.given = dict(task.variables), task.given
        self.database.connection.execute("SET temp_directory = ''")
        prepare(self.database, task)
        compute(self.database, task, self.result)

    def rerun(self, task: Task) -> ChunkResult:
        given = {name: rows for name, rows in task.given.items() if name != PERSONS and rows != self.given[name]}
        changed = {name for name, value in self.variables.items() if task.variables[name] != value}.union(given)
        stages = tuple(stage for stage in task.segment.stages if not changed.isdisjoint(stage.depends_on))
        stale = [*given, *(stage.name for stage in stages if not stage.is_export)]
        result = ChunkResult(dict(self.result.exports), findings=self.result.findings)
        self.database.connection.begin()
        try:
            self.database.empty(*stale)
            rest = replace(task, segment=replace(task.segment, stages=stages), given=given, check=False)
            compute(self.database, rest, result)
        finally:
            self.database.connection.rollback()
        return result


@dataclass(eq=False)
class Kept:
    """The chunks of one plan on one data set. Those that find no room are computed in full each time."""

    data: object
    segments: Sequence[Segment]
    room: int
    memory_limit: int | None
    size: int = 0
    chunks: dict[tuple[int, int], _Chunk] = field(default_factory=dict)
    in_use: threading.Lock = field(default_factory=threading.Lock)
    _counting: threading.Lock = field(default_factory=threading.Lock)

    def run(self, task: Task, chunk: int) -> ChunkResult:
        try:
            return self._run(task, chunk)
        except OutOfOrder:
            return run_task(task, self.memory_limit)

    def _run(self, task: Task, chunk: int) -> ChunkResult:
        key = (id(task.segment), chunk)
        if key in self.chunks:
            return self.chunks[key].rerun(task)
        size = _DATABASE + 8 * task.segment.width * task.given[PERSONS].num_rows
        with self._counting:
            fits = self.size + size <= self.room
            self.size += size if fits else 0
        if not fits:
            return run_task(task, self.memory_limit)
        try:
            self.chunks[key] = _Chunk(task)
        except BaseException:  # as when it is cancelled
            with self._counting:
                self.size -= size
            raise
        return self.chunks[key].result


class Keeper:
    """Holds on to the plans that were last used. The first run of a plan is the one that it keeps."""

    def __init__(self) -> None:
        self._plans: list[Kept] = []  # the last used comes first
        self._lock = threading.Lock()

    @contextmanager
    def lend(self, job: Job, plan: Plan) -> Iterator[Kept | None]:
        """None if another thread is using it, or if the plan is not all known before it runs."""
        kept = None if plan.question else self._find(job, plan)
        if not (kept and kept.in_use.acquire(blocking=False)):
            yield None
            return
        try:
            yield kept
        finally:
            kept.in_use.release()

    def _find(self, job: Job, plan: Plan) -> Kept:
        limit = job.settings.memory_limit
        room = (min(ROOM, limit // 2) if limit else ROOM) // _MOST_PLANS
        with self._lock:
            same = (one for one in self._plans if one.data is job.data and one.segments is plan.segments)
            kept = next(same, None) or Kept(job.data, plan.segments, room, limit and limit // 4)
            self._plans = [kept, *(one for one in self._plans if one is not kept)][:_MOST_PLANS]
        return kept
