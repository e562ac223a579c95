"""An earlier year's system, indexed to a later year: what the rules would be had they only kept up."""

import re
from dataclasses import replace

from tbsql.errors import ModelError, Position, did_you_mean
from tbsql.language import spine
from tbsql.language.reforms import generated
from tbsql.language.reforms.uprating import growth, index_ratio, upraters
from tbsql.language.spine import warned
from tbsql.language.system import Dataset, Function, Policy, System

_HERE = Position("--index")
_KINDS = {"prices": r"cpi|hicp|price", "wages": r"wage|earn|yem"}


def indexed(earlier: System, later: System, dataset: Dataset, index: str) -> tuple[System, float]:
    """Return the earlier system on the later year's incomes, and the factor by which it was indexed.

    To raise every amount in the rules by a factor is to divide all incomes by it, apply the rules as they are, and
    multiply the results. Done that way, it needs no list of which parameters are money.
    """
    factor = growth(later, index_named(later, index), earlier.year, later.year, _HERE)
    if (earlier.currency, earlier.output_currency) != (later.currency, later.output_currency):
        raise ModelError(f"{earlier.name} and {later.name} are not in the same currency.", _HERE)
    system = _uprating_as(earlier, later, dataset)
    system = generated.change_data(system, "indexation", [_scale(1 / factor)], _HERE)
    for place, function in spine.running(system, "defoutput"):
        old = "".join(spine.values(function, "multiplymonetaryby")) or "1"
        rows = [row for row in function.parameters if row.name.lower() != "multiplymonetaryby"]
        (new,) = spine.make("DefOutput", _HERE, [("multiplymonetaryby", f"({old}) * {factor!r}")]).parameters
        system = spine.with_rows(system, place, [*rows, new])
    return replace(system, name=f"{earlier.name}_indexed"), factor


def is_indexed(system: System) -> bool:
    """Whether `indexed` made it, so that its amounts are in a later year's money."""
    return system.name.endswith("_indexed")


def _scale(factor: float) -> Function:
    return spine.make("Scale", _HERE, [("factorvariables", repr(factor))])


def index_named(system: System, index: str, option: str = "--index") -> str:
    """`prices` and `wages` stand for the series of that very name, or else the only one that is named like them."""
    if index.lower() not in _KINDS:
        return index.lower()
    fitting = [name for name in system.indices if re.search(_KINDS[index.lower()], name)]
    fitting = [name for name in fitting if name.lstrip("$").removeprefix("f_") == index.lower()] or fitting
    if len(fitting) != 1:
        hint = did_you_mean(index, system.indices) or f"Name one of: {', '.join(system.indices) or 'none'}."
        raise ModelError(f"It is not clear which index of {system.name} measures {index}.", Position(option), hint)
    return fitting[0]


def _uprating_as(earlier: System, later: System, dataset: Dataset) -> System:
    """Put the later system's uprating in place of the earlier one's, so that both start from the same incomes."""
    new = [_in_numbers(function, later, dataset) for function in upraters(later, dataset)]
    old = [place for place, _ in spine.running(earlier, "uprate")]
    system = earlier
    for place in old:
        system = spine.with_function(system, place, replace(spine.function_at(system, place), switch="off"))
    if not new and dataset.income_year != later.year:
        system = warned(system, f"{later.name} does not uprate {dataset.name}, so its incomes stay as they are.", _HERE)
    if old:
        return spine.insert_after(system, old[-1], new)
    return spine.splice_policies(system, 0, 0, [Policy(spine.unused_name(system, "uprate"), tuple(new), _HERE)])


def _in_numbers(function: Function, later: System, dataset: Dataset) -> Function:
    """An index is read at the system's own year, so write out what it is worth in the later one."""
    if spine.values(function, "dbyearvar"):
        raise ModelError("Uprating by each person's own year cannot be moved to another system.", function.position)
    worth = {name: repr(index_ratio(later, name, dataset.income_year, later.year) or 1.0) for name in later.indices}
    worth["getsystemyear"] = str(later.year)
    rows = [replace(row, id="", value=spine.renamed(row.value, worth)) for row in function.parameters]
    return replace(function, id="", parameters=tuple(rows))
