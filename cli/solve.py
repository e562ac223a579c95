"""`tbsql solve`."""

from pathlib import Path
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
from tbsql.cli.printing import note, print_arrow, print_assumptions, print_json, print_problems, say, say_stored

_RESPONSE_FIGURES = ["static", "behavioural", "net_cost", "earnings_change", "employment_change", "at_cap"]


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    vary: Annotated[str, typer.Option(metavar="'$NAME'", help="The constant, or any parameter's address.")],
    between: Annotated[tuple[str, str], typer.Option(metavar="A B", help="Its range: 0.1 0.4, or 0#y 9000#y.")],
    data: DataOption = None,
    target: Annotated[str, typer.Option(metavar="INDICATOR=VALUE", help="What to reach.")] = "net_cost=0",
    years: Annotated[str | None, typer.Option(metavar="A:B", help="Balance the budget over these years.")] = None,
    base: BaseOption = None,
    response: ResponseOption = None,
    output: Annotated[Path | None, typer.Option(metavar="FILE", help="Write the solved reform: .yaml.")] = None,
    format: FormatOption = "text",
) -> None:
    """Find the value of a constant at which a reform is budget-neutral, or an indicator meets a target.

    The reform is what --set and --reform change. The run that is stored has the value found.

    \b
    Example:
      tbsql solve teach_2024 --set '$bch_first=120#m' --vary '$tax_rate' --between 10% 30%
      tbsql solve teach_2024 --vary '$bsa_head' --between 600 1500 --target poverty_rate=0.1
    """
    if not vary.strip():
        raise typer.BadParameter(
            "Put it in single quotes, or the shell takes $name for a variable.", param_hint="--vary"
        )
    wanted = parse_pairs([target], "--target")
    outcome = tbsql.run_solve(
        system,
        data,
        vary=vary,
        between=between,
        target=wanted,
        years=years,
        base=base,
        responses=response,
        output=output,
        **options,
    )
    (found,) = outcome.tables["solve"].to_pylist()
    print_problems(outcome.problems)
    costs = outcome.tables["behaviour"].to_pylist()[0] if "behaviour" in outcome.tables else {}
    if format == "json":
        print_json(
            found | ({"behaviour": costs, "assumptions": outcome.tables["assumptions"].to_pylist()} if costs else {})
        )
    elif format == "csv":
        print_arrow(outcome.tables["solve"], format)
    else:
        period = "".join(found["set"].rpartition("=")[2].partition("#")[1:])
        achieved, target = (
            f"{number:z,.0f}" if found["indicator"] == "net_cost" or abs(number) >= 1e5 else f"{number:,.6g}"
            for number in (found["achieved"], found["target"])
        )
        say(f"{found['parameter']} = {found['value']:.8g}{period}", bold=True)
        over = f" over {years}" if years else ""
        say(f"There {found['indicator']}{over} is {achieved}, against a target of {target}.")
        if costs:
            shown = outcome.tables["behaviour"].select(_RESPONSE_FIGURES)
            print_arrow(
                shown,
                format,
                f"\nThe cost in {outcome.run.job.system.year}, with the responses",
                dict.fromkeys(_RESPONSE_FIGURES, "z,.0f"),
            )
            print_assumptions(outcome)
    say_stored(outcome)
    if output:
        note(f"Wrote {output}.")
