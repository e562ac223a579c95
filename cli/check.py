"""`tbsql check`."""

from collections import Counter
from textwrap import fill
from typing import Annotated

import typer

import tbsql
from tbsql.cli.app import REFUSED
from tbsql.cli.options import DataOption, SystemArgument, with_idle_run_options
from tbsql.cli.printing import print_problems, say


@with_idle_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    data: DataOption = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 on a warning too.")] = False,
) -> None:
    """List every error and warning in a system, and the inputs that it needs. Nothing is computed or stored.

    With --data, names are also checked against the file's columns.

    \b
    Example:
      tbsql check my_system.yaml
      tbsql check pt_2003 --reform flat_tax.yaml --data PT_2004_a1.txt
    """
    found = tbsql.check(system, data, **options)
    print_problems(found.problems, in_full=True)
    if found.inputs:
        say(fill(f"Required inputs: {' '.join(found.inputs)}", 110, subsequent_indent="  "))
    counts = Counter(problem.severity for problem in found.problems)
    say(f"{system}: {_count(counts['error'], 'error')}, {_count(counts['warning'], 'warning')}.")
    if counts["error"] or (strict and counts["warning"]):
        raise typer.Exit(REFUSED)


def _count(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'s' * (number != 1)}"
