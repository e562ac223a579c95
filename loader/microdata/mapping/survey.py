"""A survey's files: which of them holds each column, and their cells loaded and joined as the view `survey`."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError, Position, Problem, did_you_mean
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.labels import Labels, point_out_missing_codes
from tbsql.loader.microdata.mapping.rules import Join, Rules
from tbsql.loader.microdata.mapping.workspace import Database, find
from tbsql.loader.microdata.numbers import cells, spelling
from tbsql.templates import macro


@dataclass
class Needs:
    """The survey's columns that are to be loaded, by their use. One column may have several."""

    ids: set[str] = field(default_factory=set)  # read as exact whole numbers
    coded: set[str] = field(default_factory=set)  # keys and codes, which may be text
    numbers: dict[str, Collection[float]] = field(default_factory=dict)  # each with its declared missing codes

    @property
    def columns(self) -> list[str]:
        return sorted({*self.ids, *self.coded, *self.numbers})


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
            keys = [theirs for _, theirs in joins[number].keys] if number else []
            owned = [column for column in owners if owners[column] == number]
            sizes[number] = self._load_file(database, number, owned, keys, needs)
        database.execute(macro("mapping/survey.joined")(joins, owners, needs.coded))
        for number, join in joins.items():
            if join.keys:
                self._check_join(database, number, join)
            elif sizes[number] != sizes[0]:
                message = (
                    f"{self.files[number].source} has {sizes[number]:,} rows and {self.files[0].source} has "
                    f"{sizes[0]:,}, so they cannot be joined by position."
                )
                raise DataError(Problem("error", message, join.position))
        return any(join.keys for join in joins.values())

    def _load_file(self, database: Database, number: int, owned: list[str], keys: list[str], needs: Needs) -> int:
        file, rows = self.files[number], 0
        columns, coded = list(dict.fromkeys(owned + keys)) or [file.columns[0]], needs.coded.union(keys)
        kinds = {column: pa.int64() if column in needs.ids or column in keys else pa.float64() for column in columns}
        query = macro("mapping/survey.incoming")(columns, coded, spelling.BLANK)
        for batch in file.converted(columns, kinds):
            for column in needs.numbers.keys() & owned:
                _check_numbers(file, column, batch[column][1], needs.numbers[column])
            table = {f"n{place}": batch[column][1].values for place, column in enumerate(columns)}
            table |= {f"t{n}": cells.as_text(batch[column][0]) for n, column in enumerate(columns) if column in coded}
            size = len(table["n0"])
            database.register("incoming", pa.table({"pos": pa.arange(rows, rows + size), **table}).__arrow_c_stream__())
            database.execute(f"INSERT INTO file_{number} {query}" if rows else f"CREATE TABLE file_{number} AS {query}")
            rows += size
        if not rows:
            raise DataError(Problem("error", "There are column names but no rows.", Position(file.source)))
        return rows

    def _check_join(self, database: Database, number: int, join: Join) -> None:
        file, (own, theirs), keys = self.files[number], zip(*join.keys, strict=True), macro("mapping/cells.keys")
        if repeated := find(database, macro("mapping/survey.repeated")(number, theirs), "true", keys(theirs)):
            message = f"{file.source} has several rows with the same {', '.join(theirs)}: {repeated}."
            hint = "If it covers several years or countries, add those columns to `on`."
            raise DataError(Problem("error", message, join.position, hint=hint))
        if unmatched := find(database, "survey", f"unmatched_{number}", keys(own)):
            file.table.notice(
                f"It has no row for {unmatched.rows:,} of the persons, so its columns are blank for them "
                f"(first {', '.join(own)}: {unmatched})."
            )


def _require(column: str, columns: Collection[str], file: str, position: Position) -> None:
    if column not in columns:
        message = f"{file} has no column {column} to join on."
        raise DataError(Problem("error", message, position, hint=did_you_mean(column, columns)))


def _check_numbers(file: Data, column: str, numbers: cells.Numbers, missing: Collection[float]) -> None:
    if numbers.bad is not None and pc.any(numbers.bad).as_py():
        file.faults([column], {column: numbers.values.type}).refuse_bad()
    if numbers.values.type != pa.int64():
        point_out_missing_codes(file.table, column, numbers.values, missing)
