"""Connections to a database file, and DuckDB's complaints about it in plain words."""

import logging
import os
import random
import re
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection as Connection

from tbsql.errors import NOWHERE, Position, StoreError
from tbsql.progress import report
from tbsql.runtime import locks
from tbsql.runtime.temporary import TemporaryFolder
from tbsql.runtime.turns import Turns, ask_readers_to_wait, let_readers_in
from tbsql.sql import literal

CATALOG = "tbsql_store"  # a database is attached under this name, so that `reform.duckdb` can hold a run `reform`
PATIENCE_SECONDS = 3600
_SECTOR = 4096  # the size of a database file is a multiple of this

_SETTINGS: dict[str, str | bool] = {
    "autoinstall_known_extensions": False,
    "disabled_optimizers": "projection_pullup",  # a third of the time to plan the statistics, for no gain
    "storage_compatibility_version": "v1.0.0",  # for a new file: BI tools' drivers lag behind
}
_LOCKED = re.compile(r"Conflicting lock|already open in|used by another process|Unique file handle conflict")
_HOLDER = re.compile(r"(?:held in|already open in)\s+(.*?\(PID \d+\))", re.DOTALL)
_KEPT = "The runs that it held are unchanged."

_log = logging.getLogger("tbsql")


class _Locked(Exception):
    pass


def attach(file: str, write: bool, spill: Path | None = None) -> Connection:
    """Without `spill`, what does not fit in memory is an error: DuckDB would leave it in the working folder."""
    connection = duckdb.connect(config={**_SETTINGS, "temp_directory": str(spill or "")})
    try:
        mode = "READ_WRITE" if write else "READ_ONLY"
        connection.execute(f"ATTACH {literal(file)} AS {CATALOG} (TYPE duckdb, {mode}); USE {CATALOG}; DETACH memory")
    except BaseException:
        connection.close()
        raise
    return connection


def cursor(connection: Connection) -> Connection:
    """Another connection to the same database, with settings and temporary tables of its own. Any thread may ask."""
    new = connection.cursor().execute("SET enable_progress_bar = false")
    with suppress(duckdb.CatalogException):  # the caller's own connection has the file under another name
        new.execute(f"USE {CATALOG}.main")
    return new


class _File:
    """A file can be open only once in a process, so those whose turn it is share a connection."""

    def __init__(self, file: Path) -> None:
        self._turns, self._lock = Turns(file), threading.RLock()
        self._users, self._open = 0, ExitStack()

    @contextmanager
    def use(self, path: Path, write: bool) -> Iterator[Connection]:
        with self._turns.take(write):
            with self._lock:
                if not self._users:
                    self._connection = _when_free(path, write, self._open)
                self._users += 1
            try:
                with closing(cursor(self._connection)) as connection:
                    yield connection
            finally:
                with self._lock:
                    self._users -= 1
                    if not self._users:
                        self._open.close()

    def check_is_free_after_fork(self) -> None:
        if self._users:
            message = "This process was forked while its parent had the database open, so it cannot use it."
            raise StoreError(message, hint="Start the workers first, or with the method spawn.")


# By process: a forked worker must neither use its parent's connections nor close them.
_files: dict[Path, dict[int, _File]] = {}


@contextmanager
def connect(path: Path, write: bool) -> Iterator[Connection]:
    file = path.resolve()
    by_process = _files.setdefault(file, {})
    for process, inherited in list(by_process.items()):
        if process != os.getpid():
            inherited.check_is_free_after_fork()
    with plain_errors(path), by_process.setdefault(os.getpid(), _File(file)).use(path, write) as connection:
        yield connection


def is_database(path: Path) -> bool:
    """Asked of DuckDB: to open the file and close it would drop any lock that this process has on it."""
    if path.stat().st_size % _SECTOR or not path.stat().st_size:
        return False
    try:
        attach(str(path), write=False).close()
    except duckdb.Error as error:
        return not re.search("not a valid DuckDB database|Could not read enough bytes", str(error))
    return True


def _when_free(path: Path, write: bool, stack: ExitStack) -> Connection:
    file = path.resolve()
    start = last_seen = time.monotonic()
    told = False
    with ExitStack() as waiting:
        while True:
            try:
                return _try_once(file, write, stack)
            except _Locked as locked:
                now = time.monotonic()
                last_seen = now if locks.is_tbsql_at_work_in(file.parent) else last_seen
                if now - last_seen > locks.GRACE_SECONDS or now - start > PATIENCE_SECONDS:
                    raise _held_open(path, str(locked)) from None
            if write:
                ask_readers_to_wait(file)
                waiting.callback(let_readers_in, file)
            if now - start > 2 and not told:
                _log.warning("Waiting for another tbsql to finish with %s.", path)
                told = True
            report()
            time.sleep(random.uniform(0.02, 0.1))  # so that two who wait do not keep in step


def _try_once(file: Path, write: bool, stack: ExitStack) -> Connection:
    with ExitStack() as attempt:
        attempt.enter_context(locks.at_work_in(file.parent))
        try:
            connection = attach(str(file), write, spill=attempt.enter_context(TemporaryFolder()).path)
        except duckdb.Error as error:
            if not _LOCKED.search(str(error)):
                raise
            connection = _join_callers(file, write, str(error))
        attempt.enter_context(closing(connection))
        stack.enter_context(attempt.pop_all())
    return connection


def _join_callers(file: Path, write: bool, complaint: str) -> Connection:
    """A notebook often has the database open through `duckdb.connect`, which shares a file that is asked for again."""
    if "Unique file handle" in complaint:
        for read_only in (False,) if write else (True, False):
            try:
                return duckdb.connect(file, read_only=read_only)
            except duckdb.Error:
                continue
    raise _Locked(complaint)


def _held_open(path: Path, complaint: str) -> StoreError:
    holder = found[1] if (found := _HOLDER.search(complaint)) else "another connection"
    message = f"The database is locked: {holder} holds it open."
    hint = (
        "Close it there (in a BI tool, disconnect the data source), or use another file with --db."
        " `tbsql publish` gives a dashboard a copy that blocks nothing."
    )
    return StoreError(message, Position(str(path)), hint)


@contextmanager
def plain_errors(path: Path | None) -> Iterator[None]:
    """Turn the failures of the disk, the file and the memory into StoreError, and an interrupt back into Ctrl-C."""
    try:
        yield
    except (duckdb.Error, RuntimeError) as error:
        if is_interrupt(error):
            raise KeyboardInterrupt from None
        if not (said := _explain(error)):
            raise
        raise StoreError(said[0], Position(str(path)) if path else NOWHERE, said[1]) from error


def is_interrupt(error: BaseException) -> bool:
    return isinstance(error, duckdb.InterruptException) or str(error) == "Query interrupted"


def _explain(error: Exception) -> tuple[str, str] | None:
    text = str(error).partition("\n")[0]
    if re.search(r"No space left|File too large|quota exceeded|not enough space", text, re.IGNORECASE):
        return "The disk is full.", f"{_KEPT} Free some space, or use another disk with --db."
    if "not a valid DuckDB database" in text:
        return "This is not a DuckDB database.", "Give --db a database of runs, or a new file."
    if isinstance(error, duckdb.OutOfMemoryException):
        return f"The database ran out of memory ({text}).", f"{_KEPT} Raise --memory-limit."
    if isinstance(error, duckdb.IOException | duckdb.FatalException | duckdb.SerializationException):
        return f"The database cannot be used: {text}", ""
    return None
