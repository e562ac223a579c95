"""`tbsql synth`"""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from tbsql.api.data import write_population
from tbsql.api.options import ModelOptions
from tbsql.api.prepare import SYNTHETIC_HOUSEHOLDS, dataset_of, resolve_system
from tbsql.cli.options import SystemArgument
from tbsql.cli.printing import say


def command(
    system: SystemArgument,
    households: Annotated[int, typer.Option(metavar="N", min=1, help="How many.")] = SYNTHETIC_HOUSEHOLDS,
    seed: Annotated[int, typer.Option(metavar="S", min=0, help="The same seed gives the same people.")] = 1,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "--out",
            "-o",
            metavar="FILE",
            help=".txt, .csv, .parquet or .dta. Default: SYSTEM_synthetic.txt",
        ),
    ] = None,
) -> None:
    """Write a made-up population with the inputs that a system needs.

    It shows that a model works, and describes no real country.

    \b
    Example:
      tbsql synth pt_2003 --households 100000 --seed 7 --output people.parquet
    """
    loaded = resolve_system(system, ModelOptions())
    path = output or Path(f"{loaded.name}_synthetic.txt")
    data = write_population(loaded, path, households=households, seed=seed)
    year = dataset_of(loaded, data.name).income_year
    flags = [] if year == dataset_of(loaded, path.stem).income_year else ["--income-year", str(year)]
    say(f"Wrote {data.source} to {path}. It describes no real country.")
    say(f"\nNext:\n  {shlex.join(['tbsql', 'run', system, '--data', str(path), *flags])}")
