"""The engine's entry: jobs in, simulations out."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import replace

import duckdb
import pyarrow as pa

from tbsql.compiler.lower.draws import has_keyed_draws
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lowering import SystemOnData
from tbsql.compiler.plan import Outcome, OutputPlan, Plan
from tbsql.compiler.planning import NotShareable
from tbsql.compiler.reuse import plans_for
from tbsql.engine.checks.faults import near_misses
from tbsql.engine.cluster import Cluster, WritesOutputs
from tbsql.engine.driver import Results, execute
from tbsql.engine.households import require_idhh
from tbsql.engine.job import Job, Settings
from tbsql.engine.kept import Keeper
from tbsql.engine.local import LocalCluster
from tbsql.engine.simulation import Output, Rows, Simulation, Timing
from tbsql.engine.spool import Repeatable
from tbsql.engine.text_columns import with_texts
from tbsql.errors import Position, Problem, StoreError
from tbsql.progress import in_steps, part

_SYSTEMS_AT_ONCE = 32  # in one plan; more would make its chunks small
_SPARK_DRIVER = 2 * 10**9  # bytes; a population stage that needs more goes on on disk


def simulate(job: Job, amend: Callable[[Model], None] | None = None, keeper: Keeper | None = None) -> Simulation:
    """`amend` may change the model's outputs once its spine is lowered, to look at any value.

    Only with a `keeper` are the results of an earlier run used again.
    """
    return _simulate([job], [replace(source_of(job), amend=amend)], keeper)[0]


def simulate_many(jobs: Sequence[Job]) -> list[Simulation]:
    """Jobs on the same data object share one pass over it, and every value that they have in common."""
    done: dict[int, Simulation] = {}
    for first, job in enumerate(jobs):
        if first not in done:
            batch = [i for i in range(first, len(jobs)) if i not in done and jobs[i].data is job.data][
                :_SYSTEMS_AT_ONCE
            ]
            with part(len(done) / len(jobs), (len(done) + len(batch)) / len(jobs)):
                done |= zip(batch, _together([jobs[index] for index in batch]), strict=True)
    return [done[index] for index in range(len(jobs))]


def _together(jobs: Sequence[Job]) -> list[Simulation]:
    try:
        return _simulate(jobs, [source_of(job) for job in jobs])
    except NotShareable:
        return in_steps(simulate, jobs)


def source_of(job: Job) -> SystemOnData:
    by_household = has_keyed_draws(job.system) and job.person_ids.repeat
    return SystemOnData(job.system, job.dataset, tuple(job.data.columns), draws_by_household=by_household)


def plan_of(job: Job) -> Plan:
    """As much of the job's plan as is known before it runs."""
    return next(plans_for([source_of(job)], job.settings.steps))


def _simulate(jobs: Sequence[Job], sources: Sequence[SystemOnData], keeper: Keeper | None = None) -> list[Simulation]:
    job = jobs[0]
    require_idhh(job.data)
    if texts := with_texts(job):
        on_texts = [replace(source, columns=texts.columns) for source in sources]
        return [texts.put_into(one) for one in _simulate([replace(one, data=texts) for one in jobs], on_texts)]
    plans = plans_for(sources, job.settings.steps)
    plan = next(plans)
    with _plain_errors(), _cluster(job, plan, keeper) as (cluster, settings):
        results = execute(plan, plans.send, cluster, settings)
        about_data = (*job.data.warnings, *cluster.input_problems())
    return [_simulation(one, index, plan, results, cluster, about_data) for index, one in enumerate(jobs)]


@contextmanager
def _cluster(job: Job, plan: Plan, keeper: Keeper | None) -> Iterator[tuple[Cluster, Settings]]:
    """What holds the chunks, with the settings by which the driver is to drive it."""
    settings = job.settings
    if settings.engine != "spark":
        with keeper.lend(job, plan) if keeper else nullcontext() as kept:
            local = LocalCluster(job.data, plan, settings, kept)
            yield local, settings
            local.finish()
        return
    from tbsql.engine.spark.cluster import spark_cluster

    with spark_cluster(job.data, plan, settings) as cluster:
        yield cluster, replace(settings, memory_limit=settings.memory_limit or _SPARK_DRIVER)


@contextmanager
def _plain_errors() -> Iterator[None]:
    try:
        yield
    except duckdb.InterruptException:
        raise KeyboardInterrupt from None
    except (duckdb.OutOfMemoryException, MemoryError):
        hint = "Raise --memory-limit, or use fewer --threads."
        raise StoreError(Problem("error", "The calculation ran out of memory.", hint=hint)) from None
    except duckdb.IOException as error:
        message = f"Working data cannot be written: {str(error).splitlines()[0]}"
        raise StoreError(Problem("error", message, hint="Free some space, or set TMPDIR.")) from None


def _simulation(
    job: Job, index: int, plan: Plan, results: Results, cluster: Cluster, about_data: Sequence[Problem]
) -> Simulation:
    outcome = results.outcomes[index]
    return Simulation(
        outputs=tuple(_output(output, results, cluster) for output in outcome.outputs),
        inputs=cluster.inputs(plan.inputs),
        scalars={
            name: results.scalars[value] if isinstance(value, str) else value for name, value in outcome.scalars.items()
        },
        missing=outcome.missing,
        problems=(*about_data, *missing_inputs(job, outcome), *outcome.problems, *results.problems(index)),
        timings=tuple(
            Timing(name, seconds, results.policies.get(name, {name: 1.0})) for name, seconds in cluster.seconds.items()
        ),
        steps=tuple(_output(output, results, cluster) for output in outcome.steps),
    )


def missing_inputs(job: Job, outcome: Outcome) -> Iterator[Problem]:
    if outcome.missing and not job.dataset.use_common_default:
        message = f"The data lack these inputs, which are taken as 0: {', '.join(outcome.missing)}."
        yield Problem(
            "warning",
            message,
            Position(job.data.source),
            hint="SetDefault, or a mapping file (--map), can supply them.",
        )
    yield from near_misses(outcome.missing, job.data.columns, used=outcome.inputs)


def _output(output: OutputPlan, results: Results, cluster: Cluster) -> Output:
    rows = cluster.output(output) if isinstance(cluster, WritesOutputs) else _rows(output, results)
    return Output(output.file, rows, output.is_persons, output.monetary, output.decimals, output.headings)


def _rows(output: OutputPlan, results: Results) -> Rows:
    parts = [(results.exports[export], columns) for export, columns in output.parts]
    schema = pa.schema([(name, parts[0][0].schema.field(column).type) for name, column in parts[0][1].items()])

    def pieces() -> Iterator[pa.Table]:
        for export, columns in parts:
            yield from (piece.rename_columns(list(columns)) for piece in export.pieces(list(columns.values())))

    return Rows(schema, Repeatable(pieces))
