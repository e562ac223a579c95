"""Opening a database of runs, and changing it in one transaction."""

import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import duckdb
from duckdb import DuckDBPyConnection as Connection

from tbsql.errors import Position, StoreError, did_you_mean
from tbsql.files import drafted
from tbsql.runtime.connecting import attach, connect, cursor, plain_errors
from tbsql.sql import literal, quote, read

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Store:
    """An open database of runs. One with no path is in memory."""

    connection: Connection
    path: Path | None = None
    on_change: Callable[[], None] = field(default=lambda: None, compare=False)  # called before a user's SQL may write
    # What is to be done to files when the open transaction ends.
    if_committed: list[Callable[[], None]] = field(default_factory=list, compare=False)
    if_rolled_back: list[Callable[[], None]] = field(default_factory=list, compare=False)

    def fetch(self, query: str, *parameters: object) -> list[tuple[Any, ...]]:
        return self.connection.execute(query, parameters or None).fetchall()

    def run_names(self) -> list[str]:
        return [name for (name,) in self.fetch("SELECT run FROM main.runs ORDER BY created")]

    def spelling(self, run: str) -> str | None:
        """The stored spelling of a run's name: like its schema, a run is found in any letter case."""
        return next((name for name in self.run_names() if name.lower() == run.lower()), None)

    def find(self, run: str) -> str:
        if found := self.spelling(run):
            return found
        names = self.run_names()
        hint = did_you_mean(run, names) or (f"Its runs are: {', '.join(names)}." if names else "It holds no run.")
        raise self.refusal(f"There is no run {run}.", hint)

    def tables(self, run: str) -> list[str]:
        """The tables and views in a run's schema."""
        return self.schemas().get(run, [])

    def schemas(self) -> dict[str, list[str]]:
        return dict(self.fetch(read("catalogue/tables")))

    def rows_of(self, table: str, run: str) -> list[tuple[Any, ...]]:
        """A run's rows in a table that spans runs, without the column `run`."""
        return [row[1:] for row in self.fetch(f"FROM main.{table} WHERE run = {literal(run)}")]

    def qualified(self, *names: str) -> str:
        """A schema or a table as SQL that means the same whatever the file is called."""
        return quote(self.fetch("SELECT current_database()")[0][0], *names)

    def refusal(self, message: str, hint: str = "") -> StoreError:
        return StoreError(message, Position(str(self.path or "")), hint)

    @contextmanager
    def limited(self, threads: int | None, memory: int | None, **others: int) -> Iterator[None]:
        """Limits for the block. They are undone, since other connections to the database share them."""
        wanted = {"threads": threads, "memory_limit": memory and f"{memory:d}B", **others}
        with ExitStack() as undo:
            for name in filter(wanted.get, wanted):
                undo.callback(self._restore, name, self.fetch(f"SELECT current_setting({literal(name)})")[0][0])
                self.connection.execute(f"SET {name} = {literal(str(wanted[name]))}")
            yield

    def _restore(self, setting: str, value: object) -> None:
        # A transaction that has failed takes no statement, and after a failure of the disk no connection does.
        with suppress(duckdb.Error), closing(self.connection.cursor()) as other:
            other.execute(f"SET {setting} = {literal(str(value))}")

    @contextmanager
    def transaction(self) -> Iterator[None]:
        self.if_committed.clear()
        self.if_rolled_back.clear()
        self.connection.begin()
        try:
            yield
        except BaseException:
            with suppress(duckdb.Error):  # after a failure of the disk there is nothing left to roll back
                self.connection.rollback()
            for action in self.if_rolled_back:
                action()
            raise
        self.connection.commit()  # if this is cut short it may have taken effect or not, so every file stays
        for action in self.if_committed:
            action()

    @contextmanager
    def session(self) -> Iterator["Store"]:
        """The same database on a connection whose settings and temporary tables end with the block."""
        with plain_errors(self.path), closing(cursor(self.connection)) as connection:
            yield Store(connection, self.path, self.on_change)


def scratch_store() -> Store:
    """An empty database in memory, which lasts as long as it is referred to."""
    store = Store(attach(":memory:", write=True))
    _lay_out(store)
    return store


@contextmanager
def open_store(path: str | os.PathLike[str] | None, write: bool = False) -> Iterator[Store]:
    """Open a file, or with no path a scratch database. Keep it short: a reader blocks writers, and a writer all."""
    if path is None:
        store = scratch_store()
        with plain_errors(None), closing(store.connection):
            yield store
        return
    file = Path(path)
    _ensure_file(file, write)
    with connect(file, write) as connection:
        store = Store(connection, file)
        _check_format(store, write)
        yield store


def check_writable(path: str | os.PathLike[str], runs: Sequence[str] = ()) -> None:
    """Refuse now, before any work, a database in which these runs could not be stored. It creates nothing."""
    file = Path(path)
    if _is_new(file):
        check_folder(file.parent)
        return
    _ensure_file(file, write=False)
    with connect(file, write=True) as connection:
        store = Store(connection, file)
        known = _version(store) is not None
        for run in runs:
            check_schema_is_free(store, run, store.run_names() if known else [])


def check_folder(folder: Path) -> None:
    """Refuse a folder that cannot be written, or cannot be made."""
    nearest = next(place for place in (folder, *folder.resolve().parents) if place.exists())
    if not nearest.is_dir() or not os.access(nearest, os.W_OK):
        fault = "cannot be written to" if nearest.is_dir() else "is a file, not a folder"
        raise StoreError(f"{nearest} {fault}. Choose another place.")


def check_schema_is_free(store: Store, run: str, runs: Sequence[str]) -> None:
    """Replacing a run drops its schema, which must never happen to a schema of the user's own."""
    if run.lower() in {name.lower() for name in store.schemas()} - {name.lower() for name in runs}:
        raise store.refusal(f"The schema {run} exists, and is not a run.", "Choose another name with --name.")


def _is_new(file: Path) -> bool:
    return not file.exists() or (file.is_file() and file.stat().st_size == 0)


def _ensure_file(file: Path, write: bool) -> None:
    if file.is_dir():
        raise StoreError(f"{file} is a folder. Give --db a file, such as {file / 'tbsql.duckdb'}.")
    if not _is_new(file):
        _check_is_duckdb(file)
    elif write:
        _create(file)
    else:
        raise StoreError(f"There is no database {file}. `tbsql run` makes one, and --db names another.")


def _check_is_duckdb(file: Path) -> None:
    """DuckDB takes a file with such a suffix for data to read, and would store the run in memory without a word."""
    if file.suffix.lower() in (".csv", ".tsv", ".txt", ".parquet", ".json", ".xlsx", ".gz"):
        raise StoreError(f"{file} is not a DuckDB database. Give --db a database of runs, or a new file.")


def _create(file: Path) -> None:
    """Build it under another name first: DuckDB cannot open a file whose creation was cut short."""
    with drafted(file.resolve(), _put_in_place) as draft, plain_errors(file):
        attach(str(draft), write=True).close()


def _put_in_place(draft: Path, file: Path) -> None:
    try:
        file.hardlink_to(draft)  # unlike a rename, this cannot replace what another run has just created
    except OSError:
        if _is_new(file):  # an empty file is there, or the file system has no links
            draft.replace(file)


def _version(store: Store) -> int | None:
    """The format, which must be one that this release knows. None for a database that holds no runs yet."""
    tables = {name.lower() for name in store.tables("main")}
    if "tbsql_format" not in tables:
        if ours := sorted(name for name in tables if name in ("runs", "indicators") or name.startswith("run_")):
            raise store.refusal(f"It has a table {ours[0]} that tbsql did not make.", "Give --db another file.")
        return None
    (version,) = store.fetch("SELECT max(version) FROM main.tbsql_format")[0]
    if version is None or version > FORMAT_VERSION:
        message = f"A newer tbsql wrote this database, in format {version}; this one reads format {FORMAT_VERSION}."
        raise store.refusal(message, "Upgrade tbsql, or use another file with --db.")
    return int(version)


def _check_format(store: Store, write: bool) -> None:
    if _version(store) is not None:
        return
    if not write:
        raise store.refusal("This database holds no runs.", "`tbsql run` stores one, and --db names another file.")
    _lay_out(store)


def _lay_out(store: Store) -> None:
    with store.transaction():
        store.connection.execute(read("store"))
        store.connection.execute(f"INSERT INTO main.tbsql_format VALUES ({FORMAT_VERSION})")
