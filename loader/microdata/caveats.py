"""The caveats of a file that tbsql wrote. Few formats can hold them, so they lie beside it, one on each line."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from tbsql.errors import Position, Problem
from tbsql.files import write_file, writing

SUFFIX = ".caveats.txt"


def write_caveats(file: Path, problems: Iterable[Problem]) -> None:
    """Those of an earlier file of the same name go."""
    beside = Path(f"{file}{SUFFIX}")
    lines = dict.fromkeys(" ".join(problem.message.split()) for problem in problems if problem.caveat)
    if lines:
        write_file(beside, "".join(f"{line}\n" for line in lines).encode())
    else:
        with writing(beside):
            beside.unlink(missing_ok=True)


def read_caveats(source: str) -> list[Problem]:
    beside, lines = f"{source}{SUFFIX}", []
    with suppress(OSError, ValueError):  # most data have none, and some are no file
        lines = Path(beside).read_text(encoding="utf-8-sig", errors="replace").splitlines()
    return [Problem("warning", line.strip(), Position(beside), caveat=True) for line in lines if line.strip()]
