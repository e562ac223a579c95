"""Text as editors, spreadsheets and statistical packages save it."""

import codecs
from pathlib import Path

from charset_normalizer import from_bytes

from tbsql.errors import NOWHERE, DataError, ModelError, Position, Problem, did_you_mean

# In order of preference. Latin-1 takes any byte, so a label in some other encoding never stops a file from being read.
ENCODINGS = ["utf_8", "cp1252", "latin_1", "utf_16", "utf_32", "utf_16_le", "utf_16_be", "utf_32_le", "utf_32_be"]


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)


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
    """The text with `\\n` line ends, and with no mark of its byte order or of its end."""
    try:
        text = content.decode(encoding_of(content))
    except UnicodeError:
        raise ModelError("This is not a text file.", Position(str(path)), "Save it as UTF-8.") from None
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def encoding_of(content: bytes) -> str:
    """Models and data are mostly ASCII. The library ranks readings as prose, and would garble a short `Zürich €`."""
    readings = from_bytes(content, cp_isolation=ENCODINGS, threshold=100, preemptive_behaviour=False)
    return min(readings, key=lambda one: (-_share_of_ascii(str(one)), ENCODINGS.index(one.encoding))).encoding


def _share_of_ascii(text: str) -> float:
    return len(text.replace("\0", "").encode("ascii", "ignore")) / (len(text) or 1)


def known_encoding(name: str) -> str:
    try:
        "a".encode(name)  # unlike a look-up, this refuses codecs that are not for text
    except (LookupError, ValueError):
        raise DataError(f"{name!r} is not an encoding. Common ones are utf-8, utf-16 and windows-1252.") from None
    return codecs.lookup(name).name


def unreadable(path: Path, cause: OSError) -> Problem:
    """Say why a file cannot be opened, and name its likely neighbour if it does not exist."""
    if not isinstance(cause, FileNotFoundError):
        return Problem("error", f"The file cannot be read: {cause.strerror or cause}.", Position(str(path)))
    try:
        neighbours = [other.name for other in path.parent.iterdir() if other.name != path.name]
    except OSError:
        neighbours = []
    return Problem("error", "There is no such file.", Position(str(path)), hint=did_you_mean(path.name, neighbours))
