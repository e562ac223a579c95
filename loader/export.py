"""Write a table for other programs: CSV, Parquet or Stata. Every digit is kept."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError, Position
from tbsql.files import drafted
from tbsql.loader.microdata.numbers.cells import as_text
from tbsql.names import distinct

FORMATS = {"csv": ".csv", "parquet": ".parquet", "stata": ".dta"}

_FORMULA = re.compile(r"^(\s*[=+@-]|[\t\r])")
_STATA_WORDS = re.compile(
    r"_all|_b|byte|_coef|_cons|double|float|if|in|int|long|_n|_N|_pi|_pred|_rc|_skip|strL|str\d+|using|with"
)
_STATA_LONG = 2_147_483_620  # larger values stand for missing ones
_STATA_COLUMNS = 32_767


def write_table(pieces: Iterable[pa.Table], schema: pa.Schema, path: Path, format: str | None = None) -> None:
    """The format is that of the suffix by default. The file appears whole or not at all."""
    format = format or format_of(path)
    write = {"csv": _write_csv, "parquet": _write_parquet, "stata": _write_stata}[format]
    schema = pa.schema(zip(distinct(schema.names), schema.types, strict=True))
    try:
        with drafted(path) as draft, draft.open("wb") as file:
            write((pa.Table.from_arrays(piece.columns, schema=schema) for piece in pieces), schema, file)
    except (OSError, pa.ArrowException) as error:
        message = f"The file cannot be written: {getattr(error, 'strerror', None) or error}."
        raise DataError(message, Position(str(path))) from None


def format_of(path: Path) -> str:
    for format, suffix in FORMATS.items():
        if path.suffix.lower() == suffix:
            return format
    raise DataError(f"The name {path} does not say which format to write. End it in {', '.join(FORMATS.values())}.")


def spreadsheet_safe(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula."""
    return _FORMULA.sub(r"'\1", text)


def _write_csv(pieces: Iterator[pa.Table], schema: pa.Schema, file: IO[bytes]) -> None:
    from pyarrow import csv

    header = [spreadsheet_safe(name).replace('"', '""') for name in schema.names]
    file.write((",".join(name if re.fullmatch(r"\w+", name) else f'"{name}"' for name in header) + "\n").encode())
    for piece in pieces:
        cells = pa.Table.from_arrays([_csv_column(column) for column in piece.columns], piece.column_names)
        csv.write_csv(cells, file, csv.WriteOptions(include_header=False))


def _csv_column(column: pa.ChunkedArray) -> pa.ChunkedArray:
    if _is_number(column.type) or pa.types.is_date(column.type) or pa.types.is_timestamp(column.type):
        return column
    return pc.replace_substring_regex(as_text(column), _FORMULA.pattern, r"'\1")


def _is_number(kind: pa.DataType) -> bool:
    tests = (pa.types.is_integer, pa.types.is_floating, pa.types.is_decimal, pa.types.is_boolean)
    return any(test(kind) for test in tests)


def _write_parquet(pieces: Iterator[pa.Table], schema: pa.Schema, file: IO[bytes]) -> None:
    import pyarrow.parquet as pq

    with pq.ParquetWriter(file, schema) as writer:
        for piece in pieces:
            writer.write_table(piece)


def _write_stata(pieces: Iterator[pa.Table], schema: pa.Schema, file: IO[bytes]) -> None:
    """Stata's header holds the number of rows, so the table is gathered first. An old name becomes a label."""
    whole = pa.concat_tables([schema.empty_table(), *pieces])
    names = distinct(map(_stata_name, schema.names), longest=32)
    frame = pa.Table.from_arrays([_stata_column(column) for column in whole.columns], names).to_pandas()
    labels = {new: old[:80] for new, old in zip(names, schema.names, strict=True) if new != old}
    version = 118 if len(names) <= _STATA_COLUMNS else 119
    frame.to_stata(file, write_index=False, version=version, variable_labels=labels)


def _stata_name(name: str) -> str:
    from pandas.io.stata import StataParser

    name = re.sub(r"[^A-Za-z0-9_]", "_", name) or "_"
    reserved = _STATA_WORDS.fullmatch(name) or name in StataParser().RESERVED_WORDS  # type: ignore[attr-defined]
    return f"_{name}" if reserved or name[0].isdigit() else name


def _stata_column(column: pa.ChunkedArray) -> pa.ChunkedArray:
    """Stata has no 64-bit integer. Ids that a double cannot hold become text."""
    if not _is_number(column.type):
        return as_text(column).fill_null("")
    if pa.types.is_boolean(column.type):
        column = column.cast(pa.int8())
    if pa.types.is_floating(column.type):
        return pc.if_else(pc.is_finite(column), column.cast(pa.float64()), None)
    if pa.types.is_decimal(column.type) and column.type.scale:
        return as_text(column).cast(pa.float64())
    largest = max(abs(end or 0) for end in pc.min_max(column).as_py().values())
    if largest >= 2**53:
        return as_text(column).fill_null("")
    return column.cast(pa.int32() if largest <= _STATA_LONG and not column.null_count else pa.float64())
