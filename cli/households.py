"""`tbsql households`"""

import re
from pathlib import Path
from typing import Annotated, Any

import typer

import tbsql
from tbsql.cli.options import FormatOption, SystemArgument, parse_pairs, with_model_options
from tbsql.cli.printing import note, print_frame, print_problems, say

_TYPES = "single, lone_parent, couple, couple_two_children, couple_three_children, pensioner or pensioner_couple"
_MONEY = dict.fromkeys(("start", "end", "change", "recovered_at"), "z,.2f")


@with_model_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    file: Annotated[Path | None, typer.Argument(metavar="[FILE]", help="Households and axes in YAML.")] = None,
    types: Annotated[list[str] | None, typer.Option("--type", metavar="TYPE", help=f"{_TYPES}. Repeatable.")] = None,
    vary: Annotated[
        list[str] | None,
        typer.Option(metavar="AXIS", help="[PERSON.]VARIABLE=FROM:TO[:STEPS], or =A,B,C. Once or twice."),
    ] = None,
    hourly_wage: Annotated[float | None, typer.Option(help="With --vary lhw=..., earnings follow the hours.")] = None,
    everyone: Annotated[
        list[str] | None, typer.Option(metavar="VARIABLE=VALUE", help="An input of every member. Repeatable.")
    ] = None,
    min_jump: Annotated[
        float | None, typer.Option(min=0, help="The smallest jump listed. Default: 0.02% of the highest income.")
    ] = None,
    output: Annotated[Path | None, typer.Option(metavar="FILE", help="Draw the chart: .png, .svg or .html.")] = None,
    table: Annotated[bool, typer.Option("--points", help="Print every point, not the cliffs.")] = False,
    gains: Annotated[bool, typer.Option("--gains", help="Print what the reform gives at every point.")] = False,
    format: FormatOption = "text",
    db: Annotated[Path | None, typer.Option(metavar="FILE", help="Also store the households as a run.")] = None,
    name: Annotated[str | None, typer.Option(metavar="RUN", help="Its name. Default: SYSTEM_households.")] = None,
) -> None:
    """Draw the budget constraints of hypothetical households, and list their cliffs.

    By default, a single person and a couple with two children earn from nothing to twice the mean wage.
    With --reform or --set, the reform is drawn against its baseline.

    \b
    Example:
      tbsql households teach_2024 --type lone_parent --vary yem=0:3000 --output budget.png
    """
    if output:
        tbsql.chart_format(output)
    axes = [_axis(word, hourly_wage) for word in vary or ()]
    if hourly_wage is not None and not any("hourly_wage" in axis for axis in axes):
        raise typer.BadParameter("It goes with --vary lhw=FROM:TO.", param_hint="--hourly-wage")
    inputs = parse_pairs(everyone or (), "--everyone")
    stored = options | tbsql.RunOptions(db=db, name=name)
    found = tbsql.households(system, file, types=types or (), axes=axes, everyone=inputs, min_jump=min_jump, **stored)
    print_problems(found.problems)
    if table:
        print_frame(found.table, format)
    elif gains:
        print_frame(found.difference, format)
    elif format == "text":
        _print_cliffs(found)
    else:
        print_frame(found.cliffs, format)
    if output:
        found.save(output)
    note(f"Wrote {output}." if output else "To draw the chart, add --output budget.png (or .svg, .html).")


def _axis(word: str, hourly_wage: float | None) -> dict[str, Any]:
    found = re.fullmatch(r"\s*(?:([^.=]+)\.)?(\w+)\s*=([^:]+(?::[^:]+){0,2})", word)
    if not found:
        raise typer.BadParameter(f"{word!r} is not like yem=0:5000 or partner.yem=0,1000.", param_hint="--vary")
    person, variable, values = found.groups("")
    span = dict(zip(("from", "to", "steps"), values.split(":"), strict=False))
    wage = {"hourly_wage": hourly_wage} if hourly_wage is not None and variable.lower() == "lhw" else {}
    return {
        "variable": variable,
        "person": person,
        **(span if ":" in values else {"values": values.split(",")}),
        **wage,
    }


def _print_cliffs(found: tbsql.BudgetConstraints) -> None:
    first = found.results[0]
    axis = first.axes[0]
    span = f"as {axis.variable} goes from {round(axis.values[0], 2):,.10g} to {round(axis.values[-1], 2):,.10g}"
    span += ". Amounts are monthly"
    if found.cliffs.empty:
        searched = first.resolution and not any(result.bench.is_interdependent for result in found.results)
        say(f"No {'jump, and no ' if searched else ''}marginal rate above 100%, {span}.")
        return
    cliffs = found.cliffs.drop(columns=[] if found.results[1:] else ["system"])
    cliffs = cliffs.rename(columns={"x2": first.axes[-1].variable})
    title = f"Jumps in disposable income, and marginal rates above 100%, {span}"
    print_frame(cliffs, title=title, formats={**_MONEY, "marginal_rate": ".0%"})
    if found.results[1:]:
        new = found.new_cliffs.itertuples()
        places = "; ".join(f"{row.household} at {row.start:,.2f}" for row in new)
        say(f"\nNew or deeper under the reform: {places or 'none'}.")
