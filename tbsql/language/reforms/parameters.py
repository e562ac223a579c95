"""Giving a constant or any other parameter a new value."""

from collections.abc import Collection
from dataclasses import replace

from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language import history, spine
from tbsql.language.amounts import in_period, parse_amount, worked_out
from tbsql.language.catalogue import FOOTNOTES, FUNCTIONS
from tbsql.language.history import ALWAYS, check_index, history_of, stated_in, value_in
from tbsql.language.patterns import matches
from tbsql.language.reforms import categories, slips
from tbsql.language.reforms.addresses import address_of, locate, locate_function, no_parameter, rows_named, split_index
from tbsql.language.series import Series, levels_of
from tbsql.language.spine import Place, function_at, warned
from tbsql.language.system import Function, Indexed, Parameter, Stated, System
from tbsql.language.years import CALENDAR, resolve_dates, years_of


def set_value(
    system: System, address: str, value: str, position: Position, year: int = ALWAYS, source: str = ""
) -> System:
    """Replace the text of a constant, or of the parameter at an address. `n/a` removes a parameter.

    With a year, given here or as in `$rate[2027]`, earlier years keep their values.
    """
    address, value = address.strip(), in_period(value.strip(), system.months)
    if not value:
        raise ModelError(f"{address} is given no value.", position)
    name, last = split_index(address.lower())
    if name in system.indices and name not in constants(system):
        return _set_index(system, name, last or str(year or ""), value, position)
    if last.isdecimal() and int(last) in CALENDAR:
        address, year = split_index(address)[0], int(last)
    new = Stated(year, value, source, position)
    if address.startswith("$") and "/" not in address:
        return _set_constant(system, address, new)
    if f"${name}" in constants(system):
        raise ModelError(f"A constant's name starts with $, and {address} does not.", position, f"Write '${address}'.")
    place, step = locate_function(system, address, position)
    if not (step or place.rows):
        hint = "Name one of its parameters, as in policy/function/parameter."
        raise ModelError(f"{address} is a {'policy' if place.is_policy else 'function'}, not a value.", position, hint)
    return set_parameter(system, place, step, new) if step else rewrite(system, place, new)


def set_other_categories(system: System, constant: str, named: Collection[str], new: Stated) -> System:
    for category in categories.categories_of(system, constant, new.position):
        if category not in named:
            system = set_value(system, f"{constant}[{category}]", new.value, new.position, new.year, new.source)
    return system


def set_index_rule(system: System, address: str, rule: Indexed) -> System:
    """From the rule's year on, constants follow another index, or none. The address may be a pattern, as `$bch_*`."""
    check_index(rule.index, system.indices, rule.position)
    if "*" in address:
        system, places = _fitting(system, address, rule)
    elif address.startswith("$") and "/" not in address:
        system = _with_category(system, address, rule.position)
        places = _definitions(system, address, rule.position)
    else:
        places = [locate(system, address, rule.position)]
    if not (places and places[0].rows):
        raise ModelError(f"{address} names no constant or parameter of {system.name}.", rule.position)
    for place in places:
        row = row_at(system, place)
        system = replace(system, warnings=(*system.warnings, *_derived_too_early(row, rule, system.year)))
        system = _with_row(system, place, replace(row, history=history.with_index(history_of(row), rule)))
    if overruled := [row.name for place in places if _is_restated(row := row_at(system, place), rule, system.year)]:
        names = ", ".join(dict.fromkeys(overruled))
        message = (
            f"The law states a value of {names} for a year from {rule.year} on, and a new index leaves that as it is."
        )
        hint = f"To do away with it, first `set` the value of {rule.year - 1}, which replaces all later ones."
        system = replace(
            system, warnings=(*system.warnings, Problem("warning", message, rule.position, hint=hint, caveat=True))
        )
    if not any(worked_out(row_at(system, place).value) for place in places) and spine.is_set(row):
        message = f"{address} is the formula {row.value}, and only amounts are indexed."
        return warned(system, message, rule.position, "Index the constants that it names.")
    return system


def _fitting(system: System, pattern: str, rule: Indexed) -> tuple[System, list[Place]]:
    """`$bch_*` may fit a taper or an age too, and those must not rise with prices."""
    fits = [at for name, found in constants(system).items() if matches(pattern, name) for at in found]
    rows = {at: row_at(system, at) for at in fits}
    money = [at for at, row in rows.items() if history.is_money(system, row)]
    others = {at: amount for at, row in rows.items() if at not in money and (amount := worked_out(row.value))}
    numbers = [at for at, amount in others.items() if amount.suffix != "%"]
    if rule.index and numbers:
        names = ", ".join(dict.fromkeys(rows[at].name for at in numbers))
        message = f"These fit {pattern} but have no period, so they are not taken for money, or indexed: {names}."
        said = Problem("warning", message, rule.position, hint="If one is money, name it by itself.", caveat=True)
        system = replace(system, warnings=(*system.warnings, said))
    kept = [at for at in fits if at not in others or (at in numbers and not rule.index)]
    if fits and not kept:
        hint = "To index a rate or a bare number, name it by itself."
        raise ModelError(f"{pattern} names no amount of money in {system.name}.", rule.position, hint)
    return system, kept


def _derived_too_early(row: Parameter, rule: Indexed, year: int) -> list[Problem]:
    """After `$a + 500` in 2027, a freeze from 2027 finds that year's rise already in the amount."""
    stated = stated_in(history_of(row), year)
    if not (stated and stated.is_derived and stated.year >= rule.year):
        return []
    if history.index_in(history_of(row), stated.year) == rule.index:
        return []
    message = f"{row.name} was worked out for {stated.year} on its old index, so the new one acts only after that year."
    hint = f"To have it act from {rule.year}, write `index` before `set`. Or start it in {stated.year + 1}."
    return [Problem("warning", message, rule.position, hint=hint, caveat=True)]


def _is_restated(row: Parameter, rule: Indexed, year: int) -> bool:
    """Whether the year's value comes from a later one of the system's, so that a freeze, say, does not reach it."""
    stated = stated_in(history_of(row), year)
    return bool(stated and stated.year >= rule.year and stated.position.file not in (rule.position.file, "--set"))


def constants(system: System) -> dict[str, list[Place]]:
    """The definitions of each constant, in spine order."""
    found: dict[str, list[Place]] = {}
    for place, function in spine.functions(system, "defconst"):
        for r, row in enumerate(function.parameters):
            if spine.is_entry(function, row.name) and (spine.is_set(row) or row.history):
                found.setdefault(row.name.lower(), []).append(replace(place, rows=(r,)))
    return found


def row_at(system: System, place: Place) -> Parameter:
    return function_at(system, place).parameters[place.rows[0]]


def set_parameter(system: System, place: Place, step: str, new: Stated) -> System:
    """Set `name` or `name[group]` in a function, adding it if the function takes it and lacks it."""
    function, position = function_at(system, place), new.position
    name, group = split_index(step)
    rows = rows_named(function, step)
    if len(rows) > 1:
        groups = [function.parameters[r].group for r in rows]
        hint = f"Name its group, as in {name}[{groups[0]}]." if len(set(groups)) > 1 else "Remove them, and add anew."
        raise ModelError(f"{address_of(system, place)} has {name} {len(rows)} times.", position, hint)
    if rows:
        return rewrite(system, replace(place, rows=rows), new)
    if new.value == "n/a" or not _takes(function, name.lower(), group):
        raise no_parameter(system, place, step, position)
    system = spine.with_rows(system, place, (*function.parameters, Parameter(name, "n/a", group, position)))
    return rewrite(system, replace(place, rows=(len(function.parameters),)), new)


def _takes(function: Function, name: str, group: str) -> bool:
    """A new entry could as well be a misspelt one, so only the function's own settings may be new."""
    if name.startswith("#_"):
        return name[2:] in FOOTNOTES and bool(group)
    signature = FUNCTIONS.get(function.kind.lower())
    return signature is not None and name in (signature.grouped if group else signature.single | signature.repeatable)


def _with_category(system: System, address: str, position: Position) -> System:
    name, group = split_index(address.lower())
    return categories.with_own_row(system, name, group, position) if group else system


def _definitions(system: System, address: str, position: Position) -> list[Place]:
    name, group = split_index(address.lower())
    known = constants(system)
    if name not in known:
        hint = did_you_mean(name, [*known, *system.indices]) or "A reform file brings in a new one with `define`."
        raise ModelError(f"{system.name} has no constant {split_index(address)[0]}.", position, hint)
    places = [place for place in known[name] if group in ("", row_at(system, place).group)]
    if not places:
        raise no_parameter(system, replace(known[name][0], rows=()), address, position)
    return places


def _set_constant(system: System, address: str, new: Stated) -> System:
    name, system = split_index(address.lower())[0], _with_category(system, address, new.position)
    places = _in_force(system, _definitions(system, address, new.position), name)
    if name in spine.names_in(new.value):
        for place in places:
            system = _derive(system, place, name, new)
        return system
    if len({row_at(system, place).value for place in places}) > 1:
        listed = ", ".join(address_of(system, place) for place in places)
        message = f"{name} has {len(places)} different definitions, and each is now {new.value}."
        if row_at(system, places[0]).by:
            listed = ", ".join(f"{name}[{row_at(system, place).group}]" for place in places)
        system = warned(system, message, new.position, f"To change one alone, set one of {listed}.")
    for place in places:
        system = rewrite(system, place, new)
    return system


def _in_force(system: System, places: list[Place], name: str) -> list[Place]:
    """The definitions that run this year. One that builds on the constant's own value goes on doing so."""

    def applies(place: Place) -> bool:
        years = spine.values(function_at(system, place), "const_systemyear")
        return spine.runs(system, place) and all(matches(pattern, str(system.year)) for pattern in years)

    places = [place for place in places if applies(place)] or places
    return [place for place in places if name not in spine.names_in(row_at(system, place).value)] or places


def _derive(system: System, place: Place, name: str, new: Stated) -> System:
    """In `$a = $a * 1.1`, the name stands for what the definition said before: in that year, and at each later date."""
    old, first = row_at(system, place), new.year or system.year
    later = [stated.year for stated in history_of(old).values if stated.year > first]

    def changed(year: int) -> str:
        formula = spine.renamed(new.value, {name: f"({value_in(old, year, system.indices)})"})
        return in_period(formula, system.months)

    if not stated_in(history_of(old), first):
        raise ModelError(f"{old.name} has no value in {first} to start from.", new.position)
    if slip := slips.in_relative_change(
        name, in_period(value_in(old, first, system.indices), system.months), new.value
    ):
        system = warned(system, slip, new.position)
    if not (old.history or new.year):
        return rewrite(system, place, replace(new, value=changed(first)))
    if not worked_out(changed(first)) and first < system.year:  # such a formula would not be indexed
        later = sorted({*later, system.year})
    for year in (first, *later):
        value = str(worked_out(changed(year)) or changed(year))
        system = rewrite(system, place, replace(new, year=year, value=value, is_derived=year == first))
    return system


def _set_index(system: System, name: str, year: str, value: str, position: Position) -> System:
    if not year.isdecimal():
        hint = f"Set its value for one year, as in '{name}[{system.year}]=110'."
        raise ModelError(f"{name} is an index, not a constant.", position, hint)
    return with_series(system, Series(name, {int(year): positive_number(value, name, position)}, {}, None, position))


def with_series(system: System, series: Series) -> System:
    """Give an index new values. The amounts that follow it move too."""
    old = system.indices.get(series.name, {})
    last = years_of(system)[-1]
    if series.then is not None and not (series.levels or series.growth) and last in old:
        message = f"{series.name} has values up to {max(old)} already, so `then` alone would change no year."
        hint = f"Give the first year of the new rate too, as in {{growth: {{{system.year}: 4%}}, then: 4%}}."
        raise ModelError(message, series.position, hint)
    new = levels_of(series, last, old)
    if slip := slips.in_levels(series, old):
        system = warned(system, slip, series.position)
    return resolve_dates(replace(system, indices={**system.indices, series.name: new}))


def positive_number(text: str, what: str, position: Position) -> float:
    amount = parse_amount(text)
    if not amount or amount.period or amount.value <= 0:
        raise ModelError(f"{what} must be a number above 0, not {text!r}.", position)
    return amount.value


def rewrite(system: System, place: Place, new: Stated) -> System:
    """A value with no year is that of the year that is run."""
    old, year = row_at(system, place), new.year or system.year
    was = in_period(stated.value, system.months) if (stated := stated_in(history_of(old), year)) else "n/a"
    restated = history.with_same_rounding(history_of(old), replace(new, year=year), system.months)
    dated = history.with_value(history_of(old), restated) if old.history or new.year else None
    # The old value's legal source and unit need not hold for the new one.
    unit = old.unit if slips.are_alike(was, new.value) else ""
    row = replace(old, value=new.value, position=new.position, source=new.source, unit=unit, history=dated)
    system = _with_row(system, place, row)
    if year <= system.year:
        system = _overrule(system, old.id, row_at(system, place).value)
    slip = slips.in_new_value(old.name, was, new.value, system.months)
    return warned(system, slip, new.position) if slip else system


def _with_row(system: System, place: Place, row: Parameter) -> System:
    rows = list(function_at(system, place).parameters)
    rows[place.rows[0]] = history.resolved(row, system.year, system.indices)
    return spine.with_rows(system, place, rows)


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
    return replace(row, value=value, history=None) if is_value and row.group in groups else row
