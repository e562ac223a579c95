"""The database of a run that is stored nowhere. A program may keep thousands of runs, so an idle one costs little."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from weakref import ReferenceType, ref

from tbsql.store import Store, saving
from tbsql.store.record import RunRecord

_MOST_KEPT = 4  # of the databases that can be made again from their runs

_latest: list[ReferenceType["InMemory"]] = []


class InMemory:
    """It is made when SQL needs it, and has threads only while it is in use."""

    def __init__(self) -> None:
        self.is_changed = False  # it holds something that the run's record does not
        self._store: Store | None = None
        self._users = 0
        self._lock, self._writing = threading.RLock(), threading.RLock()

    @contextmanager
    def open(self, record: RunRecord, write: bool) -> Iterator[Store]:
        with self._lock:
            store = self._store = self._store or saving.in_memory([record])
            if not self._users:
                store.connection.execute("RESET threads")
            self._users += 1
            self.is_changed |= write
        try:
            with self._writing if write else nullcontext(), store.session() as session:
                yield replace(session, on_change=self._mark_changed)
        finally:
            with self._lock:
                self._users -= 1
                if not self._users:
                    store.connection.execute("SET threads = 1; SET async_threads = 0")
            self._outlive_others()

    def _mark_changed(self) -> None:
        self.is_changed = True

    def _outlive_others(self) -> None:
        latest = [one for one in _latest if one() not in (self, None)] + [ref(self)]
        _latest[:] = latest[-_MOST_KEPT:]
        for reference in latest[:-_MOST_KEPT]:
            if older := reference():
                older._release()

    def _release(self) -> None:
        with self._lock:
            if not self._users and not self.is_changed:
                self._store = None
