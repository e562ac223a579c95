"""Where the order in a project's file counts, rather than the order that EUROMOD shows.

Of two changes to one part, the later in the file wins, wherever the two stand in the spine. A function reads its
entries in the file's order too.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from tbsql.language.formulas import squeeze
from tbsql.language.patterns import matches_dataset
from tbsql.language.spine import is_kind, map_functions, map_parameters, name_of, present, running, value_of, values
from tbsql.language.system import Function, Parameter, Policy, System

# The order of rows means nothing to these.
ORDERLESS = ("ArithOp", "Elig", "BenCalc", "SchedCalc", "Allocate", "Min", "Max")

Change = tuple[Function, str, str]  # with its group and its target

_CHANGES = {"param_id": "param_newval", "polfun": "switch_newval"}


def in_document_order(policies: Sequence[Policy], order: Mapping[str, int]) -> tuple[Policy, ...]:
    """DefOutput alone goes by `Order`. Rows that an add-on appended stay last."""

    def ordered(function: Function) -> Function:
        if is_kind(function, "DefOutput"):
            return _with_precedence(function, order)
        if is_kind(function, "DefTu", "AddOn_Par", *ORDERLESS):
            return function
        rows = sorted(function.parameters, key=lambda row: order.get(row.id, math.inf))
        return replace(function, parameters=tuple(rows))

    return map_functions(policies, ordered) if order else tuple(policies)


def _with_precedence(output: Function, order: Mapping[str, int]) -> Function:
    """Of rows of one kind that yield the same column, the first in the file places it."""
    ranks: dict[int, int] = {}
    for kind in ("var", "il", "vargroup", "ilgroup", "defil"):
        rows = [row for row in present(output) if name_of(row) == kind]
        if kind in ("var", "il"):  # these overlap only where a name is repeated
            counts = Counter(squeeze(row.value) for row in rows)
            rows = [row for row in rows if counts[squeeze(row.value)] > 1]
        if (in_file := sorted(rows, key=lambda row: order.get(row.id, math.inf))) != rows:
            ranks |= {id(row): rank for rank, row in enumerate(in_file, 1)}
    ranked = (replace(row, precedence=ranks.get(id(row), row.precedence)) for row in output.parameters)
    return replace(output, parameters=tuple(ranked))


def with_first_places(system: System, order: Mapping[str, int]) -> System:
    """A name in a ChangeSwitch means the first place of that name in the file, even if it is a reference."""
    places: dict[str, list[Policy]] = {}
    for policy in (policy for policy in system.policies if policy.switch != "n/a" and policy.id in order):
        places.setdefault(policy.name.lower(), []).append(policy)
    ids = {name: min(all_, key=lambda one: order[one.id]).id for name, all_ in places.items() if len(all_) > 1}

    def placed(row: Parameter) -> Parameter:
        return replace(row, value=ids.get(squeeze(row.value), row.value)) if name_of(row) == "polfun" else row

    return replace(system, policies=map_parameters(system.policies, placed)) if ids else system


def overruled(system: System, dataset: str, order: Mapping[str, int]) -> set[str]:
    """The ids of the changes that a later one in the file makes void."""
    changes = sorted(_changes(system, dataset), key=lambda change: order.get(change[0].id, 0)) if order else []
    winners = _winners(changes, system.policies)
    names = (*_CHANGES, *_CHANGES.values())
    return {
        row.id
        for function, group, target in changes
        if winners[target] != (function.id, group)
        for row in function.parameters
        if row.id and row.group == group and name_of(row) in names
    }


def _winners(changes: Sequence[Change], policies: Sequence[Policy]) -> dict[str, tuple[str, str]]:
    """The last change to a part wins, except that switching off a policy that is on is final."""
    winners, is_on, final = {}, {policy.id: policy.switch == "on" for policy in policies}, set()
    for function, group, target in changes:
        if target in final:
            continue
        winners[target] = function.id, group
        if target in is_on:
            was_on, is_on[target] = is_on[target], squeeze(value_of(function, "switch_newval", group)) == "on"
            final |= {target} if was_on and not is_on[target] else set()
    return winners


def without(system: System, ids: Collection[str]) -> System:
    if not ids:
        return system
    policies = map_parameters(system.policies, lambda row: replace(row, value="n/a") if row.id in ids else row)
    return replace(system, policies=policies)


def _changes(system: System, dataset: str) -> Iterator[Change]:
    ids = {policy.name.lower(): policy.id for policy in reversed(system.policies) if policy.switch != "n/a"}
    for _, function in running(system):
        if is_kind(function, "ChangeParam", "ChangeSwitch") and _always_applies(function, system, dataset):
            targets = ((row.group, squeeze(row.value)) for row in present(function) if name_of(row) in _CHANGES)
            yield from ((function, group, ids.get(target) or target) for group, target in targets)


def _always_applies(function: Function, system: System, dataset: str) -> bool:
    return (
        any(matches_dataset(squeeze(pattern), dataset) for pattern in values(function, "dataset") or ["*"])
        and squeeze(value_of(function, "systemyear")) in ("", str(system.year))
        and not value_of(function, "run_cond")
    )
