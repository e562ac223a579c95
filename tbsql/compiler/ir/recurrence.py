"""Calculations in rounds, which become one recursive CTE.

The caller computes the next state from the previous one with ordinary values. Those that do not depend on the
state are computed once, before the first round.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.faults import Fault
from tbsql.compiler.ir.values import FALSE, Kind, Value, current_graph, define, named


@dataclass(frozen=True)
class State:
    name: str
    previous: Value
    start: Value
    next: Value


@dataclass(frozen=True, eq=False)
class Recurrence:
    scope: str
    states: tuple[State, ...]
    done: Value  # a row for which this holds takes no part in later rounds

    def needs(self, names: Iterable[str]) -> tuple[list[State], list[Value], list[Value]]:
        """For these results: the states to keep, the values of a round, and those from outside."""
        by_previous = {state.previous: state for state in self.states}
        wanted = set(names)
        kept = {state for state in self.states if state.name in wanted}
        seen: set[Value] = set()
        waiting = [self.done, *(state.next for state in kept)]
        while waiting:
            value = waiting.pop()
            if value in seen or value.number is not None:
                continue
            seen.add(value)
            if value in by_previous:
                kept.add(by_previous[value])
                waiting.append(by_previous[value].next)
            elif self.scope in value.scopes:
                waiting.extend(value.args)
        ordered = sorted(seen - by_previous.keys(), key=lambda value: value.id)
        inside = [value for value in ordered if self.scope in value.scopes]
        outside = [value for value in ordered if self.scope not in value.scopes]
        return [state for state in self.states if state in kept], inside, outside


class Rounds:
    """Builds a recurrence. Faults that are added to `faults` meanwhile are noticed in any round."""

    def __init__(self, scope: str, pos: Value, faults: list[Fault]) -> None:
        self.scope, self.pos, self.faults = scope, pos, faults
        self.first_fault = len(faults)
        self.starts: dict[str, tuple[Value, Value]] = {}

    def state(self, name: str, start: Value, may_be_nan: bool = False) -> Value:
        """Declare a state, and return its value from the previous round."""
        may_be_nan = may_be_nan or start.may_be_nan
        previous = define(
            Kind.STATE, start.type, name, group=self.scope, rows=self.pos.rows, may_be_nan=may_be_nan, scope=self.scope
        )
        self.starts[name] = (previous, start)
        return named(previous, name)

    def finish(self, changes: Mapping[str, Value], done: Value) -> dict[str, Value]:
        """Return each state as a row's last round leaves it."""
        inside = [i for i in range(self.first_fault, len(self.faults)) if self.scope in self.faults[i].when.scopes]
        changes = dict(changes)
        for count, index in enumerate(inside):
            changes[f"fault{count}"] = ops.either(self.state(f"fault{count}", FALSE), self.faults[index].when)
        states = tuple(State(name, old, start, changes.get(name, old)) for name, (old, start) in self.starts.items())
        recurrence = current_graph().known.setdefault((states, done), Recurrence(self.scope, states, done))
        results = {state.name: self._result(recurrence, state) for state in states}
        for count, index in enumerate(inside):
            self.faults[index] = replace(self.faults[index], when=results[f"fault{count}"])
        return results

    def _result(self, recurrence: Recurrence, state: State) -> Value:
        kept, _, outside = recurrence.needs([state.name])
        needs = [self.pos, *outside, *(other.start for other in kept)]
        result = define(
            Kind.RECURRENCE,
            state.start.type,
            state.name,
            group=recurrence,
            needs=needs,
            may_be_nan=state.next.may_be_nan,
        )
        return named(result, state.name)
