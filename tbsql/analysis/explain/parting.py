"""Where two runs first part for a household, among all that a variable rests on."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from tbsql.analysis.explain.calls import Call
from tbsql.analysis.explain.nodes import Node, figure, walk
from tbsql.analysis.explain.sheet import Cells, agree
from tbsql.analysis.explain.story import Story
from tbsql.analysis.explain.terms import Setting
from tbsql.analysis.explain.tree import Tree

Key = tuple[str, str, str, int]  # policy, kind of function, variable, and how many such came before


@dataclass(frozen=True)
class _Write:
    """One write of a variable, by a call in either run or in both."""

    name: str
    calls: tuple[Call | None, Call | None]
    after: tuple[int, int]  # in each run, a turn at which it has just happened


class Parting:
    def __init__(self, first: Story, second: Story, depth: int | None) -> None:
        self.stories, self.depth = (first, second), depth
        self.whole = [story.tell(None)[1] for story in self.stories]
        self.trees = [Tree(story.history, depth) for story in self.stories]

    def tell(self) -> list[Node]:
        first, second = (story.heading() for story in self.stories)
        if first.value is not None and second.value is not None and not agree(first.value, second.value):
            sign = "+" if second.value > first.value else ""
            second.remark(f"a change of {sign}{figure(second.value - first.value)}")
        inputs, writes = list(self._inputs()), [write for write in self._writes() if self._parted(write)]
        if inputs:
            found = [Node("parting", "They first part in the data", children=inputs)]
        elif writes:
            found = [self._first(writes.pop(0))]
        elif _differing(*(story.values for story in self.stories)):
            roots = [story.tell(self.depth)[0] for story in self.stories]
            found = [Node("parting", "No function's result differs: they part in a list or the output", children=roots)]
            _mark_differences(*roots)
        else:
            found = [Node("parting", f"They do not part in anything that {self.stories[0].variable} rests on")]
        later = [Node("parting", "Later differences", children=list(map(self._later, writes)))]
        return [first, second, *found, *(later if writes else ())]

    def _inputs(self) -> Iterator[Node]:
        first, second = (story.history for story in self.stories)
        if set(first.persons) != set(second.persons):
            yield Node("input", f"its members are {first.persons}, then {second.persons}")
        read = {name for tree in self.whole for name in tree.inputs}
        # A run keeps only the columns that it reads, so one that the other run has no use for cannot be compared.
        for name in sorted(read & first.model.usage.inputs.keys() & second.model.usage.inputs.keys()):
            old, new = (self._cells(side, name, 0) for side in (0, 1))
            if persons := _differing(old, new):
                yield Node("input", f"{name}: {_changes(old, new, persons)}")

    def _writes(self) -> Iterator[_Write]:
        """The two spines side by side, in the order of both."""
        old, new = (_keyed(story) for story in self.stories)
        after = [0, 0]
        for _, i, i_end, j, j_end in SequenceMatcher(None, list(old), list(new), autojunk=False).get_opcodes():
            left, right = list(old)[i:i_end], list(new)[j:j_end]
            for key in dict.fromkeys((*left, *right)):
                calls = old[key] if key in left else None, new[key] if key in right else None
                after = [call.turn + 1 if call else turn for call, turn in zip(calls, after, strict=True)]
                if any(
                    call and (call.turn, key[2]) in tree.written for call, tree in zip(calls, self.whole, strict=True)
                ):
                    yield _Write(key[2], calls, (after[0], after[1]))

    def _cells(self, side: int, name: str, before: int) -> Cells:
        history = self.stories[side].history
        values = {person: history.value(name, before, person) for person in (*history.persons, *history.final)}
        return {person: value for person, value in values.items() if value is not None}

    def _sides(self, write: _Write) -> tuple[Cells, Cells]:
        return self._cells(0, write.name, write.after[0]), self._cells(1, write.name, write.after[1])

    def _parted(self, write: _Write) -> list[int]:
        """Those for whom the runs differ after it. A function of one run alone must also have changed something."""
        persons = _differing(*self._sides(write))
        for side, call in enumerate(write.calls):
            if call and not write.calls[1 - side]:
                changed = _differing(self._cells(side, write.name, call.turn), self._sides(write)[side])
                persons = [person for person in persons if person in changed]
        return persons

    def _first(self, write: _Write) -> Node:
        persons = self._parted(write)
        sides = [self._side(side, write, persons) for side in (0, 1)]
        if all(write.calls):
            _mark_differences(*sides)
        note = _changes(*self._sides(write), persons)
        return Node("parting", f"They first part at {write.name}", note=note, children=sides)

    def _side(self, side: int, write: _Write, persons: Sequence[int]) -> Node:
        story, tree, call = self.stories[side], self.trees[side], write.calls[side]
        node = Node("run", f"in {story.run}", note="" if call else "no such function runs here", run=story.run)
        present = [person for person in persons if call and person in call.writes[write.name]]
        for members in dict.fromkeys(tuple(call.units.members(person)) for person in present if call):
            setting = Setting(story.history, call, list(members), tree.origin)  # type: ignore[arg-type]
            node.children.append(tree.call(setting, write.name, members))
        tree.grow()
        return node

    def _later(self, write: _Write) -> Node:
        step = next(call.step for call in reversed(write.calls) if call)
        alone = [f"only in {story.run}" for story, call in zip(self.stories, write.calls, strict=True) if call]
        note = ", ".join((f"{step.signature.name} in {step.policy}", *(alone if len(alone) == 1 else ())))
        text = f"{write.name}: {_changes(*self._sides(write), self._parted(write))}"
        return Node("difference", text, note=note, position=step.function.position)


def _keyed(story: Story) -> dict[Key, Call]:
    seen, keyed = Counter[tuple[str, str, str]](), {}
    for call in (call for call in story.history.calls if call.turn < story.turn):
        for name in call.writes:
            place = (call.step.policy.lower(), call.step.kind, name)
            seen[place] += 1
            keyed[(*place, seen[place])] = call
    return keyed


def _differing(old: Cells, new: Cells) -> list[int]:
    return [person for person in old | new if not agree(old.get(person, 0), new.get(person, 0))]


def _changes(old: Cells, new: Cells, persons: Sequence[int]) -> str:
    return ", ".join(f"{figure(old.get(p, 0))} → {figure(new.get(p, 0))} for {p}" for p in persons)


def _mark_differences(first: Node, second: Node) -> None:
    """Flag the lines that only one of the trees has."""
    sides = [[node for node, _, _ in walk(root.children)] for root in (first, second)]
    told = [{_said(node) for node in nodes} for nodes in sides]
    for nodes, other in zip(sides, reversed(told), strict=True):
        for node in [node for node in nodes if _said(node) not in other]:
            node.remark("differs")


def _said(node: Node) -> tuple[object, ...]:
    return node.text, node.person, node.note if node.value is None else figure(node.value)
