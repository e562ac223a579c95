"""Publish to a schema of a PostgreSQL database, in one transaction."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from io import BytesIO
from typing import Any

import psycopg
import pyarrow as pa
from psycopg.rows import dict_row
from pyarrow import csv

from tbsql.errors import StoreError
from tbsql.progress import report
from tbsql.publishing.parcel import RUN_TABLES, Parcel, comment_of, plain_name, published_as
from tbsql.sql import quote, read
from tbsql.templates import macro

MOST_COLUMNS = 1_015  # a row must fit in a page of 8 kB, and a number takes 8 bytes
_LONGEST_NAME = 63  # bytes
_MARK = "Published by tbsql."  # ends the comment of each table, so that nobody else's is ever replaced
_UNCHANGED = "Nothing there has changed."
_TYPES = {
    pa.bool_(): "boolean",
    pa.int32(): "integer",
    pa.int64(): "bigint",
    pa.float64(): "double precision",
    pa.timestamp("us"): "timestamp without time zone",
}

Connection = psycopg.Connection[Any]


class Postgres:
    def __init__(self, address: str, schema: str) -> None:
        """Connect once now, so that a wrong address is refused before any work."""
        if not schema or len(schema.encode()) > _LONGEST_NAME:
            raise StoreError(f"A PostgreSQL schema's name has 1 to {_LONGEST_NAME} bytes.")
        self._settings, self.schema = _settings(address), schema
        with self._connected() as connection:
            self.place = f"{connection.info.dbname} on {connection.info.host}"

    def __str__(self) -> str:
        return f"the schema {self.schema} of {self.place}"

    def persons_table(self, run: str) -> str:
        return f"persons_{plain_name(run)}"

    def check_persons(self, run: str, columns: Sequence[str]) -> None:
        hint = "Publish without --persons, or to a folder, or give the run a first DefOutput with fewer variables."
        if len(columns) > MOST_COLUMNS:
            message = f"The persons of {run} have {len(columns):,} columns, and PostgreSQL holds {MOST_COLUMNS:,}."
            raise StoreError(message, hint=hint)
        if long := [name for name in columns if len(name.encode()) > _LONGEST_NAME]:
            message = f"PostgreSQL would cut the name of the column {long[0]} to {_LONGEST_NAME} bytes."
            raise StoreError(message, hint=hint)

    def runs(self) -> list[dict[str, Any]]:
        with self._connected() as connection:
            return self._runs(connection)

    def _runs(self, connection: Connection) -> list[dict[str, Any]]:
        table = _Table(connection, self.schema, "runs")
        if not table.columns:
            return []
        rows = _execute(connection, "runs", table.name)
        rows.row_factory = dict_row
        return rows.fetchall()

    def write(self, parcel: Parcel) -> None:
        """Rows are deleted and tables kept, so readers are not blocked, and their grants, indexes and views last."""
        with self._changing() as connection:
            if not _execute(connection, "find_schema", self.schema).fetchall():
                _execute(connection, "create_schema", self.schema)
            for name, table in parcel.labels.items():
                _Table(connection, self.schema, name).replace(table.to_reader())
            for run in parcel.runs:
                for name, table in run.tables.items():
                    _Table(connection, self.schema, name).replace(table.to_reader(), run.name)
                persons = _Table(connection, self.schema, self.persons_table(run.name))
                if run.persons:
                    persons.replace(run.persons())
                else:
                    persons.remove()  # or they would pass for this run's

    def withdraw(self, runs: Sequence[str]) -> list[str]:
        with self._changing() as connection:
            found = published_as(runs, [row["run"] for row in self._runs(connection)], str(self))
            for run in found:
                for name in RUN_TABLES:
                    _Table(connection, self.schema, name).delete(run)
                _Table(connection, self.schema, self.persons_table(run)).remove()
        return found

    @contextmanager
    def _changing(self) -> Iterator[Connection]:
        with self._connected() as connection:
            _execute(connection, "begin")
            yield connection

    @contextmanager
    def _connected(self) -> Iterator[Connection]:
        try:
            with psycopg.connect(**self._settings) as connection:
                yield connection
        except psycopg.errors.LockNotAvailable:
            message = "A table needs a change of columns, and another client has kept a transaction open on it."
            raise StoreError(message, hint=f"{_UNCHANGED} End that transaction.") from None
        except psycopg.Error as error:
            said = " ".join((error.diag.message_primary or str(error)).split())  # its details may quote a person's row
            if password := self._settings.get("password"):
                said = said.replace(password, "***")
            raise StoreError(f"PostgreSQL: {said}", hint=_UNCHANGED) from None


def _settings(address: str) -> dict[str, Any]:
    """A complaint about an address would quote it, and a password with `@` or `/` would pass for a host's name."""
    with suppress(psycopg.Error, UnicodeError):
        if not re.match(r"\s*\w+://[^/@]*:[^/@]*[/@][^=]*@", address):
            given = psycopg.conninfo.conninfo_to_dict(address.strip())
            return {"connect_timeout": 20, "client_encoding": "utf8", **given}
    hint = (
        "Write it as postgresql://user@host:5432/database, and keep the password in ~/.pgpass or PGPASSWORD. "
        "In an address, a password's @, / and % are %40, %2F and %25."
    )
    raise StoreError("This PostgreSQL address cannot be read.", hint=hint)


def _execute(connection: Connection, statement: str, *arguments: object) -> psycopg.Cursor[Any]:
    return connection.execute(macro(f"publishing/postgres.{statement}")(*arguments).encode())


class _Table:
    def __init__(self, connection: Connection, schema: str, name: str) -> None:
        self.connection, self.name = connection, quote(schema, name)
        found = connection.execute(read("publishing/columns").encode(), [schema, name]).fetchall()
        self.columns = {column: kind for column, kind, *_ in found}
        self.is_built_on = any(row[3] for row in found)
        if found and not (found[0][2] or "").endswith(_MARK):
            hint = f"{_UNCHANGED} Choose another schema with --schema."
            raise StoreError(f"{schema}.{name} exists, and tbsql did not make it.", hint=hint)

    def replace(self, rows: pa.RecordBatchReader, run: str | None = None) -> None:
        """Replace one run's rows, or all. A column that they lack stays, and is NULL, if anything is built on it."""
        wanted = {field.name: _TYPES.get(field.type, "text") for field in rows.schema}
        if run is None and wanted != self.columns:
            self.remove()
        self.delete(run)
        if not self.columns:
            _execute(self.connection, "create_table", self.name, f"{comment_of(rows.schema)} {_MARK}")
        added = {name: kind for name, kind in wanted.items() if name not in self.columns}
        retyped = {name: kind for name, kind in wanted.items() if self.columns.get(name, kind) != kind}
        comments = {field.name: comment_of(field) for field in rows.schema if run is None or field.name in added}
        if comments or retyped:
            _execute(self.connection, "fit", self.name, added, retyped, comments)
        self._copy(rows)

    def delete(self, run: str | None) -> None:
        if self.columns:
            _execute(self.connection, "delete", self.name, run)

    def remove(self) -> None:
        """One that somebody has built on stays, empty."""
        if self.is_built_on:
            self.delete(None)
        elif self.columns:
            _execute(self.connection, "drop", self.name)
            self.columns = {}

    def _copy(self, rows: pa.RecordBatchReader) -> None:
        statement = macro("publishing/postgres.copy")(self.name, rows.schema.names)
        with self.connection.cursor() as cursor, cursor.copy(statement.encode()) as copy:
            for batch in rows:
                report()
                text = BytesIO()
                csv.write_csv(batch, text, csv.WriteOptions(include_header=False))
                copy.write(text.getvalue())
