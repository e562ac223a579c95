"""`tbsql takeup`."""

from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import DataOption, FormatOption, SystemArgument, with_run_options
from tbsql.cli.printing import note, print_outcome


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    benefit: Annotated[str, typer.Option(metavar="VARIABLE", help="The benefit, such as bsa_s.")],
    data: DataOption = None,
    caseload: Annotated[float | None, typer.Option(metavar="N", min=0, help="How many units claim.")] = None,
    rate: Annotated[float | None, typer.Option(metavar="SHARE", min=0, max=1, help="Or the chance of a claim.")] = None,
    unit: Annotated[str, typer.Option(metavar="NAME", help="The unit that claims. Default: the benefit's.")] = "",
    format: FormatOption = "text",
) -> None:
    """Find the take-up rate at which a benefit has a given caseload, and run the system with it.

    \b
    Example:
      tbsql takeup teach_2024 --benefit bsa_s --caseload 150000
    """
    if (rate is None) == (caseload is None):
        raise typer.BadParameter("Give either --caseload or --rate.")
    outcome = tbsql.run_takeup(system, data, benefit=benefit, rate=rate, caseload=caseload, unit=unit, **options)
    summary = outcome.tables["takeup"]
    formats = dict.fromkeys(summary.column_names, ",.0f") | {"rate": ".2%"}
    print_outcome(outcome, format, summary, "Units, and amounts a year", formats)
    (found,) = summary.to_pylist()
    note("To keep this take-up in other runs, put it in a file for --base or --reform:")
    note(f"  takeup:\n    {benefit}: {{rate: {found['rate']!r}, unit: {found['unit']}}}")
