"""Categories in a file: the names of a variable's codes, and values that differ by them."""

from dataclasses import replace

from tbsql.language.system import OTHER
from tbsql.loader.systems.dated import is_dated
from tbsql.loader.yaml_files.nodes import Node, Reader


def read_categories(reader: Reader, node: Node | None) -> dict[str, dict[str, float]]:
    categories = {}
    for variable, body in reader.lowered(reader.mapping(node, "categories")).items():
        entries = reader.mapping(body, f"the categories of {variable}")
        codes = {name: reader.number(code, f"The code of {name}") for name, code in entries.items()}
        if not codes or len(set(codes.values())) < len(codes) or OTHER in map(str.lower, codes):
            hint = f"Write {variable}: {{single: 1, joint: 2}}. The name `{OTHER}` is kept for the rest of them."
            reader.error(body, f"The categories of {variable} need a name and a code of their own each.", hint)
        categories[variable] = codes
    return categories


def categories_in(node: Node) -> list[str]:
    """Those that a value names, in any year."""
    if not isinstance(node.value, dict):
        return []
    if inner := _key(node, "value"):
        return categories_in(inner)
    if is_dated(node):
        return list(dict.fromkeys(name for one in node.value.values() for name in categories_in(one)))
    return [name.lower() for name in node.value]


def gaps_in(node: Node, category: str) -> list[Node]:
    """The tables of categories in a value that have nothing for this one."""
    if not isinstance(node.value, dict):
        return []
    if inner := _key(node, "value"):
        return gaps_in(inner, category)
    if is_dated(node):
        return [gap for one in node.value.values() for gap in gaps_in(one, category)]
    return [] if _key(node, category) or _key(node, OTHER) else [node]


def value_for(node: Node, category: str) -> Node | None:
    """The value with each table of categories replaced by its entry for this one. A year with none is left out."""
    if not isinstance(node.value, dict):
        return node
    if inner := _key(node, "value"):
        own = value_for(inner, category)
        return own and replace(node, value={key: own if one is inner else one for key, one in node.value.items()})
    if is_dated(node):
        years = {year: own for year, one in node.value.items() if (own := value_for(one, category))}
        return replace(node, value=years) if years else None
    return _key(node, category) or _key(node, OTHER)


def _key(node: Node, name: str) -> Node | None:
    entries = node.value.items() if isinstance(node.value, dict) else ()
    return next((one for key, one in entries if key.lower() == name), None)
