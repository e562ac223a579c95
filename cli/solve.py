"""`tbsql solve`."""

from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import BaseOption, DataOption, FormatOption, SystemArgument, parse_pairs, with_run_options
from tbsql.cli.printing import print_arrow, print_json, print_problems, say, say_stored


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    vary: Annotated[str, typer.Option(metavar="'$NAME'", help="The constant, or any parameter's address.")],
    between: Annotated[tuple[str, str], typer.Option(metavar="A B", help="Its range: 0.1 0.4, or 0#y 9000#y.")],
    data: DataOption = None,
    target: Annotated[str, typer.Option(metavar="INDICATOR=VALUE", help="What to reach.")] = "net_cost=0",
    base: BaseOption = None,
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
    outcome = tbsql.run_solve(system, data, vary=vary, between=between, target=wanted, base=base, **options)
    (found,) = outcome.tables["solve"].to_pylist()
    print_problems(outcome.problems)
    if format == "json":
        print_json(found)
    elif format == "csv":
        print_arrow(outcome.tables["solve"], format)
    else:
        period = "".join(found["set"].rpartition("=")[2].partition("#")[1:])
        achieved = f"{found['achieved']:z,.0f}" if found["indicator"] == "net_cost" else f"{found['achieved']:,.6g}"
        say(f"{vary} = {found['value']:.8g}{period}", bold=True)
        say(f"There {found['indicator']} is {achieved}, against a target of {found['target']:,.6g}.")
    say_stored(outcome)
