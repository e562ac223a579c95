"""What can be said of a system without running it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Unpack

from tbsql.api.options import DataLike, FilePath, RunOptions, SystemLike, dataset_of, normalise, prepare, resolve_system
from tbsql.errors import Problem, TbsqlError

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class Checked:
    problems: tuple[Problem, ...]  # errors first
    inputs: tuple[str, ...] = ()  # the input columns that the system reads

    @property
    def ok(self) -> bool:
        """True if the system can run. It may still have warnings."""
        return all(problem.severity != "error" for problem in self.problems)


def check(system: SystemLike, data: DataLike = None, **options: Unpack[RunOptions]) -> Checked:
    """Find every error and warning in a system. With `data`, its names are checked against those columns."""
    from tbsql.compiler.static_check import survey

    options = normalise(options)
    try:
        if data is None:
            resolved, columns = resolve_system(system, **options), None
            name = options.get("dataset") or resolved.default_dataset
            dataset = dataset_of(resolved, name, options.get("income_year"))
        else:
            job = prepare(system, data, **options)
            resolved, dataset, columns = job.system, job.dataset, job.data.columns
    except TbsqlError as error:
        return Checked(error.problems)
    found = survey(resolved, dataset, columns)
    problems = dict.fromkeys((*resolved.warnings, *found.problems))
    return Checked(tuple(sorted(problems, key=lambda problem: problem.severity != "error")), tuple(found.inputs))


def systems(project: FilePath | None = None) -> pd.DataFrame:
    """The built-in systems, or those of a EUROMOD project."""
    import pandas as pd

    return pd.DataFrame(system_rows(project))


def system_rows(project: FilePath | None) -> list[dict[str, str | int | None]]:
    if project is not None:
        from tbsql.loader.euromod.project import Project

        return list(Project(str(project)).systems())
    from tbsql.loader.systems import builtin_systems, read_system

    found = {name: read_system(path) for name, path in builtin_systems().items()}
    return [
        {
            "system": name,
            "country": system.country,
            "year": system.year,
            "currency": system.currency_label,
            "extensions": " ".join(extension.name for extension in system.extensions.values()),
            "description": system.description,
        }
        for name, system in found.items()
    ]
