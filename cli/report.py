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
    Literal["text", "json", "xlsx", "html", "pdf", "docx"] | None,
    option("--format", None, "Default: as --output ends, or text. pdf and docx are for a brief."),
]
OutputOption = Annotated[Path | None, option("--output", "FILE", "Write the report here.")]
ChartsOption = Annotated[Path | None, option("--charts", "FOLDER", "Also write each chart: SVG, PNG and its data.")]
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
    charts: ChartsOption = None,
) -> None:
    """Tabulate cost, poverty, inequality, winners and losers, as EUROMOD's Statistics Presenter does.

    The workbook and the page are to send on, so they hide cells that rest on few households.

    \b
    Example:
      tbsql report pt_2003
      tbsql report pt_2003 higher_wage --replicates 200 --output report.html
      tbsql report baseline_std.txt reform_std.txt --variable bch_s --output tables.xlsx
    """
    chosen = choose_format(format, output, [*runs, db, options.get("columns_from")])
    options["db"], options["reforms_alone"] = db, chosen == "json"
    report = tbsql.report(*runs, **options)
    print_problems(report.problems)
    emit(report, chosen, output, full, charts)


def choose_format(format: str | None, output: Path | None, inputs: list[Any], is_brief: bool = False) -> str:
    """Refuse a wrong call before any work."""
    chosen = _format(format, output, inputs)
    if chosen in ("pdf", "docx") and not is_brief:
        raise typer.BadParameter(
            "Only a brief is a PDF or Word file: use compare --template brief.", param_hint="--output"
        )
    return chosen


def _format(format: str | None, output: Path | None, inputs: list[Any]) -> str:
    if output is None:
        if format in ("xlsx", "pdf", "docx"):
            raise typer.BadParameter(f"That format needs a file: add --output report.{format}.", param_hint="--format")
        return format or "text"
    if output.is_file() and any(item and Path(item).is_file() and output.samefile(item) for item in inputs):
        raise typer.BadParameter(f"{output} is what the report is made from.", param_hint="--output")
    try:
        return tbsql.report_format(output, format)
    except tbsql.TbsqlError:
        raise typer.BadParameter(
            "End it in .xlsx, .html, .json, .txt, .pdf or .docx, or add --format.", param_hint="--output"
        ) from None


def emit(report: tbsql.Report, format: str, output: Path | None, full: bool, charts: Path | None) -> None:
    if (charts is not None or format in ("pdf", "docx")) and (boxes := report.missing_font()):
        print_problems([boxes])
    if charts is not None:
        note(f"Wrote {len(report.write_charts(charts))} files of charts in {charts}.")
    if output is not None:
        note(f"Wrote {report.write(output, format, full)}.")
    elif format == "text":
        say(report.text(full))
    else:
        print_document(f"{report.json() if format == 'json' else report.html()}\n")
