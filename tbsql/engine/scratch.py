"""Scratch databases. Each computes on one thread, so that its sums come out the same in every run."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import lru_cache

import duckdb
import pyarrow as pa

from tbsql.engine import dotnet_random
from tbsql.engine.arrays import integers, to_arrow
from tbsql.engine.job import cores
from tbsql.runtime.temporary import TemporaryFolder
from tbsql.sql import literal, quote

# A stage's joins are already in the right order, and looking for a better plan costs more than it saves.
_USEFUL_OPTIMIZERS = ("expression_rewriter", "unused_columns", "column_lifetime", "cte_inlining", "filter_pushdown")
_MOST_IDLE = 8 + cores()

Config = dict[str, str | bool | int | float | list[str]]


class Scratch:
    def __init__(self) -> None:
        # With no threads of its own, an idle one costs little, and survives a fork.
        config: Config = {"threads": 1, "async_threads": 0, "autoinstall_known_extensions": False}
        self.connection = duckdb.connect(config=config)
        self.has_draws = False
        self.memory_limit: int | None = None
        self.tables: set[str] = set()
        self.prepared_for: object = None  # whose tables and statements it keeps while it is idle
        self.statements: list[str] = []
        self._parsed = lru_cache(maxsize=2_000)(self.connection.extract_statements)
        optimizers = [name for (name,) in self.connection.execute("SELECT name FROM duckdb_optimizers()").fetchall()]
        disabled = ",".join(name for name in optimizers if name not in _USEFUL_OPTIMIZERS)
        self.connection.execute(f"SET disabled_optimizers = {literal(disabled)}; SET enable_progress_bar = false")

    def limit_memory(self, limit: int | None) -> None:
        if limit != self.memory_limit:
            self.connection.execute(f"SET memory_limit = '{limit}B'" if limit else "RESET memory_limit")
            self.memory_limit = limit

    def create(self, name: str, query: str) -> None:
        self.connection.execute(f"CREATE TABLE {quote(name)} AS {query}")
        self.tables.add(name)

    def load(self, name: str, table: pa.Table, query: str = "FROM incoming") -> None:
        """Add the rows to a table, which is made if it is new."""
        self.connection.register("incoming", table.__arrow_c_stream__())
        try:
            if name in self.tables:
                self.connection.execute(f"INSERT INTO {quote(name)} {query}")
            else:
                self.create(name, query)
        finally:
            self.connection.unregister("incoming")

    def fetch(self, query: str) -> pa.Table:
        return self.connection.sql(query).to_arrow_table()

    def drop(self, *names: str) -> None:
        if present := self.tables.intersection(names):
            self.connection.execute(";".join(f"DROP TABLE {quote(name)}" for name in present))
            self.tables -= present

    def empty(self, *names: str) -> None:
        if names:
            self.connection.execute(";".join(f"DELETE FROM {quote(name)}" for name in names))

    def prepare(self, name: str, statement: str) -> None:
        """Plan a statement once for all its runs. DuckDB would plan it anew each time, had its optimizer seen it."""
        self.connection.execute(
            f"SET enable_optimizer = false; PREPARE {quote(name)} AS {statement}; SET enable_optimizer = true"
        )
        self.statements.append(name)

    def run(self, statement: str) -> duckdb.DuckDBPyConnection:
        """Execute a statement that is likely to come again. It is parsed only once."""
        return self.connection.execute(self._parsed(statement)[0])

    def clear(self) -> None:
        for name in self.statements:
            self.connection.execute(f"DEALLOCATE {quote(name)}")
        self.drop(*self.tables)
        self.prepared_for, self.statements = None, []

    def allow_draws(self) -> None:
        if not self.has_draws:
            self.connection.create_function("euromod_seed", _seeds, ["BIGINT", "BIGINT"], "BIGINT", type="arrow")  # type: ignore[call-overload]
            self.connection.create_function("euromod_draw", _draws, ["BIGINT", "BIGINT"], "DOUBLE", type="arrow")  # type: ignore[call-overload]
            self.has_draws = True


def _seeds(seed: pa.Array, numbers: pa.Array) -> pa.Array:
    return to_arrow(dotnet_random.household_seeds(int(integers(seed)[0]), integers(numbers).clip(0)))


def _draws(seeds: pa.Array, places: pa.Array) -> pa.Array:
    return to_arrow(dotnet_random.reals_at(integers(seeds), integers(places)))


_idle: list[Scratch] = []  # the one that has waited longest comes first


def close_idle() -> None:
    with suppress(IndexError):
        while True:
            _idle.pop().connection.close()


def _take(prepared_for: object) -> Scratch:
    """One that is prepared for the same work, or else an empty one."""
    idle = list(_idle)
    candidates = [one for one in reversed(idle) if one.prepared_for == prepared_for]
    candidates += [one for one in idle if one.prepared_for is None or len(idle) >= _MOST_IDLE]
    for database in candidates:
        with suppress(ValueError):  # another thread has taken it
            _idle.remove(database)
            if database.prepared_for != prepared_for:
                database.clear()
            return database
    return Scratch()


@contextmanager
def scratch(memory_limit: int | None = None, prepared_for: object = None) -> Iterator[Scratch]:
    """A database that is empty, or prepared for this work. Opening one takes as long as a small run, so it is kept."""
    database = _take(prepared_for)
    with TemporaryFolder() as spill, ExitStack() as unless_kept:
        unless_kept.callback(database.connection.close)
        database.connection.execute(f"SET temp_directory = {literal(str(spill.path / 'spill'))}")
        database.limit_memory(memory_limit)
        yield database
        if database.prepared_for is None:
            database.clear()
        if not any(spill.path.iterdir()):  # one that has spilled cannot change its folder
            unless_kept.pop_all()
            _idle.append(database)
            del _idle[:-_MOST_IDLE]
