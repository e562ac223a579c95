"""Which Parquet files in a folder make its table. A table with a log keeps files that are no longer part of it."""

from __future__ import annotations

import json
import re
from pathlib import Path
from urllib.parse import unquote

from tbsql.errors import DataError, Position

_OTHER_LOGS = {"metadata/*.metadata.json": "an Iceberg table", ".hoodie": "a Hudi table", "_spark_metadata": "a stream"}


def parts_of(folder: Path) -> list[Path]:
    """In the order of their numbers."""
    parts = [path for path in folder.rglob("*") if _is_part(path, folder)]
    if any(path.is_file() for path in folder.glob("_temporary/**/*")):
        raise _refusal(folder, "Spark has not finished writing this folder", "Wait for it, or write it again.")
    for root in _roots(folder.resolve()):
        for log, kind in _OTHER_LOGS.items():
            if any(root.glob(log)):
                raise _not_plain(folder, kind)
        if (root / "_delta_log").is_dir():
            current = _current_in_delta(root)
            parts = [part for part in parts if part.resolve() in current]
            if lost := [part for part in current if part.is_relative_to(folder.resolve()) and not part.exists()]:
                raise _refusal(folder, f"The Delta table lacks its file {lost[0].name}", "Copy the whole folder.")
    return sorted(parts, key=lambda path: re.sub(r"\d+", lambda n: n[0].zfill(20), str(path)))


def _is_part(path: Path, folder: Path) -> bool:
    if not path.is_file() or any(name.startswith((".", "_")) for name in path.relative_to(folder).parts):
        return False
    with path.open("rb") as file:
        return path.suffix == ".parquet" or file.read(4) == b"PAR1"


def _roots(folder: Path) -> list[Path]:
    """The folder, and those above it if it is a partition or Iceberg's `data`."""
    is_inside = "=" in folder.name or folder.name == "data"
    return [folder, *_roots(folder.parent)] if is_inside else [folder]


def _current_in_delta(table: Path) -> set[Path]:
    commits = sorted(table.glob(f"_delta_log/{'[0-9]' * 20}.json"))
    if not commits or int(commits[-1].stem) != len(commits) - 1:
        raise _not_plain(table, "a Delta table whose early log has been removed")
    current: set[Path] = set()
    for commit in commits:
        for action in map(json.loads, filter(None, commit.read_text(encoding="utf-8").splitlines())):
            mode = action.get("metaData", {}).get("configuration", {}).get("delta.columnMapping.mode", "none")
            if mode != "none" or action.get("add", {}).get("deletionVector"):
                raise _not_plain(table, "a Delta table with deletion vectors or renamed columns")
            if "add" in action:
                current.add((table / unquote(action["add"]["path"])).resolve())
            if "remove" in action:
                current.discard((table / unquote(action["remove"]["path"])).resolve())
    return current


def _not_plain(folder: Path, kind: str) -> DataError:
    hint = "Read it with its own library or with Spark, and give tbsql the DataFrame, or plain Parquet made from it."
    return _refusal(folder, f"This is {kind}, so its Parquet files may hold rows that are no longer in it", hint)


def _refusal(folder: Path, message: str, hint: str) -> DataError:
    return DataError(f"{message}.", Position(str(folder)), hint)
