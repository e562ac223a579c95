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
    select: Annotated[bool, typer.Option("--select", help="Print one SELECT, as a dbt model needs.")] = False,
    policy: Annotated[str | None, typer.Option(metavar="NAME", help="Print one policy's or unit's SQL alone.")] = None,
    variable: Annotated[str | None, typer.Option(metavar="NAME", help="Print only what one variable needs.")] = None,
) -> None:
    """Print the system as a script that plain DuckDB runs, leaving the output tables under their own names.

    It has a table for each policy, or with --steps for each function. It reads the file in --data, or the table or
    view that --data-table names. Without either, it holds the synthetic population.

    \b
    Examples:
      tbsql sql pt_2003 --policy tin_pt
      tbsql sql pt_2003 --data PT_2004_a1.txt > pt_2003.sql
      duckdb results.duckdb < pt_2003.sql
    """
    text, problems = tbsql.run_script(system, data, macro, select=select, policy=policy, variable=variable, **options)
    print_problems(problems)
    print_document(text)
