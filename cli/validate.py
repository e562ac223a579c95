"""`tbsql validate`"""

from pathlib import Path
from typing import Annotated, Literal

import typer

import tbsql
from tbsql.cli.options import DataOption, SystemArgument, with_run_options
from tbsql.cli.printing import print_frame, print_json, print_problems, say

_FORMATS = dict.fromkeys(("simulated", "reported", "median_difference", "mean_difference", "cases"), "z,.0f")


@with_run_options
def command(
    system: SystemArgument,
    options: tbsql.RunOptions,
    data: DataOption = None,
    against: Annotated[
        Path | None, typer.Option(metavar="FILE", help="External figures, YAML or CSV. Default: the system's own.")
    ] = None,
    simulated: Annotated[str | None, typer.Option(metavar="COLUMN", help="A simulated amount, such as tin_s.")] = None,
    reported: Annotated[str | None, typer.Option(metavar="COLUMN", help="The amount that people report.")] = None,
    per: Annotated[Literal["person", "household"] | None, typer.Option(help="Default: person.")] = None,
    where: Annotated[str | None, typer.Option(metavar="SQL", help="Only those who meet this condition.")] = None,
    format: Annotated[Literal["text", "json"], typer.Option(help="How to print the tables.")] = "text",
) -> None:
    """Run a system, and set its results beside external figures or beside what people report.

    The tables are stored with the run, as validation and validation_reported.

    \b
    Example:
      tbsql validate pt_2003 --data survey.txt
      tbsql validate ch_2007 --data survey.txt --simulated tin_s --reported tin --per household
    """
    found = tbsql.validate(
        system, data, against=against, simulated=simulated, reported=reported, per=per, where=where, **options
    )
    if format == "json":
        tables = {"figures": found.figures.to_dict("records"), "reported": found.reported.to_dict("records")}
        print_json({"synthetic": found.run.job.data.synthetic, **tables})
    else:
        _print_figures(found)
        _print_reported(found)
    print_problems(found.problems)


def _print_figures(found: tbsql.Validation) -> None:
    for source, rows in found.figures.groupby("source", sort=False):
        table = rows[["name", "measure", "simulated", "external", "ratio"]].copy()
        width = max(len(_figure(value)) for value in (*rows["simulated"], *rows["external"]))
        for column in ("simulated", "external"):
            table[column] = [_figure(value).rjust(max(width, len(column))) for value in rows[column]]
        print_frame(table, title=f"Against: {source or 'external figures'!s}", formats={"ratio": ".2f"})
        for name, note in rows.loc[rows["note"] != "", ["name", "note"]].drop_duplicates().itertuples(index=False):
            say(f"{name}: {note}")
        say()


def _figure(value: float) -> str:
    return "" if value != value else f"{value:z,.0f}" if abs(value) >= 100 else f"{value:z.4g}"


def _print_reported(found: tbsql.Validation) -> None:
    for name, rows in found.reported.groupby("name", sort=False):
        title = f"{name}: yearly amounts of those who report one, by decile of equivalised income"
        formats = {**_FORMATS, "correlation": ".2f", "within_10_percent": ".0%"}
        print_frame(rows.drop(columns="name"), title=title, formats=formats)
        say()
