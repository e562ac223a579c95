"""`tbsql query`."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from tbsql.cli.options import DEFAULT_DB, DbOption, FormatOption
from tbsql.cli.printing import TableFormat, note, print_table, say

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
    from tbsql.store import open_store
    from tbsql.store.querying import asking

    text = _text_of(sql)
    with open_store(db) as store, asking(store, text, run and store.find(run)) as connection:
        if output:
            _write(connection.sql(text), output)
        else:
            _print(connection.execute(text), format)


def _text_of(sql: str) -> str:
    if sql == "-":
        return sys.stdin.read()
    if sql.lower().endswith(".sql") and (" " not in sql or Path(sql).is_file()):
        from tbsql.loader.decoding import decode

        return decode(Path(sql).read_bytes())
    return sql


def _print(result: Any, format: TableFormat) -> None:
    from tbsql.store.names import distinct

    columns = distinct(column[0] for column in result.description)
    if format == "text" and columns == ["explain_key", "explain_value"]:
        say("\n".join(plan for _, plan in result.fetchall()))
        return
    if format != "text" or not sys.stdout.isatty():
        print_table(columns, _rows(result), format)
        return
    print_table(columns, result.fetchmany(MOST_ROWS_ON_A_TERMINAL))
    if result.fetchone() is not None:
        note(f"These are the first {MOST_ROWS_ON_A_TERMINAL} rows. For all, use --format csv, --output or a pipe.")


def _rows(result: Any) -> Iterator[tuple[Any, ...]]:
    while rows := result.fetchmany(2048):
        yield from rows


def _write(result: Any, output: Path) -> None:
    import pyarrow as pa

    from tbsql.loader.export import write_table

    if result is None:
        raise typer.BadParameter("The SQL gives no table to write.", param_hint="--output")
    reader = result.to_arrow_reader(122_880)
    write_table((pa.Table.from_batches([batch]) for batch in reader), reader.schema, output)
    note(f"Wrote {output}.")
