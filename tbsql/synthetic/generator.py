"""A made-up population, generated afresh in batches each time that it is read."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property

import duckdb
import pyarrow as pa

from tbsql import sql
from tbsql.errors import DataError, ModelError, Problem, did_you_mean
from tbsql.language.variables import IDS
from tbsql.progress import report
from tbsql.synthetic.recipe import ALWAYS_KEPT, Column, Recipe

BATCH_HOUSEHOLDS = 25_000

# A recipe's functions, as the macros of draws.sql with the key that each takes first.
_DRAWS = ("chance", "uniform", "spread", "pick")
_KEYED = {
    **{name: f"{name}(__person, " for name in _DRAWS},
    **{f"household_{name}": f"{name}(__home, " for name in _DRAWS},
    "household_sum": "group_sum(idhh, ",
    "household_max": "group_max(idhh, ",
    "partners": "others_sum(__couple, ",
}
_CALL = re.compile(rf"'[^']*'|\b({'|'.join(_KEYED)})\s*\(", re.IGNORECASE)
_SEALED: dict[str, str | bool | int | float | list[str]] = {
    "enable_external_access": False,
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
}


class Population:
    name = "synthetic"
    synthetic = True
    warnings: tuple[Problem, ...] = ()

    def __init__(self, recipe: Recipe, households: int, seed: int) -> None:
        self.recipe, self.households, self.seed = recipe, households, seed
        self.source = f"a synthetic population of {households:,} households (seed {seed})"
        named = (*ALWAYS_KEPT, *(column.name for column in (*recipe.keep, *recipe.derive)))
        self.columns = tuple(name for name in dict.fromkeys(named) if not name.startswith("_"))
        self._only_batch: pa.Table | None = None

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        if unknown := [name for name in columns if name not in self.columns]:
            raise DataError(f"The synthetic population has no column {unknown[0]}.")
        if self.households > BATCH_HOUSEHOLDS:
            yield from self._generate(columns)
            return
        if self._only_batch is None:  # analyses run a small population many times
            (self._only_batch,) = self._generate(self.columns)
        yield self._only_batch.select(list(columns))

    def _generate(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        with _scratch() as connection:
            for first in self._firsts():
                self._make_families(connection, first)
                self._execute(connection, "lives", weight=self._weight, wage=self.recipe.wage)
                yield self._finish(self._derive(connection.table("lives")), columns)

    def _firsts(self) -> range:
        return range(1, self.households + 1, BATCH_HOUSEHOLDS)

    def _make_families(self, connection: duckdb.DuckDBPyConnection, first: int) -> None:
        report()
        self._execute(connection, "families", first=first, last=min(first + BATCH_HOUSEHOLDS - 1, self.households))

    def _execute(self, connection: duckdb.DuckDBPyConnection, name: str, **given: float) -> None:
        values = {**self.recipe.settings, **given, "seed": str(self.seed)}
        script = sql.read(f"synthetic/{name}")
        connection.execute(script, {key: values[key] for key in re.findall(r"\$(\w+)", script)})

    @cached_property
    def _weight(self) -> float:
        """What makes the weights add up to the country's population."""
        total = 0
        with _scratch() as connection:
            for first in self._firsts():
                self._make_families(connection, first)
                total += connection.table("families").sum("members * relative_weight").fetchall()[0][0]
        return self.recipe.population / total

    def _derive(self, people: duckdb.DuckDBPyRelation) -> duckdb.DuckDBPyRelation:
        offered = [name for name in people.columns if not name.startswith("__")]
        for kept in self.recipe.keep:
            if kept.name not in offered:
                hint = did_you_mean(kept.name, offered) or "Give it an expression under `derive`."
                raise ModelError(f"The generator has no column {kept.name}.", kept.position, hint)
        for column in self.recipe.derive:
            people = _with_column(people, column)
        return people

    def _finish(self, people: duckdb.DuckDBPyRelation, columns: Sequence[str]) -> pa.Table:
        try:
            table = people.order("idperson").project(*map(_as_stored, columns)).to_arrow_table()
        except duckdb.Error as error:
            raise ModelError(_cause(error), self.recipe.position) from None
        for column in self.recipe.derive:
            if column.name in columns and table[column.name].null_count:
                message = f"{column.name} is NULL, infinite or not a number for some people."
                hint = "Give each CASE an ELSE, and divide by nothing that can be 0."
                raise ModelError(message, column.position, hint)
        return table


def _with_column(people: duckdb.DuckDBPyRelation, column: Column) -> duckdb.DuckDBPyRelation:
    keyed = _CALL.sub(lambda call: _KEYED[call[1].lower()] if call[1] else call[0], column.expression)
    others = duckdb.StarExpression(exclude=[column.name] if column.name in people.columns else [])
    try:
        return people.project(others, duckdb.SQLExpression(keyed).alias(column.name))
    except duckdb.Error as error:
        raise ModelError(f"{column.name}: {_cause(error)}", column.position) from None


def _as_stored(name: str) -> duckdb.Expression:
    if name in IDS:
        return duckdb.ColumnExpression(name).cast("BIGINT").alias(name)
    return duckdb.SQLExpression(f'stored("{name}"::DOUBLE, {6 if name == "dwt" else 2})').alias(name)


def _cause(error: duckdb.Error) -> str:
    return " ".join(str(error).split("\n\n")[0].split())


@contextmanager
def _scratch() -> Iterator[duckdb.DuckDBPyConnection]:
    with duckdb.connect(config=_SEALED) as connection:
        connection.execute("SET enable_progress_bar = false")
        connection.execute(sql.read("synthetic/draws"))
        yield connection
