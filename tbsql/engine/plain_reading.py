"""Finds a query by which plain DuckDB reads the same data as tbsql does."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

import duckdb
import pyarrow as pa

from tbsql.compiler.ir import templating
from tbsql.engine.scratch import scratch
from tbsql.errors import DataError, Position, Problem
from tbsql.language.microdata import Microdata
from tbsql.language.variables import IDS
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.mapping.mapped import MappedCells
from tbsql.sql import quote


def data_query(data: Microdata, path: Path | None, columns: Sequence[str]) -> str:
    """Synthetic people are written into the query. Real ones never are, since a script gets passed around."""
    types = _types(columns)
    expected = pa.concat_tables(data.batches(columns))
    if data.synthetic:
        return templating.text("script.from_values", expected.to_pydict(), types)
    for query in _candidates(data, path, types) if path else ():
        if _gives(query, expected):
            return query
    message = "Plain DuckDB would not read these data as tbsql does."
    hint = "Give it a clean text or Parquet file. To make one: tbsql query 'FROM RUN.inputs' --output clean.parquet."
    hint += " Or give --data-table RUN.inputs in place of --data, and run the SQL in tbsql's database."
    raise DataError(Problem("error", message, Position(data.source), hint=hint))


def table_query(table: str, columns: Sequence[str]) -> str:
    """`table` is a name as in SQL, with a schema or a database before it if need be."""
    parts = [part.strip('"').replace('""', '"') for part in re.findall(r'"(?:[^"]|"")*"|[^.]+', table)]
    return templating.text("script.from_table", quote(*parts), _types(columns))


@cache
def keywords() -> frozenset[str]:
    """The words that DuckDB takes for a name only in quotes."""
    with scratch() as database:
        found = database.fetch("SELECT keyword_name FROM duckdb_keywords() WHERE keyword_category <> 'unreserved'")
    return frozenset(found[0].to_pylist())


def _types(columns: Sequence[str]) -> dict[str, str]:
    return {name: "BIGINT" if name in IDS else "DOUBLE" for name in columns}


def _candidates(data: Microdata, path: Path, types: dict[str, str]) -> Iterator[str]:
    path, header = path.absolute(), data.columns
    if isinstance(data, Data) and isinstance(data.table, MappedCells):
        yield data.table.plain_query(list(types))
    elif path.is_dir() or path.suffix.lower() in (".parquet", ".pq"):
        yield templating.text("script.from_parquet", str(path / "**/*.parquet" if path.is_dir() else path), types)
    else:
        yield from (templating.text("script.from_text", str(path), header, types, sign) for sign in (r"\t", ",", ";"))


def _gives(query: str, expected: pa.Table) -> bool:
    with scratch() as database:
        try:
            found = database.fetch(query)
        except duckdb.Error:
            return False
    return all(found[name].equals(expected[name]) for name in expected.column_names)
