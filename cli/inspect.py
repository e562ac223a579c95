"""`tbsql inspect`."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from textwrap import fill
from typing import Annotated

import typer

import tbsql
from tbsql.cli.app import REFUSED
from tbsql.cli.options import FormatOption, with_input_options
from tbsql.cli.printing import print_json, print_problems, print_table, say

_FIGURES = ("blank", "text", "nonzero", "min", "mean", "max")


@with_input_options
def command(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The microdata, in any format that `run` reads.")],
    options: tbsql.RunOptions,
    system: Annotated[str | None, typer.Option("--for", metavar="SYSTEM", help="The system to run on them.")] = None,
    format: FormatOption = "text",
) -> None:
    """Say how a data file is read, what it holds, what a system misses in it, and what looks wrong.

    It exits with 1 if a run would refuse the file.

    \b
    Example:
      tbsql inspect PT_2004_a1.txt --for pt_2003
      tbsql inspect silc.dta --for at_1998 --map eu-silc
    """
    found = tbsql.inspect(file, system, **options)
    if format == "json":
        problems = [{"severity": problem.severity, "message": str(problem)} for problem in found.problems]
        print_json(asdict(found) | {"problems": problems})
    elif format == "csv":
        headings = ("name", "made_from", "used", *_FIGURES)
        print_table(headings, ([getattr(column, key) for key in headings] for column in found.columns), format)
    else:
        _print_text(found)
    print_problems(found.problems if format != "json" else ())
    if any(problem.severity == "error" for problem in found.problems):
        raise typer.Exit(REFUSED)


def _print_text(found: tbsql.Inspection) -> None:
    say(found.source, bold=True)
    say(f"Read as {found.read_as}.")
    households = f"; households: {found.households:,}" if found.households else ""
    weighted = f"; sum of weights: {found.population:,.0f}" if found.population is not None else ""
    say(f"Rows: {found.persons:,}{households}{weighted}.\n")
    shown = [column for column in found.columns if column.used is not False]
    keys = ["name", *(["made_from"] if any(column.made_from for column in shown) else []), *_FIGURES]
    headings = [{"name": "column", "made_from": "from"}.get(key, key) for key in keys]
    formats = dict.fromkeys(_FIGURES[:3], ",d") | dict.fromkeys(_FIGURES[3:], "z,.2f")
    print_table(headings, ([getattr(column, key) for key in keys] for column in shown), formats=formats)
    if found.system:
        say()
        _print_names(f"Not used by {found.system}", [column.name for column in found.columns if not column.used])
        _print_names(f"Inputs of {found.system} that the data lack", found.missing)


def _print_names(title: str, names: list[str] | tuple[str, ...]) -> None:
    say(fill(f"{title}: {' '.join(names) or 'none'}", 110, subsequent_indent="  "))
