"""Tells another tbsql, which is worth waiting for, from a BI tool, which is not.

DuckDB's own lock keeps the file safe. While tbsql holds that, it also holds a shared lock on the file's folder,
which leaves nothing behind and ends with the process.
"""

import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

if sys.platform != "win32":
    import fcntl

# How long a locked file is tried when no tbsql is seen. Windows has no lock on folders, so none is ever seen there.
GRACE_SECONDS = 10.0 if sys.platform == "win32" else 0.3


@contextmanager
def _opened(folder: Path) -> Iterator[int | None]:
    try:
        descriptor = os.open(folder, os.O_RDONLY)
    except OSError:
        yield None
        return
    try:
        yield descriptor
    finally:
        os.close(descriptor)


@contextmanager
def at_work_in(folder: Path) -> Iterator[None]:
    with _opened(folder) as descriptor:
        if descriptor is not None:
            _share(descriptor)
        yield


def _share(descriptor: int) -> None:
    """A tbsql that looks for others holds the lock for a moment. Another program may hold it for good."""
    deadline = time.monotonic() + GRACE_SECONDS
    while time.monotonic() < deadline:
        try:
            fcntl.flock(descriptor, fcntl.LOCK_SH | fcntl.LOCK_NB)
            return
        except BlockingIOError:
            time.sleep(0.005)
        except OSError:  # some network drives have no locks
            return


def is_tbsql_at_work_in(folder: Path) -> bool | None:
    """None where there are no locks to tell by."""
    with _opened(folder) as descriptor:
        if descriptor is None:
            return None
        try:
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return isinstance(error, BlockingIOError) or None
    return False
