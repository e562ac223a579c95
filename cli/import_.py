"""`tbsql import`"""

from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.printing import note, print_problems


def command(
    system: Annotated[str, typer.Argument(metavar="SYSTEM", help="A system of the project.")],
    project: Annotated[Path, typer.Option("--project", metavar="DIR", help="The EUROMOD project.")],
    out: Annotated[
        Path | None, typer.Option("--out", metavar="DIR", help="The folder to write. Default: the system's name.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Write into a folder that is not empty.")] = False,
) -> None:
    """Turn a system of a EUROMOD project into a folder of YAML, with a file for each policy.

    \b
    Example:
      tbsql import BRA_2019 --project BRASMOD --out bra_2019
    """
    written = tbsql.import_system(system, project, out, force)
    print_problems(written.warnings)
    note(f"Wrote {written.system.name}, with {len(written.system.policies)} policies, to {written.path}.")
    note(f"Next: tbsql run {written.path} --data FILE")
