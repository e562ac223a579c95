"""`tbsql reweight`."""

from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import DataOption, FormatOption, SaveOption, SystemArgument, with_run_options
from tbsql.cli.printing import note, print_outcome


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    targets: Annotated[Path, typer.Option(metavar="FILE", help="The totals to meet, in YAML.")],
    data: DataOption = None,
    save: SaveOption = None,
    format: FormatOption = "text",
) -> None:
    """Rake the weights until they give external totals, and run the system with them.

    \b
    Example:
      tbsql reweight teach_2024 --targets census.yaml --save reweighted.parquet
    """
    outcome = tbsql.run_reweight(system, data, targets=targets, save=save, **options)
    margins = outcome.tables["margins"]
    print_outcome(outcome, format, margins, "Weighted totals", dict.fromkeys(margins.column_names, ",.0f"))
    if save:
        note(f"Wrote {save}.")
