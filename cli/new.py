"""`tbsql new`"""

import shlex
from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.printing import note


def command(
    name: Annotated[Path, typer.Argument(metavar="NAME", help="The folder to make. The system takes its name.")],
    year: Annotated[
        int | None, typer.Option("--year", metavar="YEAR", help="The system's usual year. Default: this one.")
    ] = None,
) -> None:
    """Start a small model that runs: a tax and a benefit over ten years, the standard lists, tests and a population.

    \b
    Example:
      tbsql new ruritania
    """
    folder = shlex.quote(str(tbsql.new_system(name, year).parent))
    note(f"Wrote a model in {folder}. Its amounts are in amounts.yaml, and its rules in rules.yaml.")
    note(f"\nNext:\n  tbsql run {folder}\n  tbsql test {folder}")
