"""Microdata that many passes need, and that are read only once."""

from collections.abc import Iterator, Sequence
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
        self._lock = Lock()

    def __getattr__(self, name: str) -> Any:
        return getattr(self.original, name)

    def batches(self, columns: Sequence[str]) -> Iterator[pa.Table]:
        with self._lock:
            if further := [name for name in columns if name not in self._columns]:
                self._read([*self._columns, *further])
            pieces = self._pieces
        return (piece.read(columns) for piece in pieces)

    def _read(self, columns: list[str]) -> None:
        self._columns, self._pieces = [], []
        pieces = []
        for batch in self.original.batches(columns):
            report()
            pieces.append(self._spool.put(batch))
        self._columns, self._pieces = columns, pieces
