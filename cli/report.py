"""`tbsql report`."""

from pathlib import Path
from typing import Annotated, Any, Literal

import typer

import tbsql
from tbsql.cli.options import (
    DEFAULT_DB,
    ENGINE_OPTIONS,
    REPORT_OPTIONS,
    ColumnsOption,
    DbOption,
    Text,
    option,
    with_options,
)
from tbsql.cli.printing import note, print_document, print_problems, say

FormatOption = Annotated[
    Literal["text", "json", "xlsx", "html"] | None, option("--format", None, "Default: as --output ends, or text.")
]
OutputOption = Annotated[Path | None, option("--output", "FILE", "Write the report here.")]
FullOption = Annotated[bool, option("--full", None, "Print every table, not only the main ones.")]

_OF_FILES = {
    "columns_from": ColumnsOption,
    "decimal": Annotated[Text, option("--decimal", "point|comma", "The files' decimal sign.")],
    "threads": ENGINE_OPTIONS["threads"],
    "memory_limit": Annotated[Text, option("--memory-limit", "SIZE", "Such as 2GB.")],
}


@with_options(REPORT_OPTIONS | _OF_FILES)
def command(
    runs: Annotated[
        list[str], typer.Argument(metavar="BASELINE [REFORM]...", help="Names of runs, or EUROMOD output files.")
    ],
    options: tbsql.ReportKeywords,
    db: DbOption = Path(DEFAULT_DB),
    format: FormatOption = None,
    output: OutputOption = None,
    full: FullOption = False,
) -> None:
    """Tabulate cost, poverty, inequality, winners and losers, as EUROMOD's Statistics Presenter does.

    The workbook and the page are to send on, so they hide cells that rest on few households.

    \b
    Example:
      tbsql report pt_2003
      tbsql report pt_2003 higher_wage --replicates 200 --output brief.html
      tbsql report baseline_std.txt reform_std.txt --variable bch_s --output tables.xlsx
    """
    chosen = choose_format(format, output, [*runs, db, options.get("columns_from")])
    options["db"], options["reforms_alone"] = db, chosen == "json"
    report = tbsql.report(*runs, **options)
    print_problems(report.problems)
    emit(report, chosen, output, full)


def choose_format(format: str | None, output: Path | None, inputs: list[Any]) -> str:
    """Refuse a wrong call before any work."""
    if output is None:
        if format == "xlsx":
            raise typer.BadParameter("A workbook needs a file: add --output report.xlsx.", param_hint="--format")
        return format or "text"
    if output.is_file() and any(item and Path(item).is_file() and output.samefile(item) for item in inputs):
        raise typer.BadParameter(f"{output} is what the report is made from.", param_hint="--output")
    try:
        return tbsql.report_format(output, format)
    except tbsql.TbsqlError:
        raise typer.BadParameter(
            "End it in .xlsx, .html, .json or .txt, or add --format.", param_hint="--output"
        ) from None


def emit(report: tbsql.Report, format: str, output: Path | None, full: bool) -> None:
    if output is not None:
        note(f"Wrote {report.write(output, format, full)}.")
    elif format == "text":
        say(report.text(full))
    else:
        print_document(f"{report.json() if format == 'json' else report.html()}\n")
