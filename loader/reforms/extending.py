"""A system that `extends` another: the other's keys under its own, and then the edits of a reform file."""

from dataclasses import dataclass
from pathlib import Path

from tbsql.loader.reforms.edits import EDITS
from tbsql.loader.reforms.files import Measure, read_measures
from tbsql.loader.systems.load import builtin_systems, system_file
from tbsql.loader.systems.spine import beside, in_files
from tbsql.loader.systems.system import SYSTEM_KEYS
from tbsql.loader.yaml_files.nodes import Node, Reader

EDIT_KEYS = (*(key for key in EDITS if key not in SYSTEM_KEYS), "measures")
_BY_NAME = ("variables", "categories", "indices", "datasets", "tables", "extensions", "report")


@dataclass(frozen=True)
class Extended:
    keys: dict[str, Node]  # as if one file had them all
    measures: tuple[Measure, ...]
    ancestors: tuple[Path, ...]  # the nearest first


def read_extended(reader: Reader, root: Node, chain: tuple[Path, ...]) -> Extended:
    """`root` is the content of the last file in `chain`, which the ones before it extend."""
    if "extends" not in map(str.lower, reader.mapping(root, "a system")):
        return Extended(reader.mapping(root, "a system", SYSTEM_KEYS, required=("system", "year", "spine")), (), ())
    known = ("extends", *(key for key in SYSTEM_KEYS if key != "spine"), *EDIT_KEYS)
    own = reader.mapping(root, "a system that extends another", known, required=("system",))
    path = _parent(reader, own["extends"], chain)
    parent = read_extended(reader, reader.load(path, own["extends"].position), (*chain, path))
    keys = parent.keys | {key: node for key, node in own.items() if key in SYSTEM_KEYS}
    for key in (key for key in _BY_NAME if key in own and key in parent.keys):
        keys[key] = Node(_entries(reader, parent.keys[key], key) | _entries(reader, own[key], key), own[key].position)
    if "caveats" in own:
        keys["caveats"] = _caveats(reader, parent.keys.get("caveats"), own["caveats"])
    edits = {key: node for key, node in own.items() if key in EDIT_KEYS}
    measures = read_measures(reader, edits, chain[-1].stem, chain[-1])
    return Extended(keys, (*parent.measures, *measures), (path, *parent.ancestors))


def _caveats(reader: Reader, inherited: Node | None, own: Node) -> Node:
    """A doubt about the other system holds for this one too, unless an entry `n/a` says that none does."""
    entries = reader.one_or_many(own)
    added = [one for one in entries if str(one.value).lower() != "n/a"]
    return Node([*reader.one_or_many(inherited), *added] if len(added) == len(entries) else added, own.position)


def _parent(reader: Reader, node: Node, chain: tuple[Path, ...]) -> Path:
    name = reader.name(node, "extends")
    path = system_file(name if name.lower() in builtin_systems() else beside(chain[-1], name))
    if name and path.resolve() in map(Path.resolve, chain):
        reader.error(node, f"These systems extend each other: {' -> '.join(map(str, (*chain, path)))}.")
    reader.finish()
    return path


def _entries(reader: Reader, node: Node, what: str) -> dict[str, Node]:
    """Whether they stand in the file itself, in files that it names, or in a list of names."""
    if what == "variables" and isinstance(node.value, list):
        return {reader.name(item, "a variable").lower(): Node("", item.position) for item in node.value}
    found: dict[str, Node] = {}
    for item in reader.one_or_many(node):
        part = in_files(reader, item) or item
        found |= (
            _entries(reader, part, what) if isinstance(part.value, list) else reader.lowered(reader.mapping(part, what))
        )
    return found
