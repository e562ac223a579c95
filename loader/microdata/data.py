"""Microdata: any source's cells as the numbers that the engine takes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import partial

import pyarrow as pa

from tbsql.errors import DataError, Position, Problem, did_you_mean
from tbsql.language.variables import IDS
from tbsql.loader.microdata import options
from tbsql.loader.microdata.caveats import read_caveats
from tbsql.loader.microdata.formats.content import plain_errors
from tbsql.loader.microdata.labels import huge_in, point_out_huge_codes, point_out_missing_codes
from tbsql.loader.microdata.numbers import cells, ids
from tbsql.loader.microdata.numbers.decimals import DecimalSigns
from tbsql.loader.microdata.numbers.faults import SHOWN, Faults
from tbsql.loader.microdata.options import ReadOptions
from tbsql.loader.microdata.raw_cells import RawCells

_IDENTITY = ("idperson", "idhh")


class Data:
    synthetic = False

    def __init__(self, table: RawCells, name: str, settings: ReadOptions) -> None:
        self.table, self.name, self.source = table, name, table.name
        self.columns = tuple(dict.fromkeys(column for column in table.columns if column))
        self.is_in_memory = table.is_in_memory
        self._decimal = options.decimal_sign(settings)
        self._blanks = options.blank_values(settings.get("blank"))
        for pattern in self._blanks:
            if not any(fnmatchcase(column, pattern) for column in self.columns):
                raise self._refusal(
                    f"--blank names {pattern}, which is no column.", did_you_mean(pattern, self.columns)
                )

    @property
    def warnings(self) -> Sequence[Problem]:
        return [*read_caveats(self.source), *self.table.warnings()]

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        rows, spellings = 0, {column: ids.Spellings() for column in _IDENTITY if column in columns}
        highest = {column: 0.0 for column in columns if column not in IDS and column not in self.table.screened}
        for batch in self.converted(columns):
            numbers = [batch[column][1] for column in columns]
            if any(column.values.null_count for column in numbers):
                raise DataError(self.faults(columns).problems())
            for column, found in zip(columns, numbers, strict=True):
                point_out_missing_codes(self.table, column, found.values)
            highest = {column: max(most, huge_in(batch[column][1].values)) for column, most in highest.items()}
            for column, seen in spellings.items():
                if cells.is_text(batch[column][0].type):
                    seen.add(cells.as_text(batch[column][0]))
            rows += len(numbers[0].values)
            yield pa.Table.from_arrays([column.values for column in numbers], names=list(columns))
        if columns and not rows:
            raise self._refusal("There are column names but no rows.")
        point_out_huge_codes(self.table, highest)
        for column, seen in spellings.items():
            if seen.may_merge:
                self._refuse_merged(column)

    def _refuse_merged(self, column: str) -> None:
        read = (batch[column] for batch in self.converted([column]))
        if merged := ids.merged((cells.tidy(text), numbers.values) for text, numbers in read):
            pairs = "; ".join(" and ".join(texts) for texts in merged[:SHOWN])
            raise self._refusal(
                f"Column {column} has ids that differ as text but are the same number: {pairs}.",
                f"To keep them apart, write `{column}: {{renumber: yes}}` in a mapping file (--map).",
            )

    def texts(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        """Yield these columns as the text of their cells."""
        with plain_errors(self.source):
            for batch in self.table.read({self.number(name): pa.string() for name in columns}) if columns else ():
                yield pa.table([one.cast(pa.string()).fill_null("") for one in batch], names=list(columns))

    def faults(self, columns: Sequence[str], kinds: Mapping[str, pa.DataType] | None = None) -> Faults:
        """Go through the whole file for blank and bad cells, so that one message names them all."""
        faults = Faults(self.table, self.identity)
        for batch in self.converted([*columns, self.identity] if self.identity else columns, kinds):
            faults.add(batch, columns)
        return faults

    @property
    def identity(self) -> str | None:
        """The column by which to name a row."""
        return next((name for name in _IDENTITY if self.table.columns.count(name) == 1), None)

    def converted(
        self, columns: Sequence[str], kinds: Mapping[str, pa.DataType] | None = None
    ) -> Iterator[dict[str, tuple[cells.Column, cells.Numbers]]]:
        """Yield each column's cells with their numbers, faults and all. `kinds` overrides the type of a name."""
        numbers = {column: self.number(column) for column in columns}
        signs = DecimalSigns(self.table, numbers.values(), self._decimal)
        wanted = {number: (kinds or {}).get(column, kind_of(column)) for column, number in numbers.items()}
        with plain_errors(self.source):
            for batch in self.table.read(wanted) if wanted else ():
                yield {
                    column: (raw, self._fill(column, cells.to_numbers(raw, wanted[number], partial(signs.of, number))))
                    for (column, number), raw in zip(numbers.items(), batch, strict=True)
                }

    def number(self, column: str) -> int:
        found = [number for number, name in enumerate(self.table.columns) if name == column]
        if not found:
            raise self._refusal(f"There is no column {column}.", did_you_mean(column, self.columns))
        if len(found) > 1:
            message = f"Columns {found[0] + 1} and {found[1] + 1} are both called {column}."
            raise self._refusal(message, "Names ignore case and surrounding spaces: rename or remove one.")
        return found[0]

    def _fill(self, column: str, numbers: cells.Numbers) -> cells.Numbers:
        value = self._blank_value(column) if numbers.values.null_count else None
        if value is None or (numbers.bad is not None and numbers.bad.filter(numbers.bad).length()):
            return numbers
        if column in IDS and not (value.is_integer() and abs(value) < 2**53):
            raise self._refusal(f"--blank gives {column} the value {value:g}, which is not an id.")
        return cells.Numbers(numbers.values.fill_null(int(value) if column in IDS else value))

    def _blank_value(self, column: str) -> float | None:
        """The longest pattern decides. No value can stand for a person's or a household's own id."""
        patterns = [pattern for pattern in self._blanks if fnmatchcase(column, pattern)]
        if column in _IDENTITY or not patterns:
            return None
        return self._blanks[column if column in patterns else max(patterns, key=len)]

    def _refusal(self, message: str, hint: str = "") -> DataError:
        return DataError(message, Position(self.source), hint)


def kind_of(column: str) -> pa.DataType:
    return pa.int64() if column in IDS else pa.float64()
