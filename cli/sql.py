"""`tbsql sql`."""

from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import DataOption, SystemArgument, with_idle_run_options
from tbsql.cli.printing import print_document, print_problems


@with_idle_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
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
    text, problems = tbsql.run_script(system, data, macro, **options)
    print_problems(problems)
    print_document(text)
