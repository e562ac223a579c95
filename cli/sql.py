"""`tbsql sql`."""

import sys
from typing import Annotated

import typer

from tbsql.cli.options import DataOption, RunOptions, SystemArgument, with_idle_run_options
from tbsql.cli.printing import print_problems


@with_idle_run_options
def command(
    system: SystemArgument,
    options: RunOptions,
    data: DataOption = None,
    macro: Annotated[
        bool, typer.Option("--macro", help="Define one table macro, with the constants as its arguments.")
    ] = False,
) -> None:
    """Print the system as a script that plain DuckDB runs, leaving the output tables under their own names.

    The script reads the file in --data. Without one, it holds the synthetic population.
    With --steps it has one table for each function, which is the easiest to read.

    \b
    Example:
      tbsql sql pt_2003 --data PT_2004_a1.txt > pt_2003.sql
      duckdb results.duckdb < pt_2003.sql
    """
    from tbsql.api.run import script_and_problems

    text, problems = script_and_problems(system, data, macro, **options)
    print_problems(problems)
    sys.stdout.write(text)
