"""Runs one segment of a plan on one chunk of whole households. This is all that a worker does."""

import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np
import pyarrow as pa

from tbsql.compiler.emit.naming import input_name
from tbsql.compiler.ir.joins import SmallTable
from tbsql.compiler.plan import PERSONS, Segment
from tbsql.engine.arrays import integers, to_arrow
from tbsql.engine.checks.faults import CHECKED, Finding, check_chunk
from tbsql.engine.scratch import Scratch

Variables = Mapping[str, str]  # each scalar, as an SQL literal


@dataclass
class ChunkResult:
    exports: dict[str, pa.Table] = field(default_factory=dict)
    saved: dict[str, pa.Table] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    seconds: dict[str, float] = field(default_factory=dict)  # of the processor, by stage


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


def run_segment(
    database: Scratch,
    segment: Segment,
    variables: Variables,
    persons: pa.Table,
    saved: Callable[[str], pa.Table],
    check: bool = False,
    on_stage: Callable[[], None] = lambda: None,
) -> ChunkResult:
    """`saved` gives the chunk's tables from earlier segments. With `check`, its ids, links and weights are checked."""
    result, started = ChunkResult(), time.thread_time()

    def lap(name: str) -> None:
        nonlocal started
        result.seconds[name], started = time.thread_time() - started, time.thread_time()

    _prepare(database, segment, variables)
    database.load(PERSONS, numbered(persons))
    for name in segment.loads:
        if name != PERSONS:
            database.load(name, saved(name))
    if check:
        result.findings = check_chunk(database.connection, PERSONS, persons.column_names)
    lap(PERSONS)
    for stage in segment.stages:
        if stage.is_export:
            result.exports[stage.name] = database.fetch(stage.query)
        else:
            database.create(stage.name, stage.query)
        database.drop(*stage.drops)
        lap(stage.name)
        on_stage()
    result.saved = {name: database.fetch(query) for name, query in segment.saves.items()}
    database.drop(*database.tables)
    return result


def _prepare(database: Scratch, segment: Segment, variables: Variables) -> None:
    for name in segment.variables:
        database.connection.execute(f"SET VARIABLE {name} = {variables[name]}")
    for name, table in segment.tables.items():
        database.load(name, _as_arrow(table))
    if segment.draws:
        database.allow_draws()


@lru_cache(maxsize=16)
def _as_arrow(table: SmallTable) -> pa.Table:
    types = [
        pa.float64() if not column or isinstance(column[0], float | int) else pa.list_(pa.float64())
        for column in table.columns
    ]
    return pa.table(
        {f"c{index}": pa.array(*pair) for index, pair in enumerate(zip(table.columns, types, strict=True), 1)}
    )
