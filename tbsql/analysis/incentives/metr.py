"""Marginal effective tax rates, participation tax rates and net replacement rates."""

from collections.abc import Mapping
from dataclasses import dataclass

import pyarrow as pa

from tbsql.analysis.incentives.earners import Earners, Trial
from tbsql.analysis.probe import Asked, Batch, sum_of
from tbsql.analysis.workbench import Workbench
from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Problem
from tbsql.progress import part

_PARTS = {
    "taxes": ("ils_tax",),
    "contributions": ("ils_sicdy", "ils_sicee", "ils_sicse", "ils_sicot"),
    "benefits": ("ils_ben", "ils_pen", "ils_benmt", "ils_bennt"),
}


@dataclass(frozen=True)
class Incentives:
    tables: Mapping[str, pa.Table]  # `metr` and `metr_summary`; against a baseline, also `metr_change`
    problems: tuple[Problem, ...]


def work_incentives(job: Job, trial: Trial, baseline: Job | None = None, is_bounded: bool = False) -> Incentives:
    """`baseline` has the same data. Its rates then stand beside the job's.

    With `is_bounded`, the means before and after hold each rate to ±100%, since one earner at a cliff can have 5,000%.
    """
    bench = Workbench(job.settings)
    with part(0, 0.5 if baseline else 1):
        rates, problems = _rates(job, trial)
    bench.give("rates", rates)
    if not bench.value("metr.has_weights"):
        message = "No earner has a weight, so each counts once, and the summary describes only the sample."
        problems.append(Problem("warning", message, hint="The weight is the column dwt.", caveat=True))
    tables = {"metr_summary": bench.table("metr.summary", stops_work=trial.stops_work)}
    if baseline:
        try:
            with part(0.5, 1):
                before, doubts = _rates(baseline, trial)
        except ModelError as error:  # as when it is the reform that defines earnings
            problems.append(Problem("note", f"There is no comparison with the baseline. {error.problems[0]}"))
        else:
            bench.give("baseline", before)
            rates, problems = bench.table("metr.beside_baseline", stops_work=trial.stops_work), problems + doubts
            tables["metr_change"] = bench.table("metr.change", stops_work=trial.stops_work, is_bounded=is_bounded)
    return Incentives({"metr": rates.drop_columns("row"), **tables}, tuple(dict.fromkeys(problems)))


def _rates(job: Job, trial: Trial) -> tuple[pa.Table, list[Problem]]:
    earners = Earners(job, trial, _parts(job))

    def rates(batch: Batch) -> pa.Table:
        earners.measure(batch, list(_PARTS))
        return batch.bench.table("metr.rates", stops_work=trial.stops_work)

    found = earners.probe.each_batch(rates, passes=2)
    earners.require_some(found.num_rows)
    return found, earners.doubts(found["metr"].null_count)


def _parts(job: Job) -> dict[str, Asked]:
    """Each variable of disposable income is in one part at most, with the factor that it has there.

    So the parts add up whatever lists hold a variable. As in net cost, a credit that is also a benefit is a benefit.
    """
    lists = survey(job.system, job.dataset, job.data.columns).lists
    left, parts = dict(lists.get("ils_dispy", {})), {}
    for kind, names in reversed(_PARTS.items()):
        held = [variable for variable in left if any(lists.get(name, {}).get(variable) for name in names)]
        parts[kind] = sum_of({variable: left.pop(variable) for variable in held})
    return parts
