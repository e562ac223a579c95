"""`run` and `run_many`, the SQL of a run, and the runs that are in a database already."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

import pyarrow as pa
from duckdb import DuckDBPyConnection

from tbsql.api.options import (
    DEFAULT_DB,
    MODEL,
    DataLike,
    FilePath,
    ModelOptions,
    RunOptions,
    SystemLike,
    log,
    parse,
    watched,
)
from tbsql.api.results import Run
from tbsql.api.scenarios import Scenario, begin, run_all, run_one
from tbsql.errors import ModelError, StoreError
from tbsql.loader.decoding import read_text
from tbsql.loader.export import write_table
from tbsql.store import open_store, saving
from tbsql.store.names import distinct
from tbsql.store.querying import asking, frame_of

if TYPE_CHECKING:
    import pandas as pd

Variant = Mapping[str, Any]

_MAY_DIFFER = sorted(MODEL - {"dataset", "income_year", "project"})


@watched
def run(system: SystemLike, data: DataLike = None, **options: Unpack[RunOptions]) -> Run:
    """Run a system on a file or a DataFrame, or without `data` on its synthetic population.

    The options are those of `tbsql run`. The run stays in memory unless `db` is given.
    Its warnings go to the logger `tbsql`, and stay in `Run.problems`.
    """
    result = run_one(begin(system, data, parse(options)))
    log(result.problems)
    return result


@watched
def run_many(
    system: SystemLike,
    variants: Sequence[Variant] | Mapping[str, Variant],
    data: DataLike = None,
    **options: Unpack[RunOptions],
) -> list[Run]:
    """Run variants of a system on the same data. All that they share is computed once.

    A variant holds constants, as in `{"$rate": 0.25}`, or options that change the system, as in
    `{"reforms": ["flat_tax.yaml"]}`. It adds to `options`. The keys of a mapping of variants name the runs.
    """
    parsed = parse(options)
    changes = [_change(variant) for variant in (variants.values() if isinstance(variants, Mapping) else variants)]
    if not changes:
        return []
    common = Scenario.load(system, data, parsed).read_once()
    names = _variant_names(variants, common.name)
    results = run_all([common.vary(change).named(name) for change, name in zip(changes, names, strict=True)])
    log(problem for result in results for problem in result.problems)
    return results


def _change(variant: Variant) -> ModelOptions:
    if not isinstance(variant, Mapping):
        raise ModelError(f"A variant is a dict, such as {{'$rate': 0.25}} or {{'reforms': ['a.yaml']}}: {variant!r}.")
    own = parse({key: value for key, value in variant.items() if not key.startswith("$")})
    if fixed := [name for name in own.given if name not in _MAY_DIFFER]:
        raise ModelError(f"Variants cannot differ in {fixed[0]}, only in {', '.join(_MAY_DIFFER)}.")
    return own.model.plus(ModelOptions(constants={key: variant[key] for key in variant if key.startswith("$")}))


def _variant_names(variants: Sequence[Variant] | Mapping[str, Variant], stem: str) -> list[str]:
    if not isinstance(variants, Mapping):
        return [f"{stem}_{number}" for number in range(1, len(variants) + 1)]
    if (names := [str(name) for name in variants]) != distinct(names):
        raise ModelError("The names of variants must differ in more than their letter case.")
    return names


def open_run(name: str, db: FilePath = DEFAULT_DB) -> Run:
    """A stored run. Its `job` is the stored system on the stored inputs, so it needs none of the original files."""
    return Run.open(name, Path(db))


def query(sql: str, db: FilePath = DEFAULT_DB, parameters: Sequence[object] = ()) -> pd.DataFrame:
    """Run SQL on a database of runs, which it cannot change."""
    with open_store(db) as store:
        return frame_of(store, sql, parameters=parameters)


class Rows:
    """The result of a query, which need not fit in memory. Go through it once, or write it."""

    def __init__(self, connection: DuckDBPyConnection, sql: str) -> None:
        self._connection, self._sql = connection, sql

    @cached_property
    def _result(self) -> DuckDBPyConnection:
        return self._connection.execute(self._sql)

    @property
    def columns(self) -> list[str]:
        return distinct(column[0] for column in self._result.description or ())

    def __iter__(self) -> Iterator[tuple[Any, ...]]:
        while rows := self._result.fetchmany(2048):
            yield from rows

    def write(self, path: FilePath) -> None:
        """As CSV, Parquet or Stata, by the file's extension."""
        if (relation := self._connection.sql(self._sql)) is None:
            raise StoreError("The SQL gives no table to write.")
        reader = relation.to_arrow_reader(122_880)
        write_table((pa.Table.from_batches([batch]) for batch in reader), reader.schema, Path(path))


@contextmanager
def open_query(sql: str | Path, db: FilePath = DEFAULT_DB, run: str | None = None) -> Iterator[Rows]:
    """As `query`, a row at a time. `sql` may be a file's Path. With `run`, a bare `persons` means that run's."""
    text = sql if isinstance(sql, str) else read_text(sql, error=StoreError)
    with open_store(db) as store, asking(store, text, run and store.find(run)) as connection:
        yield Rows(connection, text)


def runs(db: FilePath = DEFAULT_DB) -> pd.DataFrame:
    """The runs in a database, oldest first."""
    return query("FROM main.runs ORDER BY created", db)


def remove_run(*names: str, db: FilePath = DEFAULT_DB) -> None:
    """Remove runs from a database: all of them, or none if one is not there."""
    saving.remove(names, Path(db))
