"""`tbsql synth`"""

import shlex
from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import SystemArgument
from tbsql.cli.printing import say


def command(
    system: SystemArgument,
    households: Annotated[int | None, typer.Option(metavar="N", min=1, help="How many. Default: 5,000.")] = None,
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
    project: Annotated[Path | None, typer.Option(metavar="DIR", help="The EUROMOD project that holds SYSTEM.")] = None,
    dataset: Annotated[str | None, typer.Option(metavar="NAME", help="The project's data set to stand in for.")] = None,
) -> None:
    """Write a made-up population with the inputs that a system needs.

    It shows that a model works, and describes no real country.

    \b
    Example:
      tbsql synth pt_2003 --households 100000 --seed 7 --output people.parquet
    """
    path, description, year, stands_for = tbsql.write_synth(
        system, output, households=households, seed=seed, project=project, dataset=dataset
    )
    flags = ["--income-year", str(year)] if year else []
    flags += ["--project", str(project)] if project else []
    flags += ["--dataset", stands_for] if stands_for else []
    say(f"Wrote {description} to {path}. It describes no real country.")
    say(f"\nNext:\n  {shlex.join(['tbsql', 'run', system, '--data', str(path), *flags])}")
