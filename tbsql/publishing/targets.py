"""Tell a database's address from a folder. An address may hold a password, so no message repeats one."""

import os
import re
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any, Protocol

from tbsql.errors import StoreError
from tbsql.publishing.parcel import Parcel

# libpq's keywords, in any order. Any one of these makes it an address.
_POSTGRES = re.compile(
    r"\s*postgres(ql)?://|(?=\s*\w+\s*=)(.*\s)?(host|hostaddr|port|dbname|user|password|passfile|service|ssl\w+)\s*=",
    re.DOTALL,
)
# Another database's URL, JDBC's and ODBC's forms, and an address without its scheme.
_OTHER_ADDRESS = re.compile(r"(?i)^\s*([\w+.:-]{2,}:/|jdbc:|odbc:)|\b(password|pwd|server|dsn|driver)\s*=|:[^\\]*@")
_FILE_SUFFIXES = (".duckdb", ".ddb", ".db", ".sqlite", ".parquet", ".csv", ".xlsx", ".json", ".html")


class Target(Protocol):
    def persons_table(self, run: str) -> str:
        """Where a run's person-level rows go."""

    def check_persons(self, run: str, columns: Sequence[str]) -> None:
        """Refuse rows that would not fit."""

    def runs(self) -> list[dict[str, Any]]:
        """The rows of `runs` that are there."""

    def write(self, parcel: Parcel) -> None: ...

    def withdraw(self, runs: Sequence[str]) -> list[str]:
        """Remove all of these runs, or none if one is not there. Return their names as they were published."""


def open_target(to: str | os.PathLike[str], schema: str | None = None) -> Target:
    """Refuse now what could not be published to."""
    place = os.fspath(to)
    if _POSTGRES.match(place):
        if not find_spec("psycopg"):
            raise StoreError("Publishing to PostgreSQL needs psycopg. Install tbsql with its extra, postgres.")
        from tbsql.publishing.postgres import Postgres

        return Postgres(place, "tbsql" if schema is None else schema)
    if _OTHER_ADDRESS.search(place) or not place.strip():
        raise StoreError("The place to publish to is a folder, or an address that starts with postgresql://.")
    if schema is not None:
        raise StoreError("--schema is for PostgreSQL, and --to names a folder.")
    if Path(place).suffix.lower() in _FILE_SUFFIXES and not Path(place).expanduser().is_dir():
        hint = "Give a folder for Parquet files, or an address that starts with postgresql://."
        raise StoreError(f"{place} is named like a file, and results are not published to one.", hint=hint)
    from tbsql.publishing.parquet import Folder

    return Folder(Path(place).expanduser())
