"""Work out from the start of a text file how it is laid out: its separator, and its header below any titles."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tbsql.loader.microdata.numbers import spelling
from tbsql.loader.microdata.options import SEPARATORS
from tbsql.loader.microdata.raw_cells import column_name

SAMPLE_LINES = 70
_NAME = re.compile(r"[^\W\d][\w.$]*$")


class Layout(NamedTuple):
    separator: str
    header_line: int
    headings: list[str]
    sample: list[list[str]]  # the first rows
    has_row_names: bool = False  # R's write.table gives them no heading


def find_layout(lines: Sequence[str], separator: str | None) -> Layout | None:
    """The separator is the one that splits the header into the most names. Spaces are the last resort."""
    if not separator and lines and (declared := re.fullmatch(r'(?i)"?sep=(.)"?\s*', lines[0])):
        separator = declared[1]  # Excel's own first line
    present = [mark for mark in SEPARATORS.values() if mark != " " and any(mark in line for line in lines)]
    layouts = _layouts(lines, [separator] if separator else present)
    best = max(layouts, key=lambda layout: _header_score(layout.headings), default=None)
    if not separator and (best is None or not _could_be_header(best.headings)):
        best = next(_layouts(lines, [" "]), None)
    if best and _has_row_names(best, lines[best.header_line :]):
        return best._replace(headings=["", *best.headings], has_row_names=True)
    return best


def cells_of(line: str, separator: str) -> list[str]:
    """One line's cells, for the few lines that are looked at one by one."""
    line = " ".join(line.split()) if separator == " " else line.rstrip("\n")
    return next(csv.reader([line[: csv.field_size_limit()]], delimiter=separator, skipinitialspace=True))


def _layouts(lines: Sequence[str], separators: Iterable[str]) -> Iterator[Layout]:
    for separator in separators:
        rows = [cells_of(line, separator) for line in lines]
        if (header := find_header(rows)) is not None:
            yield Layout(separator, header + 1, rows[header], list(filter(any, rows[header + 1 :])))


def _could_be_header(cells: list[str]) -> bool:
    """Split at its decimal commas, a row with spaces between its numbers gives cells that start with a digit."""
    return len(cells) > 1 and not (" " in cells[0] and all(cell[:1].isdigit() for cell in cells[1:]))


def _has_row_names(layout: Layout, lines: Sequence[str]) -> bool:
    rows, width = layout.sample, len(layout.headings)
    if any(len(cells) != width + 1 for cells in rows) or not any(cells[-1].strip() for cells in rows):
        return False
    names = [cells[0] for cells in rows]
    quoted = all(line.startswith('"') for line in lines if line.strip())
    # Between commas, the extra cell may as well come from a decimal comma.
    counted = layout.separator != "," and names == [str(n + 1) for n in range(len(rows))]
    return len(set(names)) == len(names) and (quoted or counted)


def find_header(rows: Sequence[list[str]]) -> int | None:
    """Return the index of the row that names the columns."""
    if with_ids := [n for n, cells in enumerate(rows) if _has_id(cells)]:
        return max(with_ids, key=lambda n: _header_score(rows[n]))
    scores = [_header_score(cells) for cells in rows]
    if not any(named for _, named, _ in scores):
        return None
    # Without ids to go by, the header stands above the first row that is as wide as the table and holds a number.
    width = max(_filled(cells) for cells in rows)
    data = (n for n, cells in enumerate(rows) if n and _filled(cells) > width / 2 and has_number(cells))
    above = scores[: next((n for n in data if any(filled > width / 2 for _, _, filled in scores[:n])), 1)]
    best = max(range(len(above)), key=lambda n: (above[n][2] > width / 2, above[n]))
    return best if above[best][1] else None


def _header_score(cells: list[str]) -> tuple[bool, int, int]:
    names = {column_name(cell) for cell in cells if not spelling.is_blank(cell)}
    words = [name for name in names if not spelling.is_number(name)]
    return _has_id(cells), len(words) + sum(bool(_NAME.match(word)) for word in words), len(names)


def _has_id(cells: list[str]) -> bool:
    return any("id" in cell.lower() and column_name(cell) in ("idhh", "idperson") for cell in cells)


def _filled(cells: list[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def has_number(cells: list[str]) -> bool:
    return any(map(spelling.is_number, cells))
