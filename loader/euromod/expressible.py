"""What a system may hold that EUROMOD cannot express."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from tbsql.errors import Problem
from tbsql.language.formulas import squeeze
from tbsql.language.spine import ids_of, is_kind, mentioned, name_of, present, running_in, values
from tbsql.language.system import Function, Policy, System

_RAND = re.compile(r"(?<![\w$])rand(?!\w)", re.IGNORECASE)
OWN_FUNCTIONS = {
    "Lookup": "Switch it off, or write the table as a BenCalc or a DefInput.",
    "Worksheet": "Write each line as an ArithOp.",
    "Choose": "Write it as a Loop with Store and Restore.",
    "Check": "Switch it off.",
}


def obstacles(system: System) -> Iterator[Problem]:
    may_run = list(_may_run(system))
    labels = {label.lower() for codes in system.categories.values() for label in codes}
    yield from _of_the_whole(system)
    for policy, function in may_run:
        for kind, hint in OWN_FUNCTIONS.items():
            if is_kind(function, kind):
                yield _obstacle(policy, function, f"EUROMOD has no function {kind}.", hint)
        if any(name_of(one)[:2] == "#_" and not one.group.isdigit() for one in present(function)):
            yield _obstacle(policy, function, "EUROMOD's footnotes have no names.", "Number them.")
        if by := next((one.by for one in present(function) if one.by), None):
            yield _obstacle(policy, function, f"EUROMOD has no amounts by {by}.", "Write groups with a condition.")
        elif named := sorted(labels.intersection(mentioned(function))):
            yield _obstacle(policy, function, f"EUROMOD has no categories, such as {named[0]}.", "Write the code.")
        if any(name_of(one) == "#_key" for one in present(function)):
            hint = "Use rand in its place, which picks other people. A reform's take-up and shocks use it too."
            yield _obstacle(policy, function, "EUROMOD has no operand draw, which is keyed by id.", hint)
        if system.draws == "keyed" and any(_RAND.search(one.value) for one in present(function)):
            hint = "Say --draws euromod to export with EUROMOD's draws, which pick other people."
            yield _obstacle(policy, function, "EUROMOD has no draws keyed by id, and this function uses rand.", hint)
    yield from _shared_ids(system, may_run)


def _of_the_whole(system: System) -> Iterator[Problem]:
    if system.months != 1:
        hint = "Take out `period`, and write each yearly amount with #y."
        yield Problem(
            "error", "EUROMOD's amounts are monthly, and this system's are yearly.", system.position, hint=hint
        )
    if system.targets:
        hint = "Save the weights with `tbsql reweight --save`, and export without `reweight`."
        yield Problem("error", "EUROMOD does not rake weights to totals.", system.position, hint=hint)


def index_conflicts(years: Sequence[System]) -> Iterator[Problem]:
    """A country has one table of indices for all its systems: the last year's."""
    for system in years:
        for name, series in system.indices.items():
            shared = years[-1].indices.get(name, {})
            if any(shared.get(year) != level for year, level in series.items() if year <= system.year):
                message = f"{system.name} and {years[-1].name} differ in the index {name}, and a project has only one."
                yield Problem("error", message, hint="Export each year by itself, with --year.")


def _may_run(system: System) -> Iterator[tuple[Policy, Function]]:
    """What is on, and what a ChangeSwitch names."""
    on = list(running_in(system.policies))
    named = {squeeze(value) for _, function in on for value in values(function, "polfun")}
    certain = {id(function) for _, function in on}
    for policy in system.policies:
        is_named = not named.isdisjoint((policy.id, policy.name.lower()))
        for function in policy.functions:
            if id(function) in certain or function.id in named or (is_named and function.switch == "on"):
                yield policy, function


def _shared_ids(system: System, may_run: list[tuple[Policy, Function]]) -> Iterator[Problem]:
    """An add-on may insert a function twice, but in a country file one id is one place."""
    functions = [function for policy in system.policies for function in policy.functions]
    counts = Counter(one for function in functions for one in ids_of(function) if one)
    for policy, function in may_run:
        for parameter in present(function):
            if counts[squeeze(parameter.value)] > 1:
                message = f"{parameter.name} names a part that stands in the spine more than once."
                yield _obstacle(policy, function, message, "Export the system without the add-on that repeats it.")


def _obstacle(policy: Policy, function: Function, message: str, hint: str) -> Problem:
    return Problem("error", message, function.position, policy.name, function.kind, hint)
