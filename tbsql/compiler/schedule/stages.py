"""Packs values into as few stages as their aggregates allow.

A level is a stage of expressions on rows, and then one stage for each key that something is aggregated by.
An expression is computed where it is first needed, and stored only if another stage needs it too.
"""

from bisect import bisect_left, insort
from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from tbsql.compiler.ir.values import Kind, Value, current_graph

LAST = 1 << 30  # the level of what leaves a segment
MAX_CHAIN = 120  # expressions that build on each other within one stage
_WORTH_FILTERING = 30  # a chain this long saves more by skipping rows than it costs to put them back
Time = tuple[int, int]  # segment and level
_SHARED_SCAN = (Kind.RECURRENCE, Kind.POPULATION, Kind.RENUMBERING)  # all of a group are computed at one time


@dataclass(eq=False)
class Slot:
    """A stage before it is SQL."""

    time: Time
    phase: int
    rows: int  # the set of rows that it reads
    kind: Kind | None = Kind.ROW  # None for an export
    values: list[Value] = field(default_factory=list)  # arguments first
    stored: list[Value] = field(default_factory=list)
    wanted: Sequence[Value] = ()  # by an export
    heads: Value | None = None  # the flag of the only rows that it computes; for the rest, all that it stores is 0


@dataclass(frozen=True)
class Sections:
    """Stages that follow the spine, for people to read: the values of a section share a stage."""

    number: Mapping[Value, int]
    spelt_out: Collection[Value] = ()  # computed again by each stage that needs them


def is_column(value: Value) -> bool:
    return value.rows >= 0


class Schedule:
    def __init__(self, values: Sequence[Value], sections: Sections | None) -> None:
        self.values, self.sections = values, sections
        self.slots: dict[Hashable, Slot] = {}
        self.exports: list[Slot] = []
        self.pinned: set[Value] = set()
        self.starts: dict[Value, Time] = {}  # of the values that are more than an expression
        self.ready: dict[Value, Time] = {}
        self.needs = _needs(values)
        self.for_heads = {} if sections else _for_heads(values)
        self.flags = set(self.for_heads.values())
        self._time()
        if sections is None:
            self._time(self._deadlines())

    def ready_for(self, values: Iterable[Value]) -> Time:
        ready = self.ready
        return max([ready[value] for value in values if value in ready], default=(0, 0))

    def _time(self, deadlines: dict[Value, int] | None = None) -> None:
        """Start each value at its earliest; given deadlines, later if it can then share a stage."""
        levels: dict[Hashable, list[int]] = defaultdict(list)
        for value, (segment, level) in self.starts.items() if deadlines else ():
            if deadlines and deadlines[value] == level:
                _add(levels[segment, value.kind, self.for_heads.get(value, value.group)], level)
        chain: dict[Value, int] = {}
        longest = 2 * MAX_CHAIN if self.for_heads else MAX_CHAIN  # all before a cut would be computed for everyone
        for value in self.values:
            segment, level = self.ready[value] = self.ready_for(self.needs[value])
            if value.kind is Kind.POPULATION:
                self.starts[value], self.ready[value] = (segment, LAST), (segment + 1, 0)
            elif value.kind is not Kind.ROW or value in self.for_heads:
                if deadlines and value.kind not in _SHARED_SCAN:
                    group = self.for_heads.get(value, value.group)
                    level = _shared_level(levels[segment, value.kind, group], level, deadlines[value])
                self.starts[value], self.ready[value] = (segment, level), (segment, level + 1)
            elif is_column(value):
                chain[value] = 1 + max((chain.get(arg, 0) for arg in value.args), default=0)
                if value in self.pinned or (deadlines is None and chain[value] > longest):
                    self.pinned.add(value)
                    chain[value], self.starts[value], self.ready[value] = 0, (segment, level), (segment, level + 1)

    def _deadlines(self) -> dict[Value, int]:
        """The last level at which each value can start without making its segment longer."""
        depth: dict[int, int] = defaultdict(int)
        for segment, level in self.ready.values():
            depth[segment] = max(depth[segment], level)
        due: dict[Value, int] = {}
        for value in reversed(self.values):
            segment = self.starts.get(value, self.ready[value])[0]
            latest = depth[segment] if value.kind is Kind.POPULATION else due.get(value, depth[segment])
            latest = due[value] = latest - (value in self.starts and value.kind is not Kind.POPULATION)
            for arg in self.needs[value]:
                if arg in self.ready and self.ready[arg][0] == segment:
                    due[arg] = min(due.get(arg, latest), latest)
        return due

    def export(self, wanted: Sequence[Value], rows: int) -> Slot:
        self.exports.append(Slot((self.ready_for(wanted)[0], LAST), 3, rows, None, wanted=wanted))
        return self.exports[-1]

    def place(self, kept: set[Value]) -> list[Slot]:
        """Give each value its stage, once the exports are known. `kept` are stored for a later plan."""
        users: dict[Value, set[Slot]] = defaultdict(set)
        for export in self.exports:
            for value in export.wanted:
                users[value].add(export)
        for value in reversed(self.values):
            if is_column(value) and value.kind is not Kind.POPULATION:
                slots = self._add(value, users[value], value in kept)
                for arg in value.args:
                    users[arg] |= slots
        every = [*self.slots.values(), *self.exports]
        for slot in every:
            slot.values.reverse()
            slot.stored.reverse()
        return sorted(every, key=self._order)

    def _add(self, value: Value, users: set[Slot], is_kept: bool) -> set[Slot]:
        """Add the value to the stages that compute it, and return those."""
        slots = users if self.sections and value in self.sections.spelt_out else {self._slot_of(value, users, is_kept)}
        for slot in slots:
            slot.values.append(value)
            if is_kept or users != slots:
                slot.stored.append(value)
        return slots

    def _order(self, slot: Slot) -> tuple[Time, int, int]:
        if self.sections and slot.kind:  # the old rows, their renumbering, what is carried over, then the new rows
            return slot.time, slot.values[-1].rows, -slot.phase
        return slot.time, slot.phase, slot.rows

    def _slot_of(self, value: Value, users: set[Slot], is_kept: bool) -> Slot:
        if value.kind in (Kind.RENUMBERING, Kind.CARRY):
            time = (self.starts[value][0], self.sections.number[value]) if self.sections else self.starts[value]
            return self._slot(time, 1 + (value.kind is Kind.RENUMBERING), value.args[0].rows, value.kind, value.group)
        if self.sections:
            return self._slot((self.ready[value][0], self.sections.number[value]), 0, value.rows)
        if value.kind is not Kind.ROW:
            return self._slot(self.starts[value], 1, value.rows, value.kind, value.group)
        if heads := self.for_heads.get(value):
            slot = self._slot(self.starts[value], 1, value.rows, group=heads)
            slot.heads = heads
            return slot
        if value in self.pinned:
            return self._slot(self.starts[value], 0, value.rows)
        if len(users) == 1 and not (is_kept or value in self.flags) and (user := next(iter(users))).rows == value.rows:
            return user
        return self._slot(min((user.time for user in users), default=(self.ready[value][0], LAST)), 0, value.rows)

    def _slot(self, time: Time, phase: int, rows: int, kind: Kind = Kind.ROW, group: Hashable = None) -> Slot:
        key = (time, rows, kind, group)
        if key not in self.slots:
            self.slots[key] = Slot(time, phase, rows, kind)
        return self.slots[key]


def _for_heads(values: Sequence[Value]) -> dict[Value, Value]:
    """The results of long Worksheets that only heads get, each with the heads' flag. They are timed like sums."""
    graph, chain = current_graph(), dict[Value, int]()
    for value in values if graph.at_head else ():
        if value.kind is Kind.ROW and is_column(value):
            chain[value] = 1 + max((chain.get(arg, 0) for arg in value.args), default=0)
    lines = ((value, heads) for value, heads in graph.at_head if graph.on_head.get(value) is heads)
    return {value: heads for value, heads in lines if chain.get(value, 0) >= _WORTH_FILTERING and not value.scopes}


def _needs(values: Sequence[Value]) -> dict[Value, Sequence[Value]]:
    of_group: dict[Hashable, dict[Value, None]] = defaultdict(dict)
    for value in values:
        if value.kind in _SHARED_SCAN:
            of_group[value.group] |= dict.fromkeys(value.args)
    return {value: tuple(of_group[value.group]) if value.kind in _SHARED_SCAN else value.args for value in values}


def _add(levels: list[int], level: int) -> None:
    if level not in levels:
        insort(levels, level)


def _shared_level(levels: list[int], earliest: int, latest: int) -> int:
    index = bisect_left(levels, earliest)
    if index < len(levels) and levels[index] <= latest:
        return levels[index]
    _add(levels, earliest)
    return earliest
