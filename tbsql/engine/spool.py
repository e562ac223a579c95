"""Tables that wait: in memory while there is room, and on disk after that."""

import os
import threading
import weakref
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

import pyarrow as pa

from tbsql.runtime.temporary import TemporaryFolder, unwritable

SPOOL_ROOM = 64 << 20  # bytes; tables beyond this wait on disk


class Spool:
    """Its folder is made when first needed, and goes when the last table in it does."""

    def __init__(self, room: int) -> None:
        self.room, self._owner = room, os.getpid()
        self._lock = threading.RLock()
        self._folder: TemporaryFolder | None = None
        self._numbers = count()

    def put(self, table: pa.Table) -> "Piece":
        size = table.nbytes
        with self._lock:
            fits = size <= self.room
            self.room -= size if fits else 0
        piece = Piece(self, table.num_rows, table.schema, table if fits else self._write(table))
        weakref.finalize(piece, self._release, size if fits else 0, None if fits else piece.content)
        return piece

    def _write(self, table: pa.Table) -> Path:
        with self._lock:
            folder = self._folder = self._folder or TemporaryFolder()
            path = folder.path / f"{next(self._numbers)}.arrow"
        try:
            with pa.OSFile(str(path), "wb") as file, pa.ipc.new_file(file, table.schema) as writer:
                writer.write_table(table)
        except OSError as error:
            raise unwritable(folder.path.parent, error) from None
        return path

    def _release(self, size: int, path: Path | None) -> None:
        if os.getpid() != self._owner:  # a forked worker must leave its parent's files
            return
        with self._lock:
            self.room += size
        with suppress(OSError):
            if path:
                path.unlink()


@dataclass(frozen=True, eq=False)
class Piece:
    spool: Spool
    rows: int
    schema: pa.Schema
    content: pa.Table | Path

    def read(self, columns: Sequence[str] | None = None) -> pa.Table:
        table = self.content
        if isinstance(table, Path):
            wanted = sorted({self.schema.get_field_index(name) for name in columns or ()})
            with pa.OSFile(str(table)) as file:
                table = pa.ipc.open_file(file, options=pa.ipc.IpcReadOptions(included_fields=wanted or None)).read_all()
        return table if columns is None else table.select(list(columns))


@dataclass(frozen=True)
class Repeatable:
    """Pieces that are read afresh each time that they are gone through."""

    start: Callable[[], Iterator[pa.Table]]

    def __iter__(self) -> Iterator[pa.Table]:
        return self.start()
