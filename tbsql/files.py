"""Writing a file so that it appears whole or not at all."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from uuid import uuid4

from tbsql.errors import Position, StoreError, TbsqlError

DRAFT = ".tbsql-{}.part"
STALE_SECONDS = 24 * 3600


@contextmanager
def drafted(file: Path, place: Callable[[Path, Path], object] = Path.replace) -> Iterator[Path]:
    """Yield a hidden path beside `file`. What is written there takes the file's place only if the block ends well.

    For several files that appear together, enter one for each in an ExitStack.
    """
    if file.is_fifo() or file.is_char_device():  # written to, never replaced
        yield file
        return
    file.parent.mkdir(parents=True, exist_ok=True)
    _remove_stale_drafts(file.parent)
    draft = file.with_name(DRAFT.format(uuid4().hex))
    try:
        yield draft
        place(draft, file)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def writing(file: Path, hint: str = "", kind: type[TbsqlError] = StoreError) -> Iterator[None]:
    """Tell the user plainly if the block cannot write this file."""
    try:
        yield
    except OSError as error:
        hint = "If it is open in another program, close it there." if isinstance(error, PermissionError) else hint
        raise kind(f"The file cannot be written: {error.strerror or error}.", Position(str(file)), hint) from error


def write_file(file: Path, content: bytes) -> None:
    with writing(file), drafted(file) as draft:
        draft.write_bytes(content)


def _remove_stale_drafts(folder: Path) -> None:
    """A command that was killed leaves its draft. A recent one may be that of a command still at work."""
    for draft in folder.glob(DRAFT.format("*")):
        with suppress(OSError):
            if time.time() - draft.stat().st_mtime > STALE_SECONDS:
                draft.unlink()
