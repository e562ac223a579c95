"""Microdata that many passes need, and that are read only once."""

from collections.abc import Collection, Iterator, Sequence
from threading import Lock
from typing import Any

import pyarrow as pa

from tbsql.engine.spool import Piece, Spool
from tbsql.language.microdata import Microdata
from tbsql.progress import report

_ROOM = 160 * 2**20  # bytes; the rest waits on disk


class ReadOnce:
    """Keeps the columns that were asked for. Only a pass that needs a further column reads the data again."""

    def __init__(self, original: Microdata, memory_limit: int | None) -> None:
        self.original = original
        self._spool = Spool(min(_ROOM, memory_limit // 8) if memory_limit else _ROOM)
        self._columns: list[str] = []
        self._pieces: list[Piece] = []
        self._expected: list[str] = []
        self._lock = Lock()

    def __getattr__(self, name: str) -> Any:
        return getattr(self.original, name)

    def expect(self, names: Collection[str]) -> None:
        """Later passes will ask for these too, so the next read keeps those that the data have."""
        self._expected = [name for name in self.original.columns if name in names]

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        with self._lock:
            if further := [name for name in columns if name not in self._columns]:
                self._read(list(dict.fromkeys((*self._columns, *further, *self._expected))))
            pieces = self._pieces
        return (piece.read(columns) for piece in pieces)

    def _read(self, columns: list[str]) -> None:
        self._columns, self._pieces = [], []
        pieces = []
        for batch in self.original.batches(columns):
            report()
            pieces.append(self._spool.put(batch))
        self._columns, self._pieces = columns, pieces
