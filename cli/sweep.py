"""`tbsql sweep`."""

from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import (
    BaseOption,
    DataOption,
    FormatOption,
    ResponseOption,
    SystemArgument,
    parse_pairs,
    with_run_options,
)
from tbsql.cli.printing import print_outcome

_WHOLE = (
    "net_cost",
    "revenue",
    "expenditure",
    "static",
    "behavioural",
    "earnings_change",
    "employment_change",
    "at_cap",
)


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    vary: Annotated[
        list[str], typer.Option(metavar="'$NAME=VALUES'", help="FIRST:LAST:STEP, or A,B,C. Repeat it for a grid.")
    ],
    data: DataOption = None,
    indicator: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Repeatable. Default: net_cost, gini and poverty_rate.")
    ] = None,
    keep: Annotated[bool, typer.Option("--keep", help="Also store each variant as a run of its own.")] = False,
    base: BaseOption = None,
    response: ResponseOption = None,
    format: FormatOption = "text",
) -> None:
    """Run a system for a range of values of its constants, and tabulate cost, inequality and poverty.

    All that the variants share is computed once. Each is set against the system without --set and --reform.

    \b
    Example:
      tbsql sweep teach_2024 --vary '$tax_rate=0.10:0.20:0.01'
      tbsql sweep teach_2024 --vary '$bch_first=80:160:40#m' --vary '$tax_rate=15%,16%' --keep
      tbsql sweep teach_2024 --vary '$tax_rate=10:80:10%' --indicator revenue --response substitution=0.3
    """
    axes = parse_pairs(vary, "--vary")
    outcome = tbsql.run_sweep(
        system, axes, data, indicators=indicator or (), keep=keep, base=base, responses=response, **options
    )
    table = outcome.tables["sweep"]
    totals = [name for name in table.column_names if name.startswith("total:") or name in _WHOLE]
    formats = dict.fromkeys(axes, ".12g") | dict.fromkeys(totals, "z,.0f")
    print_outcome(outcome, format, table, "Totals are a year's, and rates are fractions.", formats)
