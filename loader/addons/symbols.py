"""An add-on's symbolic identifiers, such as `tin_=cc=_#2.3`, -> the ids of the parts that they mean."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from tbsql.errors import Problem
from tbsql.language.formulas import squeeze
from tbsql.language.spine import is_kind, running_in, value_of
from tbsql.language.system import Function, Policy

_SYMBOL = re.compile(r"(?P<policy>[\w-]+)_#(?P<function>\w+)(?:\.(?P<parameter>[0-9]{1,9}))?")


def is_symbol(value: str) -> bool:
    return "#" in value and bool(_SYMBOL.fullmatch(squeeze(value)))


def resolve(value: str, policies: Sequence[Policy]) -> str | None:
    """Ranks count from 1, and count what is off or n/a."""
    symbol = _SYMBOL.fullmatch(squeeze(value))
    named = [p for p in policies if symbol and p.name.lower() == symbol["policy"] and not p.is_reference]
    if not symbol or not named:
        return None
    function = _function(min(named, key=lambda policy: policy.switch == "n/a"), symbol["function"])
    if function is None or function.switch == "n/a":
        return None
    if symbol["parameter"] is None:
        return function.id
    return {rank: one.id for rank, one in enumerate(function.parameters, 1)}.get(int(symbol["parameter"]))


def doubtful_ranks(addon: Sequence[Policy], policies: Sequence[Policy]) -> Iterator[Problem]:
    """`tbsql import` may reorder rows, so a rank that was counted in a project may have moved."""
    functions = (one for policy in policies for one in policy.functions if not is_kind(one, "DefOutput", "DefTu"))
    rows = {row.id: row for function in functions for row in function.parameters}
    for parameter in (row for _, function in running_in(addon) for row in function.parameters):
        if is_symbol(parameter.value) and (meant := rows.get(resolve(parameter.value, policies) or "")):
            message = f"{parameter.value} is taken to mean {meant.name} at {meant.position}."
            yield Problem("warning", message, parameter.position, hint="Check that the add-on means that one.")


def identified(policies: Sequence[Policy], prefix: str) -> tuple[Policy, ...]:
    """Give an id to every part that lacks one, so that an add-on can name it."""

    def function_with_ids(function: Function, label: str) -> Function:
        rows = enumerate(function.parameters, 1)
        parameters = tuple(one if one.id else replace(one, id=f"{label}.{rank}") for rank, one in rows)
        return replace(function, id=function.id or label, parameters=parameters)

    return tuple(
        replace(
            policy,
            id=policy.id or f"@{prefix}.{p}",
            functions=tuple(function_with_ids(one, f"@{prefix}.{p}.{f}") for f, one in enumerate(policy.functions, 1)),
        )
        for p, policy in enumerate(policies, 1)
    )


def _function(policy: Policy, key: str) -> Function | None:
    ranked: Mapping[str, Function] = {str(rank): function for rank, function in enumerate(policy.functions, 1)}
    definitions = [one for one in policy.functions if is_kind(one, "DefIl", "DefTu") and one.switch != "n/a"]
    named = [function for function in definitions if squeeze(value_of(function, "name")) == key]
    return ranked.get(key) or min(named, key=lambda function: function.switch != "on", default=None)
