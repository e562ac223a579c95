"""`check`: every error and warning in a system, or its differences from EUROMOD's output."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Unpack

from tbsql.api.options import (
    MODEL,
    READING,
    SYNTHETIC,
    DataLike,
    FilePath,
    Options,
    RunOptions,
    SystemLike,
    parse,
    watched,
)
from tbsql.api.resolve import dataset_of, each_year, resolve_system, with_lasting_warnings
from tbsql.compiler.static_check import survey
from tbsql.errors import ModelError, Problem, TbsqlError, errors_in
from tbsql.language.system import Dataset, System

if TYPE_CHECKING:
    from tbsql.analysis.euromod_output import Agreement
    from tbsql.api.results import Run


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
    parsed = parse(options, "check", MODEL if data is None else MODEL | READING | SYNTHETIC)
    try:
        resolved, dataset, columns = _loaded(system, data, parsed)
        others = [one for one in each_year(system, parsed.model, resolved) if one.year != resolved.year]
    except TbsqlError as error:
        return Checked(error.problems)
    found = survey(resolved, dataset, columns)
    problems = {problem: problem for problem in (*with_lasting_warnings([*others, resolved]).warnings, *found.problems)}
    for other in others:
        for fault in errors_in(survey(other, dataset, columns).problems):
            problems.setdefault(fault, replace(fault, message=f"In {other.year}: {fault.message}"))
    return Checked(
        tuple(sorted(problems.values(), key=lambda problem: problem.severity != "error")), tuple(found.inputs)
    )


def _against(system: SystemLike, data: DataLike, file: FilePath, options: Options) -> Checked:
    from tbsql.analysis.euromod_output import compare_output
    from tbsql.api.scenarios import begin, run_one
    from tbsql.loader.microdata import open_microdata

    theirs = open_microdata(file)
    scenario = begin(system, data, options, suffix="_check")
    if scenario.job.data.synthetic:
        raise ModelError("--against needs the data that EUROMOD ran on. Give them with --data FILE.")
    run = run_one(scenario)
    agreement = compare_output(scenario.job, run.record.simulation, theirs)
    return Checked((*agreement.problems, *run.problems), agreement=agreement, run=run)


def _loaded(system: SystemLike, data: DataLike, options: Options) -> tuple[System, Dataset, Sequence[str] | None]:
    if data is None:
        resolved = resolve_system(system, options.model)
        return resolved, dataset_of(resolved, options.model.dataset, options.model.income_year), None
    from tbsql.api.prepare import prepare

    job = prepare(system, data, options)
    return job.system, job.dataset, job.data.columns
