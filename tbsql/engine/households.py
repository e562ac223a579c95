"""Reads the data once, brings each household's rows together, and cuts them into chunks."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from tbsql import sql
from tbsql.engine.arrays import integers
from tbsql.engine.scratch import scratch
from tbsql.engine.spool import Piece, Spool
from tbsql.errors import DataError, Position, Problem, did_you_mean
from tbsql.language.microdata import Microdata
from tbsql.progress import report

MAX_HOUSEHOLD = 2_000
_PIECE_ROWS = 32_768


@dataclass(frozen=True)
class Households:
    pieces: Sequence[Piece]
    starts: NDArray[np.int64]  # the row at which each household starts, and then the number of rows

    @property
    def persons(self) -> int:
        return int(self.starts[-1])

    def cuts(self, chunks: int) -> list[range]:
        """About equal ranges of rows, which split no household."""
        even = np.linspace(0, self.persons, chunks + 1).round()
        edges = np.unique(self.starts[np.searchsorted(self.starts, even)]).tolist()
        return [range(*pair) for pair in pairwise(edges)]

    def rows(self, rows: range, columns: Sequence[str]) -> pa.Table:
        firsts, parts = [0, *accumulate(piece.rows for piece in self.pieces)], []
        for index in range(bisect_right(firsts, rows.start) - 1, bisect_right(firsts, rows.stop - 1)):
            skipped = max(0, rows.start - firsts[index])
            parts.append(self.pieces[index].read(columns).slice(skipped, rows.stop - firsts[index] - skipped))
        return pa.concat_tables(parts)


def read_households(data: Microdata, columns: Sequence[str], spool: Spool, memory_limit: int | None) -> Households:
    require_idhh(data)
    households, ids = _spooled(data.batches(columns), spool)
    if not households.persons:
        raise DataError(Problem("error", "The data have no rows.", Position(data.source)))
    if not (ids[1:] > ids[:-1]).all() and len(np.unique(ids)) < len(ids):
        households, ids = _spooled(_regrouped(households.pieces, memory_limit), spool)
    sizes = np.diff(households.starts)
    require_small(data.source, int(ids[sizes.argmax()]), int(sizes.max()))
    return households


def require_idhh(data: Microdata) -> None:
    if "idhh" not in data.columns:
        hint = f"{did_you_mean('idhh', data.columns)} Rename it, or say which it is in a mapping file (--map)."
        raise DataError(
            Problem(
                "error", "The data have no column idhh, the household's id.", Position(data.source), hint=hint.strip()
            )
        )


def require_small(source: str, idhh: int, size: int) -> None:
    if size > MAX_HOUSEHOLD:
        message = f"The household with idhh {idhh} has {size:,} members, above the limit of {MAX_HOUSEHOLD:,}."
        raise DataError(
            Problem("error", message, Position(source), hint="Is that idhh a code for an unknown household?")
        )


def _spooled(batches: Iterator[pa.Table], spool: Spool) -> tuple[Households, NDArray[np.int64]]:
    """Also return the id of each run of rows that share one."""
    pieces, starts, ids = [], [], [np.empty(0, np.int64)]
    rows, last = 0, None
    for piece in (
        batch.slice(first, _PIECE_ROWS) for batch in batches for first in range(0, batch.num_rows, _PIECE_ROWS)
    ):
        report()
        idhh = integers(piece["idhh"])
        changes = np.flatnonzero(np.concatenate(([idhh[0] != last], idhh[1:] != idhh[:-1])))
        starts.append(changes + rows)
        ids.append(idhh[changes])
        pieces.append(spool.put(piece))
        rows, last = rows + piece.num_rows, int(idhh[-1])
    return Households(pieces, np.concatenate([*starts, np.array([rows])])), np.concatenate(ids)


def _regrouped(pieces: Sequence[Piece], memory_limit: int | None) -> Iterator[pa.Table]:
    with scratch(memory_limit) as database:
        for piece in pieces:
            database.load("scattered", piece.read())
        query = sql.read("regroup")
        for batch in database.connection.sql(query).to_arrow_reader(_PIECE_ROWS):
            yield pa.Table.from_batches([batch])
