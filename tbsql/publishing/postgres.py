"""Publish to a schema of a PostgreSQL database, in one transaction."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from typing import Any
from urllib.parse import unquote

import psycopg
import pyarrow as pa
from psycopg.sql import SQL, Identifier, Literal
from pyarrow import csv

from tbsql.errors import Problem, StoreError
from tbsql.publishing.parcel import Parcel, PublishedRun, comment_of, plain_name

_MARK = "Published by tbsql."  # ends the comment of each table, so that nobody else's is ever replaced
_LOCK = 0x7462_7371  # publishers take turns
_TYPES = {
    pa.bool_(): "boolean",
    pa.int32(): "integer",
    pa.int64(): "bigint",
    pa.float64(): "double precision",
    pa.timestamp("us"): "timestamp without time zone",
}
_COLUMNS = """
    SELECT attname, format_type(atttypid, NULL), obj_description(attrelid, 'pg_class')
    FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid JOIN pg_namespace ON pg_namespace.oid = relnamespace
    WHERE nspname = %s AND relname = %s AND attnum > 0 AND NOT attisdropped ORDER BY attnum"""


class Postgres:
    def __init__(self, address: str, schema: str) -> None:
        """Connect once now, so that a wrong address is refused before any work."""
        if not schema or len(schema.encode()) > 63:
            raise StoreError("A PostgreSQL schema's name has 1 to 63 bytes.")
        self.address, self.schema = address, schema
        with self._connected() as connection:
            self.place = f"{connection.info.dbname} on {connection.info.host}"

    def __str__(self) -> str:
        return f"the schema {self.schema} of {self.place}"

    def persons_table(self, run: str) -> str:
        return f"persons_{plain_name(run)}"

    def write(self, parcel: Parcel) -> None:
        """Rows are deleted and tables kept, so readers are never blocked, and their views and grants last."""
        with self._connected() as connection:
            connection.execute("SELECT pg_advisory_xact_lock(%s)", [_LOCK])
            if not connection.execute("SELECT 1 FROM pg_namespace WHERE nspname = %s", [self.schema]).fetchall():
                connection.execute(SQL("CREATE SCHEMA {}").format(Identifier(self.schema)))
            for name, table in parcel.labels.items():
                _Table(connection, self.schema, name).replace(table.to_reader())
            for run in parcel.runs:
                self._write_run(connection, run)

    def _write_run(self, connection: psycopg.Connection[Any], run: PublishedRun) -> None:
        for name, table in run.tables.items():
            _Table(connection, self.schema, name).replace(table.to_reader(), run.name)
        persons = _Table(connection, self.schema, self.persons_table(run.name))
        if run.persons:
            persons.replace(run.persons())
        else:
            persons.drop()  # or they would pass for this run's

    @contextmanager
    def _connected(self) -> Iterator[psycopg.Connection[Any]]:
        try:
            settings: dict[str, Any] = {"connect_timeout": 20, "client_encoding": "utf8"}
            settings |= psycopg.conninfo.conninfo_to_dict(self.address)
            with psycopg.connect(**settings) as connection:
                yield connection
        except psycopg.Error as error:
            said = " ".join(self._without_password(str(error)).split())
            raise StoreError(Problem("error", f"PostgreSQL: {said}", hint="Nothing there has changed.")) from None

    def _without_password(self, text: str) -> str:
        """A complaint about an address may quote it."""
        for found in re.finditer(r"://[^:/]*:(.+)@|password\s*=\s*('[^']+'|[^\s&]+)", self.address):
            secret = found[1] or found[2]
            text = text.replace(secret, "***").replace(unquote(secret), "***")
        return text


class _Table:
    def __init__(self, connection: psycopg.Connection[Any], schema: str, name: str) -> None:
        self.connection, self.name = connection, Identifier(schema, name)
        found = connection.execute(_COLUMNS, [schema, name]).fetchall()
        self.columns = [(column, kind) for column, kind, _ in found]
        if found and not (found[0][2] or "").endswith(_MARK):
            hint = "Nothing there has changed. Choose another schema with --schema."
            raise StoreError(Problem("error", f"{schema}.{name} exists, and tbsql did not make it.", hint=hint))

    def replace(self, rows: pa.RecordBatchReader, run: str | None = None) -> None:
        """Replace one run's rows, or all."""
        columns = [(field.name, _TYPES.get(field.type, "text")) for field in rows.schema]
        if run is None and columns != self.columns:
            self.drop()
        if self.columns:
            whose = SQL("true") if run is None else SQL("lower(run) = lower({})").format(Literal(run))
            self.connection.execute(SQL("DELETE FROM {} WHERE {}").format(self.name, whose))
        else:
            self._create(columns, rows.schema)
        self._copy(rows)

    def drop(self) -> None:
        if self.columns:
            self.connection.execute(SQL("DROP TABLE {}").format(self.name))
            self.columns = []

    def _create(self, columns: list[tuple[str, str]], schema: pa.Schema) -> None:
        listed = SQL(", ").join(SQL("{} {}").format(Identifier(name), SQL(kind)) for name, kind in columns)
        statements = [SQL("CREATE TABLE {} ({})").format(self.name, listed)]
        statements += [SQL("COMMENT ON TABLE {} IS {}").format(self.name, Literal(f"{comment_of(schema)} {_MARK}"))]
        statements += [
            SQL("COMMENT ON COLUMN {}.{} IS {}").format(self.name, Identifier(field.name), Literal(comment_of(field)))
            for field in schema
            if comment_of(field)
        ]
        self.connection.execute(SQL("; ").join(statements))

    def _copy(self, rows: pa.RecordBatchReader) -> None:
        names = SQL(", ").join(map(Identifier, rows.schema.names))
        statement = SQL("COPY {} ({}) FROM STDIN (FORMAT csv)").format(self.name, names)
        with self.connection.cursor() as cursor, cursor.copy(statement) as copy:
            for batch in rows:
                text = BytesIO()
                csv.write_csv(batch, text, csv.WriteOptions(include_header=False))
                copy.write(text.getvalue())
