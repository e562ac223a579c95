"""Count the cells that hold no number, and say whose they are."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError, Problem
from tbsql.loader.microdata.numbers import cells, spelling
from tbsql.loader.microdata.numbers.ids import LOST_DIGITS_HINT
from tbsql.loader.microdata.raw_cells import RawCells

SHOWN = 5
_LABEL = re.compile(r"(\[?-?[0-9]+[.\]] )?[^\W\d]{2}.*")  # male, or 1. male


@dataclass
class _Fault:
    row: int
    example: str
    is_id: bool
    count: int = 0
    ids: list[int] = field(default_factory=list)


class Faults:
    def __init__(self, source: RawCells, identity: str | None) -> None:
        self._source, self._identity, self._rows = source, identity, 0
        self._place = cache(source.place)
        self.blank: dict[str, _Fault] = {}
        self.bad: dict[str, _Fault] = {}

    def add(self, batch: Mapping[str, tuple[cells.Column, cells.Numbers]], columns: Sequence[str]) -> None:
        ids = batch[self._identity][1].values if self._identity else None
        for column in dict.fromkeys(columns):
            raw, (values, bad) = batch[column]
            blank = pc.is_null(values) if bad is None else pc.and_not(pc.is_null(values), bad.fill_null(False))
            for faults, mask in ((self.bad, bad), (self.blank, blank)):
                if mask is not None and len(rows := pc.indices_nonzero(mask)):
                    first = rows[0].as_py()
                    example = cells.as_text(raw.slice(first, 1))[0].as_py()
                    fault = faults.setdefault(column, _Fault(self._rows + first, example, values.type == pa.int64()))
                    fault.count += len(rows)
                    fault.ids += [] if ids is None else ids.take(rows[: SHOWN - len(fault.ids)]).drop_null().to_pylist()
        self._rows += len(batch[columns[0]][0])

    def counts(self, column: str) -> tuple[int, int]:
        """How many cells are blank, and how many hold something else than a number."""
        blank, bad = self.blank.get(column), self.bad.get(column)
        return blank.count if blank else 0, bad.count if bad else 0

    def refuse_bad(self) -> None:
        if self.bad:
            raise DataError(self.problems()[: len(self.bad)])

    def problems(self, columns: Collection[str] | None = None) -> list[Problem]:
        bad = [(column, fault, *_bad(fault)) for column, fault in self.bad.items()]
        blank = [(column, fault, "is blank or missing", _blank_hint(column)) for column, fault in self.blank.items()]
        return [self._problem(*found) for found in bad + blank if columns is None or found[0] in columns]

    def _problem(self, column: str, fault: _Fault, what: str, hint: str) -> Problem:
        position, where = self._place(fault.row)
        origin = self._source.origin(column)
        named = f"{column} (from {origin})" if origin not in ("", column) else column
        rows = f"1 row ({where})" if fault.count == 1 else f"{fault.count:,} rows (first {where})"
        whose = f": {self._identity} {', '.join(map(str, fault.ids))}" if fault.ids else ""
        ending = ", ..." if 0 < len(fault.ids) < fault.count else "."
        return Problem("error", f"Column {named} {what} in {rows}{whose}{ending}", position, hint=hint)


def _blank_hint(column: str) -> str:
    if column in ("idhh", "idperson"):
        return "Give every row an id, or remove the rows that are not persons."
    return f"Fill it in, or say what a blank means: --blank {column}=0 (--blank 0 for all columns)."


def _bad(fault: _Fault) -> tuple[str, str]:
    shown = repr(fault.example[:40])
    if fault.example == spelling.UNCALCULATED:
        return "has a formula that was never calculated", "Open the workbook in Excel, and save it."
    if not spelling.is_number(fault.example):
        hint = f"Correct it, or {'renumber' if fault.is_id else 'recode'} the column in a mapping file (--map)."
        if fault.count > 1 and _LABEL.fullmatch(fault.example.strip()):
            hint += " If these are value labels, export the codes (in Stata: nolabel), or give the .dta or .sav file."
        return f"is not a number, such as {shown},", hint
    if fault.is_id:
        return f"is not an exact whole number, such as {shown},", LOST_DIGITS_HINT
    return f"cannot be read, such as {shown},", "Check its size, and that --decimal names the file's decimal sign."
