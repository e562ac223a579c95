"""Why a reform may change nobody's result, as far as the two systems alone can tell."""

from collections.abc import Iterator

from tbsql.errors import Position, Problem
from tbsql.language import spine
from tbsql.language.amounts import number_of
from tbsql.language.formulas import Chain, FormulaError, parse, parts_of
from tbsql.language.reforms.addresses import address_of
from tbsql.language.reforms.uprating import fits
from tbsql.language.spine import Place
from tbsql.language.system import Function, Indexed, Parameter, Span, Stated, System
from tbsql.language.variables import is_simulated


def idle_edits(before: System, after: System, position: Position, is_explained: bool = False) -> list[Problem]:
    if is_same_law(before, after):
        message = "This changes nothing: the system is the same with it and without."
        return [] if is_explained else [Problem("warning", message, position)]
    return [
        Problem("warning", message, changed[0].position, hint=hint)
        for place, function, changed in new_rows(before, after)
        if not _is_waiting(after, place)
        for message, hint in _reasons(before, after, place, function, changed)
    ]


def is_same_law(one: System, other: System) -> bool:
    """Compare all that a result depends on, without positions and descriptions."""
    pairs = zip(spine.functions(one), spine.functions(other), strict=True)
    return _outline(one) == _outline(other) and all(a is b or _wording(a) == _wording(b) for (_, a), (_, b) in pairs)


def out_of_span(what: str, span: Span | None, year: int, position: Position) -> list[Problem]:
    if not span or span.covers(year):
        return []
    when = (
        f"starts in {span.start}, so it is not yet" if year < span.start else f"ends in {span.end}, so it is no longer"
    )
    hint = f"Choose the year with --year {span.start if year < span.start else span.end}."
    return [Problem("warning", f"{what} {when} in force in {year}.", position, hint=hint, caveat=True)]


def not_in_force(before: System, after: System) -> list[Problem]:
    """What a reform has written that waits for a later year, or has lapsed."""
    old = {entry for _, function in spine.functions(before) for row in function.parameters for entry in _dates(row)}
    found = []
    for place, function, changed in new_rows(before, after):
        policy, address = after.policies[place.policy], address_of(after, place)
        found += out_of_span(policy.name, policy.span, after.year, policy.position)
        found += out_of_span(address, function.span, after.year, function.position)
        for row in changed:
            if new := [entry for entry in _dates(row) if entry not in old and entry.year]:
                first = min(new, key=lambda entry: entry.year)
                found += out_of_span(f"The change to {row.name}", Span(first.year), after.year, first.position)
            if spine.name_of(row) == "run_cond" and _fails_in(row.value, after.year):
                message = f"{address} is not in force in {after.year}, since its run_cond is {row.value}."
                found.append(Problem("warning", message, row.position, caveat=True))
    return list(dict.fromkeys(found))


def _dates(row: Parameter) -> tuple[Stated | Indexed, ...]:
    return (*row.history.values, *row.history.indices) if row.history else ()


def _is_waiting(system: System, place: Place) -> bool:
    spans = (system.policies[place.policy].span, spine.function_at(system, place).span)
    return any(span and not span.covers(system.year) for span in spans)


def _fails_in(condition: str, year: int) -> bool:
    """Whether the year alone makes a condition false."""
    if "getsystemyear" not in spine.names_in(condition):
        return False
    try:
        formula = parse(spine.renamed(condition, {"getsystemyear": str(year)}))
    except FormulaError:
        return False
    needed = parts_of(formula) if isinstance(formula, Chain) and formula.rest[0][0] == "&" else (formula,)
    return any(number_of(part) == 0 for part in needed)


def new_rows(before: System, after: System) -> Iterator[tuple[Place, Function, list[Parameter]]]:
    """Each function that a reform has added or edited, with the rows that it wrote."""
    earlier, others = _apart(before, after), _apart(after, before)
    old = {row for _, function in earlier for row in function.parameters}
    for place, function in others:
        if changed := [row for row in function.parameters if row not in old]:
            yield place, function, changed


def _apart(system: System, other: System) -> list[tuple[Place, Function]]:
    """The functions that are not in the other. A reform leaves most of them the very same objects."""
    shared = {id(function) for policy in other.policies for function in policy.functions}
    return [(place, function) for place, function in spine.functions(system) if id(function) not in shared]


def _outline(system: System) -> object:
    policies = [(one.name, one.switch, len(one.functions)) for one in system.policies]
    return policies, system.indices, system.variables, system.tables, system.targets


def _wording(function: Function) -> object:
    rows = [(row.name.lower(), row.group, "".join(row.value.lower().split())) for row in function.parameters]
    return function.kind.lower(), function.switch, rows


def _reasons(
    before: System, system: System, place: Place, function: Function, changed: list[Parameter]
) -> Iterator[tuple[str, str]]:
    kind = function.kind.lower()
    if not spine.runs(system, place):
        off = place if function.switch != "on" else Place(place.policy)
        yield f"This has no effect, since {address_of(system, off)} is switched off.", "A reform can `switch` it on."
    elif kind == "defconst":
        for name in (row.name.lower() for row in changed if row in spine.entries(function)):
            yield from _unread(system, place, name, "")
    elif kind == "deftu" or (kind == "defil" and not "".join(spine.written(function)).startswith("ils_")):
        for name in spine.written(function):
            yield from _unread(system, place, name, "Name it in the functions that should use it.")
    elif "ils_dispy" in spine.definitions(system, "defil"):
        known = {name for _, earlier in spine.running(before) for name in spine.written(earlier)}
        for name in filter(is_simulated, set(spine.written(function)) - known - {"sel_s"}):
            if not _readers(system, place, name, outputs=False):
                hint = "If it is a tax or a benefit, put it in one under `lists`."
                yield f"{name} is in no income list, so it does not change disposable income.", hint


def _unread(system: System, place: Place, name: str, hint: str) -> Iterator[tuple[str, str]]:
    readers = _readers(system, place, name, outputs=True)
    if not readers:
        yield f"This has no effect, since no function uses {name}.", hint
    elif not any(spine.runs(system, reader) for reader in readers):
        yield f"This has no effect, since {address_of(system, readers[0])}, which uses {name}, is switched off.", ""


def _readers(system: System, own: Place, name: str, outputs: bool) -> list[Place]:
    def reads(function: Function) -> bool:
        text = " ".join([f"{row.name} {row.value}" for row in function.parameters]).lower()
        if name not in text and "regexp_def" not in text:  # most functions, told quickly
            return False
        patterns = spine.values(function, "regexp_def")
        return name in spine.mentioned(function) or any(fits(pattern, name) for pattern in patterns)

    others = [(place, one) for place, one in spine.functions(system) if outputs or one.kind.lower() != "defoutput"]
    return [place for place, function in others if place != own and reads(function)]
