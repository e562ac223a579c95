"""`tbsql export`"""

from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import SystemArgument, with_input_options
from tbsql.cli.printing import note, print_problems


@with_input_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    out: Annotated[Path, typer.Option("--out", metavar="DIR", help="The folder for the project.")],
    data: Annotated[
        Path | None,
        typer.Option("--data", metavar="FILE", help="Microdata for its Input folder. Default: synthetic, or none."),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Write into a folder that is not empty.")] = False,
    years: Annotated[str | None, typer.Option(metavar="A:B", help="The years to write. Default: all.")] = None,
) -> None:
    """Write a system as a project that EUROMOD runs, with a system for each of its years.

    Switches, add-ons, reforms and constants are applied first. What EUROMOD cannot express is refused by name.

    \b
    Example:
      tbsql export pt_2003 --data people.txt --out pt_project
    """
    written = tbsql.export_system(system, out, data, force, years, **options)
    print_problems(written.warnings)
    note(f"Wrote {', '.join(written.names)} as a EUROMOD project in {out}.")
