"""`tbsql publish`."""

from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import DEFAULT_DB, STATISTICS_OPTIONS, ColumnsOption, DbOption, with_options
from tbsql.cli.printing import print_problems, say


@with_options(STATISTICS_OPTIONS)
def command(
    options: tbsql.StatisticsOptions,
    to: Annotated[
        str, typer.Option("--to", metavar="PLACE", help="postgresql://user@host/database, or a folder for Parquet.")
    ],
    runs: Annotated[list[str] | None, typer.Argument(metavar="[RUN]...", help="Default: all.")] = None,
    db: DbOption = Path(DEFAULT_DB),
    schema: Annotated[str | None, typer.Option(metavar="NAME", help="The PostgreSQL schema. Default: tbsql.")] = None,
    baseline: Annotated[str | None, typer.Option(metavar="RUN", help="Set the other runs against this one.")] = None,
    persons: Annotated[bool, typer.Option("--persons", help="Also send person-level rows: the microdata.")] = False,
    columns_from: ColumnsOption = None,
    withdraw: Annotated[bool, typer.Option("--withdraw", help="Remove these runs from there instead.")] = False,
) -> None:
    """Send runs and their results to PostgreSQL or to Parquet files, for a dashboard.

    A run replaces an earlier one of the same name, whole or not at all. Figures that rest on few households stay
    behind, and so do person-level rows unless you ask for them.

    \b
    Example:
      tbsql publish --to dashboard
      tbsql publish higher_wage --baseline pt_2003 --to postgresql://analyst@localhost/policy
      tbsql publish higher_wage --withdraw --to dashboard
    """
    if withdraw:
        say(f"Withdrew {', '.join(tbsql.withdraw(*runs or (), to=to, schema=schema))}.")
        return
    done = tbsql.publish(
        *runs or (),
        to=to,
        db=db,
        schema=schema,
        baseline=baseline,
        persons=persons,
        columns_from=columns_from,
        **options,
    )
    print_problems(done.problems)
    also = ", and their persons" if persons else ""
    say(f"Published {', '.join(done.runs)} to {done.place}: {done.figures:,} figures{also}.")
    if done.hidden:
        say(f"{done.hidden:,} more stayed behind: they rest on too few households, or would reveal one that does.")
