"""Index series, given as levels or as growth rates, in a system, a reform or a file that several share."""

from collections.abc import Mapping

from tbsql.language.amounts import parse_amount
from tbsql.language.series import Series
from tbsql.loader.systems.dated import by_year, is_dated
from tbsql.loader.systems.spine import in_files
from tbsql.loader.yaml_files.compose import given_twice
from tbsql.loader.yaml_files.nodes import Node, Reader

SERIES_KEYS = ("levels", "growth", "then", "source", "description")


def read_indices(reader: Reader, node: Node | None) -> dict[str, Series]:
    """A mapping of series, the name of a file that holds one, or a list of either."""
    found: dict[str, Series] = {}
    for item in reader.one_or_many(node):
        for name, body in reader.lowered(reader.mapping(in_files(reader, item), "indices")).items():
            if name in found:
                reader.problems.append(given_twice(name, found[name].position, body.position))
            found[name] = _series(reader, name, body)
    return found


def _series(reader: Reader, name: str, node: Node) -> Series:
    is_short = is_dated(node) or not node.value
    keys = {"levels": node} if is_short else reader.mapping(node, f"the index {name}", SERIES_KEYS)
    levels = {year: reader.number(at, f"{name} in {year}", 1) for year, at in _entries(reader, name, keys, "levels")}
    growth = {year: _rate(reader, f"The growth of {name} in {year}", at) for year, at in _entries(reader, name, keys)}
    if both := sorted(levels.keys() & growth.keys()):
        reader.error(node, f"{name} has both a level and a growth rate for {both[0]}.", "Keep one.")
    if "then" not in keys:
        return Series(name, levels, growth, None, node.position)
    if reader.text(keys["then"], "then").lower() == "last":
        return Series(name, levels, growth, "last", node.position)
    return Series(name, levels, growth, _rate(reader, "then", keys["then"]), node.position)


def _entries(reader: Reader, name: str, keys: Mapping[str, Node], key: str = "growth") -> list[tuple[int, Node]]:
    return by_year(reader, keys[key], f"the index {name}") if key in keys else []


def _rate(reader: Reader, what: str, node: Node) -> float:
    """A bare 2.5 or 1.025 is far likelier a slip than a rise of 250% or 102.5%."""
    text = reader.text(node, what)
    rate = parse_amount(text)
    if not rate or rate.period or rate.value <= -1 or (not rate.suffix and abs(rate.value) >= 0.5):
        reader.error(node, f"{what} is `{text}`, but must be a rate of growth.", "Write it in per cent, as in 2.5%.")
        return 0.0
    return rate.value
