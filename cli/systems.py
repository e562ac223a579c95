"""`tbsql systems`."""

from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import FormatOption
from tbsql.cli.printing import print_table


def command(
    project: Annotated[
        Path | None, typer.Option("--project", metavar="DIR", help="List this EUROMOD project's systems instead.")
    ] = None,
    format: FormatOption = "text",
) -> None:
    """List the built-in systems, or those of a EUROMOD project.

    \b
    Example:
      tbsql systems
      tbsql systems --project ./BRASMOD
    """
    found = tbsql.run_systems(project)
    print_table(list(found[0]) if found else [], (list(row.values()) for row in found), format)
