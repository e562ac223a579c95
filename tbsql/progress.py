"""How long work says how far it has come, and learns that it is to stop.

The watcher is held by the calling context, so nothing is passed down, and each thread has its own.
"""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from threading import Event
from typing import TypeVar

from tbsql.errors import Cancelled

Item = TypeVar("Item")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Watcher:
    """The work at hand is the stretch from `start` to `end` of the whole."""

    progress: Callable[[float], None] | None = None
    cancel: Event | None = None
    start: float = 0.0
    end: float = 1.0
    furthest: list[float] = field(default_factory=lambda: [0.0])  # shared by all stretches, so a bar never goes back

    def of_whole(self, share: float) -> float:
        return self.start + (self.end - self.start) * min(share, 1.0)

    def report(self, share: float | None = None) -> None:
        if self.cancel and self.cancel.is_set():
            raise Cancelled("The work was cancelled. Every run that was stored is whole.")
        if self.progress and share is not None:
            self.furthest[0] = max(self.furthest[0], self.of_whole(share))
            self.progress(self.furthest[0])


_NOBODY = Watcher()
_watcher = ContextVar("watcher", default=_NOBODY)


def watcher() -> Watcher:
    """The caller's watcher, to hand to the threads that it starts."""
    return _watcher.get()


def report(share: float | None = None) -> None:
    """Say what share of the work at hand is done, if that is known. Raises Cancelled if the work is to stop."""
    watcher().report(share)


@contextmanager
def _watched_by(new: Watcher) -> Iterator[None]:
    token = _watcher.set(new)
    try:
        yield
    finally:
        _watcher.reset(token)


@contextmanager
def watching(progress: Callable[[float], None] | None = None, cancel: Event | None = None) -> Iterator[None]:
    """Watch the work in the block. What is not given stays as the caller's."""
    outer = watcher()
    with _watched_by(replace(Watcher(progress) if progress else outer, cancel=cancel or outer.cancel)):
        yield


@contextmanager
def part(start: float, end: float) -> Iterator[None]:
    """The block is this stretch of the work at hand."""
    outer = watcher()
    outer.report(start)
    with _watched_by(replace(outer, start=outer.of_whole(start), end=outer.of_whole(end))):
        yield


def in_steps(work: Callable[[Item], Result], items: Collection[Item]) -> list[Result]:
    """Do the work for each item, as equal stretches."""
    results = []
    for number, item in enumerate(items):
        with part(number / len(items), (number + 1) / len(items)):
            results.append(work(item))
    report(1.0)
    return results
