"""Delimited text. Arrow reads it for as long as it is regular; from the first oddity on, it is read row by row."""

from __future__ import annotations

import io
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import reduce
from itertools import islice
from typing import IO

import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from tbsql.errors import DataError, Position, Problem
from tbsql.loader.decoding import detect_encoding, known_encoding
from tbsql.loader.microdata import options
from tbsql.loader.microdata.formats.grid import TOTAL, GridCells, Row
from tbsql.loader.microdata.formats.layout import find_layout, split_rows
from tbsql.loader.microdata.numbers import spelling
from tbsql.loader.microdata.options import ReadOptions

_BLOCK = 1 << 21
_SAMPLE_LINES = 70
_NUMERIC = r'^"?-?[0-9]+([.,][0-9]+)?"?$'
_Batches = Iterator[list[pa.ChunkedArray]]


class TextCells(GridCells):
    def __init__(self, name: str, open_bytes: Callable[[], IO[bytes]], settings: ReadOptions) -> None:
        self._open_bytes = open_bytes
        with open_bytes() as stream:
            encoding = settings.get("encoding")
            self._encoding = known_encoding(encoding) if encoding else detect_encoding(stream.read(1 << 16))
        with self._open_text() as text:
            lines = list(islice(text, _SAMPLE_LINES))
        layout = find_layout(lines, options.separator(settings))
        if layout is None or "\0" in "".join(layout.headings):
            raise DataError(_no_table(name, lines))
        self._layout = layout
        names = {mark: word for word, mark in options.SEPARATORS.items()}
        form = f"text, {names.get(layout.separator, layout.separator)}-separated, {self._encoding}"
        super().__init__(name, layout.headings, f"{form}, header on line {layout.header_line}")
        self.expects_comma = layout.separator == ";"
        given = options.decimal_sign(settings)
        self._is_sign_given = given is not None
        self.decimal, self._has_marks = (given, True) if given else self._find_decimal()
        if layout.has_row_names:
            self.notice("Each row has one cell more than the header. The first is taken for R's row name.")

    def _open_text(self) -> io.TextIOWrapper:
        return io.TextIOWrapper(self._open_bytes(), self._encoding, errors="replace")

    def _find_decimal(self) -> tuple[str | None, bool]:
        """Look for a cell that can be read in one way only. Also say whether any number has a point or a comma."""
        separator = self._layout.separator
        has_marks = False
        with self._open_text() as text:
            deque(islice(text, self._layout.header_line), maxlen=0)
            while block := text.read(1 << 16):
                block = f"\n{block}{text.readline()}\n"
                marks = [mark for mark in ".," if re.search(rf"\{mark}[0-9]", block)]
                found = [mark for mark in marks if re.search(_decisive(mark, separator), block)]
                has_marks = has_marks or bool(marks)
                if found or separator == ",":
                    return (None if len(found) > 1 else (*found, ".")[0]), True
        return None, has_marks

    def _is_sign_certain(self, numbers: Iterable[int]) -> bool:
        """Against the custom of its kind of file, a sign must show in the wanted columns: others may hold codes."""
        if self._is_sign_given or not self._has_marks or (self.decimal == "." and not self.expects_comma):
            return True
        sample = "\t".join(cells[number] for cells in self._layout.sample for number in numbers)
        return self.decimal is not None and re.search(_decisive(self.decimal, "\t"), f"\t{sample}\t") is not None

    def rows(self) -> Iterator[Row]:
        with self._open_text() as text:
            line = self._layout.header_line
            yield from islice(split_rows(islice(text, line - 1, None), self._layout.separator, line), 1, None)

    def read(self, wanted: Mapping[int, pa.DataType]) -> _Batches:
        done = 0
        for batches in self._attempts(wanted):
            seen = 0
            try:
                for batch in batches:
                    skip, seen = max(done - seen, 0), seen + len(batch[0])
                    if seen > done:
                        done = seen
                        yield [column.slice(skip) for column in batch]
            except (_Irregular, UnicodeError):
                continue
            return

    def _attempts(self, wanted: Mapping[int, pa.DataType]) -> Iterator[_Batches]:
        """From the fastest way to the most forgiving. Each stops before any row that a later one would leave out."""
        if self._layout.is_regular:
            if pa.binary() not in wanted.values() and self._is_sign_certain(wanted):
                yield self._read_with_arrow(wanted)
                # Ids are often written as 101.0 or 1e+05.
                yield self._read_with_arrow(
                    {n: pa.binary() if kind == pa.int64() else kind for n, kind in wanted.items()}
                )
            yield self._read_with_arrow(dict.fromkeys(wanted, pa.binary()))
        yield super().read(wanted)

    def _read_with_arrow(self, types: Mapping[int, pa.DataType]) -> _Batches:
        # The first column is where "Total" stands. The stream is left to Arrow to close, as it reads ahead.
        included = {str(number): kind for number, kind in {0: pa.binary(), **types}.items()}
        ids = [str(number) for number in types if self.columns[number] in ("idhh", "idperson")]
        try:
            for batch in csv.open_csv(self._open_bytes(), *self._arrow_options(included)):
                if len(batch):
                    columns = [_decoded(batch[str(number)]) for number in types]
                    if _may_not_be_data(batch, columns) or any(batch[name].null_count for name in ids):
                        raise _Irregular
                    yield [pa.chunked_array([column]) for column in columns]
        except pa.ArrowInvalid:
            raise _Irregular from None

    def _arrow_options(
        self, types: dict[str, pa.DataType]
    ) -> tuple[csv.ReadOptions, csv.ParseOptions, csv.ConvertOptions]:
        layout = self._layout
        wide = self._encoding.startswith(("utf-16", "utf-32"))
        reading = csv.ReadOptions(
            column_names=[str(number) for number in range(len(self.columns))],
            skip_rows=layout.header_line,
            block_size=_BLOCK,
            encoding=self._encoding if wide else "utf8",  # digits are the same in all the narrow ones
            use_threads=False,
        )
        parsing = csv.ParseOptions(
            delimiter=layout.separator, quote_char=layout.is_quoted and '"', newlines_in_values=layout.is_quoted
        )
        converting = csv.ConvertOptions(
            include_columns=list(types),
            column_types=types,
            null_values=spelling.BLANKS,
            strings_can_be_null=True,
            decimal_point=self.decimal or ".",
        )
        return reading, parsing, converting


class _Irregular(Exception):
    """What follows needs a more forgiving reader."""


def _decoded(column: pa.Array) -> pa.Array:
    return column.cast(pa.string()) if column.type == pa.binary() else column


def _may_not_be_data(batch: pa.RecordBatch, columns: list[pa.Array]) -> bool:
    """Say whether the batch may have an empty row or a note, or end in a total."""
    last = [column[-1].as_py() for column in batch.columns if column.type == pa.binary()]
    if any(cell and TOTAL.match(cell.decode("latin-1").strip('" ')) for cell in last):
        return True
    if any(column.type != pa.string() and not column.null_count for column in columns):
        return False
    numeric = (
        pc.is_valid(column)
        if column.type != pa.string()
        else pc.match_substring_regex(column, _NUMERIC).fill_null(False)
        for column in columns
    )
    return not pc.all(reduce(pc.or_, numeric)).as_py()


def _decisive(mark: str, separator: str) -> str:
    """A whole cell in which the mark can only be a decimal sign."""
    edge = '"' if mark == separator else rf'[{re.escape(separator)}\n"]'
    whole = r"\d+" if mark == separator else r"\d*"
    return rf"{edge} *-?(?:{whole}[{mark}](?:\d{{1,2}}|\d{{4,}})|(?:0|\d{{4,}})[{mark}]\d{{3}}) *{edge}"


def _no_table(name: str, lines: list[str]) -> Problem:
    if not "".join(lines).strip():
        return Problem("error", "The file is empty.", Position(name))
    hint = "tbsql reads text with a row of column names, Parquet, Stata, SPSS, SAS, Excel and DuckDB files."
    return Problem("error", "No row of column names was found.", Position(name), hint=hint)
