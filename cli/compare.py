"""`tbsql compare`."""

from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import (
    REPORT_OPTIONS,
    RUN_OPTIONS,
    BaseOption,
    ResponseOption,
    SystemArgument,
    option,
    with_options,
)
from tbsql.cli.printing import note, print_problems
from tbsql.cli.report import ChartsOption, FormatOption, FullOption, OutputOption, choose_format, emit

_SEED = Annotated[
    int | None, option("--seed", "N", "The seed of a synthetic population, and of the replicates.", min=0)
]


@with_options(RUN_OPTIONS | REPORT_OPTIONS | {"seed": _SEED})
def command(
    system: SystemArgument,
    options: tbsql.CompareOptions,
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
        typer.Option(
            metavar="INDEX",
            help="prices, wages or '$NAME': to index the earlier of two systems, or with --years for fiscal drag.",
        ),
    ] = None,
    years: Annotated[
        str | None, option("--years", "A:B", "Give a scorecard: each measure's cost in each year.")
    ] = None,
    stacked: Annotated[bool, option("--stacked", None, "Cost measures in order, not by Shapley values.")] = False,
    real: Annotated[bool, option("--real", None, "A scorecard in the first year's prices.")] = False,
    deflator: Annotated[str | None, option("--deflator", "'$NAME'", "The series of prices for --real.")] = None,
    keep: Annotated[bool, option("--keep", None, "With --years, also store each year's persons.")] = False,
    response: ResponseOption = None,
    format: FormatOption = None,
    output: OutputOption = None,
    full: FullOption = False,
    charts: ChartsOption = None,
) -> None:
    """Run a baseline and its reforms, or several systems, and report on them.

    --set and --reform go into every run but the first, and --base into all. The runs are stored, so that
    `tbsql report` can say more about them.

    \b
    Example:
      tbsql compare teach_2024 --set '$bch_first=100#m'
      tbsql compare teach_2024 small.yaml large.yaml --output reforms.html
      tbsql compare teach_2024 --set '$tax_rate=20%' --response substitution=0.2
      tbsql compare teach_2024 budget.yaml --template brief --output brief.pdf
      tbsql compare pt_2003 at_1998 fr_1998
      tbsql compare teach_2024 teach_2025 --index prices
      tbsql compare teach reform.yaml --years 2026:2030
      tbsql compare teach --years 2026:2035 --index prices
    """
    if not (others or options.get("reforms") or options.get("constants") or (years and index)):
        raise typer.BadParameter("Give a reform file, another system, or --set.")
    inputs = [system, *(others or ()), *(data or ()), options.get("db")]
    chosen = choose_format(format, output, inputs, is_brief=options.get("template") == "brief")
    options |= {"years": years, "method": "stacked" if stacked else None, "real": deflator or real, "keep": keep}
    comparison = tbsql.run_compare(
        system,
        *others or (),
        data=data or None,
        base=base,
        index=index,
        responses=response,
        reforms_alone=chosen == "json",
        **options,
    )
    print_problems(comparison.problems)
    emit(comparison.report, chosen, output, full, charts)
    names = [run.name for run in comparison.runs]
    note(f"\nStored as the {'runs' if names[1:] else 'run'} {', '.join(names)} in {options.get('db')}.")
