"""`tbsql test`"""

from pathlib import Path
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import FormatOption, SystemArgument, with_model_options
from tbsql.cli.printing import print_table, say


@with_model_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH]...", help="Files or folders of tests. Default: tests/ beside the system."),
    ] = None,
    only: Annotated[
        str | None, typer.Option(metavar="TEXT", help="Only tests with this in their name or file.")
    ] = None,
    format: FormatOption = "text",
) -> None:
    """Run a system's policy tests: households in YAML, with the values that they should get.

    It exits with 1 if any test fails.

    \b
    Example:
      tbsql test teach_2024 --only child
    """
    found = tbsql.run_test(system, *paths or (), only=only, **options)
    failed = [check for check in found if not check.passed]
    if format == "text":
        for check in failed:
            say(_failure(check))
        tests, failures = (len({id(check.case) for check in some}) for some in (found, failed))
        say(f"Tests: {tests - failures} passed, {failures} failed. Values checked: {len(found)}.", bold=True)
    else:
        print_table(tbsql.Check.COLUMNS, (check.row() for check in found), format)
    if failed:
        raise typer.Exit(1)


def _failure(check: tbsql.Check) -> str:
    expected = check.expected
    whose = f"{expected.variable} of {'member ' + expected.member if expected.member else 'the household'}"
    return (
        f"FAILED {expected.position}: {check.case.name}\n"
        f"  {whose} is {check.actual:.10g}, not {expected.value:.10g} ({check.actual - expected.value:+.4g})"
    )
