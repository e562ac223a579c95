"""Microdata that are made from a user's: with other columns, or other rows."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import pyarrow as pa

from tbsql.errors import Problem
from tbsql.language.microdata import Microdata


@dataclass(frozen=True, eq=False)
class Derived:
    """Its columns and rows are its own. All that is known about the data is the original's."""

    original: Microdata
    columns: tuple[str, ...]
    read: Callable[[Sequence[str]], Iterator[pa.Table]]
    changed: Mapping[str, pa.Array | pa.ChunkedArray] = field(default_factory=dict)  # where the rows are the same
    reworded: Callable[[Problem], Problem] = lambda problem: problem  # for a warning that the change has outdated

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
    def warnings(self) -> Sequence[Problem]:
        return list(map(self.reworded, self.original.warnings))

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        return self.read(columns)


def with_columns(data: Microdata, changed: Mapping[str, pa.Array | pa.ChunkedArray]) -> Derived:
    """The data with these columns in place of their own, or beside them."""

    def read(columns: Sequence[str]) -> Iterator[pa.Table]:
        start = 0
        for own in data.batches([name for name in columns if name not in changed] or ["idhh"]):
            span, start = slice(start, start + own.num_rows), start + own.num_rows
            yield pa.table({name: changed[name][span] if name in changed else own[name] for name in columns})

    return Derived(data, tuple(dict.fromkeys((*data.columns, *changed))), read, changed)
