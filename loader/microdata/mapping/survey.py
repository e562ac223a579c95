"""A survey's files: which of them holds each column, and their cells loaded and joined as the view `survey`."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError, Position, did_you_mean
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.labels import Labels, point_out_missing_codes
from tbsql.loader.microdata.mapping.rules import Join, Rules
from tbsql.loader.microdata.mapping.workspace import Database
from tbsql.loader.microdata.numbers import cells, ids, spelling
from tbsql.progress import report
from tbsql.templates import macro


@dataclass
class Needs:
    """The survey's columns that are to be loaded, by their use. One column may have several."""

    ids: set[str] = field(default_factory=set)  # read as exact whole numbers
    coded: set[str] = field(default_factory=set)  # keys and codes, which may be text
    numbers: dict[str, Collection[float]] = field(default_factory=dict)  # each with its declared missing codes
    as_they_are: set[str] = field(default_factory=set)  # passed through, as text if they hold any

    @property
    def columns(self) -> list[str]:
        return sorted({*self.ids, *self.coded, *self.numbers, *self.as_they_are})


class Key(NamedTuple):
    own: str
    theirs: str
    is_text: bool


class Survey:
    """Of columns with one name, the main file's counts, then the earlier join's. The main file has the number 0."""

    def __init__(self, files: Sequence[Data], rules: Rules) -> None:
        self.files, self._joins = files, dict(enumerate(rules.joins, 1))
        self.owners = dict.fromkeys(files[0].columns, 0)
        for number, join in self._joins.items():
            for own, theirs in join.keys:
                _require(own, self.owners, files[0].source, join.position)
                _require(theirs, files[number].columns, files[number].source, join.position)
            self.owners = self.owners | dict.fromkeys(files[number].columns, number) | self.owners
        self.with_text: set[str] = set()  # of the columns that pass through, as far as they have been read
        self.available = [*self.owners, *rules.zero_if_absent]

    def labels(self, column: str) -> Labels:
        return self.files[self.owners[column]].table.value_labels.get(column, {}) if column in self.owners else {}

    def load(self, database: Database, needs: Needs) -> bool:
        """Say whether the joins have put the rows out of order."""
        joins: dict[int, Join] = {}
        for number, join in reversed(self._joins.items()):  # a key may come from an earlier join
            if any(self.owners.get(column) == number for column in needs.columns):
                joins = {number: join} | joins
                needs.ids.update(own for own, _ in join.keys)
                needs.coded.update(own for own, _ in join.keys)
        owners = {column: self.owners.get(column) for column in needs.columns}  # None, if it counts as 0
        sizes = {}
        for number in (0, *joins):
            own_keys = [theirs for _, theirs in joins[number].keys] if number else []
            owned = [column for column in owners if owners[column] == number]
            sizes[number] = self._load_file(database, number, owned, own_keys, needs)
        keys = {number: self._keys(database, number, join) for number, join in joins.items()}
        database.define("survey", macro("mapping/survey.joined")(keys, owners, needs.coded | needs.as_they_are))
        for number, join in joins.items():
            if join.keys:
                self._check_join(database, number, keys[number])
            elif sizes[number] != sizes[0]:
                message = (
                    f"{self.files[number].source} has {sizes[number]:,} rows and {self.files[0].source} has "
                    f"{sizes[0]:,}, so they cannot be joined by position."
                )
                raise DataError(message, join.position)
        return any(join.keys for join in joins.values())

    def _keys(self, database: Database, number: int, join: Join) -> list[Key]:
        """7, 7.0 and 007 match, unless a file has two of them: then they are different ids, and match as text."""

        def is_text(file: int, column: str) -> bool:
            query = macro("mapping/survey.has_spellings")(file, column, ids.WRITTEN_AS_NUMBER)
            return bool(database.row(query)[0])

        return [
            Key(own, theirs, is_text(self.owners[own], own) or is_text(number, theirs)) for own, theirs in join.keys
        ]

    def _load_file(self, database: Database, number: int, owned: list[str], keys: list[str], needs: Needs) -> int:
        file, rows = self.files[number], 0
        columns, coded = list(dict.fromkeys(owned + keys)) or [file.columns[0]], needs.coded.union(keys)
        kinds = {column: pa.int64() if column in needs.ids or column in keys else pa.float64() for column in columns}
        query = macro("mapping/survey.incoming")(columns, coded, needs.as_they_are, spelling.BLANK)
        for batch in file.converted(columns, kinds):
            report()
            table = {}
            for place, column in enumerate(columns):
                raw, numbers = batch[column]
                has_text = numbers.bad is not None and pc.any(numbers.bad).as_py()
                if column in needs.numbers and column in owned:
                    _check_numbers(file, column, numbers.values, has_text, needs.numbers[column])
                elif has_text and kinds[column] == pa.int64():
                    _refuse_rounded(file, column, ids.rounded(raw, numbers.bad))
                if has_text and column in needs.as_they_are:
                    self.with_text.add(column)
                table[f"n{place}"] = numbers.values
                if column in coded or column in needs.as_they_are:
                    is_read = has_text or column in coded
                    table[f"t{place}"] = cells.as_text(raw) if is_read else pa.nulls(len(raw), pa.string())
            size = len(table["n0"])
            database.load(f"file_{number}", pa.table({"pos": pa.arange(rows, rows + size), **table}), query)
            rows += size
        if not rows:
            raise DataError("There are column names but no rows.", Position(file.source))
        types = {column: "BIGINT" if kind == pa.int64() else "DOUBLE" for column, kind in kinds.items()}
        plainly = macro("mapping/survey.plainly")(Path(file.source).absolute(), file.table.columns, types, query)
        database.steps[f"file_{number}"] = plainly
        return rows

    def _check_join(self, database: Database, number: int, keys: Sequence[Key]) -> None:
        file, named = self.files[number], macro("mapping/cells.keys")
        own, theirs, _ = zip(*keys, strict=True)
        if repeated := database.find(macro("mapping/survey.repeated")(number, keys), "true", named(theirs)):
            message = f"{file.source} has several rows with the same {', '.join(theirs)}: {repeated}."
            hint = "If it covers several years or countries, add those columns to `on`."
            raise DataError(message, self._joins[number].position, hint)
        if unmatched := database.find("survey", f"unmatched_{number}", named(own)):
            file.table.notice(
                f"It has no row for {unmatched.rows:,} of the persons, so its columns are blank for them "
                f"(first {', '.join(own)}: {unmatched})."
            )


def _require(column: str, columns: Collection[str], file: str, position: Position) -> None:
    if column not in columns:
        message = f"{file} has no column {column} to join on."
        raise DataError(message, position, did_you_mean(column, columns))


def _check_numbers(file: Data, column: str, values: cells.Column, has_text: bool, missing: Collection[float]) -> None:
    if has_text:
        file.faults([column], {column: values.type}).refuse_bad()
    if values.type != pa.int64():
        point_out_missing_codes(file.table, column, values, missing)


def _refuse_rounded(file: Data, column: str, rounded: cells.Column) -> None:
    if len(rounded):
        message = f"Column {column} is not an exact whole number, such as {str(rounded[0])!r}, so it cannot be an id."
        raise DataError(message, Position(file.source), ids.LOST_DIGITS_HINT)
