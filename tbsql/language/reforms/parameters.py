"""Giving a constant or any other parameter a new value."""

import re
from dataclasses import replace

from tbsql.errors import Position, did_you_mean
from tbsql.language import spine
from tbsql.language.amounts import parse_amount
from tbsql.language.catalogue import FOOTNOTES, FUNCTIONS
from tbsql.language.patterns import matches
from tbsql.language.reforms.addresses import address_of, locate_function, no_parameter, rows_named, split_index
from tbsql.language.spine import Place, function_at, refusal, warned
from tbsql.language.system import Function, Parameter, System

_PERIODS = {"y": "a year", "q": "a quarter", "w": "a week", "d": "a day", "l": "a working day", "s": "a working day"}


def set_value(system: System, address: str, value: str, position: Position) -> System:
    """Replace the text of a constant, or of the parameter at an address. `n/a` removes a parameter."""
    address, value = address.strip(), value.strip()
    if not value:
        raise refusal(f"{address} is given no value.", position)
    if address.startswith("$") and "/" not in address:
        return _set_constant(system, address, value, position)
    if f"${split_index(address.lower())[0]}" in constants(system):
        raise refusal(f"A constant's name starts with $, and {address} does not.", position, f"Write '${address}'.")
    place, step = locate_function(system, address, position)
    if not (step or place.rows):
        hint = "Name one of its parameters, as in policy/function/parameter."
        raise refusal(f"{address} is a {'policy' if place.is_policy else 'function'}, not a value.", position, hint)
    return set_parameter(system, place, step, value, position) if step else rewrite(system, place, value, position)


def constants(system: System) -> dict[str, list[Place]]:
    """The definitions of each constant, in spine order."""
    found: dict[str, list[Place]] = {}
    for place, function in spine.functions(system, "defconst"):
        for r, row in enumerate(function.parameters):
            if spine.is_entry(function, row.name) and spine.is_set(row):
                found.setdefault(row.name.lower(), []).append(replace(place, rows=(r,)))
    return found


def row_at(system: System, place: Place) -> Parameter:
    return function_at(system, place).parameters[place.rows[0]]


def set_parameter(system: System, place: Place, step: str, value: str, position: Position) -> System:
    """Set `name` or `name[group]` in a function, adding it if the function takes it and lacks it."""
    function = function_at(system, place)
    name, group = split_index(step)
    rows = rows_named(function, step)
    if len(rows) > 1:
        groups = [function.parameters[r].group for r in rows]
        hint = f"Name its group, as in {name}[{groups[0]}]." if len(set(groups)) > 1 else "Remove them, and add anew."
        raise refusal(f"{address_of(system, place)} has {name} {len(rows)} times.", position, hint)
    if rows:
        return rewrite(system, replace(place, rows=rows), value, position)
    if value == "n/a" or not _takes(function, name.lower(), group):
        raise no_parameter(system, place, step, position)
    return spine.with_rows(system, place, (*function.parameters, Parameter(name, value, group, position)))


def _takes(function: Function, name: str, group: str) -> bool:
    """A new entry could as well be a misspelt one, so only the function's own settings may be new."""
    if name.startswith("#_"):
        return name[2:] in FOOTNOTES and bool(group)
    signature = FUNCTIONS.get(function.kind.lower())
    return signature is not None and name in (signature.grouped if group else signature.single | signature.repeatable)


def _set_constant(system: System, address: str, value: str, position: Position) -> System:
    name, group = split_index(address.lower())
    known = constants(system)
    if name not in known and name in system.indices:
        return _set_index(system, name, group, value, position)
    if name not in known:
        hint = did_you_mean(name, [*known, *system.indices]) or "A reform file brings in a new one with `define`."
        raise refusal(f"{system.name} has no constant {split_index(address)[0]}.", position, hint)
    places = [place for place in known[name] if group in ("", row_at(system, place).group)]
    if not places:
        raise no_parameter(system, replace(known[name][0], rows=()), address, position)
    if name in spine.names_in(value):
        return _derive(system, places, name, value, position)
    places = _in_force(system, places, name)
    if len({row_at(system, place).value for place in places}) > 1:
        listed = ", ".join(address_of(system, place) for place in places)
        message = f"{name} has {len(places)} different definitions, and each is now {value}."
        system = warned(system, message, position, f"To change one alone, set one of {listed}.")
    for place in places:
        system = rewrite(system, place, value, position)
    return system


def _in_force(system: System, places: list[Place], name: str) -> list[Place]:
    """The definitions that run this year. One that builds on the constant's own value goes on doing so."""

    def applies(place: Place) -> bool:
        years = spine.values(function_at(system, place), "const_systemyear")
        return spine.runs(system, place) and all(matches(pattern, str(system.year)) for pattern in years)

    places = [place for place in places if applies(place)] or places
    return [place for place in places if name not in spine.names_in(row_at(system, place).value)] or places


def _derive(system: System, places: list[Place], name: str, value: str, position: Position) -> System:
    """In `$a = $a * 1.1`, the name stands for what each definition said before."""
    for place in _in_force(system, places, name):
        system = rewrite(system, place, spine.renamed(value, {name: f"({row_at(system, place).value})"}), position)
    return system


def _set_index(system: System, name: str, year: str, value: str, position: Position) -> System:
    if not year.isdecimal():
        hint = f"Set its value for one year, as in '{name}[{system.year}]=110'."
        raise refusal(f"{name} is an index, not a constant.", position, hint)
    return with_index(system, name, {int(year): positive_number(value, name, position)})


def with_index(system: System, name: str, series: dict[int, float]) -> System:
    merged = dict(sorted({**system.indices.get(name, {}), **series}.items()))
    return replace(system, indices={**system.indices, name: merged})


def positive_number(text: str, what: str, position: Position) -> float:
    amount = parse_amount(text)
    if not amount or amount.period or amount.value <= 0:
        raise refusal(f"{what} must be a number above 0, not {text!r}.", position)
    return amount.value


def rewrite(system: System, place: Place, value: str, position: Position) -> System:
    old = row_at(system, place)
    rows = list(function_at(system, place).parameters)
    # The old value's legal source and unit need not hold for the new one.
    new = replace(old, value=value, position=position, source="", unit=old.unit if _alike(old.value, value) else "")
    rows[place.rows[0]] = new
    system = _overrule(spine.with_rows(system, place, rows), old.id, value)
    slip = _slip(old.value, value)
    return warned(system, f"{old.name} was {old.value}. {slip}", position) if slip else system


def _suffix(text: str) -> str | None:
    """The period or per cent sign of a lone number: nothing if it has none, and None if it is no lone number."""
    amount = parse_amount(text)
    return amount.suffix if amount else None


def _alike(old: str, new: str) -> bool:
    return (_suffix(old) or "#m") == (_suffix(new) or "#m")


def _slip(old: str, new: str) -> str:
    """Say so if a bare number follows one with a period or a per cent sign, and so means something else."""
    was = _suffix(old)
    if not was or _suffix(new) != "" or not new.strip("+-0. "):
        return ""
    if was[1:2] in _PERIODS:
        return f"{new} has no period, so it counts as {new} a month. For {new} {_PERIODS[was[1]]}, write {new}{was}."
    if was == "%" and re.fullmatch(r"\d+(\.\d+)?", new) and float(new) > 1:
        return f"{new} counts as {float(new):.0%}. For {new} per cent, write {new}%."
    return ""


def _overrule(system: System, key: str, value: str) -> System:
    """A ChangeParam of the system's own would otherwise undo the edit without a word."""
    for place, function in spine.functions(system, "changeparam"):
        rows = function.parameters
        groups = {row.group for row in rows if key and row.name.lower() == "param_id" and row.value.lower() == key}
        if groups:
            kept = [row for row in rows if value != "n/a" or row.group not in groups]
            system = spine.with_rows(system, place, [_new_value(row, groups, value) for row in kept])
    return system


def _new_value(row: Parameter, groups: set[str], value: str) -> Parameter:
    is_value = row.name.lower() in ("param_newval", "param_condval")
    return replace(row, value=value) if is_value and row.group in groups else row
