"""Places in a system's spine, what stands there, and the edits that all others are made of."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from tbsql.errors import NOWHERE, Position, Problem
from tbsql.language.catalogue import FUNCTIONS
from tbsql.language.system import Function, Parameter, Policy, System

_NAME = re.compile(r"(?<![\w#.$])\$?[a-z_]\w*", re.IGNORECASE)
_OUTPUTS = ("output_var", "output_add_var", "result_var", "outputvar", "choice_var")


@dataclass(frozen=True, order=True)
class Place:
    """A policy, a function in it, or rows of that function, each counted from 0."""

    policy: int
    function: int = -1
    rows: tuple[int, ...] = ()

    @property
    def is_policy(self) -> bool:
        return self.function < 0


def warned(system: System, message: str, position: Position = NOWHERE, hint: str = "") -> System:
    return replace(system, warnings=(*system.warnings, Problem("warning", message, position, hint=hint)))


def functions(system: System, *kinds: str) -> Iterator[tuple[Place, Function]]:
    """Every function in spine order, or those of the kinds given in lower case."""
    for p, policy in enumerate(system.policies):
        for f, function in enumerate(policy.functions):
            if not kinds or function.kind.lower() in kinds:
                yield Place(p, f), function


def running(system: System, *kinds: str) -> list[tuple[Place, Function]]:
    on = {id(policy) for policy in policies_on(system.policies)}
    return [
        (at, one)
        for at, one in functions(system, *kinds)
        if one.switch == "on" and id(system.policies[at.policy]) in on
    ]


def running_in(policies: Sequence[Policy]) -> list[tuple[Policy, Function]]:
    """As `running`, for policies that are not yet a system."""
    return [(policy, one) for policy in policies_on(policies) for one in policy.functions if one.switch == "on"]


def policies_on(policies: Sequence[Policy]) -> list[Policy]:
    """Those that are switched on, or that a reference runs. ChangeSwitch is not applied."""
    referred = {policy.name.lower() for policy in policies if policy.is_reference and policy.switch == "on"}
    return [policy for policy in policies if policy.switch == "on" or policy.name.lower() in referred]


def runs(system: System, place: Place) -> bool:
    is_on = any(policy is system.policies[place.policy] for policy in policies_on(system.policies))
    return is_on and (place.is_policy or function_at(system, place).switch == "on")


def function_at(system: System, place: Place) -> Function:
    return system.policies[place.policy].functions[place.function]


def name_of(row: Parameter) -> str:
    return row.name.strip().lower()


def is_kind(function: Function, *kinds: str) -> bool:
    return function.kind.lower() in map(str.lower, kinds)


def ids_of(function: Function) -> list[str]:
    """Its own id, then its parameters'."""
    return [function.id, *(row.id for row in function.parameters)]


def is_set(row: Parameter) -> bool:
    return row.value.strip() not in ("n/a", "")


def present(function: Function) -> list[Parameter]:
    return list(filter(is_set, function.parameters))


def values(function: Function, *names: str, group: str | None = None) -> list[str]:
    """What the parameters of these names say, in lower case."""
    rows = (row for row in present(function) if name_of(row) in names and group in (None, row.group))
    return [row.value.strip().lower() for row in rows]


def value_of(function: Function, name: str, group: str | None = None) -> str:
    """What the first parameter of this name says, as it is written."""
    return next((row.value for row in present(function) if name_of(row) == name and group in (None, row.group)), "")


def is_entry(function: Function, name: str) -> bool:
    """Whether a row of this name stands for a variable, constant or list, and is no setting of the function."""
    signature = FUNCTIONS.get(function.kind.lower())
    return bool(signature and signature.has_entries and name.lower() not in signature.parameters and name[:1] != "#")


def entries(function: Function) -> list[Parameter]:
    return [row for row in present(function) if is_entry(function, row.name)]


def written(function: Function) -> list[str]:
    """The variables that a function writes, or the names that it defines."""
    kind = function.kind.lower()
    if kind in ("defil", "deftu"):
        return values(function, "name")
    if kind in ("defconst", "defvar", "initvars", "worksheet"):
        return [row.name.lower() for row in entries(function)]
    return values(function, *_OUTPUTS)


def names_in(text: str) -> list[str]:
    return _NAME.findall(text.lower())


def renamed(text: str, names: Mapping[str, str]) -> str:
    return _NAME.sub(lambda word: names.get(word[0].lower(), word[0]), text)


def mentioned(function: Function) -> set[str]:
    """Every name that a function may read. It errs towards too many."""
    own = (*_OUTPUTS, "name") if function.kind.lower() != "updatetu" else ()
    names = {name for row in function.parameters if row.name.lower() not in own for name in names_in(row.value)}
    return names | ({row.name.lower() for row in entries(function)} if function.kind.lower() == "defil" else set())


def definitions(system: System, kind: str) -> dict[str, Place]:
    """Where each income list (`defil`) or unit (`deftu`) is defined. The first that runs counts."""
    found = sorted(functions(system, kind), key=lambda item: not runs(system, item[0]))
    return {name: place for place, function in reversed(found) for name in written(function)}


def next_group(function: Function) -> int:
    groups = [row.group for row in function.parameters if not row.name.startswith("#_")]
    return 1 + max((int(group) for group in groups if group.isdecimal()), default=0)


def make(kind: str, position: Position, rows: Iterable[Sequence[str]], description: str = "") -> Function:
    """Build a function from rows of name, value and, if it has one, group."""
    parameters = tuple(Parameter(row[0], row[1], row[2] if len(row) > 2 else "", position) for row in rows)
    return Function(kind, parameters, position, description=description)


def splice_policies(system: System, start: int, stop: int, new: Iterable[Policy]) -> System:
    return replace(system, policies=(*system.policies[:start], *new, *system.policies[stop:]))


def splice_functions(system: System, policy: int, start: int, stop: int, new: Iterable[Function]) -> System:
    old = system.policies[policy]
    changed = replace(old, functions=(*old.functions[:start], *new, *old.functions[stop:]))
    return splice_policies(system, policy, policy + 1, [changed])


def with_function(system: System, place: Place, function: Function) -> System:
    return splice_functions(system, place.policy, place.function, place.function + 1, [function])


def with_rows(system: System, place: Place, rows: Iterable[Parameter]) -> System:
    return with_function(system, place, replace(function_at(system, place), parameters=tuple(rows)))


def insert_after(system: System, place: Place, new: Iterable[Function]) -> System:
    return splice_functions(system, place.policy, place.function + 1, place.function + 1, new)


def insert_before(system: System, place: Place, new: Iterable[Function]) -> System:
    return splice_functions(system, place.policy, place.function, place.function, new)


def map_functions(policies: Sequence[Policy], change: Callable[[Function], Function]) -> tuple[Policy, ...]:
    return tuple(replace(policy, functions=tuple(map(change, policy.functions))) for policy in policies)


def map_parameters(policies: Sequence[Policy], change: Callable[[Parameter], Parameter]) -> tuple[Policy, ...]:
    def changed(function: Function) -> Function:
        parameters = tuple(map(change, function.parameters))
        return function if parameters == function.parameters else replace(function, parameters=parameters)

    return map_functions(policies, changed)


def map_values(policies: Sequence[Policy], change: Callable[[str], str]) -> tuple[Policy, ...]:
    return map_parameters(
        policies, lambda one: one if (new := change(one.value)) == one.value else replace(one, value=new)
    )


def unused_name(system: System, stem: str) -> str:
    """The stem, with a number if a policy, variable or unit of the system already has that name."""
    taken = {policy.name.lower() for policy in system.policies} | set(system.variables)
    taken |= {name for _, function in functions(system) for name in written(function)}
    return next(name for n in range(1, len(taken) + 2) if (name := stem + (str(n) if n > 1 else "")) not in taken)
