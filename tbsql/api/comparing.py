"""Running a baseline with its reforms, or several systems, for one report."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

from tbsql.api.options import DataLike, FilePath, RunOptions, SystemLike, normalise, prepare, resolve_system
from tbsql.api.outcome import Files, listed, log
from tbsql.api.running import check_destination, default_name, finish, simulate_all
from tbsql.errors import ModelError, Problem
from tbsql.language.reforms.indexing import indexed
from tbsql.language.system import System
from tbsql.loader.decoding import read_text
from tbsql.store.names import distinct, file_stem

if TYPE_CHECKING:
    from tbsql.api.result import Run
    from tbsql.engine.job import Job
    from tbsql.engine.simulation import Simulation

Case = tuple["Job", RunOptions]


@dataclass(frozen=True)
class Comparison:
    runs: tuple[Run, ...]
    template: str | None  # of the report: runs on different people stand side by side

    @property
    def problems(self) -> list[Problem]:
        return [problem for run in self.runs for problem in run.problems]


def compare(
    system: SystemLike,
    *others: SystemLike,
    data: DataLike = None,
    base: Files = None,
    index: str | float | None = None,
    **options: Unpack[RunOptions],
) -> Any:
    """Run a system and each of `others`, which are reform files or systems, and return the report on them.

    `data` may be a list, with an item for each system. Reforms in `base` go into every run; `reforms` and `constants`
    into every run but the first. `index` indexes the first of two years' systems. The other options are `run`'s.
    """
    from tbsql.api.report import report

    comparison = run_comparison(system, others, data, base, index, **options)
    log(comparison.problems)
    return report(*comparison.runs, template=comparison.template)


def run_comparison(
    system: SystemLike,
    others: Sequence[SystemLike],
    data: DataLike,
    base: Files,
    index: str | float | None,
    **options: Unpack[RunOptions],
) -> Comparison:
    options = normalise(options)
    if not (others or options.get("reforms") or options.get("constants")):
        raise ModelError("There is nothing to compare with. Give a reform file, another system, or --set.")
    systems = [other for other in others if _is_system(other)]
    sources = list(data) if isinstance(data, list | tuple) else [data]
    if len(sources) not in (1, 1 + len(systems)):
        raise ModelError(f"There are {1 + len(systems)} systems and {len(sources)} data sets. Give one, or one each.")
    first: RunOptions = options | {"reforms": listed(base), "constants": None}
    cases: list[Case] = [(prepare(system, sources[0], **first), first)]
    variants: list[SystemLike | None] = [*others] or [None]
    for other in variants:
        if other is not None and _is_system(other):
            own = sources.pop(1) if len(sources) > 1 else None
            cases.append(_system_case(cases[0], other, own, sources[0] is None, options))
        else:
            cases.append(_reform_case(cases[0], other, options))  # type: ignore[arg-type]
    if index is not None:
        cases = _indexed(cases, len(systems), str(index))
    is_paired = all(job.data is cases[0][0].data for job, _ in cases)
    return Comparison(_run(cases, options, is_paired), None if is_paired else "multisystem")


def _is_system(other: SystemLike) -> bool:
    """A reform is a file with no spine. Anything that is no file name is left to the loader of systems."""
    if isinstance(other, System):
        return True
    path = Path(other)
    if not path.is_file():
        return path.is_dir() or not path.suffix
    return bool(re.search(r'(?im)^"?spine"?\s*:|\A\{"tbsql_snapshot"', read_text(path, error=ModelError)))


def _reform_case(first: Case, reform: FilePath | None, options: RunOptions) -> Case:
    baseline, shared = first
    reforms = [*listed(reform), *(options.get("reforms") or ())]
    system = resolve_system(baseline.system, reforms=reforms, constants=options.get("constants"))
    return replace(baseline, system=system), options | {"reforms": [*(shared.get("reforms") or ()), *reforms]}


def _system_case(first: Case, system: SystemLike, data: DataLike, is_synthetic: bool, options: RunOptions) -> Case:
    """Without data of its own a system gets the first one's, unless those were made up for another country."""
    baseline, shared = first
    options = options | {"reforms": [*(shared.get("reforms") or ()), *(options.get("reforms") or ())]}
    if data is not None and not (isinstance(data, str | os.PathLike) and os.fspath(data) == baseline.data.source):
        return prepare(system, data, **options), options
    job = prepare(system, baseline.data, **options)
    if is_synthetic and job.system.country.lower() != baseline.system.country.lower():
        return prepare(system, None, **options), options
    # The same data have one income year, even if only the first system knows it.
    is_known = (
        job.dataset.name.lower() in job.system.datasets and job.system.datasets[job.dataset.name.lower()].income_year
    )
    year = job.dataset.income_year if is_known else baseline.dataset.income_year
    return replace(job, dataset=replace(job.dataset, income_year=year)), options


def _indexed(cases: Sequence[Case], systems: int, index: str) -> list[Case]:
    (earlier, options), (later, _) = cases[0], cases[-1]
    if (len(cases), systems) != (2, 1) or earlier.data is not later.data:
        raise ModelError("--index needs two systems, of two years, on the same data.")
    system, factor = indexed(earlier.system, later.system, later.dataset, index)
    message = f"The amounts of {earlier.system.name} are raised by a factor of {factor:.6g}, to {later.system.year}."
    system = replace(system, warnings=(*system.warnings, Problem("note", message)))
    return [(replace(earlier, system=system, dataset=later.dataset), options), cases[1]]


def _run(cases: Sequence[Case], options: RunOptions, is_paired: bool) -> tuple[Run, ...]:
    from tbsql.analysis.costing.unaffected import unaffected

    prefix, out = options.get("name"), options.get("out")
    stems = [default_name(job, own) for job, own in cases]
    names = distinct(
        [prefix, *(f"{prefix}_{stem.removeprefix(stems[0] + '_')}" for stem in stems[1:])] if prefix else stems
    )
    check_destination(options, names)
    jobs = [job for job, _ in cases]
    simulations: list[Simulation] = simulate_all(jobs) if is_paired else [simulate_all([job])[0] for job in jobs]
    runs: list[Run] = []
    for name, (job, own), simulation in zip(names, cases, simulations, strict=True):
        if is_paired and runs:
            idle = unaffected(name, (jobs[0], simulations[0]), (job, simulation))
            simulation = replace(simulation, problems=(*simulation.problems, *idle))
        runs.append(finish(job, simulation, **(own | {"name": name, "out": out and Path(out, file_stem(name))})))
    return tuple(runs)
