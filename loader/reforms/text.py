"""A reform that is in memory, and stands wherever a reform file can."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from tbsql.errors import NOWHERE, ModelError, Position
from tbsql.loader.decoding import decode
from tbsql.loader.yaml_files.emit import to_yaml
from tbsql.loader.yaml_files.nodes import Reader, as_node


@dataclass(frozen=True)
class ReformText:
    """The YAML of a reform file. It can name no file, so it may come from someone who must not read any."""

    text: str
    name: str = "reform.yaml"  # what messages and runs call it

    @classmethod
    def of(cls, keys: Mapping[str, object], name: str = "reform.yaml") -> "ReformText":
        """From a reform file's keys."""
        return cls(to_yaml(as_node(keys).plain()) if keys else "", name)

    @classmethod
    def decoded(cls, content: bytes, name: str = "reform.yaml") -> "ReformText":
        """From a file's bytes, however it was saved."""
        return cls(decode(content, Path(name)), name)

    def check_syntax(self) -> None:
        """Refuse text that is not YAML, or that is past the limits on nesting and aliases."""
        Reader().parse(self.text, self.name)

    def __fspath__(self) -> str:
        return self.name

    def __str__(self) -> str:
        return self.name


def is_yaml(text: str) -> bool:
    """Whether this is the text of a reform, and not the name of its file."""
    return bool(re.search(r"\n|:\s|^\s*\{", text))


class TextReader(Reader):
    """Reads a ReformText, and refuses every file that it names, whether or not there is one."""

    def allow(self, name: object, named_at: Position = NOWHERE) -> None:
        message = f"A reform that is not a file cannot name one, and this names {Path(str(name)).name}."
        raise ModelError(message, named_at, "Write what that file holds in the reform itself.")
