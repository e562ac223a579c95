"""`tbsql query`."""

import sys
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Annotated, Any

import typer

import tbsql
from tbsql.cli.options import DEFAULT_DB, DbOption, FormatOption
from tbsql.cli.printing import TableFormat, note, print_problems, print_table, say

MOST_ROWS_ON_A_TERMINAL = 200


def command(
    sql: Annotated[str, typer.Argument(metavar="SQL", help="A query, a .sql file, or - for standard input.")],
    db: DbOption = Path(DEFAULT_DB),
    run: Annotated[
        str | None, typer.Option("--run", metavar="RUN", help="The run that a bare `persons` means.")
    ] = None,
    format: FormatOption = "text",
    output: Annotated[
        Path | None, typer.Option("--output", metavar="FILE", help="Write a .csv, .parquet or .dta file instead.")
    ] = None,
) -> None:
    """Run SQL on a database of runs, which it cannot change.

    Text is rounded for reading. CSV, JSON and files keep every digit.

    \b
    Example:
      tbsql query 'SELECT dgn, avg(ils_dispy) FROM pt_2003.persons GROUP BY dgn'
      tbsql query 'FROM households' --run pt_2003 --output households.dta
    """
    with tbsql.open_query(_text_or_file(sql), db, run) as rows:
        if output:
            rows.write(output)
            print_problems(rows.caveats)
            note(f"Wrote {output}.")
        else:
            _print(rows.columns, iter(rows), format)


def _text_or_file(sql: str) -> str | Path:
    if sql == "-":
        return sys.stdin.read()
    return Path(sql) if sql.lower().endswith(".sql") and (" " not in sql or Path(sql).is_file()) else sql


def _print(columns: list[str], rows: Iterator[tuple[Any, ...]], format: TableFormat) -> None:
    if format == "text" and columns == ["explain_key", "explain_value"]:
        say("\n".join(plan for _, plan in rows))
    elif format != "text" or not sys.stdout.isatty():
        print_table(columns, rows, format)
    else:
        print_table(columns, islice(rows, MOST_ROWS_ON_A_TERMINAL))
        if next(rows, None) is not None:
            note(f"These are the first {MOST_ROWS_ON_A_TERMINAL} rows. For all, use --format csv, --output or a pipe.")
