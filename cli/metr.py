"""`tbsql metr`."""

from typing import Annotated

import typer

import tbsql
from tbsql.cli.options import BaseOption, DataOption, FormatOption, SystemArgument, parse_pairs, with_run_options
from tbsql.cli.printing import print_arrow, print_problems, say_stored

_COUNTS = ("persons", "earnings", "newly_over_70", "newly_over_100")


def _fraction(text: str) -> float:
    try:
        return float(text.removesuffix("%")) / (100 if text.endswith("%") else 1)
    except ValueError:
        raise typer.BadParameter(f"{text!r} is not a fraction such as 0.03 or 3%.", param_hint="--step") from None


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    data: DataOption = None,
    step: Annotated[str, typer.Option(metavar="FRACTION", help="The rise in earnings: 0.03 or 3%.")] = "0.03",
    earnings: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="A variable or list. Default: ils_earns. Repeatable.")
    ] = None,
    participation: Annotated[
        bool, typer.Option("--participation", help="Add participation tax rates and net replacement rates.")
    ] = False,
    out_of_work: Annotated[
        list[str] | None, typer.Option(metavar="'VAR=FORMULA'", help="What else changes when work stops. Repeatable.")
    ] = None,
    base: BaseOption = None,
    format: FormatOption = "text",
) -> None:
    """Find each earner's marginal effective tax rate: the share of a rise in earnings that the household loses.

    The rates, split into taxes, contributions and benefits, are stored as RUN.metr. With --set or --reform,
    it also shows who faces a higher rate than without them.

    \b
    Example:
      tbsql metr teach_2024
      tbsql metr teach_2024 --set '$tax_rate=20%'
      tbsql metr teach_2024 --participation --out-of-work 'bun=60% * yem'
    """
    rise, changes = _fraction(step), parse_pairs(out_of_work or (), "--out-of-work")
    if abs(rise) >= 1 and not step.endswith("%") and rise != 1:
        raise typer.BadParameter(f"{step} would be a rise of {rise:.0%}. Write {step}%.", param_hint="--step")
    outcome = tbsql.run_metr(
        system,
        data,
        step=rise,
        earnings=earnings or (),
        participation=participation,
        out_of_work=changes,
        base=base,
        **options,
    )
    summary = outcome.tables["metr_summary"]
    if all(abs(rest) < 5e-4 for rest in summary["other"].to_pylist()):
        summary = summary.drop_columns("other")
    period = outcome.run.job.system.report.period
    if period == "year":
        yearly = [[12 * amount for amount in summary["earnings"].to_pylist()]]
        summary = summary.set_column(summary.column_names.index("earnings"), "earnings", yearly)
    shown = {f"Effective tax rates on a rise of {100 * rise:g}%, by earnings a {period}": summary}
    if "metr_change" in outcome.tables:
        shown["\nWhat the reform changes"] = outcome.tables["metr_change"].drop_columns("households")
    print_problems(outcome.problems)
    for title, table in shown.items() if format == "text" else [("", outcome.table)]:
        print_arrow(table, format, title, {name: ",.0f" if name in _COUNTS else "z.1%" for name in table.column_names})
    say_stored(outcome)
