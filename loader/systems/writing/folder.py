"""Write a set of files into a folder without losing what the user has there."""

import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from tbsql.errors import ModelError


@contextmanager
def drafted_folder(folder: Path, force: bool) -> Iterator[Path]:
    """Yield a scratch folder. Its files move into `folder` only if the block ends well."""
    if folder.exists() and not folder.is_dir():
        raise ModelError(f"{folder} is a file, not a folder.")
    if folder.exists() and any(folder.iterdir()) and not force:
        hint = "Choose another folder, or say --force to replace the files of the same names."
        raise ModelError(f"{folder} is not empty.", hint=hint)
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with tempfile.TemporaryDirectory(dir=folder, prefix=".draft-") as scratch:
            yield Path(scratch)
            for file in [path for path in Path(scratch).rglob("*") if path.is_file()]:
                target = folder / file.relative_to(scratch)
                target.parent.mkdir(parents=True, exist_ok=True)
                file.replace(target)
    finally:
        if is_new and not any(folder.iterdir()):
            folder.rmdir()


def write_files(folder: Path, files: Mapping[str, str | Path]) -> None:
    """Each file is given as its text, or as another file to copy."""
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, Path):
            shutil.copyfile(content, folder / name)
        else:
            (folder / name).write_text(content, encoding="utf-8", newline="\n")


def file_name(name: str) -> str:
    """A name from a model, made harmless as part of a path."""
    return "".join(char if char.isalnum() or char in "_-." else "_" for char in name).strip(".")[:100] or "_"
