"""`tbsql check`."""

from __future__ import annotations

import shlex
from collections import Counter
from dataclasses import asdict, astuple
from pathlib import Path
from textwrap import fill
from typing import Annotated

import typer

import tbsql
from tbsql.cli.app import REFUSED
from tbsql.cli.options import DEFAULT_DB, DataOption, SystemArgument, with_run_options
from tbsql.cli.printing import print_problems, print_table, say

_SHOWN = 15


@with_run_options
def command(
    context: typer.Context,
    system: SystemArgument,
    options: tbsql.RunOptions,
    data: DataOption = None,
    against: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Run the system, and compare it with this output of EUROMOD's.")
    ] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 on a warning too.")] = False,
) -> None:
    """List every error and warning in a system, and the inputs that it needs.

    With --data, names are also checked against the file's columns. Nothing is computed or stored, except with
    --against: that stores a run, and names the first policy whose variable differs from EUROMOD's.

    \b
    Example:
      tbsql check my_system.yaml
      tbsql check pt_2003 --reform flat_tax.yaml --data PT_2004_a1.txt
      tbsql check BRA_2019 --project BRASMOD --against BRASMOD/Output/bra_2019_std.txt
    """
    source = context.get_parameter_source("db")
    if against is None and not (source and source.name == "COMMANDLINE"):
        del options["db"]  # only a database that was named is worth a warning
    found = tbsql.check(system, data, against=against, **options)
    print_problems(found.problems, in_full=against is None)
    _print_agreement(found)
    if found.inputs:
        say(fill(f"Required inputs: {' '.join(found.inputs)}", 110, subsequent_indent="  "))
    counts = Counter(problem.severity for problem in found.problems)
    say(f"{system}: {_count(counts['error'], 'error')}, {_count(counts['warning'], 'warning')}.")
    if counts["error"] or (strict and counts["warning"]):
        raise typer.Exit(REFUSED)


def _print_agreement(found: tbsql.Checked) -> None:
    if found.agreement is None or found.run is None:
        return
    compared, differing = found.agreement, found.agreement.mismatches
    cells = f"{compared.columns:,} columns of {compared.rows:,} rows of {compared.output}"
    if not differing:
        say(f"All {cells} agree with EUROMOD's, to the file's {compared.decimals} decimals.")
        return
    title = f"{len(differing):,} of {cells} differ. In the order of the spine, each with its largest difference:"
    print_table(list(asdict(differing[0])), [astuple(one) for one in differing[:_SHOWN]], title=title)
    if len(differing) > _SHOWN:
        say(f"... and {len(differing) - _SHOWN:,} more.")
    if (first := differing[0]).idhh is not None:
        words = ["tbsql", "explain", found.run.name, "--household", str(first.idhh), "--variable", first.variable]
        words += [] if found.run.db == Path(DEFAULT_DB).absolute() else ["--db", str(found.run.db)]
        say(f"\nNext:\n  {shlex.join(words)}\n")


def _count(number: int, noun: str) -> str:
    return f"{number or 'no'} {noun}{'' if number == 1 else 's'}"
