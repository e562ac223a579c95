"""The person file with other files' columns beside it. Those are held in memory; the persons stream past."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError, Position, Problem, did_you_mean
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.mapping.files import Join
from tbsql.loader.microdata.numbers import cells, spelling
from tbsql.loader.microdata.numbers.faults import SHOWN

Batch = dict[str, tuple[cells.Column, cells.Numbers]]


class Joined:
    """Of columns with one name, the person file's counts, then the earlier join's."""

    def __init__(self, persons: Data, joins: Sequence[Join], files: Sequence[Data]) -> None:
        self.persons, self.files = persons, list(zip(joins, files, strict=True))
        self.owners = dict.fromkeys(persons.columns, persons)
        for join, file in self.files:
            for own, theirs in join.keys:
                _require(own, list(self.owners), persons.source, join.position)
                _require(theirs, file.columns, file.source, join.position)
            self.owners |= {column: file for column in file.columns if column not in self.owners}

    def batches(self, kinds: Mapping[str, pa.DataType]) -> Iterator[Batch]:
        kinds = {self.persons.columns[0]: pa.float64()} if not kinds else dict(kinds)
        needed: list[tuple[Join, Data]] = []
        for join, file in reversed(self.files):  # a key may come from an earlier join
            if self._owned(kinds, file):
                needed.insert(0, (join, file))
                kinds |= {own: pa.int64() for own, _ in join.keys}
        lookups = [_Lookup(join, file, self._owned(kinds, file)) for join, file in needed]
        own = self._owned(kinds, self.persons)
        for batch in self.persons.converted(list(own), own):
            for lookup in lookups:
                batch |= lookup.columns_for(batch)
            yield batch
        for lookup in lookups:
            lookup.report()

    def _owned(self, kinds: Mapping[str, pa.DataType], file: Data) -> dict[str, pa.DataType]:
        return {column: kind for column, kind in kinds.items() if self.owners[column] is file}


def _require(column: str, columns: Sequence[str], file: str, position: Position) -> None:
    if column not in columns:
        raise DataError(
            Problem("error", f"{file} has no column {column} to join on.", position, hint=did_you_mean(column, columns))
        )


class _Lookup:
    def __init__(self, join: Join, file: Data, kinds: Mapping[str, pa.DataType]) -> None:
        self._join, self._file = join, file
        wanted = {theirs: pa.int64() for _, theirs in join.keys} | dict(kinds)
        batches = list(file.converted(list(wanted), wanted))
        if not batches:
            raise DataError(Problem("error", "There are column names but no rows.", Position(file.source)))
        self._keys = _whole([key_of(batch, [theirs for _, theirs in join.keys]) for batch in batches])
        self._columns = {column: _gathered([batch[column] for batch in batches]) for column in kinds}
        self._unmatched, self._examples = 0, list[str]()
        self._refuse_repeats()

    def _refuse_repeats(self) -> None:
        counts = pc.value_counts(self._keys.drop_null())
        repeated = counts.field("values").filter(pc.greater(counts.field("counts"), 1))
        if len(repeated):
            key = ", ".join(theirs for _, theirs in self._join.keys)
            message = (
                f"{self._file.source} has several rows with the same {key}: {', '.join(repeated[:SHOWN].to_pylist())}."
            )
            hint = "If it covers several years or countries, add those columns to `on`."
            raise DataError(Problem("error", message, self._join.position, hint=hint))

    def columns_for(self, batch: Batch) -> Batch:
        keys = key_of(batch, [own for own, _ in self._join.keys])
        rows = pc.index_in(keys, self._keys, skip_nulls=True)
        self._unmatched += rows.null_count
        self._examples += pc.unique(keys.filter(pc.is_null(rows)))[: SHOWN - len(self._examples)].to_pylist()
        return {
            column: (raw.take(rows), cells.Numbers(values.take(rows), None if bad is None else bad.take(rows)))
            for column, (raw, (values, bad)) in self._columns.items()
        }

    def report(self) -> None:
        if self._unmatched:
            key = ", ".join(own for own, _ in self._join.keys)
            examples = ", ".join(example or "blank" for example in self._examples)
            self._file.table.notice(
                f"It has no row for {self._unmatched:,} of the persons, so its columns are blank for them "
                f"(first {key}: {examples})."
            )


def key_of(batch: Batch, columns: Sequence[str]) -> cells.Column:
    """Text that is the same for 7, 7.0 and 007, and null where a cell is blank."""
    parts = [_key_part(*batch[column]) for column in columns]
    return parts[0] if len(parts) == 1 else pc.binary_join_element_wise(*parts, " / ")


def _key_part(raw: cells.Column, numbers: cells.Numbers) -> cells.Column:
    text = numbers.values.cast(pa.string())
    if not text.null_count:
        return text
    words = pc.utf8_trim_whitespace(cells.as_text(raw))
    return pc.coalesce(text, pc.if_else(pc.match_substring_regex(words, spelling.BLANK), None, words))


def _whole(columns: Sequence[cells.Column]) -> pa.Array:
    return pa.concat_arrays([chunk for column in columns for chunk in column.chunks])


def _gathered(parts: Sequence[tuple[cells.Column, cells.Numbers]]) -> tuple[cells.Column, cells.Numbers]:
    values = _whole([numbers.values for _, numbers in parts])
    if all(numbers.bad is None for _, numbers in parts):
        return values, cells.Numbers(values)
    none = [pa.chunked_array([pa.repeat(False, len(raw))]) for raw, _ in parts]
    bad = _whole(
        [empty if numbers.bad is None else numbers.bad for (_, numbers), empty in zip(parts, none, strict=True)]
    )
    return _whole([cells.as_text(raw) for raw, _ in parts]), cells.Numbers(values, bad)
