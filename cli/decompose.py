"""`tbsql decompose`."""

from pathlib import Path
from typing import Annotated, Any

import typer

import tbsql
from tbsql.cli.options import BaseOption, DataOption, FormatOption, SystemArgument, with_run_options
from tbsql.cli.printing import print_arrow, print_problems, print_table, say, say_stored

_AMOUNTS = ("effect", "alone", "added_last")


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    files: Annotated[list[Path] | None, typer.Argument(metavar="[REFORM]...", help="Reform files.")] = None,
    data: DataOption = None,
    indicator: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Default: net_cost, poverty_rate and gini. Repeatable.")
    ] = None,
    base: BaseOption = None,
    format: FormatOption = "text",
) -> None:
    """Share a package's cost, and its effect on poverty and the Gini, among its measures.

    The shares are Shapley values, so the order of the measures does not matter. A measure is a reform file, one
    of a file's `measures`, or a --set.

    \b
    Example:
      tbsql decompose teach_2024 --set '$bch_first=120#m' --set '$tax_rate=16%'
      tbsql decompose teach_2024 budget.yaml
    """
    options["reforms"] = [*(files or ()), *(options.get("reforms") or ())]
    outcome = tbsql.run_decompose(system, data, indicators=indicator or (), base=base, **options)
    shares = outcome.tables["decomposition"]
    print_problems(outcome.problems)
    if format == "text":
        rows = shares.to_pylist()
        for number, name in enumerate(dict.fromkeys(row["indicator"] for row in rows)):
            _print_indicator([row for row in rows if row["indicator"] == name], is_first=not number)
    else:
        print_arrow(shares, format)
    say_stored(outcome)


def _print_indicator(rows: list[dict[str, Any]], is_first: bool) -> None:
    first, columns = rows[0], ("measure", "effect", "share", "alone", "added_last")
    style = "z,.0f" if max(abs(row[name]) for row in rows for name in _AMOUNTS) >= 1000 else "z.5f"
    cells = [[row[name] for name in columns] for row in rows]
    cells.append(["All", first["total"], None if first["share"] is None else 1.0, None, None])
    if not is_first:
        say()
    title = f"{first['indicator']}" + (f", from {first['baseline']:{style}}" if first["baseline"] else "")
    print_table(columns, cells, "text", title, dict.fromkeys(_AMOUNTS, style) | {"share": "z.1%"})
