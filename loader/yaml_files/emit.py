"""Strings, lists and dictionaries -> YAML as a person would write it."""

import sys
from typing import TypeAlias

import yaml

Tree: TypeAlias = "str | list[Tree] | dict[str, Tree]"

_ONE_LINE = 90  # characters of keys and values; indentation and the parent's key take the rest of a line


class _Dumper(yaml.BaseDumper):
    """It knows no numbers or booleans, so it quotes none. tbsql reads every scalar as text."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def to_yaml(tree: Tree) -> str:
    text: str = yaml.serialize(_node(tree, is_top=True), Dumper=_Dumper, width=sys.maxsize, allow_unicode=True)
    return text.replace("\xa0", r"\_")  # the reader would take it for a pasted space


def _node(tree: Tree, is_top: bool = False) -> yaml.Node:
    if isinstance(tree, str):  # double quotes escape line breaks and odd spaces, and keep << from being a merge
        return yaml.ScalarNode("tag:yaml.org,2002:str", tree, style="" if tree.isprintable() and tree != "<<" else '"')
    parts = [*tree, *tree.values()] if isinstance(tree, dict) else tree
    is_short = not is_top and sum(len(part) + 2 if isinstance(part, str) else _ONE_LINE for part in parts) < _ONE_LINE
    if isinstance(tree, list):
        return yaml.SequenceNode("tag:yaml.org,2002:seq", list(map(_node, tree)), flow_style=is_short)
    pairs = [(_node(key), _node(value)) for key, value in tree.items()]
    return yaml.MappingNode("tag:yaml.org,2002:map", pairs, flow_style=is_short)
