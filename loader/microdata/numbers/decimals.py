"""Decide what the marks in numbers that are held as text mean. `1,234` alone is never guessed at."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError
from tbsql.loader.microdata.numbers import cells, spelling
from tbsql.loader.microdata.numbers.spelling import MARK_NAMES, OTHER_MARK
from tbsql.loader.microdata.raw_cells import RawCells


@dataclass
class _Evidence:
    proven: set[str] = field(default_factory=set)  # the signs of cells that can be read in one way only
    doubtful: dict[str, tuple[int, str]] = field(default_factory=dict)  # for each mark, the first row and cell

    def add(self, text: cells.Column, first_row: int) -> None:
        for sign, other in OTHER_MARK.items():
            if sign not in self.doubtful:
                rows = pc.indices_nonzero(pc.match_substring_regex(text, spelling.ambiguous(sign)))
                if len(rows):
                    self.doubtful[sign] = first_row + rows[0].as_py(), text[rows[0].as_py()].as_py()
            if sign not in self.proven:
                marked = text.filter(pc.or_(pc.match_substring(text, sign), pc.match_substring(text, other)))
                fits, also = (pc.match_substring_regex(marked, spelling.number(mark)) for mark in (sign, other))
                self.proven |= {sign} if pc.any(pc.and_not(fits, also)).as_py() else set()


class DecimalSigns:
    """A doubtful cell is read as its own column shows, or else as the other columns in use show."""

    def __init__(self, source: RawCells, numbers: Iterable[int], given: str | None) -> None:
        self._source, self._numbers, self._given = source, tuple(numbers), given
        self._decided: dict[int, str] = {}

    def of(self, number: int, text: cells.Column) -> str:
        """Return the decimal signs to try on a batch of a column, in order, or none if either will do."""
        if self._given:
            return self._given
        if not pc.any(pc.match_substring_regex(text, spelling.ambiguous(".,"))).as_py():
            return ""
        if number not in self._decided:
            self._decided[number] = self._decide(number)
        return self._decided[number]

    @cached_property
    def _evidence(self) -> dict[int, _Evidence]:
        evidence = {number: _Evidence() for number in self._numbers}
        row = 0
        for batch in self._source.read(dict.fromkeys(self._numbers, pa.binary())):
            for number, column in zip(self._numbers, batch, strict=True):
                if cells.is_text(column.type) and len(column):
                    evidence[number].add(cells.tidy(column), row)
            row += len(batch[0])
        return evidence

    def _decide(self, number: int) -> str:
        doubtful = self._evidence[number].doubtful
        signs = {self._sign(number, mark) for mark in doubtful} or {"."}
        if len(signs) > 1:
            raise self._ambiguity(number, ",")
        sign = signs.pop()
        if OTHER_MARK[sign] in doubtful:
            cell = doubtful[OTHER_MARK[sign]][1]
            self._source.notice(
                f"{cell} in {self._source.columns[number]} is read as {cell.replace(OTHER_MARK[sign], '')}, "
                f"because other numbers have a decimal {MARK_NAMES[sign]}."
            )
        return sign + OTHER_MARK[sign]

    def _sign(self, number: int, mark: str) -> str:
        shown = {self._source.decimal} if self._source.decimal else set()
        everywhere = set().union(*(evidence.proven for evidence in self._evidence.values()))
        proven = self._evidence[number].proven or everywhere
        if proven == {mark}:
            return mark
        if everywhere | shown == proven == {OTHER_MARK[mark]}:
            return OTHER_MARK[mark]
        is_usual = mark == "." and not self._source.expects_comma
        if proven or not (is_usual or shown == {mark}):
            raise self._ambiguity(number, mark)
        if not (is_usual and shown == {mark}):
            self._source.notice(
                f"In the columns that are used, every {MARK_NAMES[mark]} has three digits after it. "
                "It is read as a decimal sign.",
                hint=f"If it sets thousands apart, say --decimal {MARK_NAMES[OTHER_MARK[mark]]}.",
            )
        return mark

    def _ambiguity(self, number: int, mark: str) -> DataError:
        row, cell = self._evidence[number].doubtful[mark]
        position, where = self._source.place(row)
        message = (
            f"{cell} in column {self._source.columns[number]} ({where}) is ambiguous: the {MARK_NAMES[mark]} may be "
            "a decimal sign or a thousands separator, and the other numbers do not settle it."
        )
        hint = (
            f"Say --decimal {MARK_NAMES[mark]} if it is a decimal sign, "
            f"or --decimal {MARK_NAMES[OTHER_MARK[mark]]} if the number is {cell.replace(mark, '')}."
        )
        return DataError(message, position, hint)
