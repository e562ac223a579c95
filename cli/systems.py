"""`tbsql systems`."""

from pathlib import Path
from typing import Annotated

import typer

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
    from tbsql.api.systems import system_rows

    rows = system_rows(project)
    print_table(list(rows[0]) if rows else ["system"], [list(row.values()) for row in rows], format)
