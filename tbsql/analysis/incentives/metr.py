"""Marginal effective tax rates, participation tax rates and net replacement rates."""

from dataclasses import dataclass

import pyarrow as pa

from tbsql.analysis.incentives.earners import Earners, Trial
from tbsql.analysis.probe import Asked, Batch, sum_of
from tbsql.analysis.workbench import Workbench
from tbsql.compiler.static_check import survey
from tbsql.engine.job import Job
from tbsql.errors import Problem

_PARTS = {
    "taxes": ("ils_tax",),
    "contributions": ("ils_sicdy", "ils_sicee", "ils_sicse", "ils_sicot"),
    "benefits": ("ils_ben", "ils_pen", "ils_benmt", "ils_bennt"),
}


@dataclass(frozen=True)
class Incentives:
    earners: pa.Table
    summary: pa.Table
    problems: tuple[Problem, ...]


def work_incentives(job: Job, trial: Trial) -> Incentives:
    earners = Earners(job, trial, _parts(job))

    def rates(batch: Batch) -> pa.Table:
        earners.measure(batch, list(_PARTS))
        return batch.bench.table("metr.rates", stops_work=trial.stops_work)

    found = earners.probe.each_batch(rates, passes=2).drop_columns("row")
    earners.require_some(found.num_rows)
    bench = Workbench(job.settings)
    bench.give("rates", found)
    summary = bench.table("metr.summary", stops_work=trial.stops_work)
    return Incentives(found, summary, tuple(earners.doubts(found["metr"].null_count)))


def _parts(job: Job) -> dict[str, Asked]:
    """Each variable of disposable income is in one part at most, with the factor that it has there.

    So the parts add up whatever lists hold a variable. As in net cost, a credit that is also a benefit is a benefit.
    """
    lists = survey(job.system, job.dataset, job.data.columns).lists
    left, parts = dict(lists.get("ils_dispy", {})), {}
    for part, names in reversed(_PARTS.items()):
        held = [variable for variable in left if any(lists.get(name, {}).get(variable) for name in names)]
        parts[part] = sum_of({variable: left.pop(variable) for variable in held})
    return parts
