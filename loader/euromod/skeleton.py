"""A country's systems share one list of policies, functions and parameters. What a system lacks is n/a in it."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from dataclasses import replace
from typing import TypeVar

from tbsql.language.system import Function, Parameter, Policy, System

Part = TypeVar("Part", Policy, Function, Parameter)


def on_one_skeleton(systems: Sequence[System]) -> list[System]:
    """The years of one system differ in shape only where a reform starts or ends."""
    spines = [system.policies for system in systems]
    policies = [_policy(years) for years in _lined_up(spines, lambda one: (one.name.lower(), one.is_reference))]
    return [replace(system, policies=tuple(years[n] for years in policies)) for n, system in enumerate(systems)]


def _policy(years: Sequence[Policy | None]) -> list[Policy]:
    absent = replace(next(filter(None, years)), switch="n/a")
    members = [policy.functions if policy else () for policy in years]
    functions = [_function(found) for found in _lined_up(members, lambda one: (one.kind, one.position))]
    return [replace(one or absent, functions=tuple(found[n] for found in functions)) for n, one in enumerate(years)]


def _function(years: Sequence[Function | None]) -> list[Function]:
    absent = replace(next(filter(None, years)), switch="n/a", id="")
    rows = _lined_up([one.parameters if one else () for one in years], lambda row: (row.name.lower(), row.group))
    blanks = [replace(next(filter(None, found)), value="n/a", id="") for found in rows]
    return [
        replace(one or absent, parameters=tuple(found[n] or blank for found, blank in zip(rows, blanks, strict=True)))
        for n, one in enumerate(years)
    ]


def _lined_up(lists: Sequence[Sequence[Part]], key: Callable[[Part], Hashable]) -> list[list[Part | None]]:
    """For each part that any list has, in their common order, that part in each list."""
    order: list[Hashable] = []
    keyed = []
    for parts in lists:
        seen: Counter[Hashable] = Counter()
        own: dict[Hashable, Part] = {}
        for part in parts:
            seen[key(part)] += 1
            own[key(part), seen[key(part)]] = part
        keyed.append(own)
        known, at = set(order), 0
        for name in own if list(own) != order else ():
            if name not in known:
                order.insert(at, name)
            at = order.index(name, at if name not in known else 0) + 1
    return [[own.get(name) for own in keyed] for name in order]
