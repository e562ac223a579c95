"""The nodes for a function's parameters: their values, their verdicts, and the operands within them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol

from tbsql.analysis.explain.calls import Call, Term
from tbsql.analysis.explain.history import History
from tbsql.analysis.explain.nodes import Node, common, each, listing, verdict
from tbsql.analysis.explain.sheet import agree
from tbsql.language.formulas import NAME
from tbsql.language.query_names import QUERY_NAMES

UNACCOUNTED = "the trace does not account for this value, so its origin is not shown"


class Origins(Protocol):
    def __call__(self, name: str, before: int, persons: Sequence[int], /) -> Node:
        """The node that tells where a variable, list or constant got the value that it had before this turn."""


@dataclass(frozen=True)
class Setting:
    """One call of a function, for one of its units."""

    history: History
    call: Call
    members: list[int]  # the head first
    origin: Origins

    def values(self, term: Term) -> dict[int, float]:
        """Empty if the unit never came to this term."""
        persons = list(term.cells)[:1] if term.role == "run_cond" else self.members  # it reads the first row alone
        return {person: term.cells[person] for person in persons if person in term.cells}

    def value(self, term: Term | None) -> float | None:
        return common(self.values(term)) if term else None

    def find(self, role: str, text: str = "") -> Term | None:
        return next((term for term in self.call.terms if term.role == role and text in ("", term.text)), None)

    def node(self, term: Term) -> Node:
        values = self.values(term)
        text = term.text if term.role == "decision" else f"{self._as_written(term.role)}: {term.text}"
        node = _stated(Node("condition" if term.is_test else "parameter", text, position=term.position), values)
        inner = Setting(self.history, self.call, list(values), self.origin)
        node.children = [*inner._parts(term), *self._literals(term)]
        if term.is_bare and node.children and _says_the_same(node, node.children[0]):
            return _merged(node, node.children[0])
        if taken := [text for text, cells in term.choices.items() if all(cells[p] == values[p] for p in values)]:
            node.remark(f"takes {taken[0]}")
        return node

    def _as_written(self, role: str) -> str:
        return next((one.name for one in self.call.step.function.parameters if one.name.lower() == role), role)

    def _parts(self, term: Term) -> Iterator[Node]:
        return (self._operand(part) if part.name else self.node(part) for part in term.parts if self.values(part))

    def _literals(self, term: Term) -> Iterator[Node]:
        """They are pasted into a formula, and so are no operands."""
        for name in dict.fromkeys(re.findall(NAME, term.text.lower())) if term.role != "decision" else ():
            if name in self.history.model.names.literals:
                yield self.origin(name, self.call.turn, self.members)

    def _operand(self, term: Term) -> Node:
        values = self.values(term)
        readers = {person: self._reader(term, person) for person in values}
        unlimited = next((part.cells for part in term.parts if part.role == "unlimited"), None)
        raw = values if unlimited is None else {person: unlimited[reader] for person, reader in readers.items()}
        node = self._query(term, values) if _is_query(term) else self._read(term, raw)
        node.text = term.text
        if raw is not values:
            node = _stated(Node("limit", term.text, position=term.position, children=[node]), values)
            node.children[0].text = term.name
            node.remark("within its limits" if all(agree(raw[p], values[p]) for p in values) else "a limit bites")
        there = Setting(self.history, self.call, list(dict.fromkeys(readers.values())), self.origin)
        shown = (part for part in term.parts if part.role != "unlimited" and there.values(part))
        node.children += [there.node(part) for part in shown if part.parts or raw is not values]
        return node

    def _query(self, term: Term, values: dict[int, float]) -> Node:
        is_test = term.name.startswith(("is", "has")) and set(values.values()) <= {0, 1}
        node = _stated(Node("condition" if is_test else "query", term.text), values)
        notes = term.notes.parameters if term.notes else ()
        said = ", ".join(f"{note.name} {note.value}" for note in notes)
        node.remark(said or ("a random draw" if term.name == "rand" else ""))
        model = self.history.model
        for note in (note for note in notes if note.name in ("income", "val")):
            if note.value in model.lists or note.value in model.names.values:
                node.children.append(self.origin(note.value, self.call.turn, list(term.units.key)))
                node.children[-1].remark("of the whole household")
        return node

    def _read(self, term: Term, values: dict[int, float]) -> Node:
        """The engine's value counts. Its origin is told only if the history gives the same."""
        history, turn = self.history, self.call.turn
        whose = {person: self._whose(term, person) for person in values}
        traced = {person: history.total(term.name, turn, whose[person]) for person in values}
        if any(total is not None and not agree(total, values[person]) for person, total in traced.items()):
            why = "as this function has changed it so far" if self._is_written_here(term.name) else UNACCOUNTED
            return _stated(Node("variable", term.name, note=why), values)
        persons = list(dict.fromkeys(other for others in whose.values() for other in others))
        node = self.origin(term.name, turn, persons)
        if len(values) > 1 and common(values) is None and any(len(others) > 1 for others in whose.values()):
            return _stated(Node(node.kind, term.name, children=[node]), values)
        if None in traced.values():
            _stated(node, values)
        if term.notes and (level := term.notes.text("level")):
            node.remark(f"in {level}: {listing(persons)}")
        return node

    def _is_written_here(self, name: str) -> bool:
        model = self.history.model
        names = model.lists.flattened(name) if name in model.lists else [name]
        return any(one in self.call.writes or self.call.step in model.usage.writes.get(one, ()) for one in names)

    def _members(self, term: Term, person: int) -> list[int]:
        return self.history.units.get(term.notes.text("level") if term.notes else "", term.units).members(person)

    def _reader(self, term: Term, person: int) -> int:
        """A condition reads each member's own row. A formula reads the head's, of the #_Level unit if it has one."""
        is_condition = any(outer.is_test and any(part is term for part in outer.parts) for outer in self.call.terms)
        return person if is_condition or term.is_own else self._members(term, person)[0]

    def _whose(self, term: Term, person: int) -> list[int]:
        """Money is summed over the unit."""
        model = self.history.model
        is_summed = not term.is_own and (term.name in model.lists or model.names.monetary.get(term.name))
        return self._members(term, person) if is_summed else [self._reader(term, person)]


def _is_query(term: Term) -> bool:
    return term.name in QUERY_NAMES or term.name == "rand" or bool(term.notes and term.notes.get("key"))


def _stated(node: Node, values: dict[int, float]) -> Node:
    node.value, node.person = common(values), next(iter(values)) if len(values) == 1 else None
    if node.kind == "condition":
        node.remark(verdict(values))
    elif node.value is None:
        node.remark(each(values))
    return node


def _says_the_same(parameter: Node, operand: Node) -> bool:
    if parameter.kind == "condition" or operand.kind == "condition":
        return parameter.kind == operand.kind
    return parameter.value is not None and operand.value is not None and agree(parameter.value, operand.value)


def _merged(parameter: Node, operand: Node) -> Node:
    """A parameter that is one name takes one line."""
    operand.text = parameter.text
    if not operand.position.file:
        operand.position = parameter.position
    return operand
