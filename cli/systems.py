"""`tbsql systems`."""

from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import FormatOption
from tbsql.cli.printing import print_frame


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
    print_frame(tbsql.systems(project).convert_dtypes(), format)
