"""Work out from the start of a text file how it is laid out, and split its lines into cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import NamedTuple

from tbsql.loader.microdata.formats import grid
from tbsql.loader.microdata.formats.grid import Row
from tbsql.loader.microdata.options import SEPARATORS

_LONGEST_CELL = 200  # lines


@dataclass(frozen=True)
class Layout:
    separator: str
    header_line: int
    headings: tuple[str, ...]
    has_row_names: bool  # R's write.table gives them no heading
    is_regular: bool  # the first rows are as wide as the header, one to a line: Arrow can read them
    is_quoted: bool
    sample: tuple[list[str], ...]  # the first rows


def find_layout(lines: Sequence[str], separator: str | None) -> Layout | None:
    """The separator is the one that splits the header into the most names. Spaces are the last resort."""
    if not separator and lines and (declared := re.fullmatch(r'(?i)"?sep=(.)"?\s*', lines[0])):
        separator = declared[1]  # Excel's own first line
    present = [mark for mark in SEPARATORS.values() if mark != " " and any(mark in line for line in lines)]
    best = max(_candidates(lines, [separator] if separator else present), key=_fit, default=None)
    if not separator and (best is None or not _could_be_header(best.rows[best.header][1])):
        best = next(_candidates(lines, [" "]), None)
    return best and _describe(lines, *best)


class _Candidate(NamedTuple):
    separator: str
    rows: list[Row]
    header: int


def _candidates(lines: Sequence[str], separators: Iterable[str]) -> Iterator[_Candidate]:
    for separator in separators:
        rows = list(split_rows(lines, separator))
        if (header := grid.find_header(rows)) is not None:
            yield _Candidate(separator, rows, header)


def _could_be_header(cells: list[str]) -> bool:
    """Split at its decimal commas, a row with spaces between its numbers gives cells that start with a digit."""
    return len(cells) > 1 and not (" " in cells[0] and all(cell[:1].isdigit() for cell in cells[1:]))


def _fit(candidate: _Candidate) -> tuple[bool, int, int]:
    return grid.header_score(candidate.rows[candidate.header][1])


def _describe(lines: Sequence[str], separator: str, rows: list[Row], header: int) -> Layout:
    line, headings = rows[header]
    body = [row for row in rows[header + 1 :] if lines[row[0] - 1].strip("\r\n")]
    has_row_names = _has_row_names(lines, body, len(headings), separator)
    if has_row_names:
        headings = ["", *headings]
    elif body and all(len(cells) == len(headings) + 1 and not cells[-1].strip() for _, cells in body):
        headings = [*headings, ""]
    header_is_one_line = not any("\n" in cell for _, cells in rows[: header + 1] for cell in cells)
    is_regular = separator != " " and header_is_one_line and all(len(cells) == len(headings) for _, cells in body)
    is_quoted = any(lines[number - 1].rstrip("\r\n").split(separator) != cells for number, cells in body)
    return Layout(
        separator, line, tuple(headings), has_row_names, is_regular, is_quoted, tuple(cells for _, cells in body)
    )


def _has_row_names(lines: Sequence[str], body: list[Row], width: int, separator: str) -> bool:
    if not body or any(len(cells) != width + 1 for _, cells in body) or not any(cells[-1].strip() for _, cells in body):
        return False
    names = [cells[0] for _, cells in body]
    quoted = all(lines[number - 1].startswith('"') for number, _ in body)
    # Between commas, the extra cell may as well come from a decimal comma.
    counted = separator != "," and names == [str(n + 1) for n in range(len(body))]
    return len(set(names)) == len(names) and (quoted or counted)


def split_rows(lines: Iterable[str], separator: str, first: int = 1) -> Iterator[Row]:
    """Split as the csv module does, except that a stray quote never swallows the rows below it."""
    numbered: Iterator[tuple[int, str]] = enumerate(lines, first)
    ahead: list[tuple[int, str]] = []
    while entry := ahead.pop(0) if ahead else next(numbered, None):
        number, line = entry
        cells = _quoted_cells([line], separator) if '"' in line else _plain_cells(line, separator)
        if cells is None:
            ahead += islice(numbered, _LONGEST_CELL - len(ahead))
            cells, used = _cells_over_lines(line, [text for _, text in ahead], separator)
            del ahead[:used]
        yield number, cells


def _plain_cells(line: str, separator: str) -> list[str]:
    return (line.split() or [""]) if separator == " " else line.rstrip("\r\n").split(separator)


def _quoted_cells(lines: list[str], separator: str) -> list[str] | None:
    """Return None while a quote is open."""
    text = "".join(lines).strip() if separator == " " else "".join(lines).rstrip("\r\n")
    reader = csv.reader(chain([text], [""]), delimiter=separator, skipinitialspace=True)
    try:
        cells = next(reader)
    except csv.Error:
        return None
    return cells if reader.line_num == 1 else None


def _cells_over_lines(line: str, following: list[str], separator: str) -> tuple[list[str], int]:
    for used, text in enumerate(following, 1):
        if '"' in text and (cells := _quoted_cells([line, *following[:used]], separator)):
            if not all(part.count(separator) >= len(cells) - 1 for part in (line, *following[:used])):
                return cells, used
            break  # each line is a whole row
    return _plain_cells(line, separator), 0
