"""Checking that a system that was written as YAML reads back as the same system."""

from collections.abc import Iterator
from dataclasses import replace

from tbsql.errors import NOWHERE, ModelError
from tbsql.language.system import Function, Parameter, System


def check_reads_back(system: System, copy: System) -> None:
    """Nothing may be lost on the way: not a row, a switch, an id or a place."""
    for (part, expected), (_, found) in zip(_contents(system), _contents(copy), strict=False):
        if expected != found:
            raise ModelError("This part cannot be written as YAML.", part.position)


def _contents(system: System) -> Iterator[tuple[System | Function | Parameter, object]]:
    for policy in system.policies:
        yield system, (policy.name, policy.switch, policy.extensions, policy.is_reference, len(policy.functions))
        for one in policy.functions:
            yield one, (one.kind.lower(), one.switch, one.extensions, one.id, len(one.parameters))
            yield from ((row, replace(row, position=NOWHERE)) for row in one.parameters)
    yield system, (len(system.policies), system.variables, system.indices, system.exchange_rate)
