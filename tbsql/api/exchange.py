"""Move a system between EUROMOD's XML and tbsql's YAML."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, Unpack

from tbsql.api.options import DataLike, FilePath, RunOptions, SystemLike, dataset_of, normalise, prepare, resolve_system
from tbsql.compiler.static_check import survey
from tbsql.errors import NOWHERE, ModelError, Problem
from tbsql.language.system import Dataset, Function, Parameter, System
from tbsql.language.variables import FIXED
from tbsql.loader.euromod.export import project_files
from tbsql.loader.euromod.expressible import obstacles
from tbsql.loader.systems import builtin_systems
from tbsql.loader.systems.load import load_for_import
from tbsql.loader.systems.system import read_written
from tbsql.loader.systems.tables import with_input_files_moved
from tbsql.loader.systems.writing.folder import drafted, file_name, write_files
from tbsql.loader.systems.writing.tidy import tidy
from tbsql.loader.systems.writing.write import system_files

if TYPE_CHECKING:
    from tbsql.language.microdata import Microdata


class Converted(NamedTuple):
    path: Path  # the system file, or the project's folder
    system: System
    warnings: tuple[Problem, ...]


def import_system(system: str, project: FilePath, folder: FilePath, force: bool = False) -> Converted:
    """Write a project's system into `folder` as YAML, with its data sets, extensions and comments."""
    loaded = load_for_import(system, Path(project))
    moved, inputs = with_input_files_moved(loaded, "input", as_read=False)
    tidied = tidy(moved)
    with drafted(Path(folder), force) as draft:
        write_files(draft, system_files(tidied) | {f"input/{name}": source for name, source in inputs.items()})
        _check_reads_back(tidied, read_written(draft / "system.yaml"))
    return Converted(Path(folder) / "system.yaml", tidied, loaded.warnings)


def export_system(
    system: SystemLike, folder: FilePath, data: DataLike = None, force: bool = False, **options: Unpack[RunOptions]
) -> Converted:
    """Write a system, as the options resolve it, into `folder` as a EUROMOD project.

    `data` become the project's input file. Without them, a built-in system gets its synthetic population.
    """
    resolved, microdata, dataset = _with_data(system, data, normalise(options))
    found = survey(resolved, dataset, microdata.columns if microdata else None)
    if errors := [*obstacles(resolved), *(problem for problem in found.problems if problem.severity == "error")]:
        raise ModelError(errors)
    inputs = {*FIXED, *found.inputs}
    others = [one for one in resolved.datasets.values() if one.name.lower() != dataset.name.lower()]
    moved, tables = with_input_files_moved(resolved, str(Path(folder).resolve() / "Input"), as_read=True)
    with drafted(Path(folder), force) as draft:
        write_files(draft, project_files(moved, [dataset, *others], inputs))
        write_files(draft, {f"Input/{name}": source for name, source in tables.items()})
        if microdata is not None:
            from tbsql.loader.euromod.input_file import write_input

            used = [column for column in microdata.columns if column in inputs]
            write_input(microdata, used, draft / "Input" / f"{file_name(dataset.name)}.txt")
    for name in ("Input", "Output"):
        (Path(folder) / name).mkdir(exist_ok=True)
    return Converted(Path(folder), resolved, (*resolved.warnings, *(microdata.warnings if microdata else ())))


def _with_data(system: SystemLike, data: DataLike, options: RunOptions) -> tuple[System, Microdata | None, Dataset]:
    if data is not None or (isinstance(system, str) and system.lower() in builtin_systems()):
        job = prepare(system, data, **options)
        return job.system, job.data, job.dataset
    resolved = resolve_system(system, **options)
    name = options.get("dataset") or resolved.default_dataset or next(iter(resolved.datasets), "data")
    return resolved, None, dataset_of(resolved, name, options.get("income_year"))


def _check_reads_back(system: System, copy: System) -> None:
    """Nothing may be lost on the way: not a row, a switch, an id or a place."""
    for (part, expected), (_, found) in zip(_contents(system), _contents(copy), strict=False):
        if expected != found:
            raise ModelError(Problem("error", "This part cannot be written as YAML.", part.position))


def _contents(system: System) -> Iterator[tuple[System | Function | Parameter, object]]:
    for policy in system.policies:
        yield system, (policy.name, policy.switch, policy.extensions, policy.is_reference, len(policy.functions))
        for one in policy.functions:
            yield one, (one.kind.lower(), one.switch, one.extensions, one.id, len(one.parameters))
            yield from ((row, replace(row, position=NOWHERE)) for row in one.parameters)
    yield system, (len(system.policies), system.variables, system.indices, system.exchange_rate)
