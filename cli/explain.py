"""`tbsql explain`."""

from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import DEFAULT_DB, DbOption, FormatOption
from tbsql.cli.printing import print_arrow, print_problems, say


def command(
    run: Annotated[str, typer.Argument(metavar="RUN", help="A stored run.")],
    household: Annotated[int, typer.Option(metavar="ID", help="The household's idhh.")],
    other: Annotated[str | None, typer.Argument(metavar="[OTHER]", help="A second run, to compare with.")] = None,
    variable: Annotated[str, typer.Option(metavar="NAME", help="A variable, list or constant.")] = "ils_dispy",
    person: Annotated[int | None, typer.Option(metavar="ID", help="Only this member, by idperson.")] = None,
    depth: Annotated[int, typer.Option(metavar="N", min=0, help="How many functions to go back.")] = 2,
    whole: Annotated[bool, typer.Option("--all", help="Go all the way back to the data.")] = False,
    db: DbOption = Path(DEFAULT_DB),
    format: FormatOption = "text",
) -> None:
    """Show how one household's result came about: units, conditions, operands, bands and limits, with their lines.

    With two runs, show where they first part. The tree is stored as RUN.explanation.

    \b
    Example:
      tbsql explain teach_2024 --household 7
      tbsql explain teach_2024 --household 7 --variable bsa_s --all
      tbsql explain teach_2024 teach_2025 --household 7
    """
    found = tbsql.run_explain(
        run, other, household=household, variable=variable, person=person, depth=None if whole else depth, db=db
    )
    if format == "text":
        say("\n".join(found.table["tree"].to_pylist()))
    else:
        print_arrow(found.table.drop_columns("tree"), format)
    print_problems(found.problems)
