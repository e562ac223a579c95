"""Runs one segment of a plan on one chunk of whole households. This is all that a worker does."""

import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from tbsql.compiler.emit.naming import input_name
from tbsql.compiler.ir.joins import SmallTable
from tbsql.compiler.ir.values import constant
from tbsql.compiler.plan import PERSONS, VARIABLE, Segment, Stage
from tbsql.engine.arrays import integers, to_arrow
from tbsql.engine.checks.faults import CHECKED, Finding, find_faults, screen
from tbsql.engine.scratch import Scratch, scratch
from tbsql.templates import macro


class Literal(NamedTuple):
    sql: str
    type: str

    @staticmethod
    def of(value: float | bool | None, type: str) -> "Literal":
        sql = constant(value).sql if isinstance(value, float) else f"({'NULL' if value is None else value})::{type}"
        return Literal(sql, type)


Variables = Mapping[str, Literal]  # each scalar


@dataclass
class ChunkResult:
    exports: dict[str, pa.Table] = field(default_factory=dict)
    saved: dict[str, pa.Table] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    seconds: dict[str, float] = field(default_factory=dict)  # of the processor, by stage

    @contextmanager
    def timing(self, name: str) -> Iterator[None]:
        started = time.thread_time()
        yield
        self.seconds[name] = time.thread_time() - started


def columns_for(segment: Segment, available: tuple[str, ...], check: bool) -> list[str]:
    """The columns of the data that `run_segment` needs."""
    wanted = {"idhh", *segment.inputs, *(CHECKED if check else ())}
    return [name for name in available if name in wanted]


def numbered(persons: pa.Table) -> pa.Table:
    """Add `pos` and `hh` to rows in which each household's are together."""
    idhh, pos = integers(persons["idhh"]), np.arange(persons.num_rows, dtype=np.int32)
    hh = np.maximum.accumulate(pos * (idhh != np.roll(idhh, 1)), dtype=np.int32)
    renamed = persons.rename_columns([input_name(name) for name in persons.column_names])
    return renamed.append_column("pos", to_arrow(pos)).append_column("hh", to_arrow(hh))


def given_tables(segment: Segment, persons: pa.Table, saved: Callable[[str], pa.Table]) -> dict[str, pa.Table]:
    """What a segment starts from. `saved` gives the chunk's tables from earlier segments."""
    return {PERSONS: numbered(persons)} | {name: saved(name) for name in segment.loads if name != PERSONS}


@dataclass(frozen=True)
class Task:
    """One segment on one chunk. With `check`, the chunk's ids, links and weights are checked."""

    segment: Segment
    variables: Variables
    given: Mapping[str, pa.Table]
    check: bool = False
    on_stage: Callable[[], None] = lambda: None


class OutOfOrder(Exception):
    """A join has reordered a table's rows, as one does that goes on on disk."""


def run_task(task: Task, memory_limit: int | None) -> ChunkResult:
    try:
        return _run_prepared(task, memory_limit)
    except OutOfOrder:
        stages = (
            stage if stage.is_export else replace(stage, query=macro("chunks.in_order")(stage.query))
            for stage in task.segment.stages
        )
        return _run_prepared(replace(task, segment=replace(task.segment, stages=tuple(stages))), memory_limit)


def _run_prepared(task: Task, memory_limit: int | None) -> ChunkResult:
    """A segment's tables and statements serve one chunk after another, whose rows are never committed."""
    result, work = ChunkResult(), (task.segment, task.check, [table.schema for table in task.given.values()])
    with scratch(memory_limit, work) as database:
        if database.prepared_for is None:
            with result.timing("planning"):
                prepare(database, task)
            database.prepared_for = work
        database.connection.begin()
        compute(database, task, result)
        database.connection.rollback()
    return result


def compute(database: Scratch, task: Task, result: ChunkResult) -> None:
    with result.timing(PERSONS):
        for name, table in task.given.items():
            database.load(name, table)
        if task.check and database.run("EXECUTE screen").fetchall():
            result.findings = find_faults(database.connection, PERSONS, task.given[PERSONS].column_names)
    for stage in task.segment.stages:
        with result.timing(stage.name):
            if stage.is_export:
                result.exports[stage.name] = database.fetch(_execution(stage, task.variables))
            else:
                database.run(_execution(stage, task.variables))
        task.on_stage()
    for number in range(len(task.segment.order_checks)):
        if database.run(f"EXECUTE order{number}").fetchall():
            raise OutOfOrder
    result.saved = {name: database.fetch(query) for name, query in task.segment.saves.items()}


def prepare(database: Scratch, task: Task) -> None:
    """Make the segment's tables, empty, and plan its statements."""
    segment, variables = task.segment, task.variables
    for name, table in task.given.items():
        database.load(name, table.slice(0, 0))
    for name, small in segment.tables.items():
        database.load(name, _as_arrow(small))
    if segment.draws:
        database.allow_draws()
    if tables := [stage for stage in segment.stages if not stage.is_export]:
        database.connection.execute("".join(map(macro("chunks.empty_table"), tables)))
        database.tables |= {stage.name for stage in tables}
    for stage in segment.stages:
        # getvariable() would be replaced by its value now, so each variable becomes a parameter of its type.
        query = VARIABLE.sub(lambda found: f"${found[1]}::{variables[found[1]].type}", stage.query)
        database.prepare(stage.name, query if stage.is_export else f"INSERT INTO {stage.name} {query}")
    if task.check:
        database.prepare("screen", screen(PERSONS, task.given[PERSONS].column_names))
    for number, query in enumerate(segment.order_checks):
        database.prepare(f"order{number}", query)


def _execution(stage: Stage, variables: Variables) -> str:
    given = ", ".join(f"{name} := {variables[name].sql}" for name in stage.variables)
    return f"EXECUTE {stage.name}({given})" if given else f"EXECUTE {stage.name}"


@lru_cache(maxsize=16)
def _as_arrow(table: SmallTable) -> pa.Table:
    types = [
        pa.float64() if not column or isinstance(column[0], float | int) else pa.list_(pa.float64())
        for column in table.columns
    ]
    return pa.table(
        {f"c{index}": pa.array(*pair) for index, pair in enumerate(zip(table.columns, types, strict=True), 1)}
    )
