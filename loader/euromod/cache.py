"""Keep what was parsed from a large XML file, so that the next run need not parse it.

An entry is a zip of JSON texts, named by the hash of the file's content. It holds no code, is replaced in one
step, and is made again if it is damaged. Without a usable cache folder, all still works.
"""

import hashlib
import json
import os
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from platformdirs import user_cache_dir

from tbsql.files import drafted

FORMAT = 4  # raise it whenever a parser returns something else
SMALLEST = 200_000  # bytes; a smaller file is parsed in a few milliseconds
MOST_ENTRIES = 64


def cache_folder() -> Path:
    return Path(os.environ.get("TBSQL_CACHE") or user_cache_dir("tbsql", appauthor=False), "projects")


class Parsed:
    """The named parts that `parse` makes of a file. Only those that are asked for are loaded."""

    def __init__(self, path: Path, parse: Callable[[Path], dict[str, Any]]) -> None:
        self._path, self._parse = path, parse
        self._parts: dict[str, Any] = {}
        self._entry = self._find_entry()

    def __getitem__(self, name: str) -> Any:
        if name not in self._parts and not self._load(name):
            self._parts = self._parse(self._path)
            if self._entry and self._entry == self._find_entry():  # the file did not change meanwhile
                with suppress(OSError):
                    _store(self._entry, self._parts)
        return self._parts[name]

    def _find_entry(self) -> Path | None:
        try:
            if self._path.stat().st_size < SMALLEST:
                return None
            with self._path.open("rb") as file:
                digest = hashlib.file_digest(file, "sha256").hexdigest()
            return cache_folder() / f"{digest[:40]}-{self._parse.__name__.strip('_')}-{FORMAT}.zip"
        except (OSError, RuntimeError):  # the latter if there is no home folder
            return None

    def _load(self, name: str) -> bool:
        if self._entry is None:
            return False
        try:
            with zipfile.ZipFile(self._entry) as archive:
                self._parts[name] = json.loads(archive.read(name))
        except (OSError, KeyError, ValueError, EOFError, RuntimeError, zipfile.BadZipFile):
            return False
        with suppress(OSError):
            self._entry.touch()
        return True


def _store(entry: Path, parts: dict[str, Any]) -> None:
    entry.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    with drafted(entry) as draft, zipfile.ZipFile(draft, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, json.dumps(part, separators=(",", ":")))
    for stale in sorted(entry.parent.glob("*.zip"), key=lambda path: path.stat().st_mtime)[:-MOST_ENTRIES]:
        stale.unlink()
