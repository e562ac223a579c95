"""`tbsql run`."""

import shlex
import time
from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import DEFAULT_DB, DataOption, SystemArgument, with_run_options
from tbsql.cli.printing import note, say
from tbsql.cli.profile import print_profile


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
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
    started = time.perf_counter()
    options["profile"] = profile
    run = tbsql.run(system, data, **options)
    finished = time.perf_counter()
    db = Path(options.get("db") or DEFAULT_DB)
    try:
        _summarise(run, db)
    except tbsql.RunGone:
        note(f"Stored as the run {run.name} in {db}, but another command has since replaced or removed it.")
    if profile:
        loading = finished - started - sum(run.seconds.values())
        print_profile(run, {"load the system": loading, **run.seconds, "summarise": time.perf_counter() - finished})


def _summarise(run: tbsql.Run, db: Path) -> None:
    heading, _, figures = run.summary().partition("\n")
    say(heading, bold=True)
    if figures:
        say(figures)
    say(f"\nStored as the run {run.name} in {db}.")
    for path in run.files:
        say(f"Wrote {path}.")
    _suggest(run, db)


def _suggest(run: tbsql.Run, db: Path) -> None:
    persons = run.simulation.persons
    flag = [] if db == Path(DEFAULT_DB) else ["--db", str(db)]
    table = f"{run.schema}.{'persons' if persons else 'inputs'}"
    say("\nNext:")
    if persons and "ils_dispy" in persons.rows.schema.names:
        say(f"  {shlex.join(['tbsql', 'report', run.name, *flag])}")
    say(f"  {shlex.join(['tbsql', 'query', f'FROM {table} LIMIT 5', *flag])}")
    if run.name.lower() == db.name.partition(".")[0].lower():
        note(f"The run has the name of its file, so outside tbsql, DuckDB needs it twice: {run.schema}.{table}")
