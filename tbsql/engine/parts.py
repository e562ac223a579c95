"""A table as Parquet files that other machines wrote, and the folder in which they wait to be stored."""

import shutil
import time
import weakref
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from uuid import uuid4

import pyarrow as pa

from tbsql.store import locks

_DRAFT = ".tbsql-{}.work"
_STALE_SECONDS = 24 * 3600


class Workspace:
    """A hidden folder in `root`, which goes when the last table in it does."""

    def __init__(self, root: Path, is_private: bool = False) -> None:
        self.path = root / _DRAFT.format(uuid4().hex)
        _remove_stale(root)
        self.path.mkdir(0o700 if is_private else 0o777, parents=True)
        lock = ExitStack()
        lock.enter_context(locks.at_work_in(self.path))
        self.remove = weakref.finalize(self, _remove, self.path, lock, None if is_private else root)


@dataclass(frozen=True)
class Parts:
    """The pieces of `Rows`, one to a file. The store links to the files, and does not read them."""

    workspace: Workspace
    files: Sequence[Path]
    columns: Sequence[str]
    counts: tuple[int, int] | None = None  # of the inputs: persons and households

    def __iter__(self) -> Iterator[pa.Table]:
        import pyarrow.parquet as pq

        for file in self.files:
            with pq.ParquetFile(file) as parquet:
                yield parquet.read(list(self.columns))


def default_root(db: Path) -> Path:
    file = db.resolve()
    return file.with_name(f"{file.name}.parts")


def remove_folder(folder: Path) -> None:
    """Renamed first, so that a task that is still running cannot add a file to it."""
    with suppress(OSError):
        folder = folder.rename(folder.with_name(_DRAFT.format(uuid4().hex)))
    shutil.rmtree(folder, ignore_errors=True)


def remove_if_empty(root: Path) -> None:
    if root.suffix == ".parts":  # any other is the user's own
        with suppress(OSError):
            root.rmdir()


def _remove(folder: Path, lock: ExitStack, root: Path | None) -> None:
    lock.close()
    remove_folder(folder)
    if root:
        remove_if_empty(root)


def _remove_stale(root: Path) -> None:
    """A driver that was killed leaves its folder. Age counts too, since some network drives have no locks."""
    for folder in root.glob(_DRAFT.format("*")):
        with suppress(OSError):
            if time.time() - folder.stat().st_mtime > _STALE_SECONDS and not locks.is_tbsql_at_work_in(folder):
                shutil.rmtree(folder)
