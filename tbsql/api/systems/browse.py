"""`systems`, `show` and `diff`: systems as they are written. They start without the compiler."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple, Unpack

from tbsql.api.options import (
    MODEL,
    FilePath,
    ModelOptions,
    RunOptions,
    SystemLike,
    YearsLike,
    parse,
    window,
)
from tbsql.api.resolve import each_year, resolve_system, with_lasting_warnings
from tbsql.language.system import System
from tbsql.language.years import describe_years, years_of
from tbsql.loader.systems import builtin_systems, read_system
from tbsql.loader.systems.browsing import outline
from tbsql.loader.systems.browsing.difference import Difference, differences
from tbsql.loader.systems.browsing.timeline import TimelineRow, timeline
from tbsql.loader.systems.load import names_a_file
from tbsql.loader.systems.writing.tidy import readable
from tbsql.loader.systems.writing.write import policy_tree
from tbsql.loader.yaml_files.emit import to_yaml

if TYPE_CHECKING:
    import pandas as pd


def systems(project: FilePath | None = None) -> pd.DataFrame:
    """The built-in systems, or those of a EUROMOD project."""
    import pandas as pd

    return pd.DataFrame(run_systems(project))


def run_systems(project: FilePath | None = None) -> list[dict[str, str | int | None]]:
    """As `systems`, without the time that it takes to import pandas."""
    if project is not None:
        from tbsql.loader.euromod.project import Project

        return list(Project(str(project)).systems())
    found = {name: read_system(path) for name, path in builtin_systems().items()}
    return [
        {
            "system": name,
            "country": system.country,
            "year": system.year,
            "years": describe_years(years_of(system)),
            "currency": system.currency_label,
            "extensions": " ".join(extension.name for extension in system.extensions.values()),
            "description": system.description,
        }
        for name, system in found.items()
    ]


def show(system: SystemLike, policy: str | None = None, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """The spine, with a row for each policy. With `policy`, a row for each of its parameters.

    With a constant's name or a pattern, such as `$bch_*`, a row for each year of its history.
    """
    found = run_show(system, policy, **options)
    return frame(found.rows, found.columns)


class Outline(NamedTuple):
    system: System  # as the options resolve it; its `warnings` are those of loading
    columns: Sequence[str]
    rows: Sequence[Sequence[object]]
    yaml: str = ""  # of the one policy that was asked for


def run_show(system: SystemLike, policy: str | None = None, **options: Unpack[RunOptions]) -> Outline:
    """As `show`, with the system itself, and a policy's text."""
    model = parse(options, "show", MODEL - {"income_year"}).model
    resolved = resolve_system(system, model)
    if policy and policy.startswith("$"):
        years = each_year(system, model, resolved)
        return Outline(with_lasting_warnings(years), TimelineRow._fields, timeline(years, policy))
    if policy is None:
        return Outline(resolved, outline.PolicyRow._fields, list(outline.policy_rows(resolved)))
    found = outline.find_policy(resolved, policy)
    text = f"# {found.position}\n{to_yaml([policy_tree(readable(resolved, found))]).rstrip()}"
    return Outline(resolved, outline.ParameterRow._fields, list(outline.parameter_rows(found)), text)


def diff(
    a: SystemLike,
    b: SystemLike | None = None,
    other_project: FilePath | None = None,
    years: YearsLike | None = None,
    **options: Unpack[RunOptions],
) -> pd.DataFrame:
    """A row for each difference between two systems.

    Constants, reforms, switches, add-ons and tables apply to `b` alone, which is `a` if it is not given.
    Each is sought in `project` unless it is a file or a built-in system; `b` in `other_project`, if that is given.
    With `years`, such as "2026:2028", `a` is taken in the first and `b` in the last.
    """
    model = parse(options, "diff", MODEL - {"income_year"}).model
    b = a if b is None else b
    span = window(years, model) if years else (model.year,)
    shared = ModelOptions(year=span[0], dataset=model.dataset, project=_project_of(a, model.project))
    first = resolve_system(a, shared)
    second = resolve_system(b, replace(model, year=span[-1], project=_project_of(b, other_project or model.project)))
    return frame(differences(first, second), Difference._fields)


def _project_of(system: SystemLike, project: FilePath | None) -> FilePath | None:
    return None if isinstance(system, System) or names_a_file(system) else project


def frame(rows: Iterable[Sequence[object]], columns: Collection[str]) -> pd.DataFrame:
    import pandas as pd

    return pd.DataFrame(list(rows), columns=list(columns))
