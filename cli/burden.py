"""`tbsql burden`."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.printing import note, say


def command(
    workbook: Annotated[Path, typer.Argument(metavar="WORKBOOK", help="The tax burden in all municipalities.")],
    output: Annotated[Path, typer.Option("--output", metavar="FILE", help="The CSV file to write.")] = Path(
        "burden.csv"
    ),
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
) -> None:
    """Convert the Swiss federal tax administration's workbook into the table that ch_2007 reads.

    \b
    Example:
      tbsql burden SB-NP-alle-Gden_2017.xlsx --output burden.csv
      tbsql run ch_2007 --table burden=burden.csv
    """
    if output.suffix.lower() != ".csv":
        raise typer.BadParameter("The table is written as CSV, so its name must end in .csv.", param_hint="--output")
    rates = tbsql.burden(workbook, output, force)
    municipalities = len({rate.municipality for rate in rates} - {0})
    say(f"Wrote {len(rates):,} rates for {municipalities:,} municipalities and the federal tax to {output}.")
    note(f"Next: tbsql run ch_2007 --table {shlex.quote(f'burden={output}')}")
