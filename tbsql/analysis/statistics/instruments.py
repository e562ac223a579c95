"""Which columns of an output are taxes and benefits, and what a run says of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import TYPE_CHECKING

from tbsql.language.spine import running
from tbsql.language.system import System
from tbsql.language.variables import is_simulated
from tbsql.loader.systems import parse_system
from tbsql.sql import literal

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection


_TOP_LISTS = ("ils_dispy", "ils_ben", "ils_tax", "ils_sicdy", "ils_sicee", "ils_sicse", "ils_sicer", "ils_sicct")


def instruments_among(columns: Iterable[str], system: System | None = None) -> list[str]:
    """The simulated columns that are paid or received, and not only steps on the way, such as a tax base.

    They are those in the system's standard lists. Without these, EUROMOD's names tell: b, p and t start a benefit's,
    a pension's and a tax's.
    """
    simulated = [name for name in columns if is_simulated(name)]
    listed = _reached(system) if system else set()
    return [name for name in simulated if name in listed] or [name for name in simulated if name[0] in "bpt"]


def _reached(system: System) -> set[str]:
    parts: dict[str, list[str]] = defaultdict(list)
    for _, function in running(system):
        if function.kind.lower() == "defil":
            given = {parameter.name.lower(): parameter.value.strip().lower() for parameter in function.parameters}
            parts[given.get("name", "")] += [name for name, sign in given.items() if sign != "n/a"]
    reached, waiting = set(), list(_TOP_LISTS)
    while waiting:
        reached.add(name := waiting.pop())
        waiting += parts.pop(name, [])
    return reached


def monetary_labels(connection: Connection, run: str) -> dict[str, str]:
    """The monetary columns of a run's persons, each with its label or an empty text."""
    query = f"""
        SELECT column_name, label FROM main.run_columns
        WHERE run = {literal(run)} AND monetary AND table_name = (
            SELECT arg_min(table_name, position) FROM main.run_outputs WHERE run = {literal(run)} AND is_persons)
        ORDER BY position"""
    return dict(connection.execute(query).fetchall())


def stored_system(connection: Connection, run: str) -> System:
    return parse_system(
        connection.execute(f"SELECT yaml FROM main.run_systems WHERE run = {literal(run)}").fetchall()[0][0]
    )
