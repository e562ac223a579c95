"""`new_system`, `import_system` and `export_system`: a system written as a folder of files."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple, Unpack

from tbsql.api.options import (
    MODEL,
    READING,
    SYNTHETIC,
    DataLike,
    FilePath,
    RunOptions,
    SystemLike,
    YearsLike,
    parse,
    watched,
)
from tbsql.api.prepare import prepare
from tbsql.api.resolve import dataset_of, each_year, resolve_system, with_lasting_warnings
from tbsql.compiler.static_check import survey
from tbsql.errors import ModelError, Problem
from tbsql.language.system import System
from tbsql.language.variables import FIXED
from tbsql.language.years import parse_years, years_of
from tbsql.loader.euromod.export import project_files
from tbsql.loader.euromod.expressible import index_conflicts, obstacles
from tbsql.loader.euromod.input_file import write_input
from tbsql.loader.systems import builtin_systems
from tbsql.loader.systems.load import load_for_import
from tbsql.loader.systems.system import read_written
from tbsql.loader.systems.tables import with_input_files_moved
from tbsql.loader.systems.writing.folder import drafted_folder, file_name, write_files
from tbsql.loader.systems.writing.read_back import check_reads_back
from tbsql.loader.systems.writing.starter import starter_files
from tbsql.loader.systems.writing.tidy import tidy
from tbsql.loader.systems.writing.write import system_files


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
    with drafted_folder(Path(folder), force=False) as draft:
        write_files(draft, starter_files(name, year))
    return Path(folder) / "system.yaml"


def import_system(system: str, project: FilePath, folder: FilePath | None = None, force: bool = False) -> Converted:
    """Write a project's system into `folder` as YAML, with its data sets, extensions and comments."""
    folder = folder or file_name(system).lower()
    loaded = load_for_import(system, Path(project))
    moved, inputs = with_input_files_moved(loaded, "input", as_read=False)
    tidied = tidy(moved)
    with drafted_folder(Path(folder), force) as draft:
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
    parsed = parse(options, "export_system", MODEL | READING | SYNTHETIC if has_data else MODEL)
    job = prepare(system, data, parsed) if has_data else None
    resolved, microdata = (job.system, job.data) if job else (resolve_system(system, parsed.model), None)
    name = parsed.model.dataset or resolved.default_dataset or next(iter(resolved.datasets), "data")
    dataset = job.dataset if job else dataset_of(resolved, name, parsed.model.income_year)
    written = [_named_by_year(one) for one in each_year(system, parsed.model, resolved, years)]
    surveys = [survey(one, dataset, microdata.columns if microdata else None) for one in written]
    errors = [problem for found in surveys for problem in found.problems if problem.severity == "error"]
    if errors := [*(problem for one in written for problem in obstacles(one)), *errors, *index_conflicts(written)]:
        raise ModelError(dict.fromkeys(errors))
    inputs = {*FIXED, *(name for found in surveys for name in found.inputs)}
    others = [one for one in resolved.datasets.values() if one.name.lower() != dataset.name.lower()]
    moved = [with_input_files_moved(one, str(Path(folder).resolve() / "Input"), as_read=True) for one in written]
    with drafted_folder(Path(folder), force) as draft:
        write_files(draft, project_files([one for one, _ in moved], [dataset, *others], inputs))
        write_files(draft, {f"Input/{name}": source for _, own in moved for name, source in own.items()})
        if microdata is not None:
            used = [column for column in microdata.columns if column in inputs]
            write_input(microdata, used, draft / "Input" / f"{file_name(dataset.name)}.txt")
    for name in ("Input", "Output"):
        (Path(folder) / name).mkdir(exist_ok=True)
    warnings: tuple[Problem, ...] = (
        *with_lasting_warnings(written).warnings,
        *(microdata.warnings if microdata else ()),
    )
    if caveats := " ".join(one.message for one in resolved.caveats_on(dataset)):
        message = f"A EUROMOD project holds no caveats, so its results will not carry these: {caveats}"
        warnings += (Problem("warning", message, hint="Pass them on with the project."),)
    return Converted(Path(folder), resolved, warnings, tuple(one.name for one in written))


def _named_by_year(system: System) -> System:
    return replace(system, name=f"{system.name}_{system.year}") if len(years_of(system)) > 1 else system
