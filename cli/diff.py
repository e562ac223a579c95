"""`tbsql diff`"""

from itertools import groupby
from pathlib import Path
from typing import Annotated, Any

import typer

import tbsql
from tbsql.cli.options import FormatOption, with_model_options
from tbsql.cli.printing import print_frame, say


@with_model_options
def command(
    a: Annotated[str, typer.Argument(metavar="A", help="A built-in system, a YAML file, or a system of --project.")],
    options: tbsql.RunOptions,
    b: Annotated[str | None, typer.Argument(metavar="[B]", help="Another. Default: A again.")] = None,
    other_project: Annotated[
        Path | None, typer.Option("--other-project", metavar="DIR", help="B's project, if it is not A's.")
    ] = None,
    years: Annotated[
        str | None, typer.Option(metavar="A:B", help="Take A in the first year and B in the last.")
    ] = None,
    format: FormatOption = "text",
) -> None:
    """Compare two systems, parameter by parameter. Case, spaces and comments make no difference.

    --set, --reform, --switch, --addon and --table apply to B alone.

    \b
    Example:
      tbsql diff BRA_2018 BRA_2019 --project BRASMOD
      tbsql diff teach --years 2026:2028
      tbsql diff pt_2003 --reform reform.yaml
    """
    found = tbsql.diff(a, b, other_project, years, **options)
    if format != "text":
        print_frame(found, format)
        return
    for (policy, function), rows in groupby(found.itertuples(), key=lambda row: (row.policy, row.function)):
        say(f"{policy or 'system'}{' ' if function else ''}{function}", bold=True)
        for row in rows:
            say(_line(row))
    say(f"\n{len(found)} difference{'s' if len(found) > 1 else ''}." if len(found) else "No differences.")


def _line(row: Any) -> str:
    a, b = (" ".join(value.split()) for value in (row.a, row.b))
    if row.change in ("added", "removed"):
        return f"  {'+' if b else '-'} {row.parameter}: {a or b}"
    return f"    {row.parameter}: {a}  ->  {b}"
