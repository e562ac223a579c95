"""Connections to a database file, and DuckDB's complaints about it in plain words."""

import logging
import random
import re
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import duckdb
from duckdb import DuckDBPyConnection as Connection

from tbsql.errors import NOWHERE, Position, Problem, StoreError
from tbsql.progress import report
from tbsql.runtime import locks
from tbsql.sql import literal, quote
from tbsql.store.names import CATALOG

PATIENCE_SECONDS = 3600

_LOCKED = re.compile(r"Conflicting lock|already open in|used by another process|Unique file handle conflict")
_HOLDER = re.compile(r"(?:held in|already open in)\s+(.*?\(PID \d+\))", re.DOTALL)
_KEPT = "The runs that it held are unchanged."

_log = logging.getLogger("tbsql")


class _Locked(Exception):
    pass


def attach(file: str, write: bool) -> Connection:
    connection = duckdb.connect(config={"autoinstall_known_extensions": False})
    try:
        mode = "READ_WRITE" if write else "READ_ONLY"
        connection.execute(f"ATTACH {literal(file)} AS {CATALOG} (TYPE duckdb, {mode}); USE {CATALOG}; DETACH memory")
    except BaseException:
        connection.close()
        raise
    return connection


def cursor(connection: Connection) -> Connection:
    """Another connection to the same database, with settings and temporary tables of its own."""
    (catalog,) = connection.execute("SELECT current_database()").fetchall()[0]
    return connection.cursor().execute(f"USE {quote(catalog, 'main')}; SET enable_progress_bar = false")


class _File:
    """A file can be open only once in a process, so its readers share a connection, and a writer waits for them."""

    def __init__(self) -> None:
        self._changed = threading.Condition()
        self._users: list[int] = []
        self._writable = False
        self._open = ExitStack()

    @contextmanager
    def use(self, path: Path, write: bool) -> Iterator[Connection]:
        me = threading.get_ident()
        with self._changed:
            if write and me in self._users and not self._writable:
                raise StoreError(f"{path} cannot be written while this program reads it.")
            self._changed.wait_for(lambda: not (write and self._users) or me in self._users)
            if not self._users:
                self._connection, self._writable = _when_free(path, write, self._open), write
            self._users.append(me)
        try:
            with self._changed:
                connection = cursor(self._connection)
            with closing(connection):
                yield connection
        finally:
            self._leave(me)

    def _leave(self, user: int) -> None:
        with self._changed:
            self._users.remove(user)
            self._changed.notify_all()
            if not self._users:
                self._open.close()


_files: dict[Path, _File] = {}


@contextmanager
def connect(path: Path, write: bool) -> Iterator[Connection]:
    with plain_errors(path), _files.setdefault(path.resolve(), _File()).use(path, write) as connection:
        yield connection


def _when_free(path: Path, write: bool, stack: ExitStack) -> Connection:
    file = path.resolve()
    start = last_seen = time.monotonic()
    told = False
    while True:
        try:
            return _try_once(file, write, stack)
        except _Locked as locked:
            now = time.monotonic()
            last_seen = now if locks.is_tbsql_at_work_in(file.parent) else last_seen
            if now - last_seen > locks.GRACE_SECONDS or now - start > PATIENCE_SECONDS:
                raise _held_open(path, str(locked)) from None
        if now - start > 2 and not told:
            _log.warning("Waiting for another tbsql to finish with %s.", path)
            told = True
        report()
        time.sleep(random.uniform(0.02, 0.1))  # so that two who wait do not keep in step


def _try_once(file: Path, write: bool, stack: ExitStack) -> Connection:
    with ExitStack() as attempt:
        attempt.enter_context(locks.at_work_in(file.parent))
        try:
            connection = attach(str(file), write)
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
    return StoreError(Problem("error", message, Position(str(path)), hint=hint))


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
        raise StoreError(Problem("error", said[0], Position(str(path)) if path else NOWHERE, hint=said[1])) from error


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
