"""Describe input columns and check their ids, without running a system."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import astuple, dataclass

import duckdb
import pyarrow as pa
import pyarrow.compute as pc

from tbsql import sql
from tbsql.engine.checks.faults import check_chunk, report
from tbsql.errors import Problem


@dataclass(frozen=True)
class Profile:
    numbers: int = 0
    nonzero: int = 0
    lowest: float = math.inf
    highest: float = -math.inf
    total: float = 0.0
    positive: int = 0
    positive_total: float = 0.0
    households_with_value: int = 0  # of several members, of whom some have a value other than 0
    households_with_one_value: int = 0  # of those, the ones whose members all have the same

    def merged(self, other: Profile) -> Profile:
        sums = [own + theirs for own, theirs in zip(astuple(self), astuple(other), strict=True)]
        sums[2:4] = min(self.lowest, other.lowest), max(self.highest, other.highest)
        return Profile(*sums)


def profile_columns(batches: Iterable[tuple[pa.ChunkedArray, pa.Table]]) -> dict[str, Profile]:
    """Each batch is its rows' households, and columns that are null where a cell holds no number."""
    query = sql.read("checks/column_profile")
    profiles: dict[str, Profile] = {}
    with _scratch() as connection:
        for households, batch in batches:
            cells = {f"c{number}": column.cast(pa.float64(), safe=False) for number, column in enumerate(batch.columns)}
            connection.register("cells", pa.table({"idhh": households, **cells}))
            for name, *sums in connection.execute(query).fetchall():
                column = batch.column_names[int(name[1:])]
                profiles[column] = profiles.get(column, Profile()).merged(Profile(*sums))
    return profiles


def check_population(persons: pa.Table, source: str) -> list[Problem]:
    """Give the warnings that a run would give about ids, links and weights."""
    households = pc.index_in(persons["idhh"], pc.unique(persons["idhh"]))
    numbered = persons.append_column("hh", households).append_column("pos", pa.array(range(len(persons))))
    with _scratch() as connection:
        connection.register("chunk", numbered)
        return report(check_chunk(connection, "chunk", persons.column_names), source, [persons])


def _scratch() -> duckdb.DuckDBPyConnection:
    connection = duckdb.connect(config={"autoinstall_known_extensions": False, "temp_directory": ""})
    return connection.execute("SET enable_progress_bar = false")
