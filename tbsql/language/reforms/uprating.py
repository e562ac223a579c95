"""Changes to how the data are uprated, and the factors that result."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tbsql.errors import NOWHERE, ModelError, Position, did_you_mean
from tbsql.language import spine
from tbsql.language.patterns import matches, matches_dataset
from tbsql.language.reforms import generated
from tbsql.language.reforms.parameters import positive_number
from tbsql.language.spine import Place, function_at
from tbsql.language.system import Dataset, Function, Parameter, Policy, System


@dataclass(frozen=True)
class Band:
    factor: str
    condition: str = ""


@dataclass(frozen=True)
class Factor:
    """What an Uprate does to a variable. `value` is None where it differs from person to person."""

    variable: str
    factor: str
    value: float | None
    condition: str = ""
    position: Position = NOWHERE


def uprate(system: System, variable: str, bands: Sequence[Band], position: Position) -> System:
    """Give a variable the factor of the first band whose condition holds before any uprating."""
    if bands[-1].condition or not all(band.condition for band in bands[:-1]):
        raise ModelError(f"Each factor of {variable} needs an `if`, but for the last, which is for the rest.", position)
    if not spine.running(system, "uprate"):
        policy = Policy(spine.unused_name(system, "uprate"), (spine.make("Uprate", position, [("dataset", "*")]),))
        ready = generated.data_are_ready(system)
        system = spine.splice_policies(system, at := ready.policy + 1 if ready else 0, at, [policy])
    variable = variable.lower()
    for place in reversed(_responsible(system, variable)):
        system = _uprate_in(system, place, variable, bands, position)
    return system


def _responsible(system: System, variable: str) -> list[Place]:
    """For each data set, the one Uprate that names the variable, or else the first."""
    found = spine.running(system, "uprate")
    chosen = [(place, function) for place, function in found if any(_rules_for(function, variable))]
    for place, function in found:
        if spine.values(function, "dataset") and not any(_overlap(function, other) for _, other in chosen):
            chosen.append((place, function))
    return sorted(place for place, _ in chosen)


def _overlap(one: Function, other: Function) -> bool:
    pairs = [(a, b) for a in spine.values(one, "dataset") for b in spine.values(other, "dataset")]
    conditions = [spine.values(function, "run_cond") for function in (one, other)]
    is_exclusive = all(conditions) and conditions[0] != conditions[1]
    return not is_exclusive and any(matches(a, b) or matches(b, a) for a, b in pairs)


def _uprate_in(system: System, place: Place, variable: str, bands: Sequence[Band], position: Position) -> System:
    function = function_at(system, place)
    rows = [row for row in function.parameters if row.name.lower() != variable]
    lone = {row.group for row in function.parameters if row.group} - {
        row.group for row in rows if row.name.lower() != "factor_condition"
    }
    rows = [row for row in rows if row.group not in lone]
    if len(bands) == 1:
        return spine.with_rows(system, place, [*rows, Parameter(variable, bands[0].factor, "", position)])
    # Uprate tests each condition on what earlier groups have left, so the band is fixed beforehand.
    band, choice = spine.unused_name(system, f"i_band_{variable}"), str(len(bands))
    for n in reversed(range(len(bands))):
        group = str(spine.next_group(function) + n)
        rows += [
            Parameter(variable, bands[n].factor, group, position),
            Parameter("factor_condition", f"{band} = {n + 1}", group, position),
        ]
        choice = f"if({bands[n].condition}, {n + 1}, {choice})" if bands[n].condition else choice
    fix = spine.make("DefVar", position, [(band, choice, "1"), ("var_monetary", "no", "1")])
    return spine.insert_before(spine.with_rows(system, place, rows), place, [fix])


def index_ratio(system: System, name: str, start: int | None, end: int) -> float | None:
    series = system.indices.get(name.lower(), {})
    base = None if start is None else series.get(start)
    return series[end] / base if base and end in series else None


def growth(system: System, by: str, start: int, end: int, position: Position) -> float:
    """A factor that is given as a number, or as an index to be followed between two years."""
    if not by.startswith("$"):
        return positive_number(by, "The factor", position)
    if by.lower() not in system.indices:
        hint = did_you_mean(by, system.indices) or f"It has: {', '.join(system.indices) or 'none'}."
        raise ModelError(f"{system.name} has no index {by}.", position, hint)
    if not (ratio := index_ratio(system, by, start, end)):
        raise ModelError(
            f"The index {by} needs a value for {start} and for {end}.", position, "Add it under `indices`."
        )
    return ratio


def upraters(system: System, dataset: Dataset) -> list[Function]:
    """The Uprates whose patterns match the data set."""
    return [
        function
        for _, function in spine.running(system, "uprate")
        if any(matches_dataset(pattern, dataset.name) for pattern in spine.values(function, "dataset"))
    ]


def factors_of(system: System, dataset: Dataset, found: Sequence[Function], variable: str) -> list[Factor]:
    """What the Uprates `found` do to a monetary column of the data."""
    for function in found:
        if rules := list(_rules_for(function, variable)):
            return [_factor(system, dataset, function, variable, *rule) for rule in rules]
    defaults = [row for row in found[0].parameters if row.name.lower() == "def_factor"] if found else []
    return [_factor(system, dataset, found[0], variable, row, "") for row in defaults if spine.is_set(row)]


def _rules_for(function: Function, variable: str) -> Iterator[tuple[Parameter, str]]:
    """The rows that give the variable a factor, in the order in which they apply, each with its condition."""
    rows = sorted(
        filter(spine.is_set, function.parameters), key=lambda row: int(row.group) if row.group.isdigit() else 0
    )
    beside = {(row.group, row.name.lower()): row for row in rows if row.group}

    def condition(row: Parameter, name: str) -> str:
        return beside[row.group, name].value if (row.group, name) in beside else ""

    named = [(row, condition(row, "factor_condition")) for row in rows if row.name.lower() == variable]
    yield from named
    for row in rows:
        name = row.name.lower()
        if name == "aggvar_name" and row.value.lower() == variable:
            parts = [part.value for part in rows if part.group == row.group and part.name.lower() == "aggvar_part"]
            yield replace(row, value="the sum of " + " + ".join(parts)), ""
        elif name == "regexp_def" and (row.group, "regexp_factor") in beside and fits(row.value, variable):
            own = condition(row, "regexp_condition")
            if all(own and other and own != other for _, other in named):
                yield beside[row.group, "regexp_factor"], own


def fits(expression: str, name: str) -> bool:
    try:
        return bool(re.search("^" + expression.strip().replace("$", r"\$") + "$", name, re.I))
    except re.error:
        return False


def _factor(system: System, dataset: Dataset, function: Function, variable: str, row: Parameter, when: str) -> Factor:
    text = row.value.strip().lower()
    groups = {
        one.group for one in function.parameters if one.name.lower() == "factor_name" and one.value.lower() == text
    }
    named = [one.value for one in function.parameters if one.name.lower() == "factor_value" and one.group in groups]
    try:
        value: float | None = float((named[0] if named else text).replace(",", "."))
    except ValueError:
        is_shared = text in system.indices and not spine.values(function, "dbyearvar")
        value = (index_ratio(system, text, dataset.income_year, system.year) or 1.0) if is_shared else None
    return Factor(variable, row.value, value, when, row.position)
