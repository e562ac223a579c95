"""Read a small text file, however it was saved."""

from pathlib import Path

from tbsql.errors import NOWHERE, ModelError, Position, did_you_mean
from tbsql.loader import decoding


def read_bytes(path: Path, named_at: Position = NOWHERE) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise ModelError(f"{path} is not a file.", named_at)
        return path.read_bytes()
    except FileNotFoundError:
        hint = did_you_mean(path.name, (other.name for other in path.parent.glob("*")))
        raise ModelError(f"There is no file {path}.", named_at, hint) from None
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise ModelError(f"Cannot read {str(path)!r}: {cause}.", named_at) from None


def decode(content: bytes, path: Path) -> str:
    try:
        return decoding.decode(content).rstrip("\x1a")
    except UnicodeError:
        raise ModelError("This is not a text file.", Position(str(path)), "Save it as UTF-8.") from None
