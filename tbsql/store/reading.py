"""A stored run, read back. Its tables stay in the database until they are gone through."""

import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

import pyarrow as pa

from tbsql.engine.simulation import Output, Rows, Simulation
from tbsql.errors import Position, Problem
from tbsql.sql import literal
from tbsql.store.database import Store
from tbsql.store.names import RUN_TABLES

PIECE_ROWS = 122_880

Opener = Callable[[], AbstractContextManager[Store]]


@dataclass(frozen=True)
class StoredPieces:
    opener: Opener
    run: str
    table: str

    def __iter__(self) -> Iterator[pa.Table]:
        with self.opener() as store:
            for batch in store.connection.table(store.qualified(self.run, self.table)).to_arrow_reader(PIECE_ROWS):
                yield pa.Table.from_batches([batch])


@dataclass(frozen=True)
class KeptInputs:
    """The inputs that a run has kept, as Microdata."""

    rows: Rows
    name: str
    source: str
    synthetic: bool
    warnings: Sequence[Problem] = ()

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(self.rows.schema.names)

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        return (piece.select(list(columns)) for piece in self.rows.pieces)


def read_record(store: Store, run: str) -> dict[str, Any]:
    """The run's row of `runs`."""
    result = store.connection.execute(f"FROM main.runs WHERE run = {literal(run)}")
    record = dict(zip((column[0] for column in result.description), result.fetchall()[0], strict=True))
    return record | {"options": json.loads(record["options"])}


def read_system_yaml(store: Store, run: str) -> str:
    return str(store.rows_of("run_systems", run)[0][0])


def read_problems(store: Store, run: str) -> tuple[Problem, ...]:
    return tuple(
        Problem(severity, message, Position(file, line), *rest)
        for _, severity, message, file, line, *rest in sorted(store.rows_of("run_problems", run))
    )


def read_simulation(store: Store, run: str, opener: Opener) -> Simulation:
    return Simulation(
        outputs=tuple(_output(store, run, opener, *row[1:]) for row in sorted(store.rows_of("run_outputs", run))),
        inputs=_stored_rows(store, run, "inputs", opener),
        scalars=dict(store.rows_of("run_scalars", run)),
        missing=tuple(name for (name,) in store.rows_of("run_missing", run)),
        problems=read_problems(store, run),
    )


def added_tables(store: Store, run: str) -> list[str]:
    """The tables that analyses have put in a run's schema."""
    own = {*RUN_TABLES, *(row[1] for row in store.rows_of("run_outputs", run))}
    return [name for name in store.tables(run) if name not in own]


def read_added(store: Store, run: str) -> dict[str, pa.Table]:
    tables = added_tables(store, run)
    return {name: store.connection.table(store.qualified(run, name)).to_arrow_table() for name in tables}


def _output(store: Store, run: str, opener: Opener, table: str, file: str, is_persons: bool, decimals: int) -> Output:
    columns = [row[2:5] for row in store.rows_of("run_columns", run) if row[0] == table]
    monetary = frozenset(name for name, _, is_monetary in columns if is_monetary)
    headings = {name: heading for name, heading, _ in columns if heading != name}
    return Output(file, _stored_rows(store, run, table, opener), is_persons, monetary, decimals, headings)


def _stored_rows(store: Store, run: str, table: str, opener: Opener) -> Rows:
    schema = store.connection.table(store.qualified(run, table)).limit(0).to_arrow_table().schema
    return Rows(schema, StoredPieces(opener, run, table))
