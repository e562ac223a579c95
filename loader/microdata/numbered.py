"""Persons whom the data give no id."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import pyarrow as pa

from tbsql.errors import Position, Problem, did_you_mean
from tbsql.language.variables import LINKS
from tbsql.loader.microdata.raw_cells import RawCells


class NumberedCells(RawCells):
    """Adds the row's number as idperson. With 0 for all, each person would match the link that means nobody."""

    def __init__(self, cells: RawCells) -> None:
        super().__init__(cells.name, (*cells.columns, "idperson"), cells.form)
        self.unnumbered, self._added = cells, len(cells.columns)
        self.decimal, self.expects_comma, self.value_labels = cells.decimal, cells.expects_comma, cells.value_labels
        self.screened = cells.screened
        message = "The data have no column idperson, so persons are numbered from 1 in the order of the rows."
        if links := [link for link in LINKS if link in cells.columns]:
            message += f" Unless {' and '.join(links)} hold such numbers, families are wrong."
        hint = did_you_mean("idperson", [column for column in cells.columns if column not in LINKS])
        self.notices[Problem("warning", message, Position(self.name), hint=hint, caveat=bool(links))] = None

    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        own = {number: kind for number, kind in wanted.items() if number != self._added} or {0: pa.binary()}
        first = 1
        for batch in self.unnumbered.read(own):
            numbers = pa.chunked_array([pa.arange(first, first + len(batch[0]))])
            columns = dict(zip(own, batch, strict=True)) | {self._added: numbers}
            yield [columns[number] for number in wanted]
            first += len(numbers)

    def place(self, row: int) -> tuple[Position, str]:
        return self.unnumbered.place(row)

    def origin(self, column: str) -> str:
        return self.unnumbered.origin(column)

    def warnings(self) -> list[Problem]:
        return [*self.unnumbered.warnings(), *self.notices]
