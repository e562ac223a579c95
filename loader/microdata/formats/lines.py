"""A text file's rows of data, as blocks of lines that Arrow can split. Line numbers are kept."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from itertools import islice
from typing import IO

import numpy as np

from tbsql.loader.microdata.formats.layout import Layout, cells_of, has_number
from tbsql.loader.microdata.numbers import spelling

BLOCK, _SHORTEST = 1 << 21, 1 << 14  # characters
_LONGEST_CELL = 200  # lines
_MOST_UNITS, _MOST_NOTES = 2, 20  # lines that may be left out above the data, and below
_TOTAL = re.compile(r"(?i)(grand )?(totals?|sum|summe|gesamt|insgesamt|totale|totaal|somme|soma|suma):?$")


def data_blocks(text: IO[str], layout: Layout, leave_out: Callable[[int, str], None]) -> Iterator[tuple[int, str]]:
    """Yield each block's first line number and its text, in which a line is either one row of data or empty."""
    blocks = _tidy_blocks(text, layout)
    line, block = next(blocks, (0, ""))
    if units := _units(block, layout):
        _leave_out(units, line, leave_out)
        line, block = line + units.count("\n"), block[len(units) :]
    for next_line, following in blocks:
        if len(following) < _SHORTEST or following.isspace():  # so that the notes at the end are in one block
            block += following
        else:
            yield line, block
            line, block = next_line, following
    if notes := _notes(block, layout):
        block = block[: -len(notes)]
        _leave_out(notes, line + block.count("\n"), leave_out)
    yield line, block


def _tidy_blocks(text: IO[str], layout: Layout) -> Iterator[tuple[int, str]]:
    empty_row = re.compile(rf'\n[{re.escape(layout.separator)} \t"\x1a\xa0]+(?=\n)')
    line = len(list(islice(text, layout.header_line))) + 1
    while block := text.read(BLOCK) + text.readline():
        block += "" if block.endswith("\n") else "\n"
        if layout.separator == " ":
            block = "\n".join(" ".join(one.split()) for one in block.split("\n"))
        if '"' in block:
            block = _one_row_to_a_line(block, text, layout)
        initials = _initials(block)
        yield line, block if initials.isalnum() else empty_row.sub("\n", f"\n{block}")[1:]
        line += len(initials)


def _initials(block: str) -> bytes:
    """The first byte of each line. This counts the lines, and rules out empty rows, faster than a pattern can."""
    content = np.frombuffer(block.encode(), np.uint8)
    return content[:1].tobytes() + content[np.flatnonzero(content[:-1] == ord("\n")) + 1].tobytes()


def _one_row_to_a_line(block: str, text: IO[str], layout: Layout) -> str:
    """A cell over several lines is joined. A stray quote becomes an apostrophe, or it would swallow the rows below."""
    mark, width = layout.separator, len(layout.headings)
    between, inside = re.escape(mark), '(?:[^"\n]++|"")*+'
    ends_in_quote = re.compile(f'((?:(?:"{inside}"|(?!"))[^{between}]*+{between})*+)"{inside}$').match
    if ' "' in block:
        block = re.sub(f'{between} +"', f'{mark}"', block)
    if not re.search(f'"(?<![^{between}\n]"){inside}\n', block):  # the common case, at a glance
        return block
    lines = block.split("\n")[:-1]
    for first, line in enumerate(lines):
        if opened := ends_in_quote(line):
            lines += [one.rstrip("\n") for one in islice(text, max(0, first + _LONGEST_CELL - len(lines)))]
            ends = range(first + 2, min(first + _LONGEST_CELL, len(lines)) + 1)
            end = next((n for n in ends if '"' in lines[n - 1] and not ends_in_quote(" ".join(lines[first:n]))), 0)
            if all(one.count(mark) >= width - 1 for one in lines[first:end] if one):  # each is a whole row
                lines[first] = opened[1] + line[opened.end(1) :].replace('"', "'")
            else:
                lines[first:end] = [" ".join(lines[first:end]), *[""] * (end - first - 1)]
    return "\n".join([*lines, ""])


def _units(block: str, layout: Layout) -> str:
    """The lines of words between the header and the first number."""
    for count, line in enumerate(islice(re.finditer(".+", block), _MOST_UNITS + 1)):
        words = _words(line[0], layout)
        if has_number(words) or not words:
            return block[: line.start()] if count and words else ""
    return ""


def _notes(block: str, layout: Layout) -> str:
    """The totals and notes that end the block, below a row of data."""
    end = len(block)
    for _ in range(_MOST_NOTES + 1):
        end = len(block[:end].rstrip("\n"))
        start = block.rfind("\n", 0, end) + 1
        words = _words(block[start:end], layout)
        is_row = len(words) > 1 and len(cells_of(block[start:end], layout.separator)) == len(layout.headings)
        if not words or ((has_number(words) or is_row) and not _TOTAL.match(words[0])):
            return block[end + 1 :] if end else ""
        end = start
    return ""


def _words(line: str, layout: Layout) -> list[str]:
    return [cell.strip() for cell in cells_of(line, layout.separator) if not spelling.is_blank(cell)]


def _leave_out(text: str, first: int, leave_out: Callable[[int, str], None]) -> None:
    for number, line in enumerate(text.split("\n"), first):
        if line:
            leave_out(number, line)
