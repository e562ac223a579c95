"""Strings, lists and dictionaries -> YAML as a person would write it."""

import json
import re
from collections.abc import Iterator
from typing import TypeAlias

Tree: TypeAlias = "str | list[Tree] | dict[str, Tree]"

WIDTH = 120

_PLAIN = re.compile(r"(?:[\w$(+./=<]|-[\w$(.])(?:[\w$()+\-*/\\.=<>!&|%^ ,;'?{}\[\]§]|(?<! )#|:(?=\w))*(?<! )")
_ENDS_FLOW_VALUE = re.compile(r"[,{}\[\]?:]")
_NOT_YAML = re.compile("[\x7f-\xa0\u2028\u2029\ufeff\ufffe\uffff]")


def to_yaml(tree: Tree) -> str:
    return "\n".join(_block(tree, 0)) + "\n"


def _block(tree: Tree, indent: int) -> Iterator[str]:
    if isinstance(tree, dict):
        for key, value in tree.items():
            yield from _entry(f"{_scalar(key, in_flow=True)}:", value, indent)
    elif isinstance(tree, list):
        for item in tree:
            yield from _item(item, indent)
    else:
        yield _scalar(tree, in_flow=False)


def _entry(opening: str, value: Tree, indent: int) -> Iterator[str]:
    if line := _one_line(value, WIDTH - indent - len(opening) - 1):
        yield f"{opening} {line}"
    else:
        yield opening
        yield from (f"  {line}" for line in _block(value, indent + 2))


def _item(item: Tree, indent: int) -> Iterator[str]:
    line = "" if isinstance(item, dict) and len(item) == 1 else _one_line(item, WIDTH - indent - 2)
    for number, text in enumerate([line] if line else _block(item, indent + 2)):
        yield f"  {text}" if number else f"- {text}"


def _one_line(tree: Tree, room: int) -> str:
    """A short collection of scalars stands on one line."""
    if isinstance(tree, str):
        return _scalar(tree, in_flow=False)
    values = list(tree.values() if isinstance(tree, dict) else tree)
    texts = [_scalar(value, in_flow=True) for value in values if isinstance(value, str)]
    if len(texts) < len(values):
        return ""
    if isinstance(tree, list):
        line = f"[{', '.join(texts)}]"
    else:
        line = (
            "{"
            + ", ".join(f"{_scalar(key, in_flow=True)}: {text}" for key, text in zip(tree, texts, strict=True))
            + "}"
        )
    return line if len(line) <= room or not tree else ""


def _scalar(text: str, in_flow: bool) -> str:
    if (
        _PLAIN.fullmatch(text)
        and not text.startswith(("...", "<<"))
        and not (in_flow and _ENDS_FLOW_VALUE.search(text))
    ):
        return text
    return _NOT_YAML.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))
