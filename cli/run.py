"""`tbsql run`."""

import shlex
import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tbsql.cli.options import DEFAULT_DB, DataOption, RunOptions, SystemArgument, with_run_options
from tbsql.cli.printing import note, print_problems, progress_bar, say
from tbsql.errors import RunGone

if TYPE_CHECKING:
    from tbsql.api.results import Run


@with_run_options
def command(
    system: SystemArgument,
    options: RunOptions,
    data: DataOption = None,
    profile: Annotated[bool, typer.Option("--profile", help="Say where the time went, by policy and stage.")] = False,
) -> None:
    """Run a system, store the result in a database, and summarise it.

    A run replaces an earlier one of the same name, once it is complete.

    \b
    Example:
      tbsql run pt_2003
      tbsql run pt_2003 --data PT_2004_a1.txt --set '$nmw=400#m' --name higher_wage --out results
    """
    from tbsql.api.options import parse
    from tbsql.api.scenarios import begin, keep, simulate_all

    clock = [time.perf_counter()]
    with progress_bar(system) as progress:
        options["profile"], options["progress"] = profile, progress
        scenario = begin(system, data, parse(options))
        clock.append(time.perf_counter())
        (simulation,) = simulate_all([scenario])
        clock.append(time.perf_counter())
        (run,) = keep([scenario], [simulation])
        clock.append(time.perf_counter())
    print_problems(run.problems)
    db = Path(options.get("db") or DEFAULT_DB)
    try:
        _summarise(run, db)
    except RunGone:
        note(f"Stored as the run {run.name} in {db}, but another command has since replaced or removed it.")
    if profile:
        from tbsql.cli.profile import print_profile

        print_profile(simulation.timings, [*clock, time.perf_counter()])


def _summarise(run: "Run", db: Path) -> None:
    from tbsql.analysis.report import headline
    from tbsql.store.reading import read_record

    with run.store() as store:
        store.limit(run.job.settings.threads, run.job.settings.memory_limit)
        row = read_record(store, run.name)
        # The figures would take every person through this machine, which a run on Spark must not.
        summary = "" if run.job.settings.engine == "spark" else headline(store.connection, run.name).text()
    data = "a synthetic population" if row["synthetic"] else row["dataset"]
    say(f"{row['system']} on {data}: {row['persons']:,} persons in {row['households']:,} households", bold=True)
    if summary:
        say(f"\n{summary}")
    say(f"\nStored as the run {run.name} in {db}.")
    for path in run.files:
        say(f"Wrote {path}.")
    _suggest(run, db)


def _suggest(run: "Run", db: Path) -> None:
    from tbsql.store.names import as_typed

    persons = run.simulation.persons
    flag = [] if db == Path(DEFAULT_DB) else ["--db", str(db)]
    table = f"{as_typed(run.name)}.{'persons' if persons else 'inputs'}"
    say("\nNext:")
    if persons and "ils_dispy" in persons.rows.schema.names:
        say(f"  {shlex.join(['tbsql', 'report', run.name, *flag])}")
    say(f"  {shlex.join(['tbsql', 'query', f'FROM {table} LIMIT 5', *flag])}")
    if run.name.lower() == db.name.partition(".")[0].lower():
        note(f"The run has the name of its file, so outside tbsql, DuckDB needs it twice: {as_typed(run.name)}.{table}")
