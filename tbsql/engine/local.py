"""Runs chunks side by side, on this machine's threads."""

import math
import threading
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import CancelledError, ThreadPoolExecutor
from dataclasses import dataclass

import pyarrow as pa

from tbsql.compiler.plan import Plan, Segment
from tbsql.engine.checks import faults as input_checks
from tbsql.engine.chunk import Task, Variables, columns_for, given_tables, run_task
from tbsql.engine.households import read_households
from tbsql.engine.job import Settings, cores
from tbsql.engine.kept import Kept
from tbsql.engine.scratch import close_idle
from tbsql.engine.simulation import Rows
from tbsql.engine.spool import SPOOL_ROOM, Piece, Repeatable, Spool
from tbsql.errors import Problem
from tbsql.language.microdata import Microdata

_MB = 1 << 20
_CHUNK_BYTES, _MOST_CHUNK_BYTES = 200 * _MB, 640 * _MB
_LARGEST_CHUNK, _SMALLEST_CHUNK = 120_000, 4_000  # persons; each chunk pays DuckDB to start every stage again
_WORTH_STARTING = 30_000  # persons; with fewer, starting takes longer than computing, so a wide plan gets more room
_ROOM_BESIDE_A_FRAME = 2_000 * _MB  # whoever holds the data in memory will want the results there
_SURVEY = 200_000  # persons; a larger file's run is not worth the memory that its prepared statements keep
_BLOCK = 32_000  # numbers; DuckDB gives a column its memory in blocks that hold a few more
_WIDTH_OF_LOOPS = 400  # a guess, for a plan that is not yet all known


@dataclass(frozen=True)
class _Export:
    parts: Sequence[Piece]

    @property
    def schema(self) -> pa.Schema:
        return self.parts[0].schema

    def pieces(self, columns: Sequence[str] | None = None) -> Iterator[pa.Table]:
        return (part.read(columns) for part in self.parts)


def chunk_persons(plan: Plan, settings: Settings, threads: int, room: int = _CHUNK_BYTES) -> int:
    """The most persons that a chunk should hold."""
    width = max(*(segment.width for segment in plan.segments), _WIDTH_OF_LOOPS if plan.question else 1)
    room = min(max(room, 8 * width * _WORTH_STARTING), _MOST_CHUNK_BYTES)
    if settings.memory_limit:
        room = min(room, settings.memory_limit // (6 * threads))
    most = room // (8 * width)
    return settings.chunk_persons or max(1_000, min(_LARGEST_CHUNK, most // _BLOCK * _BLOCK or most))


class LocalCluster:
    def __init__(self, data: Microdata, plan: Plan, settings: Settings, kept: Kept | None = None) -> None:
        limit, self.kept = settings.memory_limit, kept
        self.source, self.columns = data.source, plan.inputs
        self.threads = settings.threads or cores()
        self.memory_limit = limit and limit // (2 * self.threads)
        self.is_streamed = not getattr(data, "is_in_memory", False)
        room = SPOOL_ROOM if self.is_streamed else _ROOM_BESIDE_A_FRAME
        self.spool = Spool(min(room, limit // 8) if limit else room)
        self.households = read_households(data, plan.inputs, self.spool, limit and limit // 2)
        self.chunks = self.households.cuts(self._chunk_count(plan, settings))
        self.saved: list[dict[str, Piece]] = [{} for _ in self.chunks]
        self.findings: list[input_checks.Finding] | None = None
        self.seconds: Counter[str] = Counter()

    def _chunk_count(self, plan: Plan, settings: Settings) -> int:
        persons = self.households.persons
        room = _CHUNK_BYTES if self.is_streamed else 2 * _CHUNK_BYTES
        count = math.ceil(persons / chunk_persons(plan, settings, self.threads, room))
        if settings.chunk_persons:
            return count
        threads = max(1, min(self.threads, persons // _SMALLEST_CHUNK))
        return threads * math.ceil(count / threads)

    def run(self, segment: Segment, variables: Variables, progress: Callable[[float], None]) -> Mapping[str, _Export]:
        check, stopped, lock, done = self.findings is None, threading.Event(), threading.Lock(), 0

        def on_stage() -> None:
            nonlocal done
            if stopped.is_set():
                raise CancelledError
            with lock:
                done += 1
                progress(done / (len(segment.stages) * len(self.chunks)))

        def work(index: int) -> tuple[dict[str, Piece], list[input_checks.Finding]]:
            persons, saved = (
                self.households.rows(self.chunks[index], columns_for(segment, self.columns, check)),
                self.saved[index],
            )
            given = given_tables(segment, persons, lambda name: saved[name].read())
            task = Task(segment, variables, given, check, on_stage)
            result = self.kept.run(task, index) if self.kept else run_task(task, self.memory_limit)
            kept = {name: piece for name, piece in saved.items() if name in segment.keeps}
            self.saved[index] = kept | {name: self.spool.put(table) for name, table in result.saved.items()}
            with lock:
                self.seconds.update(result.seconds)
            return {name: self.spool.put(table) for name, table in result.exports.items()}, result.findings

        with ThreadPoolExecutor(self.threads) as pool:
            try:
                results = list(pool.map(work, range(len(self.chunks))))
            finally:
                stopped.set()
        if check:
            self.findings = [finding for _, findings in results for finding in findings]
        return {name: _Export([exports[name] for exports, _ in results]) for name in results[0][0]}

    def finish(self) -> None:
        if self.is_streamed and not self.kept and self.households.persons > _SURVEY:
            close_idle()

    def hand_out(self, name: str, part_of: Callable[[int], pa.Table]) -> None:
        for index, saved in enumerate(self.saved):
            saved[name] = self.spool.put(part_of(index))

    def inputs(self, columns: Sequence[str]) -> Rows:
        pieces = self.households.pieces
        schema = pa.schema([pieces[0].schema.field(name) for name in columns])
        return Rows(schema, Repeatable(lambda: (piece.read(columns) for piece in pieces)))

    def input_problems(self) -> list[Problem]:
        ids = self.inputs([name for name in ("idhh", "idperson") if name in self.columns])
        return input_checks.report(self.findings or (), self.source, ids.pieces)
