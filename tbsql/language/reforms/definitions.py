"""New constants, and changes to income lists and assessment units."""

import re
from collections.abc import Sequence
from dataclasses import replace

from tbsql.errors import ModelError, Position, did_you_mean
from tbsql.language import spine
from tbsql.language.catalogue import FUNCTIONS
from tbsql.language.history import history_of
from tbsql.language.reforms.parameters import constants, rewrite, set_parameter
from tbsql.language.spine import Place, function_at
from tbsql.language.system import Function, Parameter, Policy, System

DEFINITIONS = "reform_definitions"


def define_constant(system: System, rows: Sequence[Parameter]) -> System:
    """It stands at the top of the spine, or straight after the last constant or category that it uses."""
    known, row = constants(system), rows[0]
    if not re.fullmatch(r"\$\w+", row.name):
        raise ModelError(f"{row.name} cannot name a constant.", row.position, "Write $, then letters, digits or _.")
    if row.name.lower() in (*known, *system.indices):
        raise ModelError(f"{system.name} already has {row.name}.", row.position, "Change it with `set`.")
    function = Function("DefConst", tuple(rows), row.position)
    used = [known[name][-1] for one in rows for name in spine.names_in(one.value) if name in known]
    used += [place for place, writer in spine.running(system) if row.by in spine.written(writer)]
    return spine.insert_after(system, max(used), [function]) if used else add_definition(system, function)


def add_definition(system: System, function: Function) -> System:
    if not (system.policies and system.policies[0].name == DEFINITIONS):
        policy = Policy(DEFINITIONS, (), function.position, description="What reforms have defined")
        system = spine.splice_policies(system, 0, 0, [policy])
    end = len(system.policies[0].functions)
    return spine.splice_functions(system, 0, end, end, [function])


def change_list(system: System, name: str, rows: Sequence[Parameter], position: Position) -> System:
    """Give entries of an income list a factor. `n/a` takes one out."""
    place = _defined(system, "defil", "income list", name, position)
    for row in rows:
        function = function_at(system, place)
        present = {old.name.lower(): r for r, old in enumerate(function.parameters) if old in spine.entries(function)}
        if row.name.lower() in present:
            for new in history_of(row).values:
                system = rewrite(system, replace(place, rows=(present[row.name.lower()],)), new)
        elif spine.is_set(row):
            system = spine.with_rows(system, place, (*function.parameters, row))
        else:
            hint = did_you_mean(row.name, present) or f"Its own entries are {', '.join(present)}."
            raise ModelError(f"{row.name} is not an entry of {name}.", row.position, hint)
    return system


def change_unit(system: System, name: str, like: str, rows: Sequence[Parameter], position: Position) -> System:
    """Set parameters of a unit. With `like`, the unit is new, and starts as a copy of that one."""
    if like:
        system = _copy_unit(system, name, like, position)
    place = _defined(system, "deftu", "assessment unit", name, position)
    for row in rows:
        if not row.group and row.name.lower() not in FUNCTIONS["deftu"].parameters:
            hint = did_you_mean(row.name, FUNCTIONS["deftu"].parameters)
            raise ModelError(f"An assessment unit has no parameter {row.name}.", row.position, hint)
        step = row.name + (f"[{row.group}]" if row.group else "")
        for new in history_of(row).values:
            system = set_parameter(system, place, step, new)
    return system


def _copy_unit(system: System, name: str, like: str, position: Position) -> System:
    if name.lower() in spine.definitions(system, "deftu"):
        raise ModelError(f"{system.name} already has a unit {name}.", position, "To change it, leave out `like`.")
    original = function_at(system, _defined(system, "deftu", "assessment unit", like, position))
    rows = [replace(row, id="", value=name if row.name.lower() == "name" else row.value) for row in original.parameters]
    return add_definition(system, Function("DefTu", tuple(rows), position))


def _defined(system: System, kind: str, what: str, name: str, position: Position) -> Place:
    known = spine.definitions(system, kind)
    if name.lower() not in known:
        new = "For a new one, add a DefIl." if kind == "defil" else "For a new one, say which it is `like`."
        raise ModelError(f"{system.name} has no {what} {name}.", position, f"{did_you_mean(name, known)} {new}".strip())
    return known[name.lower()]
