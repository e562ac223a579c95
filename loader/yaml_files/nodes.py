"""Read any of tbsql's YAML files, and report all of its mistakes in one go.

    reader = Reader()
    keys = reader.mapping(reader.load(path), "a reform", known=("name", "set"), required=("name",))
    name = reader.text(keys.get("name"), "name")
    reader.finish()

A method that meets a mistake notes it and returns a harmless value, so that reading goes on. Each takes
`None` for a key that was left out, and then returns its default.
"""

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from tbsql.errors import NOWHERE, ModelError, Position, Problem, TbsqlError, did_you_mean, errors_in, raise_errors
from tbsql.loader.decoding import decode, read_bytes
from tbsql.loader.yaml_files.compose import Node, compose, given_twice

__all__ = ["Node", "Reader"]

Choice = TypeVar("Choice", bound=str)

_BOOLEANS = dict.fromkeys(("yes", "true", "on", "1"), True) | dict.fromkeys(("no", "false", "off", "0"), False)


def as_node(value: object, position: Position = NOWHERE) -> Node:
    """What a caller gives in Python, as if it had been read from a file."""
    if isinstance(value, Mapping):
        return Node({str(key): as_node(item, position) for key, item in value.items()}, position)
    if isinstance(value, Sequence) and not isinstance(value, str):
        return Node([as_node(item, position) for item in value], position)
    return Node(str(value), position)


class Reader:
    def __init__(self, error: type[TbsqlError] = ModelError) -> None:
        self.problems: list[Problem] = []
        self.files: dict[Path, bytes] = {}  # all that was read, so that a cache can tell when it is stale
        self._error = error

    def load(self, path: str | Path, named_at: Position = NOWHERE) -> Node:
        """Raise at once, with the mistakes so far, if the file is missing or is not YAML."""
        with self._fatal():
            return compose(self.read(Path(path), named_at), str(path), self.problems)

    def parse(self, text: str, file: str = "") -> Node:
        with self._fatal():
            return compose(text, file, self.problems)

    def allow(self, name: object, named_at: Position = NOWHERE) -> None:
        """Is asked before a file that the YAML names is looked for. A reader that may open none refuses here."""

    def read(self, path: Path, named_at: Position = NOWHERE) -> str:
        self.allow(path, named_at)
        self.files[path] = read_bytes(path, named_at)
        return decode(self.files[path], path)

    def error(self, where: Node | Position, message: str, hint: str = "") -> None:
        position = where.position if isinstance(where, Node) else where
        self.problems.append(Problem("error", message, position, hint=hint))

    def warn(self, where: Node, message: str, hint: str = "") -> None:
        self.problems.append(Problem("warning", message, where.position, hint=hint))

    def finish(self) -> tuple[Problem, ...]:
        """Raise every error that was noted, in the order of the files, or return the warnings."""
        files = {file: rank for rank, file in enumerate(dict.fromkeys(map(str, self.files)))}
        found = sorted(dict.fromkeys(self.problems), key=lambda p: (files.get(p.position.file, 0), p.position.line))
        raise_errors(found, self._error)
        return tuple(found)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Note what the block refuses, and go on after it."""
        try:
            yield
        except TbsqlError as error:
            self.problems += error.problems

    @contextmanager
    def inside(self, policy: str = "", function: str = "") -> Iterator[None]:
        """Say of each mistake in the block which policy or function it is in."""
        start = len(self.problems)
        yield
        self.problems[start:] = [
            replace(problem, policy=problem.policy or policy, function=problem.function or function)
            for problem in self.problems[start:]
        ]

    def mapping(
        self, node: Node | None, what: str, known: Collection[str] | None = None, required: Collection[str] = ()
    ) -> dict[str, Node]:
        """With `known`, keys are put in lower case and any other is an error. Without, they stay as written."""
        if node is None:
            return {}
        if not isinstance(node.value, dict) and node.value != "":
            self.error(node, f"Expected `key: value` pairs for {what}, but found {_describe(node)}.")
            return {}
        entries = dict(node.value) if isinstance(node.value, dict) else {}
        if known is not None:
            entries = self._known(self.lowered(entries), what, known)
        for key in required:
            if key not in entries:
                self.error(node, f"The key {key} is missing from {what}.")
        return entries

    def lowered(self, entries: dict[str, Node]) -> dict[str, Node]:
        lowered: dict[str, Node] = {}
        for key, node in entries.items():
            if (first := lowered.setdefault(key.strip().lower(), node)) is not node:
                self.problems.append(given_twice(key, first.position, node.position))
        return lowered

    def sequence(self, node: Node | None, what: str) -> list[Node]:
        if node is None or node.value == "":
            return []
        if not isinstance(node.value, list):
            self.error(node, f"Expected a list for {what}, but found {_describe(node)}.", "Start each item with `- `.")
            return []
        return node.value

    def one_or_many(self, node: Node | None) -> list[Node]:
        if node is None:
            return []
        return node.value if isinstance(node.value, list) else [node]

    def text(self, node: Node | None, what: str, default: str = "") -> str:
        if node is None:
            return default
        if not isinstance(node.value, str):
            hint = "If it is text that starts with a bracket or holds a colon, put it in quotes."
            self.error(node, f"Expected one value for {what}, but found {_describe(node)}.", hint)
            return default
        return node.value.strip()

    def name(self, node: Node | None, what: str) -> str:
        """Text that may not be empty."""
        if node is not None and isinstance(node.value, str) and not node.value.strip():
            self.error(node, f"{what} has no value.")
        return self.text(node, what)

    def choice(self, node: Node | None, what: str, choices: Collection[Choice], default: Choice) -> Choice:
        word = self.text(node, what, default).lower()
        found = next((choice for choice in choices if choice == word), None)
        if node is not None and found is None:
            self.error(
                node, f"{what} is `{word}`, but must be one of: {', '.join(choices)}.", did_you_mean(word, choices)
            )
        return default if found is None else found

    def boolean(self, node: Node | None, what: str, default: bool = False) -> bool:
        word = self.text(node, what, str(default)).lower()
        if node is not None and word not in _BOOLEANS:
            self.error(node, f"{what} is `{word}`, but must be yes or no.")
        return _BOOLEANS.get(word, default)

    def integer(self, node: Node | None, what: str, default: int = 0) -> int:
        word = self.text(node, what, str(default))
        if re.fullmatch(r"[+-]?[0-9]{1,18}", word):
            return int(word)
        self.error(node or NOWHERE, f"{what} is `{word}`, but must be a whole number.")
        return default

    def number(self, node: Node | None, what: str, default: float = 0.0) -> float:
        if node is None:
            return default
        word = self.text(node, what, "0")
        if re.fullmatch(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?", word) and math.isfinite(float(word)):
            return float(word)
        hint = "Write decimals with a point, and no thousands separator." if "," in word else ""
        self.error(node, f"{what} is `{word}`, but must be a number.", hint)
        return default

    def _known(self, entries: dict[str, Node], what: str, known: Collection[str]) -> dict[str, Node]:
        for key, node in entries.items():
            if key not in known:
                hint = did_you_mean(key, known) or f"Its keys are: {', '.join(known)}."
                self.error(node, f"{key} is not a key of {what}.", hint)
        return {key: node for key, node in entries.items() if key in known}

    @contextmanager
    def _fatal(self) -> Iterator[None]:
        try:
            yield
        except TbsqlError as error:
            earlier = errors_in(self.problems)
            said = {problem.position for problem in earlier}
            fresh = [problem for problem in error.problems if problem.position not in said]
            raise self._error(earlier + fresh) from None


def _describe(node: Node) -> str:
    if isinstance(node.value, str):
        return f"the text `{node.value[:60]}`"
    return "a list" if isinstance(node.value, list) else "`key: value` pairs"
