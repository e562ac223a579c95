"""Raking a job's weights to the totals that its system or a reform gives for the year."""

from dataclasses import dataclass, replace

from tbsql.engine.job import Job
from tbsql.errors import DataError, Problem
from tbsql.language import spine
from tbsql.language.microdata import Microdata
from tbsql.language.reforms.targets import Targets
from tbsql.language.reforms.weights import targets_of, weight_formulas, with_weights_as_given

CANNOT_BE_COSTED = Problem(
    "error", "A reform that reweights the data cannot be costed.", hint="Put it on both sides, with --base."
)


@dataclass(frozen=True)
class Weighting:
    """A raking that has been done, so that variants with the same totals share its weights."""

    people: Microdata
    raked: Microdata
    year: int
    targets: Targets
    problems: tuple[Problem, ...]


def weighted(job: Job, done: Weighting | None = None) -> tuple[Job, Weighting | None]:
    """The job with its weights of the year, and the raking if it took one."""
    _check_columns(job)
    targets = targets_of(job.system, job.dataset)
    if targets is None:
        return job, None
    if not (done and (done.year, done.targets) == (job.system.year, targets)):
        from tbsql.analysis.calibration.raking import rake  # it imports NumPy

        found = rake(job, targets)
        done = Weighting(job.data, found.data, job.system.year, targets, found.problems)
    system = with_weights_as_given(job.system)
    return replace(job, system=replace(system, warnings=(*system.warnings, *done.problems)), data=done.raked), done


def _check_columns(job: Job) -> None:
    """Any other input that the data lack is 0, but weights of 0 would make every total 0."""
    for formula in weight_formulas(job.system, job.dataset):
        names = (name for name in spine.names_in(formula.value) if name in job.system.variables)
        if lacking := [name for name in names if name not in job.data.columns]:
            message = f"The weights of {job.system.year} need the column {lacking[0]}, which {job.data.source} lacks."
            raise DataError(message, formula.position)
