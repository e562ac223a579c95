"""Folders for working data. They hold microdata, so none may be left behind, even by a process that is killed."""

import os
import platform
import shutil
import tempfile
import time
import weakref
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Self
from uuid import uuid4
from zlib import crc32

from tbsql.errors import StoreError
from tbsql.runtime import locks

_NAME = ".tbsql-{}.work"
_MACHINE = f"{crc32(platform.node().encode()):08x}"
_STALE_SECONDS = 24 * 3600


class TemporaryFolder:
    """It goes at the end of a `with` block, on `remove`, or when nothing refers to it. After a kill, the next one
    in the same place removes it.

    Only its owner can enter it, unless it is in `shared`, a folder that other machines are to use too.
    """

    def __init__(self, shared: Path | None = None) -> None:
        root = shared or Path(tempfile.gettempdir())
        self.path = root / _NAME.format(f"{_MACHINE}-{uuid4().hex}")
        _remove_abandoned(root, is_shared=shared is not None)
        try:
            self.path.mkdir(0o777 if shared else 0o700, parents=True)
        except OSError as error:
            raise unwritable(root, error) from None
        lock = ExitStack()
        lock.enter_context(locks.at_work_in(self.path))
        self.remove = weakref.finalize(self, _remove, self.path, lock, os.getpid())

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.remove()


def unwritable(root: Path, error: OSError) -> StoreError:
    message = f"Working data cannot be written to {root}: {error.strerror or error}."
    setting = "set TMPDIR" if root == Path(tempfile.gettempdir()) else "give --parts another folder"
    return StoreError(message, hint=f"Free some space there, or {setting}.")


def remove_folder(folder: Path) -> None:
    """Renamed first, so that a task that is still running cannot add a file to it."""
    with suppress(OSError):
        folder = folder.rename(folder.with_name(_NAME.format(f"{_MACHINE}-{uuid4().hex}")))
    shutil.rmtree(folder, ignore_errors=True)
    if folder.parent.suffix == ".parts":  # any other is the user's own
        with suppress(OSError):
            folder.parent.rmdir()


def _remove(folder: Path, lock: ExitStack, owner: int) -> None:
    if os.getpid() == owner:  # a forked worker must leave its parent's files
        lock.close()
        remove_folder(folder)


def _remove_abandoned(root: Path, is_shared: bool) -> None:
    """A folder is locked before it gets a file. Another machine's lock may not show, so its folder gets a day."""
    for folder in root.glob(_NAME.format("*")):
        with suppress(OSError):
            is_ours = not is_shared and _MACHINE in folder.name and any(folder.iterdir())
            is_old = time.time() - folder.stat().st_mtime > _STALE_SECONDS
            is_at_work = locks.is_tbsql_at_work_in(folder) if is_ours or is_old else None
            if is_at_work is False or (is_old and is_at_work is None):
                shutil.rmtree(folder)
