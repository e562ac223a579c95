"""Put the statistics' macros and views in a database, and call them."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import closing
from functools import cache
from zlib import crc32

import duckdb
from duckdb import DuckDBPyConnection as Connection

from tbsql.language.budget import Ledger, has_indirect_taxes
from tbsql.language.system import System
from tbsql.loader.systems import parse_system
from tbsql.progress import report
from tbsql.runtime.connecting import cursor
from tbsql.sql import FOLDER, literal, quote, read
from tbsql.templates import macro

REQUIRED = ("idhh", "idperson", "dwt", "dag", "ils_dispy")
MOST_PERSONS = 1_000_000  # to store the indicators of a larger run would take more time and memory than the run

Argument = str | float | bool | None | Sequence["Argument"]


def install(connection: Connection, systems: Mapping[str, System] = {}, with_figures: bool = False) -> None:
    """Bring the macros and `indicators` up to date with the runs. `systems` are those of the runs just stored.

    `with_figures` stores those runs' indicators, or every run's if another release made the macros.
    """
    is_current = _is_current(connection)
    if not is_current:
        connection.execute(_definitions() + read("indicators"))
    connection.execute(_about_runs(connection, systems))
    unstored = dict(connection.execute(macro("store/macros.without_indicators")(REQUIRED)).fetchall())
    for run in [run for run in unstored if with_figures and (run in systems or not is_current)]:
        if unstored[run] <= MOST_PERSONS:
            report()
            connection.execute(macro("store/macros.store_indicators")(run))
            del unstored[run]
    # A run whose parts are lost must not block others. A failed read would abort this transaction, so another asks.
    with closing(cursor(connection)) as other:
        readable = [run for run in unstored if run in systems or columns_of(other, run)]
    connection.execute(macro("store/macros.unstored_indicators")(readable))


def provide(connection: Connection) -> None:
    """Give a connection this release's macros, also if its database is read-only, or was written by another release."""
    if not _is_current(connection):
        connection.execute(_temporary(_definitions()))
        connection.execute(_temporary(_about_runs(connection, {})))


def _temporary(definitions: str) -> str:
    return re.sub(r"(?m)^CREATE OR REPLACE ", "CREATE OR REPLACE TEMP ", definitions)


def _about_runs(connection: Connection, systems: Mapping[str, System]) -> str:
    """Define the macro that says what each run's accounts are."""
    (known,) = connection.execute("SELECT tbsql_accounts()").fetchall()[0]
    accounts = {}
    for run, id, columns in connection.execute(macro("store/macros.columns_of_runs")()).fetchall():
        accounts[run] = known.get(run.lower(), {})
        if accounts[run].get("id") != id:
            system = systems.get(run) or stored_system(connection, run)
            sql = account_columns(Ledger.of(system), columns)
            accounts[run] = {"id": id, "columns": sql, "has_indirect_taxes": has_indirect_taxes(system)}
    return str(macro("store/macros.about_runs")(accounts))


def account_columns(ledger: Ledger, columns: Collection[str]) -> str:
    """What the statistics need of a run besides its output, as items of a SELECT."""
    return str(macro("store/macros.account_columns")(ledger.accounts(columns), "dwt" in columns))


def stored_system(connection: Connection, run: str) -> System:
    return parse_system(connection.execute(macro("store/macros.system")(run)).fetchall()[0][0])


def columns_of(connection: Connection, run: str, table: str = "persons") -> list[str]:
    try:
        return [row[0] for row in connection.execute(f"DESCRIBE {table_of(connection, run, table)}").fetchall()]
    except (duckdb.CatalogException, duckdb.IOException):  # no such table, or a view over files that have gone
        return []


def table_of(connection: Connection, run: str, table: str = "persons") -> str:
    return quote(connection.execute("SELECT current_database()").fetchall()[0][0], run, table)


def call(name: str, arguments: Mapping[str, Argument]) -> str:
    """A macro's arguments shape its plan, so they are written out, and not bound."""
    return f"{name}({', '.join(f'{key} := {as_sql(value)}' for key, value in arguments.items())})"


def as_sql(value: Argument) -> str:
    if isinstance(value, str):
        return literal(value)
    if isinstance(value, Sequence):
        return f"[{', '.join(map(as_sql, value))}]"
    if isinstance(value, float):
        return f"{value!r}::DOUBLE"
    return "NULL" if value is None else str(value)


def _is_current(connection: Connection) -> bool:
    mark = "FROM duckdb_views() WHERE view_name = 'tbsql_statistics' AND database_name IN (current_database(), 'temp')"
    if not connection.execute(mark).fetchall():
        return False
    return connection.execute("FROM tbsql_statistics").fetchall() == [(_fingerprint(),)]


def figure_macros() -> str:
    """`tbsql_figures` and what it calls. They need none of the store's tables."""
    return _statistics("0*.sql")


@cache
def _statistics(files: str = "*.sql") -> str:
    return "\n".join(read(f"statistics/{file.stem}") for file in sorted(FOLDER.glob(f"statistics/{files}")))


@cache
def _fingerprint() -> int:
    return crc32((_statistics() + read("indicators")).encode())


def _definitions() -> str:
    mark = f"CREATE OR REPLACE VIEW tbsql_statistics AS SELECT {_fingerprint()} AS fingerprint;"
    return f"{_statistics()}\n{mark}\n"
