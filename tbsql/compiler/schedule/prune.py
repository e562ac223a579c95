"""Keeps only the values that something wanted depends on."""

from collections.abc import Container, Iterable, Sequence

from tbsql.compiler.ir.faults import Fault
from tbsql.compiler.ir.values import Value, current_graph


def needed(roots: Iterable[Value], known: Container[Value], found: set[Value] | None = None) -> set[Value]:
    """The roots and all that they depend on. The search stops at, but includes, what is `known`."""
    found, positions = set() if found is None else found, current_graph().positions
    waiting = [root for root in roots if root.number is None]
    while waiting:
        value = waiting.pop()
        if value not in found:
            found.add(value)
            if value not in known:
                waiting.extend(value.args)
            if value.rows >= 0:
                waiting.append(positions[value.rows])
    return found


def prune(
    roots: Iterable[Value], known: Container[Value], faults: Sequence[Fault], every_fault: bool = False
) -> tuple[list[Value], list[Fault]]:
    """Return the values to compute, arguments first, and the faults that can arise in them."""
    live, checked = needed(roots, known), dict[Fault, None]()
    while True:
        due = [
            one
            for one in faults
            if one not in checked and (every_fault or not one.guards or not live.isdisjoint(one.guards))
        ]
        if not due:
            return sorted((value for value in live if value not in known), key=lambda value: value.id), list(checked)
        checked |= dict.fromkeys(due)
        needed((value for fault in due for value in (fault.when, *fault.ids, fault.pos)), known, live)
