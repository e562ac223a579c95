"""A file's bytes, unpacked if they are compressed, and the format that they are in. Nothing is written to disk."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Any

import pyarrow as pa

from tbsql.errors import DataError, Position
from tbsql.loader.decoding import unreadable

PACKED_SUFFIXES = (".gz", ".bz2", ".zst", ".xz", ".zip")

_CODECS = {b"\x1f\x8b": "gzip", b"BZh91AY": "bz2", b"\x28\xb5\x2f\xfd": "zstd"}
_SIGNATURES = {
    b"PAR1": "parquet",
    b"ARROW1": "feather",
    b"<stata_dta>": "stata",
    b"$FL2": "spss",
    b"$FL3": "spss",
    bytes(12) + b"\xc2\xea\x81\x60": "sas",
    b"HEADER RECORD*******LIB": "sas transport",
    b"PK\x03\x04": "workbook",
    b"\xd0\xcf\x11\xe0": "workbook",
    b"RDX": "r",
    b"X\n\0\0": "r",
}


@dataclass(frozen=True)
class Content:
    path: Path
    codec: str | None = None  # one that Arrow unpacks as it reads
    held: bytes | None = None  # where the file cannot be read a second time as a stream

    def open(self) -> Any:
        stream = pa.OSFile(str(self.path)) if self.held is None else pa.BufferReader(self.held)
        return pa.CompressedInputStream(stream, self.codec) if self.codec else stream

    def seekable(self) -> Any:
        """The path, or for a packed file its bytes in memory."""
        if self.codec is None and self.held is None:
            return self.path
        with self.open() as stream:
            return io.BytesIO(stream.read())

    def start(self) -> bytes:
        with self.open() as stream:
            return bytes(stream.read(64))

    def format(self) -> str:
        start = self.start()
        if start[8:12] == b"DUCK":
            return "duckdb"
        if len(start) > 3 and 104 <= start[0] <= 115 and start[1:3] in (b"\1\1", b"\2\1"):
            return "stata"  # before version 13
        if ".por" in self.path.name.lower() and b"SPSS PORT" in start:
            return "spss portable"
        return next((format for signature, format in _SIGNATURES.items() if start.startswith(signature)), "text")


def unpack(path: Path) -> Content:
    path.stat()
    content = Content(path, held=None if path.is_file() else path.read_bytes())  # a pipe
    start = content.start()
    if start.startswith(b"PK\x03\x04"):
        return _unzip(content)
    if start.startswith(b"\xfd7zXZ\0"):
        import lzma

        return Content(path, held=lzma.decompress(content.open().read()))
    start = b"BZh9" + start[4:] if start.startswith(b"BZh") else start  # the fourth byte is the level
    return Content(path, next((codec for mark, codec in _CODECS.items() if start.startswith(mark)), None), content.held)


def _unzip(content: Content) -> Content:
    from zipfile import ZipFile

    with ZipFile(content.seekable()) as archive:
        names = [name for name in archive.namelist() if not name.endswith("/")]
        if "[Content_Types].xml" in names or "mimetype" in names:
            return content  # a workbook
        names = [name for name in names if not PurePath(name).name.startswith(".")]
        if len(names) != 1:
            message = f"The archive holds {len(names)} files: {', '.join(names[:8])}."
            raise DataError(message, Position(str(content.path)), "Unpack the one to read.")
        return Content(content.path, held=archive.read(names[0]))


@contextmanager
def plain_errors(name: str) -> Iterator[None]:
    """Whatever a format's library raises on a damaged file becomes a refusal. Each has exceptions of its own."""
    try:
        yield
    except (FileNotFoundError, PermissionError, NotADirectoryError) as cause:
        raise DataError(unreadable(Path(name), cause)) from None
    except Exception as cause:
        library = type(cause).__module__.lstrip("_").split(".")[0]
        if library == "tbsql" or (library == "builtins" and not isinstance(cause, _DAMAGE)):
            raise
        said = (str(cause).splitlines() or [type(cause).__name__])[0][:200].rstrip(".")
        hint = "It may be damaged, cut short, protected by a password or open in another program."
        raise DataError(f"The file cannot be read: {said}.", Position(name), hint) from cause


_DAMAGE = (OSError, EOFError, UnicodeError, RuntimeError)
