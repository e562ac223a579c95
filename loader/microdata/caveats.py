"""The caveats of a file that tbsql wrote. Few formats can hold them, so they lie beside it, one on each line."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from tbsql.errors import DataError, Position, Problem
from tbsql.files import drafted

SUFFIX = ".caveats.txt"


def write_caveats(file: Path, problems: Iterable[Problem]) -> None:
    """Those of an earlier file of the same name go."""
    beside = Path(f"{file}{SUFFIX}")
    lines = dict.fromkeys(" ".join(problem.message.split()) for problem in problems if problem.caveat)
    try:
        if not lines:
            beside.unlink(missing_ok=True)
            return
        with drafted(beside) as draft:
            draft.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
    except OSError as error:
        message = f"The caveats cannot be written: {error.strerror}."
        raise DataError(message, Position(str(beside))) from None


def read_caveats(source: str) -> list[Problem]:
    beside, lines = f"{source}{SUFFIX}", []
    with suppress(OSError, ValueError):  # most data have none, and some are no file
        lines = Path(beside).read_text(encoding="utf-8-sig", errors="replace").splitlines()
    return [Problem("warning", line.strip(), Position(beside), caveat=True) for line in lines if line.strip()]
