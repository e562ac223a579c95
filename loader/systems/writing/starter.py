"""The files of a small model that runs, for a user to start from."""

import re
from collections.abc import Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable


def starter_files(name: str, year: int) -> dict[str, str]:
    """In templates/new, NAME stands for the name, YEAR_1 for the usual year, YEAR_0 for the one before, and so on."""

    def filled(text: str) -> str:
        return re.sub(r"YEAR_([0-9])", lambda found: str(year - 1 + int(found[1])), text).replace("NAME", name)

    return {path: filled(text) for path, text in _texts(files("tbsql.templates").joinpath("new"), "")}


def _texts(folder: Traversable, prefix: str) -> Iterator[tuple[str, str]]:
    for entry in folder.iterdir():
        if entry.is_dir():
            yield from _texts(entry, f"{prefix}{entry.name}/")
        else:
            yield prefix + entry.name, entry.read_text(encoding="utf-8")
