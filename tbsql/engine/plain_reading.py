"""Finds a query by which plain DuckDB reads the same data as tbsql does."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import duckdb
import pyarrow as pa

from tbsql.compiler.ir import templating
from tbsql.engine.scratch import scratch
from tbsql.errors import DataError, Position, Problem
from tbsql.language.microdata import Microdata
from tbsql.language.variables import IDS


def data_query(data: Microdata, path: Path | None, columns: Sequence[str]) -> str:
    """Synthetic people are written into the query. Real ones never are, since a script gets passed around."""
    types = {name: "BIGINT" if name in IDS else "DOUBLE" for name in columns}
    expected = pa.concat_tables(data.batches(columns))
    if data.synthetic:
        return templating.text("script.from_values", expected.to_pydict(), types)
    for query in _candidates(path, data.columns, types) if path else ():
        if _gives(query, expected):
            return query
    message = "Plain DuckDB would not read these data as tbsql does."
    hint = "Give it a clean text or Parquet file. To make one: tbsql query 'FROM RUN.inputs' --output clean.parquet."
    raise DataError(Problem("error", message, Position(data.source), hint=hint))


def _candidates(path: Path, header: Sequence[str], types: dict[str, str]) -> Iterator[str]:
    path = path.absolute()
    if path.is_dir() or path.suffix.lower() in (".parquet", ".pq"):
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
