"""Why a reform may change nobody's result, as far as the two systems alone can tell."""

from collections.abc import Iterator

from tbsql.errors import Position, Problem
from tbsql.language import spine
from tbsql.language.reforms.addresses import address_of
from tbsql.language.reforms.uprating import fits
from tbsql.language.spine import Place
from tbsql.language.system import Function, Parameter, System
from tbsql.language.variables import is_simulated


def idle_edits(before: System, after: System, position: Position) -> list[Problem]:
    if _wording(before) == _wording(after):
        message = "This changes nothing: the system is the same with it and without."
        return [Problem("warning", message, position)]
    known = {name for _, function in spine.running(before) for name in spine.written(function)}
    return [
        Problem("warning", message, changed[0].position, hint=hint)
        for place, function, changed in new_rows(before, after)
        for message, hint in _reasons(after, place, function, changed, known)
    ]


def new_rows(before: System, after: System) -> Iterator[tuple[Place, Function, list[Parameter]]]:
    """Each function that a reform has added or edited, with the rows that it wrote."""
    old = {row for _, function in spine.functions(before) for row in function.parameters}
    for place, function in spine.functions(after):
        if changed := [row for row in function.parameters if row not in old]:
            yield place, function, changed


def _wording(system: System) -> object:
    """All that a result depends on, without positions and descriptions."""

    def said(function: Function) -> object:
        rows = [(row.name.lower(), row.group, "".join(row.value.lower().split())) for row in function.parameters]
        return function.kind.lower(), function.switch, rows

    policies = [(one.name, one.switch, [said(function) for function in one.functions]) for one in system.policies]
    return policies, system.indices, system.variables, system.tables


def _reasons(
    system: System, place: Place, function: Function, changed: list[Parameter], known: set[str]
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
        patterns = spine.values(function, "regexp_def")
        return name in spine.mentioned(function) or any(fits(pattern, name) for pattern in patterns)

    others = [(place, one) for place, one in spine.functions(system) if outputs or one.kind.lower() != "defoutput"]
    return [place for place, function in others if place != own and reads(function)]
