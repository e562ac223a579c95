"""A system as rows that a person can look through."""

from collections.abc import Iterator
from typing import NamedTuple

from tbsql.errors import ModelError, did_you_mean
from tbsql.language.formulas import squeeze
from tbsql.language.spine import is_kind, name_of, present, running, value_of, written
from tbsql.language.system import Function, Policy, System
from tbsql.language.variables import is_simulated

_WRITES = ("output_var", "output_add_var", "result_var", "outputvar", "inputvar")
_TITLES = (*_WRITES, "name", "file", "loop_id", "postfix", "postloop", "operator_il")


class PolicyRow(NamedTuple):
    rank: int
    policy: str
    switch: str
    functions: int
    writes: str
    description: str


class ParameterRow(NamedTuple):
    policy: str
    rank: int  # of the function, as add-ons count it
    function: str
    switch: str
    parameter: str
    group: str
    value: str
    unit: str
    source: str
    description: str
    position: str


def policy_rows(system: System) -> Iterator[PolicyRow]:
    """What is n/a is left out, but counts in the ranks."""
    for rank, policy in enumerate(system.policies, 1):
        if policy.switch == "n/a":
            continue
        on = [function for function in functions_of(system, policy) if function.switch == "on"]
        writes = dict.fromkeys(squeeze(row.value) for one in on for row in present(one) if name_of(row) in _WRITES)
        lines = (line for one in on if is_kind(one, "Worksheet") for line in written(one))
        writes |= dict.fromkeys(filter(is_simulated, lines))  # of a worksheet's many lines, only the results
        notes = ["(reference)"] if policy.is_reference else []
        notes += [f"({'without' if one.removes else 'with'} {one.extension})" for one in policy.extensions]
        description = " ".join((*notes, *policy.description.split()))
        yield PolicyRow(rank, policy.name, policy.switch, len(on), " ".join(writes), description)


def parameter_rows(policy: Policy) -> Iterator[ParameterRow]:
    for rank, function in enumerate(policy.functions, 1):
        for row in present(function) if function.switch != "n/a" else ():
            place = (policy.name, rank, function.kind, function.switch)
            yield ParameterRow(
                *place, row.name, row.group, row.value, row.unit, row.source, row.description, str(row.position)
            )


def find_policy(system: System, name: str) -> Policy:
    """The country's suffix may be left off: `tin` finds tin_pt."""
    policies = [policy for policy in system.policies if not policy.is_reference]
    for wanted in (name.lower(), f"{name}_{system.country}".lower()):
        if named := [policy for policy in policies if policy.name.lower() == wanted]:
            return min(named, key=lambda policy: policy.switch == "n/a")
    hint = did_you_mean(name, (policy.name for policy in policies)) or "`tbsql show SYSTEM` lists its policies."
    raise ModelError(f"{system.name} has no policy {name}.", hint=hint)


def functions_of(system: System, policy: Policy) -> tuple[Function, ...]:
    return find_policy(system, policy.name).functions if policy.is_reference else policy.functions


def labels(system: System) -> dict[str, str]:
    """A variable's declared label, else the description of the row that defines it."""
    definitions = (one for _, one in running(system) if is_kind(one, "DefConst", "DefVar"))
    described = {name_of(row): row.description for one in definitions for row in present(one) if row.description}
    declared = {name: variable.label for name, variable in system.variables.items() if variable.label}
    return {name: " ".join(label.split()) for name, label in (described | declared).items()}


def title(function: Function) -> str:
    """Its kind, with what it writes or defines: `BenCalc bch_s`."""
    subject = next(filter(None, (value_of(function, name) for name in _TITLES)), "")
    return f"{function.kind} {subject}".strip()
