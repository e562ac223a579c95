"""A system -> a tidy folder of YAML: system.yaml, variables.yaml, and a file for each policy."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict
from itertools import groupby
from pathlib import Path
from typing import Any

from tbsql.language.system import Dataset, Function, Parameter, Policy, ReportStyle, System
from tbsql.language.variables import is_monetary_by_name
from tbsql.loader.systems.functions import FUNCTION_KEYS, parameter_id
from tbsql.loader.systems.writing.folder import file_name
from tbsql.loader.yaml_files.emit import Tree, to_yaml
from tbsql.names import distinct


def system_files(system: System) -> dict[str, str]:
    files: dict[str, str] = {}
    spine: list[Tree] = []
    for policy in system.policies:
        if policy.is_reference:
            spine.append(policy_tree(policy))
            continue
        taken = [Path(name).stem for name in files]
        name = f"policies/{distinct([file_name(policy.name).lower()], taken)[0]}.yaml"
        files[name] = to_yaml([policy_tree(policy)])
        spine.append({"include": name})
    if system.variables:
        files["variables.yaml"] = to_yaml(_variables(system))
    return {"system.yaml": to_yaml(_heading(system) | {"spine": spine}), **files}


def policy_tree(policy: Policy) -> dict[str, Tree]:
    own_id = "" if policy.id == f"@{policy.name.lower()}" else policy.id
    tree: dict[str, Tree] = {"reference" if policy.is_reference else "policy": policy.name} | _about(policy, own_id)
    return tree if policy.is_reference else tree | {"functions": [function_tree(one) for one in policy.functions]}


def function_tree(function: Function) -> dict[str, Tree]:
    """Rows keep their exact order. Those that one mapping cannot hold in it go on under `rows`."""
    bodies: list[dict[str, Any]] = [{}]
    for path, value in _entries(function):
        is_reserved = len(bodies) == 1 and path[0].lower() in FUNCTION_KEYS
        if is_reserved or not _can_follow(bodies[-1], path):
            bodies.append({})
        _add(bodies[-1], path, value)
    first, *rest = map(_with_group_lists, bodies)
    return {function.kind: _about(function, function.id) | first | _given({"rows": list(rest)})}


def _entries(function: Function) -> Iterator[tuple[tuple[str, ...], Tree]]:
    """The rows of a constant by category are one entry again, if they differ only in their values."""

    def constant(row: Parameter) -> object:
        is_plain = row.by and not row.extensions and row.id in ("", parameter_id(function.id, row))
        return (row.name, row.by, row.unit, row.source, row.description) if is_plain else id(row)

    for _, group in groupby(function.parameters, constant):
        first, *others = rows = list(group)
        tree = _value(first, function.id)
        if others and isinstance(tree, dict):
            yield (first.name,), tree | {"value": {row.group: row.value for row in rows}}
        else:
            yield from ((yaml_path(row), _value(row, function.id)) for row in rows)


def _heading(system: System) -> dict[str, Tree]:
    extensions = {
        key: _given({"default": e.switch, "description": e.description}) for key, e in system.extensions.items()
    }
    return _given(
        {
            "system": system.name,
            "year": str(system.year),
            "country": system.country,
            "description": system.description,
            "currency": system.currency,
            "output_currency": "" if system.output_currency == system.currency else system.output_currency,
            "currency_label": system.currency_label,
            "exchange_rate": _number(system.exchange_rate) if system.exchange_rate else "",
            "head_income": system.head_income,
            "draws": "" if system.draws == "euromod" else system.draws,
            "variables": "variables.yaml" if system.variables else "",
            "period": "" if system.period == "month" else system.period,
            "report": {} if system.report == ReportStyle() else asdict(system.report) | {"by": list(system.report.by)},
            "caveats": list(system.caveats),
            "categories": {v: {name: _number(n) for name, n in one.items()} for v, one in system.categories.items()},
            "declares_all": "yes" if system.declares_all else "",
            "indices": {name: {str(y): _number(v) for y, v in one.items()} for name, one in system.indices.items()},
            "extensions": dict(extensions),
            "datasets": {
                one.name: _dataset(one, key == system.default_dataset) for key, one in system.datasets.items()
            },
        }
    )


def _dataset(dataset: Dataset, is_best: bool) -> Tree:
    flags = {"use_common_default": dataset.use_common_default, "read_x_variables": dataset.read_x_variables}
    return _given(
        {"income_year": str(dataset.income_year or ""), "currency": dataset.currency or ""}
        | {name: "yes" for name, flag in (flags | {"best_match": is_best}).items() if flag}
        | {"coicop_version": dataset.coicop_version, "text_columns": list(dataset.text_columns)}
        | {"switches": dict(dataset.switches)}
    )


def _variables(system: System) -> Tree:
    def monetary(name: str, flag: bool) -> str:
        return "" if flag == is_monetary_by_name(name) else "yes" if flag else "no"

    variables = sorted(system.variables.items())
    return {name: _given({"label": one.label, "monetary": monetary(name, one.monetary)}) for name, one in variables}


def _about(part: Policy | Function, own_id: str) -> dict[str, Tree]:
    switch = "" if part.switch == "on" else part.switch
    return _given({"id": own_id[1:], "description": part.description, "switch": switch, "extension": _extension(part)})


def _extension(part: Policy | Function | Parameter) -> Tree:
    names: list[Tree] = [f"not {one.extension}" if one.removes else one.extension for one in part.extensions]
    return names[0] if len(names) == 1 else names


def yaml_path(parameter: Parameter) -> tuple[str, ...]:
    if not parameter.group:
        return (parameter.name,)
    if parameter.name.startswith("#_"):
        return "footnotes", parameter.group, parameter.name[2:]
    return "groups", parameter.group, parameter.name


def _value(parameter: Parameter, function_id: str) -> Tree:
    own_id = "" if parameter.id == parameter_id(function_id, parameter) else parameter.id
    notes = {"unit": parameter.unit, "source": parameter.source, "description": parameter.description}
    notes["by"] = parameter.by
    precedence = str(parameter.precedence or "")
    more = _given({**notes, "id": own_id[1:], "extension": _extension(parameter), "precedence": precedence})
    return {"value": parameter.value, **more} if more else parameter.value


def _can_follow(body: Mapping[str, Any], path: Sequence[str]) -> bool:
    """A row stays last in written order only if each key on its path is new, or the latest."""
    if not path or path[0] not in body:
        return True
    return path[0] == next(reversed(list(body))) and (len(path) == 1 or _can_follow(body[path[0]], path[1:]))


def _add(body: dict[str, Any], path: Sequence[str], value: Tree) -> None:
    for key in path[:-1]:
        body = body.setdefault(key, {})
    held = body.get(path[-1])
    body[path[-1]] = value if held is None else [*(held if isinstance(held, list) else [held]), value]


def _with_group_lists(body: dict[str, Any]) -> dict[str, Tree]:
    groups = body.get("groups")
    return body | {"groups": list(groups.values())} if isinstance(groups, dict) and _counts_from_one(groups) else body


def _counts_from_one(numbers: Iterable[str]) -> bool:
    return all(number == str(expected) for expected, number in enumerate(numbers, 1))


def _given(tree: Mapping[str, Any]) -> dict[str, Tree]:
    return {key: value for key, value in tree.items() if value}


def _number(value: float) -> str:
    return repr(value).removesuffix(".0")
