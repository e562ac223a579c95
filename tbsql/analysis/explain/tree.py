"""Follows a number back through the lists that hold it and the functions that wrote it, to the data."""

from collections import Counter, deque
from collections.abc import Iterator, Sequence

from tbsql.analysis.explain import functions
from tbsql.analysis.explain.calls import Call
from tbsql.analysis.explain.history import History
from tbsql.analysis.explain.nodes import Node, common, each, figure, listing
from tbsql.analysis.explain.sheet import agree
from tbsql.analysis.explain.terms import Setting
from tbsql.compiler.ir.steps import Step
from tbsql.errors import Position
from tbsql.language.history import origin_of
from tbsql.language.reforms.parameters import constants, row_at

CUT = "…"


class Tree:
    """Functions are opened level by level, so one that is met twice is told where it is nearest the top."""

    def __init__(self, history: History, depth: int | None) -> None:
        self.history, self.model, self.depth = history, history.model, depth
        self.level = 0
        self.is_cut = False
        self.written: set[tuple[int, str]] = set()  # the turns and variables that the number rests on
        self.inputs: set[str] = set()
        self._told: dict[object, Node] = {}
        self._waiting: deque[tuple[int, Node, Setting, str]] = deque()
        self._lines: list[Node] = []  # variables that one line of a Worksheet gives
        self._open: Step | None = None  # the function that is being told
        self._passes, self._runs = _passes(history.calls)

    def grow(self) -> None:
        while self._waiting:
            self.level, node, setting, name = self._waiting.popleft()
            self._open = setting.call.step
            node.children = functions.account(setting, name)
        for variable in self._lines:
            _as_one_line(variable)
        self._lines.clear()

    def origin(self, name: str, before: int, persons: Sequence[int], with_zeros: bool = False) -> Node:
        if self.history.is_constant(name):
            return self._constant(name, before, persons)
        if name in self.model.lists:
            return self._list(name, before, persons)
        return self._variable(name, before, persons, with_zeros)

    def _list(self, name: str, before: int, persons: Sequence[int]) -> Node:
        definition = self.model.lists[name]
        node = Node("list", name, self.history.total(name, before, persons), position=definition.step.function.position)
        node.person = persons[0] if len(persons) == 1 else None
        if self._is_told(node, (name, *persons, *self._versions(name, before, persons))):
            return node
        zeros = [entry for entry in definition.factors if self._is_empty(entry, before, persons)]
        for entry, factor in definition.factors.items():
            if entry not in zeros:
                node.children.append(self.origin(entry, before, persons))
                sign = "-" if factor < 0 else "+"
                node.children[-1].text = f"{sign} {'' if abs(factor) == 1 else f'{figure(abs(factor))} * '}{entry}"
        node.children += [Node("zeros", f"zero: {', '.join(zeros)}")] if zeros else []
        return node

    def _is_empty(self, name: str, before: int, persons: Sequence[int]) -> bool:
        """Amounts that only cancel out are still shown."""
        names = self.model.lists.flattened(name) if name in self.model.lists else [name]
        return all(self.history.total(one, before, [person]) == 0 for one in names for person in persons)

    def _versions(self, name: str, before: int, persons: Sequence[int]) -> Iterator[float | int | None]:
        for entry in self.model.lists.flattened(name):
            if self.history.is_constant(entry):
                yield self.history.constant(entry, before)
            yield next((call.turn for call in self.history.writers(entry, before, persons)), 0)

    def _is_told(self, node: Node, key: object) -> bool:
        first = self._told.setdefault(key, node)
        node.same_as = None if first is node else first
        return first is not node

    def _constant(self, name: str, before: int, persons: Sequence[int]) -> Node:
        node = Node("constant", name, self.history.constant(name, before))
        call, index = self.history.definition(name, before) or (None, -1)
        if call and index >= 0:
            term = call.terms[index]
            node.position, node.note = term.position, "" if term.text == figure(node.value or 0) else term.text
            node.note = self._dated(name, term.position, node.note)
            if term.parts and not self._is_told(node, (call.turn, name)):
                told = Setting(self.history, call, list(term.cells)[:1], self.origin).node(term)
                node.children = [told] if term.is_bare else told.children
        elif steps := [call.step] if call else list(self.model.usage.writes.get(name, ())):
            entry, kind = steps[-1].get(name), steps[-1].signature.name
            node.position = entry.position if entry else steps[-1].function.position
            node.note = "from Totals, over the whole population" if kind == "Totals" else f"from {kind}"
            node.note = self._dated(name, node.position, node.note)
        else:
            node.note = "an index's rise" if name in self.model.system.indices else "a loop's counter"
        return node

    def _dated(self, name: str, position: Position, note: str) -> str:
        """A dated constant's position is that of the stated value which applied. Say how it became this year's."""
        system = self.model.system
        rows = (row_at(system, place) for place in constants(system).get(name, ()))
        row = next((row for row in rows if row.history and row.position == position), None)
        return "; ".join(filter(None, (note, origin_of(row, system.year), row.source))) if row else note

    def _variable(self, name: str, before: int, persons: Sequence[int], with_zeros: bool) -> Node:
        history = self.history
        values = {p: value for p in persons if (value := history.value(name, before, p)) is not None}
        node = Node("variable", name, person=persons[0] if len(persons) == 1 else None)
        if label := name in self.model.system.variables and self.model.system.variables[name].label:
            node.remark(label)
        if len(values) == len(persons):
            self._state(node, name, values)
        followed = [person for person in persons if values.get(person) != 0]
        followed = followed if followed and self._is_money(name) and not with_zeros else list(persons)
        calls, reach_the_data = self._chain(name, before, followed)
        if not calls:
            return self._from_data(node, name, followed)
        if not self._is_told(node, (name, calls[-1][0].call.turn, *followed)):
            start = [self._start(name, reach_the_data)] if reach_the_data else []
            node.children = [*start, *(self.call(setting, name, persons) for setting, persons in calls)]
            self._lines += [node] if len(node.children) == 1 and calls[0][0].call.step.kind == "worksheet" else []
        return node

    def _is_money(self, name: str) -> bool:
        return bool(self.model.names.monetary.get(name))

    def _state(self, node: Node, name: str, values: dict[int, float]) -> None:
        node.value = sum(values.values()) if self._is_money(name) else common(values)
        shown = {person: value for person, value in values.items() if value or not self._is_money(name)}
        if len(values) > 1 and (self._is_money(name) or node.value is None):
            node.remark(each(shown) if len(shown) != 1 else f"all for {listing(shown)}")

    def _chain(self, name: str, before: int, persons: list[int]) -> tuple[list[tuple[Setting, list[int]]], list[int]]:
        """The calls that make up the value, in order, each with whom it is followed for; and who is left after them."""
        chain: list[tuple[Setting, list[int]]] = []
        for call in self.history.writers(name, before, persons):
            reached = [person for person in persons if person in call.writes[name]]
            for members in reversed(dict.fromkeys(tuple(call.units.members(person)) for person in reached)):
                setting = Setting(self.history, call, list(members), self.origin)
                own = [person for person in reached if person in members]
                if not functions.builds_on_earlier(setting, name):
                    persons = [person for person in persons if person not in own]
                elif call.step.kind in ("uprate", "scale") and self._leaves_alone(call, name, own):
                    continue
                chain.append((setting, own))
        return chain[::-1], persons

    def _leaves_alone(self, call: Call, name: str, persons: Sequence[int]) -> bool:
        return all(agree(call.writes[name][p], self.history.value(name, call.turn, p) or 0) for p in persons)

    def _start(self, name: str, persons: Sequence[int]) -> Node:
        node = Node("variable", "at the start", person=persons[0] if len(persons) == 1 else None)
        values = {p: value for p in persons if (value := self.history.value(name, 0, p)) is not None}
        if len(values) == len(persons):
            self._state(node, name, values)
        return self._from_data(node, name, persons)

    def _from_data(self, node: Node, name: str, persons: Sequence[int]) -> Node:
        history, node.kind = self.history, "input"
        self.inputs.add(name)
        if self.model.names.made.get(name) == "unitloop":
            node.remark("set by a UnitLoop")
        elif added := [person for person in persons if person not in history.persons]:
            node.remark(f"for {listing(added)}, as AddHHMembers set it")
        elif name not in history.inputs:
            node.remark("not in the data" if name in self.model.usage.inputs else "not yet set")
        else:
            why = "year" if history.data_rate == self.model.system.months else "currency"
            is_converted = self._is_money(name) and history.data_rate != 1
            node.remark(f"from the data, times {history.data_rate:.6g} for the {why}" if is_converted else "data")
        return node

    def call(self, setting: Setting, name: str, persons: Sequence[int]) -> Node:
        """What the variable holds for these persons after the call. The rest is told when the tree grows."""
        call, head = setting.call, setting.members[0]
        turn = f", run {self._passes[call.turn]} of {self._runs[call.step]}" if self._runs[call.step] > 1 else ""
        whose = str(head) if call.units.is_personal else f"the unit of {head}"
        text = f"{call.step.signature.name} in {call.step.policy}{turn}, for {whose}"
        node = Node("function", text, None, call.step.function.description, call.step.function.position, person=head)
        self._state(node, name, {person: call.writes[name][person] for person in persons})
        self.written.add((call.turn, name))
        if functions.is_skipped(setting):
            node.remark("did not run")
        elif functions.gives_to_head(call) and head not in persons:
            node.remark(f"the result goes to the head, not to {listing(persons)}")
            return node
        if call.step.kind == "worksheet" and self._open and self._open.function is call.step.function:
            if not self._is_told(node, (call.turn, name, head)):  # its lines are one function, and so one level
                self._waiting.appendleft((self.level, node, setting, name))
        elif self.depth is not None and self.level >= self.depth and (call.turn, name, head) not in self._told:
            self.is_cut = True
            node.remark(CUT)
        elif not self._is_told(node, (call.turn, name, head)):
            self._waiting.append((self.level + 1, node, setting, name))
        return node


def _as_one_line(variable: Node) -> None:
    """A form has so many lines that each is told as `name: formula = value`, without its function and unit."""
    (call,) = variable.children
    if call.same_as or (call.children and call.children[-1].kind == "condition"):
        return
    if not call.children:
        variable.position, variable.children = call.position, []
        variable.remark(CUT)
        return
    line = call.children[-1]
    if line.kind == "parameter":
        variable.text, variable.position, variable.children = line.text, line.position, line.children
        variable.remark(line.note)
    else:  # the formula is one name, whose own origin follows
        variable.text, variable.position, variable.children = line.text, call.position, [line]
        line.text = line.text.partition(": ")[2]


def _passes(calls: Sequence[Call]) -> tuple[dict[int, int], Counter[Step]]:
    """Which run of its function each turn is, and how many runs each function has."""
    runs, passes = Counter[Step](), {}
    for call in calls:
        runs[call.step] += 1
        passes[call.turn] = runs[call.step]
    return passes, runs
