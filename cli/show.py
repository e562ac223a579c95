"""`tbsql show`"""

from pathlib import PurePath
from textwrap import shorten
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import FormatOption, SystemArgument, with_model_options
from tbsql.cli.printing import print_problems, print_table, say


@with_model_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    policy: Annotated[
        str | None,
        typer.Argument(metavar="[POLICY|'$NAME']", help="A policy to print in full, or a constant to print by year."),
    ] = None,
    format: FormatOption = "text",
) -> None:
    """Print a system's spine, one of its policies or a constant's history, as a run with these options would see it.

    \b
    Example:
      tbsql show pt_2003
      tbsql show teach '$pension'
      tbsql show BRA_2019 tin_bra --project BRASMOD
    """
    found = tbsql.run_show(system, policy, **options)
    print_problems(found.system.warnings)
    if format != "text":
        print_table(found.columns, found.rows, format)
    elif found.yaml:
        say(found.yaml)
    elif policy is not None:
        print_table(found.columns, [(*row[:-1], PurePath(str(row[-1])).name) for row in found.rows])
    else:
        widths = [{"writes": 40, "description": 70}.get(name) for name in found.columns]
        rows = (
            [shortened(str(cell), width) if width else cell for cell, width in zip(row, widths, strict=True)]
            for row in found.rows
        )
        print_table(found.columns, rows, title=f"{found.system.name} ({found.system.year})")


def shortened(text: str, width: int) -> str:
    return shorten(text, width, placeholder=" ...")
