"""Make a project's system fit to be read as YAML: without what is absent, and with labels for GUIDs."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from tbsql.language.formulas import squeeze
from tbsql.language.spine import ids_of, is_kind, map_values
from tbsql.language.system import Function, Parameter, Policy, System
from tbsql.loader.systems.functions import parameter_id
from tbsql.loader.systems.precedence import ORDERLESS
from tbsql.loader.systems.writing.write import yaml_path


def tidy(system: System) -> System:
    referred = {policy.name.lower() for policy in system.policies if policy.is_reference and policy.switch != "n/a"}
    policies = [
        _trimmed(policy)
        for policy in system.policies
        if policy.switch != "n/a" or (policy.name.lower() in referred and not policy.is_reference)
    ]
    return replace(system, policies=_Labels(policies).applied(), warnings=())


def readable(system: System, policy: Policy) -> Policy:
    """One policy to look at. A project's GUIDs become labels, and a YAML system keeps its own."""
    if all(function.id.startswith("@") or not function.id for function in policy.functions) and policy.id[:1] == "@":
        return policy
    return _trimmed(_Labels(system.policies).applied()[system.policies.index(policy)])


def _trimmed(policy: Policy) -> Policy:
    """Add-ons count what is n/a in a rank, so it goes only from the end, and leaves a stub elsewhere."""
    functions = [
        Function(one.kind, (), one.position, switch="n/a")
        if one.switch == "n/a"
        else _regrouped(_without_absent_end(one))
        for one in policy.functions
    ]
    while functions and functions[-1].switch == "n/a":
        functions.pop()
    return replace(policy, functions=tuple(functions))


def _without_absent_end(function: Function) -> Function:
    parameters = list(function.parameters)
    while parameters and parameters[-1].value == "n/a":
        parameters.pop()
    return replace(function, parameters=tuple(parameters))


def _regrouped(function: Function) -> Function:
    """Bring each group's rows together, in the functions to which the order of rows means nothing."""
    if not is_kind(function, *ORDERLESS):
        return function
    places: dict[tuple[str, ...], int] = {}

    def place(row: Parameter) -> list[int]:
        path = yaml_path(row)
        return [places.setdefault(path[:depth], len(places)) for depth in range(1, len(path) + 1)]

    return replace(function, parameters=tuple(sorted(function.parameters, key=place)))


class _Labels:
    """A part keeps an id only if some value names it: `@tin_xx.2` is the second function of tin_xx."""

    def __init__(self, policies: Sequence[Policy]) -> None:
        self.policies = policies
        rows = (row for policy in policies for function in policy.functions for row in function.parameters)
        self.named: Collection[str] = {squeeze(row.value) for row in rows} - {""}
        self.labels: dict[str, str] = {}
        self.stems: set[str] = set()

    def applied(self) -> tuple[Policy, ...]:
        policies = [self.policy(policy, place) for place, policy in enumerate(self.policies, 1)]
        return map_values(policies, lambda value: self.labels.get(squeeze(value), value))

    def policy(self, policy: Policy, place: int) -> Policy:
        stem = f"@{squeeze(policy.name)}"
        if policy.is_reference or stem in self.stems:
            stem = f"{stem}-{place}"
        self.stems.add(stem)
        functions = tuple(self.function(one, f"{stem}.{rank}") for rank, one in enumerate(policy.functions, 1))
        if policy.id in self.named:
            self.labels.setdefault(policy.id, stem)
        return replace(
            policy, functions=functions, id="" if policy.is_reference and policy.id not in self.named else stem
        )

    def function(self, function: Function, label: str) -> Function:
        if not any(one in self.named for one in ids_of(function)):
            return replace(function, id="", parameters=tuple(replace(one, id="") for one in function.parameters))
        parameters, taken = [], set()
        for rank, one in enumerate(function.parameters, 1):
            name = parameter_id(label, one)
            own = name if name not in taken else f"{label}.{rank}" if one.id in self.named else ""
            taken.add(name)
            parameters.append(replace(one, id=own))
        labelled = replace(function, id=label, parameters=tuple(parameters))
        pairs = zip(ids_of(function), ids_of(labelled), strict=True)
        self.labels = {old: new for old, new in pairs if old in self.named} | self.labels
        return labelled
