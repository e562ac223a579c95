"""Policy swaps: policies of another year or country, with all that they need, and their amounts rescaled."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tbsql.errors import NOWHERE, ModelError, Position, did_you_mean
from tbsql.language import spine
from tbsql.language.amounts import has_money, with_money_scaled
from tbsql.language.patterns import matches
from tbsql.language.reforms import structure
from tbsql.language.reforms.addresses import locate
from tbsql.language.reforms.parameters import constants
from tbsql.language.reforms.uprating import growth
from tbsql.language.spine import Place, function_at, warned
from tbsql.language.system import Function, Parameter, Policy, System
from tbsql.language.variables import is_simulated

_BARE = re.compile(r"(?<![\w.#$])\d+\.?\d*(?![\w.#%])")
_LARGEST_AGE = 120


@dataclass(frozen=True)
class Swap:
    """`policies` of `source` take the place of `replaces`, or go in `after` a policy."""

    source: System
    policies: tuple[str, ...]
    replaces: tuple[str, ...] = ()
    after: str = ""
    scale: str = ""
    amounts: tuple[str, ...] = ()  # constants that are money, though written without a period
    rename: Mapping[str, str] = field(default_factory=dict)
    position: Position = NOWHERE


def apply_swap(system: System, swap: Swap) -> System:
    if swap.source.period != system.period:
        message = (
            f"{swap.source.name} has amounts by the {swap.source.period}, and {system.name} by the {system.period}."
        )
        raise ModelError(message, swap.position, "Write the policy out under `add`.")
    factor = _factor(system, swap)
    taken = [swap.source.policies[_policy(swap.source, name, swap)] for name in swap.policies]
    taken = [replace(policy, switch="on", span=None) for policy in taken]
    system, at = _make_room(system, swap)
    needed = _needs(system, swap, taken)
    names = _new_names(system, swap, [*needed, *_functions(taken)]) | dict(swap.rename)
    system = _check_links(_check_amounts(system, swap, [*needed, *_functions(taken)], factor), swap, taken, needed)
    taken[0] = replace(taken[0], functions=(*needed, *taken[0].functions))
    ids = {function.id for _, function in spine.functions(system)}
    new = [
        replace(policy, functions=tuple(_translated(one, swap, names, factor, ids) for one in policy.functions))
        for policy in taken
    ]
    system = _declared(system, swap.source, {name for one in _functions(new) for name in _used(one)})
    return structure.with_policies(system, at, new)


def _factor(system: System, swap: Swap) -> float:
    source = swap.source
    if swap.scale:
        owner = system if swap.scale.lower() in system.indices else source
        return growth(owner, swap.scale, source.year, system.year, swap.position)
    if (source.country.lower(), source.currency) != (system.country.lower(), system.currency):
        hint = f"Give `scale`: what an amount of 1 in {source.name} is to be worth in {system.name}."
        raise ModelError(f"{source.name} is of another country or currency.", swap.position, hint)
    return 1.0


def _policy(system: System, name: str, swap: Swap) -> int:
    place = locate(system, name, swap.position)
    if not place.is_policy:
        raise ModelError(f"{name} is not a policy.", swap.position, f"It is in {system.policies[place.policy].name}.")
    return place.policy


def _make_room(system: System, swap: Swap) -> tuple[System, int]:
    gone = sorted({_policy(system, name, swap) for name in swap.replaces or (() if swap.after else swap.policies)})
    at = _policy(system, swap.after, swap) + 1 if swap.after else gone[-1]
    for p in reversed(gone):
        system = spine.splice_policies(system, p, p + 1, [])
    return system, at - sum(p < at for p in gone)


def _functions(policies: Iterable[Policy]) -> list[Function]:
    return [function for policy in policies for function in policy.functions if function.switch == "on"]


def _used(function: Function) -> set[str]:
    return spine.mentioned(function) | set(spine.written(function))


def _needs(system: System, swap: Swap, taken: Sequence[Policy]) -> list[Function]:
    """The definitions that the policies use from elsewhere in their system. The standard lists stay the host's."""
    own = _functions(taken)
    kept = {name for name in spine.definitions(system, "defil") if name.startswith("ils_")} | set(swap.rename)
    kept |= {name for _, function in spine.running(system, "defvar") for name in spine.written(function)}
    outside = [
        (place, function)
        for place, function in spine.running(swap.source, "defconst", "defvar", "defil", "deftu")
        if function not in own
        and all(matches(years, str(swap.source.year)) for years in spine.values(function, "const_systemyear"))
    ]
    wanted = {name for function in own for name in _used(function)} - kept
    while True:
        found = [_only(function, wanted) for _, function in outside if wanted & set(spine.written(function))]
        if (more := {name for function in found for name in spine.mentioned(function)} - kept) <= wanted:
            return [one for one in found if not _is_same_unit(system, one)]
        wanted |= more


def _is_same_unit(system: System, function: Function) -> bool:
    """A unit that the host defines in the same words, with no amount or list in them, need not be formed twice."""
    place = spine.definitions(system, "deftu").get(spine.written(function)[0])
    if function.kind.lower() != "deftu" or not place:
        return False
    words = [
        [(row.name, row.group, row.value) for row in one.parameters] for one in (function, function_at(system, place))
    ]
    return words[0] == words[1] and not re.search(r"\$|#[a-z]|\bil_", " ".join(row[2] for row in words[0]).lower())


def _only(function: Function, wanted: set[str]) -> Function:
    """Of a DefConst or DefVar, only the entries that are wanted, with the settings of their groups."""
    if function.kind.lower() in ("defil", "deftu"):
        return function
    kept = [row for row in spine.entries(function) if row.name.lower() in wanted]
    groups = {"", *(row.group for row in kept)}

    def stays(row: Parameter) -> bool:
        is_setting = not spine.is_entry(function, row.name) and row.name.lower() != "const_systemyear"
        return row in kept or (is_setting and (row.group in groups or row.name.startswith("#_")))

    return replace(function, parameters=tuple(filter(stays, function.parameters)))


def _new_names(system: System, swap: Swap, brought: Sequence[Function]) -> dict[str, str]:
    """A constant, list or unit whose name the host has taken gets its own system's name added."""
    kinds = ("defconst", "defil", "deftu")
    hosts = {name for _, function in spine.functions(system, *kinds) for name in spine.written(function)}
    names = {name for function in brought if function.kind.lower() in kinds for name in spine.written(function)}
    suffix = re.sub(r"\W", "_", swap.source.name.lower())
    return {name: spine.unused_name(system, f"{name}_{suffix}") for name in names & hosts}


def _translated(function: Function, swap: Swap, names: Mapping[str, str], factor: float, ids: set[str]) -> Function:
    names = {**names, "getsystemyear": str(swap.source.year)}

    def text(row: Parameter) -> str:
        value = spine.renamed(row.value, names)
        if factor == 1:
            return value
        if row.name.lower() in swap.amounts and function.kind.lower() == "defconst" and not has_money(value):
            return f"({value}) * {factor!r}"
        return with_money_scaled(value, factor)

    def name(row: Parameter) -> str:
        return names.get(row.name.lower(), row.name) if spine.is_entry(function, row.name) else row.name

    is_free = function.id not in ids
    rows = (
        replace(row, name=name(row), value=text(row), id=row.id if is_free else "", history=None)
        for row in function.parameters
    )
    return replace(function, parameters=tuple(rows), id=function.id if is_free else "", extensions=(), span=None)


def _check_amounts(system: System, swap: Swap, brought: Sequence[Function], factor: float) -> System:
    """Only a period tells an amount from a rate or an age, so name the large numbers that have none."""
    known = constants(swap.source)
    for name in set(swap.amounts) - set(known):
        raise ModelError(f"{swap.source.name} has no constant {name}.", swap.position, did_you_mean(name, known))
    rows = [row for function in brought for row in function.parameters if row.name.lower() not in swap.amounts]
    large = [row for row in rows if any(float(number) > _LARGEST_AGE for number in _BARE.findall(row.value))]
    if factor == 1 or not large:
        return system
    listed = ", ".join(dict.fromkeys(f"{row.name} = {row.value}" for row in large))
    hint = "Name those constants that are money under `amounts`, or change the values with `set`."
    return warned(system, f"These have no period, and were not rescaled: {listed}.", swap.position, hint)


def _check_links(system: System, swap: Swap, taken: Sequence[Policy], needed: Sequence[Function]) -> System:
    """Find what the policies read that another policy works out at home, and nothing does here."""
    own = _functions(taken)
    here = {name for one in (*own, *(one for _, one in spine.running(system))) for name in spine.written(one)}
    read = {name for one in (*own, *needed) for name in spine.mentioned(one)} - here - set(swap.rename)
    homes: dict[str, Place] = {
        name: place
        for place, function in spine.running(swap.source)
        if spine.values(function, "tax_unit") or function.kind.lower() == "initvars"
        for name in read.intersection(spine.written(function))
    }
    hint = "Bring that policy too, or `rename` the variable to one of this system."
    for name, place in sorted(homes.items()):
        message = f"The swapped policy reads {name}, which {swap.source.policies[place.policy].name} works out."
        if any(name in spine.written(function) for function in needed):
            raise ModelError(message, swap.position, hint)
        if is_simulated(name):
            system = warned(system, f"{message} In {system.name} it is 0.", swap.position, hint)
    return system


def _declared(system: System, source: System, names: set[str]) -> System:
    """Carry over the variables, indices and tables that the new policies name."""
    for name in names & set(source.tables) & set(system.tables):
        if source.tables[name] != system.tables[name]:
            system = warned(
                system, f"The swapped policy reads {system.name}'s table {name}, not that of {source.name}."
            )
    return replace(
        system,
        variables={**{name: one for name, one in source.variables.items() if name in names}, **system.variables},
        indices={**{name: one for name, one in source.indices.items() if name in names}, **system.indices},
        tables={**{name: one for name, one in source.tables.items() if name in names}, **system.tables},
    )
