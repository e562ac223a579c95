"""Plain SQL that an analyst can read and paste, and the way to put a user's name or text into SQL."""

from pathlib import Path

FOLDER = Path(__file__).parent


def read(name: str) -> str:
    """The text of a file in this folder, such as `checks/screen`."""
    return (FOLDER / f"{name}.sql").read_text(encoding="utf-8")


def quote(*names: str) -> str:
    """A name, or a qualified name, as SQL."""
    return ".".join('"' + name.replace('"', '""') + '"' for name in names)


def literal(text: str) -> str:
    """A text as SQL, for the statements that take no parameters."""
    return "'" + text.replace("\0", "").replace("'", "''") + "'"
