"""Whose turn it is at a database file: any number of readers, or one writer, who goes before new readers."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from tbsql.errors import StoreError
from tbsql.progress import report

_FRESH_SECONDS = 2  # a waiting writer renews its mark more often than this, so that of a killed one is ignored


class Turns:
    """Among this program's threads. One that has its turn can ask again, to read."""

    def __init__(self, file: Path) -> None:
        self._file, self._changed = file, threading.Condition()
        self._users: list[int] = []
        self._is_written, self._writers_waiting = False, 0

    @contextmanager
    def take(self, write: bool) -> Iterator[None]:
        me = threading.get_ident()
        with self._changed:
            if me not in self._users:
                self._wait(write)
                self._is_written = write
            elif write and not self._is_written:
                raise StoreError(f"{self._file} cannot be written while this program reads it.")
            self._users.append(me)
        try:
            yield
        finally:
            with self._changed:
                self._users.remove(me)
                self._changed.notify_all()

    def _wait(self, write: bool) -> None:
        self._writers_waiting += write
        try:
            while self._users if write else self._is_wanted_for_writing():
                report()
                self._changed.wait(0.05)
        finally:
            self._writers_waiting -= write

    def _is_wanted_for_writing(self) -> bool:
        if self._writers_waiting or (self._users and self._is_written):
            return True
        with suppress(OSError):
            return abs(time.time() - _mark(self._file).stat().st_mtime) < _FRESH_SECONDS
        return False


def ask_readers_to_wait(file: Path) -> None:
    """For those in other programs, which could else follow each other for ever."""
    with suppress(OSError):
        _mark(file).touch()


def let_readers_in(file: Path) -> None:
    with suppress(OSError):
        _mark(file).unlink()


def _mark(file: Path) -> Path:
    return file.with_name(f".{file.name}.waiting")
