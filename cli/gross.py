"""`tbsql gross`."""

from collections import Counter
from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import DataOption, FormatOption, SaveOption, SystemArgument, with_run_options
from tbsql.cli.printing import note, print_outcome

_MEANINGS = {
    "unique": "one gross amount fits",
    "several": "more than one fits, and the lowest is given",
    "none": "no gross amount fits",
}


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    solve: Annotated[list[str], typer.Option(metavar="VARIABLE", help="The gross income to find, such as yem.")],
    net: Annotated[list[str], typer.Option(metavar="FORMULA", help="A person's net income in the model.")],
    observed: Annotated[list[str], typer.Option(metavar="COLUMN", help="The same net income in the data.")],
    data: DataOption = None,
    losses: Annotated[
        list[str] | None, typer.Option(metavar="VARIABLE", help="An income that may be negative. Repeatable.")
    ] = None,
    scan: Annotated[int, typer.Option(metavar="N", min=0, max=1000, help="Try N more amounts for each person.")] = 0,
    save: SaveOption = None,
    format: FormatOption = "text",
) -> None:
    """Find the gross incomes that give the observed net ones, through the system itself.

    For several incomes together, repeat --solve, --net and --observed. The result is stored as RUN.gross, and the
    run is that of the system on the gross incomes.

    \b
    Example:
      tbsql gross teach_2024 --data net.txt --solve yem --net 'yem - tscee_s - tin_s' --observed yem_net
    """
    import pyarrow as pa

    if not len(solve) == len(net) == len(observed):
        raise typer.BadParameter("Give one --net and one --observed for each --solve.")
    outcome = tbsql.run_gross(
        system, data, solve=solve, net=net, observed=observed, losses=losses or (), scan=scan, save=save, **options
    )
    counts = Counter(outcome.tables["gross"]["status"].to_pylist())
    rows = [{"status": status, "persons": counts[status], "meaning": text} for status, text in _MEANINGS.items()]
    print_outcome(outcome, format, pa.Table.from_pylist(rows), f"Gross {' and '.join(solve)}", {"persons": ",d"})
    if save:
        note(f"Wrote {save}.")
