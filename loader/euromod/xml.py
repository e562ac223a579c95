"""Stream one of a project's XML files into small records. No entity is ever expanded."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any
from xml.parsers import expat

from tbsql.errors import ModelError, Position
from tbsql.loader.decoding import unreadable

# The text of each wanted child, a list for each kind of child record, and `line`.
Record = dict[str, Any]

# For each kind of record, the children to keep. The root is "".
Shape = Mapping[str, Collection[str]]


def read_xml(path: Path, shape: Shape) -> Record:
    parser = expat.ParserCreate()
    collector = _Collector(parser, shape, str(path))
    try:
        with path.open("rb") as file:
            while block := file.read(1 << 20):
                parser.Parse(block)
            parser.Parse(b"", True)
    except OSError as cause:
        raise ModelError(unreadable(path, cause)) from None
    except (expat.ExpatError, LookupError, ValueError) as cause:
        message = f"This is not well-formed XML: {str(cause).partition(': line')[0]}."
        hint = "The file may be cut short, or hold a merge conflict."
        raise ModelError(message, Position(str(path), parser.CurrentLineNumber), hint) from None
    return collector.root


def text(record: Record, name: str) -> str:
    held: str = record.get(name, "")
    return held.strip()


def word(record: Record, name: str) -> str:
    return text(record, name).lower()


def is_yes(record: Record, name: str) -> bool:
    return word(record, name) in ("yes", "true", "1")


class _Collector:
    def __init__(self, parser: expat.XMLParserType, shape: Shape, file: str) -> None:
        self.parser, self.shape, self.file = parser, shape, file
        self.root: Record = {}
        self.open: list[tuple[Record, Collection[str]]] = []
        self.field = ""  # the wanted child whose text is being gathered
        self.skipping = 0  # how deep inside an element that is no record
        self.pieces: list[str] = []
        parser.buffer_text = True
        parser.StartElementHandler = self.start
        parser.EndElementHandler = self.end
        parser.StartDoctypeDeclHandler = self.refuse_doctype
        parser.StartCdataSectionHandler = lambda: self.pieces.append("") if self.field else None

    def start(self, tag: str, _: object) -> None:
        if self.skipping:
            self.skipping += 1
            return
        if not self.open:
            self.open.append((self.root, self.shape[""]))
            return
        tag = tag.rpartition(":")[2]
        parent, wanted = self.open[-1]
        if tag in wanted and tag in self.shape and wanted is not self.shape[tag]:
            record = {"line": self.parser.CurrentLineNumber}
            parent.setdefault(tag, []).append(record)
            self.open.append((record, self.shape[tag]))
            return
        self.skipping = 1
        if tag in wanted:
            self.field = tag
            self.parser.CharacterDataHandler = self.pieces.append

    def end(self, _: str) -> None:
        if not self.skipping:
            self.open.pop()
            return
        self.skipping -= 1
        if self.field and not self.skipping:
            self.parser.CharacterDataHandler = None
            if self.pieces:  # so `<Value />` is absent, and an empty CDATA section is ""
                self.open[-1][0][self.field] = "".join(self.pieces)
                self.pieces.clear()
            self.field = ""

    def refuse_doctype(self, *_: object) -> None:
        message = "The file has a DOCTYPE, which could define entities. EUROMOD writes none, and tbsql reads none."
        raise ModelError(message, Position(self.file, self.parser.CurrentLineNumber))
