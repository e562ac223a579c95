"""Put the statistics' macros and views in a database, and call them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING
from zlib import crc32

from tbsql.sql import FOLDER, literal, quote, read

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection

REQUIRED = ("idhh", "idperson", "dwt", "dag", "ils_dispy")

# Asked of the catalogue, since a DESCRIBE that fails would abort the transaction that is storing a run.
_USABLE_RUNS = f"""
    SELECT run FROM main.runs JOIN duckdb_columns() ON schema_name = run
    WHERE database_name = current_database() AND lower(table_name) = 'persons' AND column_name IN {REQUIRED}
    GROUP BY run, created HAVING count(*) = {len(REQUIRED)} ORDER BY created"""

Argument = str | float | bool | None | Sequence["Argument"]


def install(connection: Connection) -> None:
    """Bring the macros and `indicators` up to date with the runs. It computes nothing."""
    if not _is_current(connection):
        connection.execute(_definitions() + read("indicators"))
    usable = [name for (name,) in connection.execute(_USABLE_RUNS).fetchall()]
    connection.execute(f"CREATE OR REPLACE MACRO tbsql_runs() AS {as_sql(usable)}::VARCHAR[]")


def provide(connection: Connection) -> None:
    """Give a connection this release's macros, also if its database is read-only, or was written by another release."""
    if not _is_current(connection):
        connection.execute(_definitions().replace("CREATE OR REPLACE ", "CREATE OR REPLACE TEMP "))


def columns_of(connection: Connection, run: str, table: str = "persons") -> list[str]:
    import duckdb

    try:
        return [row[0] for row in connection.execute(f"DESCRIBE {table_of(connection, run, table)}").fetchall()]
    except (duckdb.CatalogException, duckdb.IOException):  # no such table, or a view over files that have gone
        return []


def table_of(connection: Connection, run: str, table: str = "persons") -> str:
    return quote(connection.execute("SELECT current_database()").fetchall()[0][0], run, table)


def call(macro: str, arguments: Mapping[str, Argument]) -> str:
    """A macro's arguments shape its plan, so they are written out, and not bound."""
    return f"{macro}({', '.join(f'{name} := {as_sql(value)}' for name, value in arguments.items())})"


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


@cache
def _statistics() -> str:
    return "\n".join(read(f"statistics/{file.stem}") for file in sorted(FOLDER.glob("statistics/*.sql")))


@cache
def _fingerprint() -> int:
    return crc32((_statistics() + read("indicators")).encode())


def _definitions() -> str:
    mark = f"CREATE OR REPLACE VIEW tbsql_statistics AS SELECT {_fingerprint()} AS fingerprint;"
    return f"{_statistics()}\n{mark}\n"
