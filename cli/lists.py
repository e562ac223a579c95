"""`tbsql lists`"""

import shutil
from collections.abc import Iterator
from typing import Annotated, Any

import typer

import tbsql
from tbsql.cli.options import FormatOption, SystemArgument, with_model_options
from tbsql.cli.printing import print_frame, print_table, say

_SIGNS = {0: "", 1: "+", -1: "-"}


@with_model_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[LIST]...", help="Names or patterns. Default: all.")
    ] = None,
    format: FormatOption = "text",
) -> None:
    """Print the matrix of income lists by variable: each variable's net factor, with nested lists flattened.

    \b
    Example:
      tbsql lists pt_2003 ils_dispy 'ils_ben*'
    """
    matrix = tbsql.lists(system, *(names or ()), **options)
    if format != "text":
        print_frame(matrix.reset_index(), format)
        return
    if matrix.columns.empty:
        say("The system has no income lists.")
    for number, columns in enumerate(_blocks(matrix)):
        rows = [(name, *(_SIGNS.get(one, f"{one:.10g}") for one in row)) for name, *row in matrix[columns].itertuples()]
        if number:
            say()
        print_table(["variable", *columns], [row for row in rows if any(row[1:])])


def _blocks(matrix: Any) -> Iterator[list[str]]:
    """As many lists at a time as the terminal is wide."""
    room = shutil.get_terminal_size((120, 24)).columns - max(map(len, ["variable", *matrix.index]))
    block: list[str] = []
    for name in matrix.columns:
        if block and sum(len(one) + 2 for one in (*block, name)) > room:
            yield block
            block = []
        block.append(name)
    if block:
        yield block
