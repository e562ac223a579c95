"""`tbsql compare`."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from tbsql.cli.options import RunOptions, SystemArgument, with_run_options
from tbsql.cli.outcomes import BaseOption
from tbsql.cli.printing import note, print_problems


@with_run_options
def command(
    system: SystemArgument,
    options: RunOptions,
    others: Annotated[
        list[str] | None, typer.Argument(metavar="[REFORM|SYSTEM]...", help="Each is run, and set beside SYSTEM.")
    ] = None,
    data: Annotated[
        list[Path] | None,
        typer.Option("--data", metavar="FILE", help="The microdata: one file, or one for each system."),
    ] = None,
    base: BaseOption = None,
    index: Annotated[
        str | None,
        typer.Option(metavar="INDEX", help="Index the earlier of two systems: prices, wages, '$NAME' or a factor."),
    ] = None,
    format: Annotated[
        Literal["text", "json", "xlsx", "html"] | None, typer.Option(help="Default: text, or by --output.")
    ] = None,
    output: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the report to this file.")] = None,
) -> None:
    """Run a baseline and its reforms, or several systems, and report on them.

    --set and --reform go into every run but the first, and --base into all. The runs are stored, so that
    `tbsql report` can say more about them.

    \b
    Example:
      tbsql compare teach_2024 --set '$bch_first=100#m'
      tbsql compare teach_2024 small.yaml large.yaml --output reforms.html
      tbsql compare pt_2003 at_1998 fr_1998
      tbsql compare teach_2024 teach_2025 --index prices
    """
    from tbsql.api.compare import run_compare
    from tbsql.cli.report import emit

    if not (others or options.get("reforms") or options.get("constants")):
        raise typer.BadParameter("Give a reform file, another system, or --set.")
    comparison = run_compare(system, *others or (), data=data or None, base=base, index=index, **options)
    print_problems(comparison.problems)
    emit(comparison.report, format, output)
    note(f"\nStored as the runs {', '.join(run.name for run in comparison.runs)} in {options.get('db')}.")
