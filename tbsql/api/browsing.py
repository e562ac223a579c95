"""Find one's way in a system: its spine, its income lists, its variables, and how it differs from another."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import Any, Unpack

import pandas as pd

from tbsql.api.options import FilePath, RunOptions, SystemLike, dataset_of, normalise, resolve_system
from tbsql.compiler.static_check import Place, Survey, survey
from tbsql.errors import ModelError, Problem, did_you_mean
from tbsql.language.patterns import matches
from tbsql.language.system import System
from tbsql.language.variables import is_simulated
from tbsql.loader.systems.browsing import outline
from tbsql.loader.systems.browsing.difference import Difference, differences
from tbsql.loader.systems.load import names_a_file

VARIABLE_COLUMNS = ("name", "kind", "monetary", "label", "written_by", "read_by", "lists")


def show(system: SystemLike, policy: str | None = None, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """The spine, with a row for each policy. With `policy`, a row for each of its parameters."""
    resolved = resolve_system(system, **options)
    if policy is None:
        return _frame(outline.policy_rows(resolved), outline.PolicyRow._fields)
    return _frame(outline.parameter_rows(outline.find_policy(resolved, policy)), outline.ParameterRow._fields)


def lists(system: SystemLike, *names: str, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """Each variable's net factor in each income list, with nested lists flattened. `names` may be patterns."""
    _, found = _surveyed(system, options)
    chosen = {name: found.lists[name] for name in _matching(names, found.lists, "income list")}
    members = list(dict.fromkeys(variable for factors in chosen.values() for variable in factors))
    columns = {name: [factors.get(variable, 0.0) for variable in members] for name, factors in chosen.items()}
    return pd.DataFrame(columns, index=pd.Index(members, name="variable"), dtype=float)


def variables(system: SystemLike, *names: str, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """The variables and constants in use: each one's label, the policies that write and read it, and its lists."""
    resolved, found = _surveyed(system, options)
    labels = outline.labels(resolved)
    rows = (
        (
            name,
            _kind(name, found),
            found.monetary.get(name, False),
            labels.get(name, ""),
            _policies(found.writes.get(name, ())),
            _policies(found.reads.get(name, ())),
            " ".join(one for one, factors in found.lists.items() if factors.get(name)),
        )
        for name in _matching(names, _in_use(found), "variable in use")
    )
    return _frame(rows, VARIABLE_COLUMNS)


def uses(system: SystemLike, *names: str, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """A row for each function that writes or reads one of these variables, with its file and line."""
    _, found = _surveyed(system, options)
    rows = (
        (name, role, place.policy, place.function, str(place.position))
        for name in _matching(names, _in_use(found), "variable in use")
        for role, places in (("writes", found.writes), ("reads", found.reads))
        for place in places.get(name, ())
    )
    return _frame(rows, ("name", "role", "policy", "function", "position"))


def diff(
    a: SystemLike, b: SystemLike | None = None, other_project: FilePath | None = None, **options: Unpack[RunOptions]
) -> pd.DataFrame:
    """A row for each difference between two systems.

    Constants, reforms, switches, add-ons and tables apply to `b` alone, which is `a` if it is not given.
    Each is sought in `project` unless it is a file or a built-in system; `b` in `other_project`, if that is given.
    """
    options = normalise(options)
    project = options.pop("project", None)
    b = a if b is None else b
    first = resolve_system(a, project=_project_of(a, project), dataset=options.get("dataset"))
    second = resolve_system(b, **(options | RunOptions(project=_project_of(b, other_project or project))))
    return _frame(differences(first, second), Difference._fields)


def _surveyed(system: SystemLike, options: RunOptions) -> tuple[System, Survey]:
    """A system with errors is refused, since whatever they hide would be missing from the answer."""
    resolved = resolve_system(system, **options)
    name = options.get("dataset") or resolved.default_dataset
    found = survey(resolved, dataset_of(resolved, name, options.get("income_year")))
    if errors := [problem for problem in found.problems if problem.severity == "error"]:
        raise ModelError(errors)
    return resolved, found


def _matching(patterns: Sequence[str], known: Collection[str], what: str) -> list[str]:
    for pattern in patterns:
        if not any(matches(pattern, name) for name in known):
            raise ModelError(Problem("error", f"{pattern} is no {what}.", hint=did_you_mean(pattern, known)))
    return list(dict.fromkeys(name for pattern in patterns or ["*"] for name in known if matches(pattern, name)))


def _in_use(found: Survey) -> list[str]:
    listed = (variable for factors in found.lists.values() for variable in factors)
    names = {*found.inputs, *found.reads, *found.writes, *listed} - set(found.lists)
    return sorted(names, key=lambda name: (_kind(name, found) == "constant", name))


def _kind(name: str, found: Survey) -> str:
    if name in found.inputs:
        return "input"
    definers = {place.function for place in found.writes.get(name, ())}
    if name in found.constants or name.startswith("$") or "DefConst" in definers:
        return "constant"
    return "simulated" if is_simulated(name) else "intermediate"


def _policies(places: Iterable[Place]) -> str:
    return " ".join(dict.fromkeys(place.policy for place in places))


def _project_of(system: SystemLike, project: FilePath | None) -> FilePath | None:
    return None if isinstance(system, System) or names_a_file(system) else project


def _frame(rows: Iterable[Sequence[Any]], columns: Sequence[str]) -> pd.DataFrame:
    return pd.DataFrame(list(rows), columns=list(columns))
