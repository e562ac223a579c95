"""`systems`, `check`, `show`, `lists`, `variables`, `uses`, `diff`, `new_system`, and importing and exporting.

None of them runs a system, but for a check against EUROMOD's output.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Unpack

from tbsql.analysis.against import Agreement, compare_output
from tbsql.analysis.names import USE_COLUMNS, VARIABLE_COLUMNS, matching, use_rows, variable_rows
from tbsql.api.options import (
    MODEL,
    READING,
    SYNTHETIC,
    DataLike,
    FilePath,
    ModelOptions,
    Options,
    RunOptions,
    SystemLike,
    parse,
    watched,
)
from tbsql.api.prepare import dataset_of, prepare, resolve_system
from tbsql.api.results import Run
from tbsql.api.scenarios import begin, run_one
from tbsql.api.years import YearsLike, window
from tbsql.compiler.static_check import Survey, survey
from tbsql.errors import ModelError, Problem, TbsqlError
from tbsql.language.microdata import Microdata
from tbsql.language.system import Dataset, System
from tbsql.language.variables import FIXED
from tbsql.language.years import describe_years, parse_years, years_of
from tbsql.loader.euromod.export import project_files
from tbsql.loader.euromod.expressible import index_conflicts, obstacles
from tbsql.loader.euromod.project import Project
from tbsql.loader.microdata import open_microdata
from tbsql.loader.systems import builtin_systems, read_system
from tbsql.loader.systems.browsing import outline
from tbsql.loader.systems.browsing.difference import Difference, differences
from tbsql.loader.systems.browsing.parameters import ValueRow, value_rows
from tbsql.loader.systems.browsing.timeline import TimelineRow, timeline
from tbsql.loader.systems.load import load_for_import, names_a_file
from tbsql.loader.systems.system import read_written
from tbsql.loader.systems.tables import with_input_files_moved
from tbsql.loader.systems.writing.folder import drafted, file_name, write_files
from tbsql.loader.systems.writing.read_back import check_reads_back
from tbsql.loader.systems.writing.starter import starter_files
from tbsql.loader.systems.writing.tidy import readable, tidy
from tbsql.loader.systems.writing.write import policy_tree, system_files
from tbsql.loader.yaml_files.emit import to_yaml

if TYPE_CHECKING:
    import pandas as pd

_WITH_DATA = MODEL | READING | SYNTHETIC


def systems(project: FilePath | None = None) -> pd.DataFrame:
    """The built-in systems, or those of a EUROMOD project."""
    import pandas as pd

    if project is not None:
        return pd.DataFrame(Project(str(project)).systems())
    found = {name: read_system(path) for name, path in builtin_systems().items()}
    return pd.DataFrame(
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
    )


@dataclass(frozen=True)
class Checked:
    problems: tuple[Problem, ...]  # errors first
    inputs: tuple[str, ...] = ()  # the input columns that the system reads
    agreement: Agreement | None = None  # with `against`
    run: Run | None = None  # the run that was compared

    @property
    def ok(self) -> bool:
        """True if the system can run, and agrees with any file that it was set against. It may still have warnings."""
        return all(problem.severity != "error" for problem in self.problems)


@watched
def check(
    system: SystemLike, data: DataLike = None, *, against: FilePath | None = None, **options: Unpack[RunOptions]
) -> Checked:
    """Find every error and warning in a system. With `data`, its names are checked against those columns.

    Unless a year is given, errors are sought in all of the system's years.
    `against` is an output file that EUROMOD wrote. The system is then run, and each difference from it is an error.
    """
    if against is not None:
        return _against(system, data, against, parse(options))
    parsed = parse(options, "check", MODEL if data is None else _WITH_DATA)
    try:
        resolved, microdata, dataset = _loaded(system, data, parsed)
        others = [one for one in _each_year(system, parsed.model, resolved) if one.year != resolved.year]
    except TbsqlError as error:
        return Checked(error.problems)
    columns = microdata.columns if microdata else None
    found = survey(resolved, dataset, columns)
    problems = {
        problem: problem for problem in (*_with_lasting_warnings([*others, resolved]).warnings, *found.problems)
    }
    for other in others:
        for fault in (problem for problem in survey(other, dataset, columns).problems if problem.severity == "error"):
            problems.setdefault(fault, replace(fault, message=f"In {other.year}: {fault.message}"))
    return Checked(
        tuple(sorted(problems.values(), key=lambda problem: problem.severity != "error")), tuple(found.inputs)
    )


def _against(system: SystemLike, data: DataLike, file: FilePath, options: Options) -> Checked:
    theirs = open_microdata(file)
    scenario = begin(system, data, options, suffix="_check")
    if scenario.job.data.synthetic:
        raise ModelError("--against needs the data that EUROMOD ran on. Give them with --data FILE.")
    run = run_one(scenario)
    agreement = compare_output(scenario.job, run.record.simulation, theirs)
    return Checked((*agreement.problems, *run.problems), agreement=agreement, run=run)


def show(system: SystemLike, policy: str | None = None, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """The spine, with a row for each policy. With `policy`, a row for each of its parameters.

    With a constant's name or a pattern, such as `$bch_*`, a row for each year of its history.
    """
    found = run_show(system, policy, **options)
    return _frame(found.rows, found.columns)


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
        years = _each_year(system, model, resolved)
        return Outline(_with_lasting_warnings(years), TimelineRow._fields, timeline(years, policy))
    if policy is None:
        return Outline(resolved, outline.PolicyRow._fields, list(outline.policy_rows(resolved)))
    found = outline.find_policy(resolved, policy)
    text = f"# {found.position}\n{to_yaml([policy_tree(readable(resolved, found))]).rstrip()}"
    return Outline(resolved, outline.ParameterRow._fields, list(outline.parameter_rows(found)), text)


def lists(system: SystemLike, *names: str, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """Each variable's net factor in each income list, with nested lists flattened. `names` may be patterns."""
    _, found = _surveyed(system, options, "lists")
    chosen = {name: found.lists[name] for name in matching(names, found.lists, "income list")}
    members = dict.fromkeys(variable for factors in chosen.values() for variable in factors)
    rows = ((member, *(factors.get(member, 0.0) for factors in chosen.values())) for member in members)
    return _frame(rows, ["variable", *chosen]).set_index("variable").astype(float)


def variables(system: SystemLike, *names: str, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """The variables and constants in use: each one's label, the policies that write and read it, and its lists."""
    return _frame(variable_rows(*_surveyed(system, options, "variables"), names), VARIABLE_COLUMNS)


def parameters(system: SystemLike, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """The constants, and the amounts written in the rules: each one's name for `set`, its value, unit and source."""
    resolved, found = _surveyed(system, options, "parameters")
    readers = {name: [place.policy for place in places] for name, places in found.reads.items()}
    return _frame(value_rows(resolved, readers), ValueRow._fields)


def uses(system: SystemLike, *names: str, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """A row for each function that writes or reads one of these variables, with its file and line."""
    return _frame(use_rows(_surveyed(system, options, "uses")[1], names), USE_COLUMNS)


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
    return _frame(differences(first, second), Difference._fields)


class Converted(NamedTuple):
    path: Path  # the system file, or the project's folder
    system: System
    warnings: tuple[Problem, ...]
    names: tuple[str, ...] = ()  # of the systems in an exported project


def new_system(folder: FilePath, year: int | None = None) -> Path:
    """Write a small model that runs into a new folder, whose name it takes. Return its system file."""
    name = re.sub(r"\W+", "_", Path(folder).resolve().name).strip("_").lower() or "model"
    if str(folder).lower() in builtin_systems():
        raise ModelError(f"{folder} is the name of a built-in system. Choose another.")
    year = year or datetime.now(UTC).year
    parse_years(f"{year - 1}:{year + 8}")
    if Path(folder).is_dir() and any(Path(folder).iterdir()):
        raise ModelError(f"{folder} is not empty. Choose another name.")
    with drafted(Path(folder), force=False) as draft:
        write_files(draft, starter_files(name, year))
    return Path(folder) / "system.yaml"


def import_system(system: str, project: FilePath, folder: FilePath | None = None, force: bool = False) -> Converted:
    """Write a project's system into `folder` as YAML, with its data sets, extensions and comments."""
    folder = folder or file_name(system).lower()
    loaded = load_for_import(system, Path(project))
    moved, inputs = with_input_files_moved(loaded, "input", as_read=False)
    tidied = tidy(moved)
    with drafted(Path(folder), force) as draft:
        write_files(draft, system_files(tidied) | {f"input/{name}": source for name, source in inputs.items()})
        check_reads_back(tidied, read_written(draft / "system.yaml"))
    return Converted(Path(folder) / "system.yaml", tidied, loaded.warnings)


@watched
def export_system(
    system: SystemLike,
    folder: FilePath,
    data: DataLike = None,
    force: bool = False,
    years: YearsLike | None = None,
    **options: Unpack[RunOptions],
) -> Converted:
    """Write a system, as the options resolve it, into `folder` as a EUROMOD project.

    `data` become the project's input file. Without them, a built-in system gets its synthetic population.
    A system of many years becomes a system for each of them, or for each of `years`, or for `year`.
    """
    has_data = data is not None or (isinstance(system, str) and system.lower() in builtin_systems())
    parsed = parse(options, "export_system", _WITH_DATA if has_data else MODEL)
    resolved, microdata, dataset = _loaded(system, data, parsed, draws_people=has_data)
    if not dataset.name:
        dataset = dataset_of(resolved, next(iter(resolved.datasets), "data"), parsed.model.income_year)
    written = [_named_by_year(one) for one in _each_year(system, parsed.model, resolved, years)]
    surveys = [survey(one, dataset, microdata.columns if microdata else None) for one in written]
    errors = [problem for found in surveys for problem in found.problems if problem.severity == "error"]
    if errors := [*(problem for one in written for problem in obstacles(one)), *errors, *index_conflicts(written)]:
        raise ModelError(dict.fromkeys(errors))
    inputs = {*FIXED, *(name for found in surveys for name in found.inputs)}
    others = [one for one in resolved.datasets.values() if one.name.lower() != dataset.name.lower()]
    moved = [with_input_files_moved(one, str(Path(folder).resolve() / "Input"), as_read=True) for one in written]
    with drafted(Path(folder), force) as draft:
        write_files(draft, project_files([one for one, _ in moved], [dataset, *others], inputs))
        write_files(draft, {f"Input/{name}": source for _, own in moved for name, source in own.items()})
        if microdata is not None:
            from tbsql.loader.euromod.input_file import write_input

            used = [column for column in microdata.columns if column in inputs]
            write_input(microdata, used, draft / "Input" / f"{file_name(dataset.name)}.txt")
    for name in ("Input", "Output"):
        (Path(folder) / name).mkdir(exist_ok=True)
    warnings = (*_with_lasting_warnings(written).warnings, *(microdata.warnings if microdata else ()))
    return Converted(Path(folder), resolved, warnings, tuple(one.name for one in written))


def _each_year(
    system: SystemLike, model: ModelOptions, resolved: System, years: YearsLike | None = None
) -> list[System]:
    """The system in each of `years`. By default these are all that it has, unless one was asked for."""
    is_one = model.year or resolved.year != resolved.usual_year or len(years_of(resolved)) == 1
    if not years and (is_one or (isinstance(system, System) and system.years and system.years.pinned)):
        return [resolved]
    return [
        resolve_system(system, replace(model, year=year))
        for year in (window(years, model) if years else years_of(resolved))
    ]


def _named_by_year(system: System) -> System:
    return replace(system, name=f"{system.name}_{system.year}") if len(years_of(system)) > 1 else system


def _with_lasting_warnings(years: Sequence[System]) -> System:
    """The last of them, without what is said of some years alone, such as that a reform is not yet in force."""
    return replace(
        years[-1], warnings=tuple(one for one in years[-1].warnings if all(one in year.warnings for year in years))
    )


def _loaded(
    system: SystemLike, data: DataLike, options: Options, draws_people: bool = False
) -> tuple[System, Microdata | None, Dataset]:
    """The system and its data set, with data only if they are given, or are to be drawn."""
    if data is not None or draws_people:
        job = prepare(system, data, options)
        return job.system, job.data, job.dataset
    model = options.model
    resolved = resolve_system(system, model)
    return resolved, None, dataset_of(resolved, model.dataset, model.income_year)


def _surveyed(system: SystemLike, options: RunOptions, caller: str) -> tuple[System, Survey]:
    """A system with errors is refused, since whatever they hide would be missing from the answer."""
    resolved, _, dataset = _loaded(system, None, parse(options, caller, MODEL))
    found = survey(resolved, dataset)
    if errors := [problem for problem in found.problems if problem.severity == "error"]:
        raise ModelError(errors)
    return resolved, found


def _project_of(system: SystemLike, project: FilePath | None) -> FilePath | None:
    return None if isinstance(system, System) or names_a_file(system) else project


def _frame(rows: Iterable[Sequence[object]], columns: Collection[str]) -> pd.DataFrame:
    import pandas as pd

    return pd.DataFrame(list(rows), columns=list(columns))
