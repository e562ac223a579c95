"""Addresses such as `tin_pt/SchedCalc/band_rate[2]`, which name one policy, function or parameter."""

import re
from dataclasses import replace

from tbsql.errors import ModelError, Position, did_you_mean
from tbsql.language.catalogue import FUNCTIONS
from tbsql.language.spine import Place, function_at, functions, is_set, runs, written
from tbsql.language.system import Function, System

_INDEXED = re.compile(r"(.*?)\s*\[\s*(-?\w+)\s*\]")


def split_index(step: str) -> tuple[str, str]:
    """`band_rate[2]` is the name `band_rate` and the index `2`."""
    found = _INDEXED.fullmatch(step.strip())
    return (found[1], found[2]) if found else (step.strip(), "")


def locate(system: System, address: str, position: Position) -> Place:
    """The one place that an address names. A parameter must exist."""
    place, parameter = locate_function(system, address, position)
    if not parameter:
        return place
    rows = rows_named(function_at(system, place), parameter)
    if not rows:
        raise no_parameter(system, place, parameter, position)
    return replace(place, rows=rows)


def locate_function(system: System, address: str, position: Position) -> tuple[Place, str]:
    """The place that an address names, and the step after the function that is yet to be looked up, if any."""
    first, *rest = (step.strip() for step in address.split("/"))
    if not (first and all(rest)):
        raise ModelError(f"{address!r} is not an address.", position, "Write policy/function/parameter.")
    place = _by_id(system, first.lower()) or _by_name(system, first, position)
    if place.is_policy and rest:
        place = _in_policy(system, place.policy, rest.pop(0), position)
    if len(rest) > (not place.rows):
        raise ModelError(f"{address} goes on after its parameter.", position, "Write policy/function/parameter.")
    return place, rest[0] if rest else ""


def rows_named(function: Function, step: str) -> tuple[int, ...]:
    name, group = split_index(step.lower())
    rows = [r for r, row in enumerate(function.parameters) if row.name.lower() == name and group in ("", row.group)]
    return tuple([r for r in rows if is_set(function.parameters[r])] or rows)


def no_parameter(system: System, place: Place, step: str, position: Position) -> Exception:
    function = function_at(system, place)
    known = list(dict.fromkeys(row.name + (f"[{row.group}]" if row.group else "") for row in function.parameters))
    hint = did_you_mean(step, known) or f"It has {', '.join(known)}."
    return ModelError(f"{address_of(system, place)} has no parameter {step}.", position, hint)


def address_of(system: System, place: Place) -> str:
    """An address for a place, for messages."""
    policy = system.policies[place.policy]
    if place.is_policy:
        return policy.name
    function = policy.functions[place.function]
    alike = [f for f, other in enumerate(policy.functions) if other.kind.lower() == function.kind.lower()]
    steps = [policy.name, function.kind + (f"[{alike.index(place.function) + 1}]" if len(alike) > 1 else "")]
    rows = [function.parameters[r] for r in place.rows[:1]]
    return "/".join(steps + [row.name + (f"[{row.group}]" if row.group else "") for row in rows])


def _by_id(system: System, key: str) -> Place | None:
    for p, policy in enumerate(system.policies):
        if policy.id == key:
            return Place(p)
    for place, function in functions(system):
        if function.id == key:
            return place
        if rows := tuple(r for r, row in enumerate(function.parameters) if row.id == key):
            return replace(place, rows=rows)
    return None


def _by_name(system: System, step: str, position: Position) -> Place:
    """A policy, or else the function that writes or defines the name. `name[2]` is the second of them."""
    name, number = split_index(step.lower())
    policies = [p for p, policy in enumerate(system.policies) if policy.name.lower() == name]
    if policies and not number:
        return Place(next((p for p in policies if not system.policies[p].is_reference), policies[0]))
    places = [Place(p) for p in policies] or [
        place for place, function in functions(system) if name in written(function)
    ]
    if not places:
        known = [policy.name for policy in system.policies]
        known += [name for _, function in functions(system) for name in (*written(function), function.id) if name]
        hint = did_you_mean(name, known) or "`tbsql show` prints the spine."
        raise ModelError(
            f"{system.name} has no policy {step}, and no function that writes or defines it.", position, hint
        )
    return _one(system, places, step, position)


def _in_policy(system: System, policy: int, step: str, position: Position) -> Place:
    name, _ = split_index(step.lower())
    members = system.policies[policy].functions
    places = [Place(policy, f) for f, function in enumerate(members) if name in _handles(function, f)]
    if not places:
        listed = ", ".join(f"{f} {function.kind}" for f, function in enumerate(members, 1)) or "none"
        known = [handle for function in members for handle in (function.kind, *written(function))]
        hint = ("" if name in FUNCTIONS else did_you_mean(name, known)) or f"Its functions are: {listed}."
        if name in ("from", "until"):
            hint = "To change its years, `switch` it on or off in a reform that has its own `from` and `until`."
        raise ModelError(f"The policy {system.policies[policy].name} has no function {step}.", position, hint)
    return _one(system, places, step, position)


def _handles(function: Function, index: int) -> tuple[str, ...]:
    return (str(index + 1), function.kind.lower(), function.id, function.id.removeprefix("@"), *written(function))


def _one(system: System, places: list[Place], step: str, position: Position) -> Place:
    """Choose by the step's number. Without one, what is switched off gives way, and a tie is an error."""
    _, number = split_index(step)
    if number:
        if not (number.isdecimal() and 1 <= int(number) <= len(places)):
            raise ModelError(f"There is no {step}.", position, f"The number must be from 1 to {len(places)}.")
        return places[int(number) - 1]
    places = [place for place in places if runs(system, place)] or places
    if len(places) > 1:
        choices = ", ".join(address_of(system, place) for place in places)
        raise ModelError(f"{step} fits {len(places)} functions.", position, f"Name one of {choices}.")
    return places[0]
