"""A run whose tables are views over Parquet files. The files come and go with the transaction that names them."""

import logging
import re
import shutil
from contextlib import suppress
from functools import partial
from pathlib import Path

from tbsql.engine.parts import Parts, default_root
from tbsql.errors import Position, StoreError
from tbsql.names import distinct
from tbsql.runtime.temporary import remove_folder
from tbsql.sql import literal
from tbsql.store.database import Store
from tbsql.store.names import file_stem
from tbsql.store.record import RunRecord

_OWNER = "_database"  # a file that names the database whose run this is

_log = logging.getLogger("tbsql")


def link(store: Store, run: RunRecord, table: str, parts: Parts) -> str:
    """Give the files their lasting place, and return them as an SQL list. Each is named, so none can go unnoticed."""
    if store.path is None:  # this lasts no longer than the run, which keeps its workspace
        return f"[{', '.join(_pattern(file) for file in parts.files)}]"
    home = folder_of(store.path, run)
    try:
        if not home.exists():
            _make(store, store.path, home)
        folder = home / distinct([file_stem(table)], [one.name for one in home.iterdir()])[0]
        folder.mkdir()
        for number, file in enumerate(parts.files):
            _link_or_copy(file, folder / f"part-{number:06d}.parquet")
    except OSError as error:
        message = f"The run's files cannot be written: {error.strerror or error}."
        raise StoreError(message, Position(str(home)), "Earlier runs are unchanged.") from error
    return f"[format('{{}}/part-{{:06d}}.parquet', {_pattern(folder)}, n) FOR n IN range({len(parts.files)})]"


def folder_of(db: Path, run: RunRecord) -> Path:
    return (run.parts or default_root(db)) / run.id


def _make(store: Store, db: Path, home: Path) -> None:
    store.if_rolled_back.append(partial(remove_folder, home))
    home.mkdir(parents=True)
    (home / _OWNER).write_bytes(bytes(db.resolve()))


def _link_or_copy(file: Path, target: Path) -> None:
    try:
        target.hardlink_to(file)
    except OSError:
        shutil.copyfile(file, target)


def _pattern(path: Path) -> str:
    """DuckDB takes a path as a glob."""
    return literal(re.sub(r"[*?[]", r"[\g<0>]", path.as_posix()))


def unlink(store: Store, run: str) -> None:
    """Remove the run's folder once its removal is committed."""
    if "run_parts" not in store.tables("main"):
        return
    for (folder,) in store.rows_of("run_parts", run):
        if store.path and _belongs_to(store.path, Path(folder)):
            store.if_committed.append(partial(remove_folder, Path(folder)))
        elif Path(folder).exists():
            _log.warning("The files in %s are kept, since they were stored with another database.", folder)


def _belongs_to(db: Path, folder: Path) -> bool:
    """A copy of a database must not remove what the original still reads."""
    with suppress(OSError):
        return (folder / _OWNER).read_bytes() == bytes(db.resolve())
    return False
