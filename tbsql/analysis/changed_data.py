"""Microdata that differ from a user's: in some columns, or in which rows they have."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import pyarrow as pa

from tbsql.errors import DataError, Position, Problem, did_you_mean
from tbsql.language.microdata import Microdata

BATCH_ROWS = 250_000


class Columns:
    """The columns of a data set, each read once, when it is first asked for."""

    def __init__(self, data: Microdata) -> None:
        self.data = data
        self._read: dict[str, pa.ChunkedArray] = {}

    def table(self, names: Sequence[str]) -> pa.Table:
        for name in (name for name in names if name not in self.data.columns):
            hint = did_you_mean(name, self.data.columns)
            raise DataError(Problem("error", f"There is no column {name}.", Position(self.data.source), hint=hint))
        if unread := [name for name in dict.fromkeys(names) if name not in self._read]:
            if not (pieces := list(self.data.batches(unread))):
                raise DataError(Problem("error", "The data have no rows.", Position(self.data.source)))
            whole = pa.concat_tables(pieces).combine_chunks()
            self._read |= {name: whole[name] for name in unread}
        return pa.table({name: self._read[name] for name in names})


@dataclass(frozen=True, eq=False)
class Variant:
    """The rows `rows` of `original`, or all of them, with the columns of `changed` in place of its own."""

    original: Microdata
    read: Callable[[Sequence[str]], pa.Table]
    changed: Mapping[str, pa.ChunkedArray]
    rows: pa.ChunkedArray | None = None

    @property
    def name(self) -> str:
        return self.original.name

    @property
    def source(self) -> str:
        return self.original.source

    @property
    def synthetic(self) -> bool:
        return self.original.synthetic

    @property
    def columns(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.original.columns, *self.changed)))

    @property
    def warnings(self) -> Sequence[Problem]:
        return self.original.warnings

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        kept = self.read([name for name in columns if name not in self.changed] or ["idhh"])
        for start in range(0, len(next(iter(self.changed.values()))), BATCH_ROWS):
            span = slice(start, start + BATCH_ROWS)
            own = kept[span] if self.rows is None else kept.take(self.rows[span])
            yield pa.table({name: self.changed[name][span] if name in self.changed else own[name] for name in columns})
