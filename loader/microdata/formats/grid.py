"""Find the table in rows of text: below titles and units, without empty rows and totals."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from operator import itemgetter

import pyarrow as pa

from tbsql.errors import DataError, Position, Problem
from tbsql.loader.microdata.numbers import spelling
from tbsql.loader.microdata.raw_cells import RawCells, column_name

Row = tuple[int, list[str]]  # a line's number, and its cells
_NAME = re.compile(r"[^\W\d][\w.$]*$")
TOTAL = re.compile(r"(?i)(grand )?(totals?|sum|summe|gesamt|insgesamt|totale|totaal|somme|soma|suma):?$")
_ROWS_AT_ONCE = 16_384


def find_header(rows: Sequence[Row]) -> int | None:
    """Return the index of the row that names the columns."""
    scores = [header_score(cells) for _, cells in rows[:60]]
    if not any(named for _, named, _ in scores):
        return None
    if any(has_id for has_id, _, _ in scores):
        return scores.index(max(scores))
    # Without ids to go by, the header stands above the first row that is as wide as the table and holds a number.
    width = max(_filled(cells) for _, cells in rows)
    data = (n for n, (_, cells) in enumerate(rows) if n and _filled(cells) > width / 2 and _has_number(cells))
    above = scores[: next((n for n in data if any(filled > width / 2 for _, _, filled in scores[:n])), 1)]
    best = max(range(len(above)), key=lambda n: (above[n][2] > width / 2, above[n]))
    return best if above[best][1] else None


def header_score(cells: list[str]) -> tuple[bool, int, int]:
    names = {column_name(cell) for cell in cells if not spelling.is_blank(cell)}
    words = [name for name in names if not spelling.is_number(name)]
    return (
        not names.isdisjoint(("idhh", "idperson")),
        len(words) + sum(bool(_NAME.match(word)) for word in words),
        len(names),
    )


def _filled(cells: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def _has_number(cells: list[str]) -> bool:
    return any(map(spelling.is_number, cells))


def is_empty(cells: list[str]) -> bool:
    return not "".join(cells).strip(' \t\r\n\x1a\xa0"')


class GridCells(RawCells):
    """A source that is read row by row, as a person would read it."""

    unit = "line"

    def rows(self) -> Iterable[Row]:
        """Yield everything below the header."""
        raise NotImplementedError

    def body(self) -> Iterator[Row]:
        """Yield the rows that hold data. Text above the first number or below the last is left out, aloud."""
        held: list[Row] = []
        started = False
        for row in self.rows():
            if is_empty(row[1]):
                continue
            if self._is_aside(row[1], started) and len(held) < 20:
                held.append(row)
                continue
            if held and not started and len(held) < 3:
                self._leave_out(held)
            elif held:
                yield from map(self._fitted, held)
            held, started = [], True
            yield self._fitted(row)
        if started:
            self._leave_out(held)
        else:
            yield from map(self._fitted, held)

    def _is_aside(self, cells: list[str], started: bool) -> bool:
        if cells[0].isdigit():
            return False
        words = [cell.strip() for cell in cells if not spelling.is_blank(cell)]
        if not started or not words:
            return bool(words) and not _has_number(words)
        is_note = not _has_number(words) and (len(words) == 1 or len(cells) != len(self.columns))
        return is_note or TOTAL.match(words[0]) is not None

    def _leave_out(self, rows: list[Row]) -> None:
        for line, cells in rows:
            text = " ".join(" ".join(cells).split())
            self.notice(f"This {self.unit} is not a row of data, and is left out: {text[:50]!r}.", line)

    def _fitted(self, row: Row) -> Row:
        line, cells = row
        width = len(self.columns)
        if len(cells) == width:
            return row
        if is_empty(cells[width:]) and not any(self.columns[len(cells) :]):
            return line, (cells + [""] * width)[:width]
        message = f"This {self.unit} has {len(cells)} cells, but the header has {width}."
        hint = "Look for a separator inside a value, such as a decimal comma, or for a file that was cut short."
        if len(cells) == width + 1:
            hint += " If the first cell is R's row name, write the file with row.names = FALSE."
        raise DataError(Problem("error", message, Position(self.name, line), hint=hint))

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        pick = itemgetter(*wanted, 0)  # always a tuple
        picked = (pick(cells) for _, cells in self.body())
        while rows := list(islice(picked, _ROWS_AT_ONCE)):
            yield [pa.chunked_array([column], pa.string()) for column in list(zip(*rows, strict=True))[:-1]]

    def place(self, row: int) -> tuple[Position, str]:
        line = next(islice(self.body(), row, None), (0,))[0]
        return Position(self.name, line), f"{self.unit} {line}"

    def positions(self, rows: int) -> list[Position]:
        return [Position(self.name, line) for line, _ in islice(self.body(), rows)]
