"""An explanation as a tree, and the tree as a table whose rows can be printed."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath

import pyarrow as pa

from tbsql.analysis.explain.sheet import agree
from tbsql.errors import NOWHERE, Position

_TEXT, _WHOLE = pa.string(), pa.int64()
SCHEMA = pa.schema(
    {"node": _WHOLE, "parent": _WHOLE, "run": _TEXT, "kind": _TEXT, "text": _TEXT, "idperson": _WHOLE}
    | {"value": pa.float64(), "note": _TEXT, "file": _TEXT, "line": _WHOLE, "tree": _TEXT, "idhh": _WHOLE}
)


@dataclass(eq=False)
class Node:
    kind: str
    text: str
    value: float | None = None
    note: str = ""
    position: Position = NOWHERE
    children: list["Node"] = field(default_factory=list)
    person: int | None = None  # whose value it is; for a unit, the head
    run: str = ""  # if not that of its parent
    same_as: "Node | None" = None  # where the rest is told

    def remark(self, note: str) -> None:
        self.note = "; ".join(filter(None, (self.note, note)))


def figure(value: float) -> str:
    """Amounts to the cent, and rates with enough digits to check by hand."""
    if 0 < abs(value) < 0.01:
        return f"{value:.4g}"
    return f"{value:z.{2 if abs(value) >= 10 else 4}f}".rstrip("0").removesuffix(".")


def listing(persons: Iterable[int]) -> str:
    return ", ".join(map(str, persons))


def common(values: Mapping[int, float]) -> float | None:
    """The value that all these persons have, if there is one."""
    first = next(iter(values.values()), None)
    return first if first is not None and all(agree(first, value) for value in values.values()) else None


def each(values: Mapping[int, float]) -> str:
    holders: dict[str, list[int]] = {}
    for person, value in values.items():
        holders.setdefault(figure(value), []).append(person)
    return "; ".join(f"{value} for {listing(persons)}" for value, persons in holders.items())


def verdict(values: Mapping[int, float]) -> str:
    met, failed = ([person for person, value in values.items() if bool(value) is holds] for holds in (True, False))
    if met and failed:
        return f"met by {listing(met)}; failed by {listing(failed)}"
    return ("met" if met else "failed") + (" by all" if len(values) > 1 else "")


def walk(roots: Sequence[Node]) -> Iterator[tuple[Node, Node | None, str]]:
    """Each node from the top down, with its parent and its branch lines. Loops make trees too deep to recurse on."""
    waiting: list[tuple[Node, Node | None, str, str]] = [(root, None, "", "") for root in reversed(roots)]
    while waiting:
        node, parent, branch, indent = waiting.pop()
        yield node, parent, branch
        for back, child in enumerate(reversed(node.children)):
            waiting.append((child, node, indent + ("├─ " if back else "└─ "), indent + ("│  " if back else "   ")))


def as_table(roots: Sequence[Node], idhh: int) -> pa.Table:
    order = list(walk(roots))
    cited = {node.same_as for node, _, _ in order}
    marks = {node: mark for mark, node in enumerate((node for node, _, _ in order if node in cited), 1)}
    numbers = {node: number for number, (node, _, _) in enumerate(order, 1)}
    rows = []
    for node, parent, branch in order:
        node.run = node.run or (parent.run if parent else "")
        note = "; ".join(filter(None, (node.note, f"see [{marks[node.same_as]}]" if node.same_as in marks else "")))
        line = branch + (f"[{marks[node]}] " if node in marks else "") + _line(node, note, parent)
        cells = (node.run or None, node.kind, node.text, node.person, node.value, note, node.position.file)
        rows.append((numbers[node], parent and numbers[parent], *cells, node.position.line or None, line, idhh))
    return pa.table(dict(zip(SCHEMA.names, zip(*rows, strict=True), strict=True)), SCHEMA)


def _line(node: Node, note: str, parent: Node | None) -> str:
    is_verdict = node.kind == "condition"
    value = "" if node.value is None or is_verdict else f" = {figure(node.value)}"
    is_new = node.position.file and (parent is None or node.position != parent.position)
    place = Position(PurePath(node.position.file).name, node.position.line)
    return f"{node.text}{value}{note and f'  ({note})'}{f'  @ {place}' if is_new else ''}"
