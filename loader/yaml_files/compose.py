"""YAML text -> nodes that know their line. Every scalar is text.

The tree is built from libyaml's events, not by its composer, which overflows the stack on deep nesting.
"""

import re
from dataclasses import dataclass
from typing import Any

import yaml

from tbsql.errors import ModelError, Position, Problem
from tbsql.loader.yaml_files import traps

MAX_DEPTH = 64
MAX_ALIASED_NODES = 200_000

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PLAIN_TAGS = {f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq")}
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
_BLANK_WITH_TAB = re.compile(r"^[ \t]*\t[ \t]*(?=#|$)", re.MULTILINE)
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")


@dataclass(slots=True)
class Node:
    """Text, a list or a mapping. The value of a key has the key's position."""

    value: "str | list[Node] | dict[str, Node]"
    position: Position

    def plain(self) -> Any:
        """The same as strings, lists and dictionaries."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        return self.value if isinstance(self.value, str) else [node.plain() for node in self.value]


def compose(text: str, file: str, problems: list[Problem]) -> Node:
    """Add to `problems` what leaves the rest readable, and raise a ModelError for what does not."""
    text = _BLANK_WITH_TAB.sub("", text) if "\t" in text else text
    text = _FENCE.sub("", text.replace("\xa0", " "))  # what pasting from a page or a message brings along
    try:
        return _Composer(text, file, problems).document()
    except yaml.YAMLError as error:
        raise ModelError(traps.syntax_error(error, text, file)) from None
    except UnicodeError:
        raise ModelError("This is not a YAML text file.", Position(file)) from None


class _Composer:
    def __init__(self, text: str, file: str, problems: list[Problem]) -> None:
        self.next_event = _Parser(text).get_event
        self.lines = _LINE_BREAK.split(text)
        self.may_lose_suffix = bool(traps.LOST_SUFFIX.search(text))
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # with its size and its height
        self.size = self.aliased = self.deepest = 0

    def document(self) -> Node:
        found = []
        while not isinstance(event := self.next_event(), yaml.StreamEndEvent):
            if isinstance(event, yaml.NodeEvent) and (node := self.node(event, 0)).value != "":
                found.append(node)
        if len(found) > 1:
            raise ModelError("A second YAML document starts here.", found[1].position, "Remove the --- above it.")
        return found[0] if found else Node("", Position(self.file, 1))

    def node(self, event: Any, depth: int) -> Node:
        position = Position(self.file, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event.anchor or "", position, depth)
        if event.tag and event.tag not in _PLAIN_TAGS:
            self.problems.append(traps.tag(event.tag, position))
        size, deepest, self.deepest = self.size, self.deepest, 0
        self.grow(1, depth, position)
        node = Node(self.content(event, position, depth), position)
        if event.anchor:
            self.anchors[event.anchor] = node, self.size - size, self.deepest - depth
        self.deepest = max(deepest, self.deepest)
        return node

    def content(self, event: Any, position: Position, depth: int) -> str | list[Node] | dict[str, Node]:
        if isinstance(event, yaml.ScalarEvent):
            return self.scalar(event, position)
        if isinstance(event, yaml.MappingStartEvent):
            return self.mapping(bool(event.flow_style), depth + 1)
        items = []
        while not isinstance(event := self.next_event(), yaml.SequenceEndEvent):
            items.append(self.node(event, depth + 1))
        return items

    def scalar(self, event: Any, position: Position) -> str:
        value: str = event.value
        if self.may_lose_suffix and value and event.style not in ("|", ">"):
            lost = traps.LOST_SUFFIX.match(self.rest_of_line(event))
            if lost:
                self.problems.append(traps.lost_suffix(value, lost[1], position))
        return value

    def mapping(self, is_flow: bool, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        merges = False
        while not isinstance(event := self.next_event(), yaml.MappingEndEvent):
            key, value = self.node(event, depth), self.node(self.next_event(), depth)
            if not isinstance(key.value, str):
                self.problems.append(Problem("error", "A key must be a name, not a list or mapping.", key.position))
            elif is_flow and value.value == "" and not self.rest_of_line(event).lstrip().startswith(":"):
                self.problems.append(traps.split_at_comma(key.value, key.position))
            elif key.value in entries:
                self.problems.append(given_twice(key.value, entries[key.value].position, key.position))
            else:
                entries[key.value] = Node(value.value, key.position)
                merges |= key.value == "<<" and not getattr(event, "style", None)  # in quotes it is text
        return self.merged(entries) if merges else entries

    def merged(self, entries: dict[str, Node]) -> dict[str, Node]:
        merge = entries.pop("<<")
        inherited: dict[str, Node] = {}
        for source in reversed(merge.value) if isinstance(merge.value, list) else [merge]:
            if not isinstance(source.value, dict):
                raise ModelError("<< takes a mapping, or a list of mappings.", merge.position)
            inherited |= source.value
        return inherited | entries

    def alias(self, name: str, position: Position, depth: int) -> Node:
        if name not in self.anchors:
            hint = f'If it is a pattern, put it in quotes: "*{name}".'
            raise ModelError(f"YAML takes *{name} for an alias, and no &{name} is complete by here.", position, hint)
        node, size, height = self.anchors[name]
        self.aliased += size
        if self.aliased > MAX_ALIASED_NODES:
            raise ModelError(f"The aliases of this file repeat more than {MAX_ALIASED_NODES:,} values.", position)
        self.grow(size, depth + height, position)
        return node

    def grow(self, size: int, depth: int, position: Position) -> None:
        if depth > MAX_DEPTH:
            raise ModelError(f"Lists and mappings are nested more than {MAX_DEPTH} deep.", position)
        self.size += size
        self.deepest = max(depth, self.deepest)

    def rest_of_line(self, event: Any) -> str:
        mark = event.end_mark
        return self.lines[mark.line][mark.column : mark.column + 200] if mark.line < len(self.lines) else ""


def given_twice(key: str, first: Position, again: Position) -> Problem:
    hint = f"Keep one. To repeat a parameter, give it a list: {key}: [a, b]."
    return Problem("error", f"{key} is given twice, here and on line {first.line}.", again, hint=hint)
