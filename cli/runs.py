"""`tbsql runs`."""

import json
from pathlib import Path
from typing import Annotated, Any

import typer

import tbsql
from tbsql.cli.options import DEFAULT_DB, DbOption, FormatOption
from tbsql.cli.printing import note, print_table


def command(
    db: DbOption = Path(DEFAULT_DB),
    remove: Annotated[
        list[str] | None, typer.Option("--remove", metavar="RUN", help="Remove this run first. Repeatable.")
    ] = None,
    format: FormatOption = "text",
) -> None:
    """List the runs in a database, and what made each.

    \b
    Example:
      tbsql runs --db study.duckdb
      tbsql runs --remove first_try
    """
    if remove:
        tbsql.remove_run(*remove, db=db)
        note(f"Removed {', '.join(remove)}.")
    with tbsql.open_query("FROM main.runs ORDER BY created", db) as found:
        columns, rows = found.columns, list(found)
    records = [dict(zip(columns, row, strict=True)) for row in rows]
    records = [record | {"options": json.loads(record["options"])} for record in records]
    if format == "text":
        print_table(["run", "system", "data", "persons", "stored (UTC)", "changes"], map(_in_brief, records))
    else:
        print_table(columns, rows if format == "csv" else [list(record.values()) for record in records], format)


def _in_brief(record: dict[str, Any]) -> list[object]:
    options = record["options"]
    changes = [Path(file).name for key in ("addons", "reforms") for file in options.get(key, ())]
    changes += [f"{name}={value}" for key in ("switches", "constants") for name, value in options.get(key, {}).items()]
    data = "synthetic" if record["synthetic"] else record["dataset"]
    stored = f"{record['created']:%Y-%m-%d %H:%M}"
    return [record["run"], record["system"], data, record["persons"], stored, " ".join(changes)]
