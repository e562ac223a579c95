"""Adding, replacing, removing and switching policies, functions and parameters."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from tbsql.errors import ModelError, Position
from tbsql.language import spine
from tbsql.language.history import ALWAYS
from tbsql.language.reforms.addresses import address_of, locate
from tbsql.language.reforms.parameters import constants, rewrite
from tbsql.language.spine import Place, function_at
from tbsql.language.system import Function, Parameter, Policy, Stated, Switch, System

Side = Literal["before", "after", "to"]


def add_policies(system: System, side: Side, address: str, new: Sequence[Policy], position: Position) -> System:
    place = _whole(system, address, position)
    if side == "to" or not place.is_policy:
        hint = f"Write `after: {system.policies[place.policy].name}`, or leave out `policy` to add functions alone."
        raise ModelError("A policy goes before or after another policy.", position, hint)
    return with_policies(system, place.policy + (side == "after"), new)


def add_functions(system: System, side: Side, address: str, new: Sequence[Function], position: Position) -> System:
    """Beside a function; or in a policy: `before` at its start, `after` and `to` at its end."""
    place = _whole(system, address, position)
    if place.is_policy:
        at = 0 if side == "before" else len(system.policies[place.policy].functions)
    elif side == "to":
        raise ModelError(f"{address} is a function, and cannot hold others.", position, "Write `after` or `before`.")
    else:
        at = place.function + (side == "after")
    return spine.splice_functions(system, place.policy, at, at, new)


def add_parameters(
    system: System, address: str, new: Sequence[Parameter], renumber: bool, position: Position
) -> System:
    """With `renumber`, the new groups follow those that the function has. Footnotes keep their numbers."""
    place = _whole(system, address, position)
    if place.is_policy:
        raise ModelError(f"{address} is a policy.", position, "Name one of its functions, as in policy/function.")
    function = function_at(system, place)
    if renumber:
        last = spine.next_group(function) - 1
        new = [
            row if row.name[:2] == "#_" else replace(row, group=row.group and str(int(row.group) + last)) for row in new
        ]
    return spine.with_rows(system, place, (*function.parameters, *new))


def replace_functions(system: System, address: str, new: Sequence[Function], position: Position) -> System:
    """Put functions in the place of one, or of all those of a policy. A loop that names the old one keeps its bound."""
    place = _whole(system, address, position)
    if place.is_policy:
        return spine.splice_functions(system, place.policy, 0, len(system.policies[place.policy].functions), new)
    if len(new) == 1 and not new[0].id:
        new = [replace(new[0], id=function_at(system, place).id)]
    return spine.splice_functions(system, place.policy, place.function, place.function + 1, new)


def remove(system: System, addresses: Sequence[tuple[str, Position]]) -> System:
    """Every address is read before anything goes, so that numbers in them do not shift."""
    places = {_part(system, address, position): position for address, position in addresses}
    for place, position in sorted(places.items(), key=lambda item: item[0], reverse=True):
        if place.is_policy:
            system = _switch_off_references(system, place)
            system = spine.splice_policies(system, place.policy, place.policy + 1, [])
        elif not place.rows:
            system = spine.splice_functions(system, place.policy, place.function, place.function + 1, [])
        for row in place.rows:
            system = rewrite(system, replace(place, rows=(row,)), Stated(ALWAYS, "n/a", position=position))
    return system


def _switch_off_references(system: System, place: Place) -> System:
    gone = system.policies[place.policy]
    for p, policy in enumerate(system.policies):
        if policy.is_reference and not gone.is_reference and policy.name.lower() == gone.name.lower():
            system = spine.splice_policies(system, p, p + 1, [replace(policy, switch="n/a", span=None)])
    return system


def switch(system: System, address: str, state: Switch, position: Position) -> System:
    """Switching a policy off also silences the references to it, as ChangeSwitch does."""
    if address.lower() in system.extensions and not any(p.name.lower() == address.lower() for p in system.policies):
        raise ModelError(f"{address} is an extension.", position, f"Switch it with --switch {address}={state}.")
    place = _whole(system, address, position)
    policy = system.policies[place.policy]
    if not place.is_policy:
        function = function_at(system, place)
        return _overrule(spine.with_function(system, place, replace(function, switch=state, span=None)), {function.id})
    system = system if state == "on" else _switch_off_references(system, place)
    system = spine.splice_policies(system, place.policy, place.policy + 1, [replace(policy, switch=state, span=None)])
    return _overrule(system, {policy.id, policy.name.lower()})


def _overrule(system: System, keys: set[str]) -> System:
    """A ChangeSwitch of the system's own would otherwise undo the edit without a word."""
    for place, function in spine.functions(system, "changeswitch"):
        rows = function.parameters
        groups = {row.group for row in rows if row.name.lower() == "polfun" and row.value.strip().lower() in keys}
        if groups:
            system = spine.with_rows(system, place, [row for row in rows if row.group not in groups])
    return system


def _part(system: System, address: str, position: Position) -> Place:
    """A constant's name would find its whole DefConst, which nobody who names the constant intends."""
    if defined := constants(system).get(address.strip().lower()):
        raise ModelError(f"{address} is a constant.", position, f"Its definition is {address_of(system, defined[0])}.")
    return locate(system, address, position)


def _whole(system: System, address: str, position: Position) -> Place:
    place = _part(system, address, position)
    if place.rows:
        raise ModelError(f"{address} is a parameter.", position, "Name a policy or a function here.")
    return place


def with_policies(system: System, at: int, new: Sequence[Policy]) -> System:
    system = spine.splice_policies(system, at, at, new)
    names = [policy.name.lower() for policy in system.policies if not policy.is_reference and policy.switch != "n/a"]
    for policy in new:
        if not policy.is_reference and names.count(policy.name.lower()) > 1:
            hint = "Give the new one another name, or use `replace`."
            raise ModelError(f"{system.name} already has a policy {policy.name}.", policy.position, hint)
    return system
