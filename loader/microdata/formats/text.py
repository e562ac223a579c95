"""Delimited text, which Arrow splits into cells."""

from __future__ import annotations

import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import islice
from typing import IO

import numpy as np
import pyarrow as pa
from pyarrow import csv

from tbsql.errors import DataError, Position, Problem
from tbsql.loader.decoding import encoding_of, known_encoding
from tbsql.loader.microdata import options
from tbsql.loader.microdata.formats.layout import SAMPLE_LINES, cells_of, find_layout
from tbsql.loader.microdata.formats.lines import data_blocks
from tbsql.loader.microdata.numbers import spelling
from tbsql.loader.microdata.options import ReadOptions
from tbsql.loader.microdata.raw_cells import RawCells
from tbsql.runtime.threads import map_ahead


class TextCells(RawCells):
    unit = "line"

    def __init__(self, name: str, open_bytes: Callable[[], IO[bytes]], settings: ReadOptions) -> None:
        self._open_bytes = open_bytes
        self._encoding = known_encoding(settings.get("encoding") or encoding_of(self._first_bytes()))
        with self._open_text() as text:
            lines = [line.lstrip("\ufeff") for line in islice(text, SAMPLE_LINES)]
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

    def _first_bytes(self) -> bytes:
        with self._open_bytes() as stream:
            start = stream.read(1 << 16)
            while start[-1:] > b"\x7f" and (more := stream.read(4)):  # not half a character
                start += more
        return start

    def _open_text(self) -> io.TextIOWrapper:
        return io.TextIOWrapper(self._open_bytes(), self._encoding, errors="replace")

    def _blocks(self) -> Iterator[tuple[int, str]]:
        with self._open_text() as text:
            yield from data_blocks(text, self._layout, self._leave_out)

    def _leave_out(self, number: int, line: str) -> None:
        text = " ".join(" ".join(cells_of(line, self._layout.separator)).split())
        self.notice(f"This {self.unit} is not a row of data, and is left out: {text[:50]!r}.", number)

    def _find_decimal(self) -> tuple[str | None, bool]:
        """Look for a cell that can be read in one way only. Also say whether any number has a point or a comma."""
        separator = self._layout.separator
        has_marks = False
        with self._open_text() as text:
            "".join(islice(text, self._layout.header_line))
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
        sample = "\t".join(cell for cells in self._layout.sample for n in numbers for cell in cells[n : n + 1])
        return self.decimal is not None and re.search(_decisive(self.decimal, "\t"), f"\t{sample}\t") is not None

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        """Amounts come as doubles, except from a block that has more than bare numbers. Ids always come as text."""
        is_certain = pa.binary() not in wanted.values() and self._is_sign_certain(wanted)
        amounts = [number for number, kind in wanted.items() if kind == pa.float64() and is_certain]

        def split(numbered: tuple[int, str]) -> list[pa.ChunkedArray]:
            with suppress(pa.ArrowInvalid):
                return list(self._split(*numbered, list(wanted), amounts).columns)
            return list(self._split(*numbered, list(wanted), amounts=[]).columns)

        return map_ahead(split, (one for one in self._blocks() if one[1].strip("\n")), threads=1)

    def _split(self, line: int, block: str, numbers: list[int], amounts: list[int]) -> pa.Table:
        """Arrow sets aside the rows that are not as wide as the header. They are fitted, and put back in place."""
        ragged: dict[int, str] = {}

        def set_aside(row: csv.InvalidRow) -> str:
            ragged[row.number - 1] = row.text
            return "error" if amounts else "skip"

        content, names = block.encode(), list(map(str, range(len(self.columns))))
        types = {names[number]: pa.float64() if number in amounts else pa.string() for number in numbers}
        table = csv.read_csv(
            pa.py_buffer(content),
            csv.ReadOptions(column_names=names, block_size=len(content), use_threads=False),
            csv.ParseOptions(delimiter=self._layout.separator, invalid_row_handler=set_aside),
            csv.ConvertOptions(
                include_columns=list(types),
                column_types=types,
                null_values=spelling.BLANKS,
                decimal_point=self.decimal or ".",
                check_utf8=False,
            ),
        )
        if not ragged:
            return table
        lines = list(_line_numbers(line, block))
        rows = [self._fitted(text, lines[row]) for row, text in ragged.items()]
        fitted = pa.table([[cells[number] for cells in rows] for number in numbers], table.schema)
        places = [*(row for row in range(len(lines)) if row not in ragged), *ragged]
        return pa.concat_tables([table, fitted]).take(np.argsort(places))

    def _fitted(self, text: str, line: int) -> list[str]:
        """A row may have empty cells beyond the header, or lack those that have no heading."""
        cells, width = cells_of(text, self._layout.separator), len(self.columns)
        if not "".join(cells[width:]).strip() and not any(self.columns[len(cells) :]):
            return cells + [""] * (width - len(cells))
        message = f"This {self.unit} has {len(cells)} cells, but the header has {width}."
        hint = "Look for a separator inside a value, such as a decimal comma, or for a file that was cut short."
        if len(cells) == width + 1:
            hint += " If the first cell is R's row name, write the file with row.names = FALSE."
        raise DataError(message, Position(self.name, line), hint)

    def _lines(self) -> Iterator[int]:
        return (number for line, block in self._blocks() for number in _line_numbers(line, block))

    def place(self, row: int) -> tuple[Position, str]:
        line = next(islice(self._lines(), row, None), 0)
        return Position(self.name, line), f"{self.unit} {line}"

    def positions(self, rows: int) -> list[Position]:
        return [Position(self.name, line) for line in islice(self._lines(), rows)]


def _line_numbers(first: int, block: str) -> Iterator[int]:
    return (number for number, line in enumerate(block.split("\n"), first) if line)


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
