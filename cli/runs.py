"""`tbsql runs`."""

import json
from pathlib import Path
from typing import Annotated, Any

import typer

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
    from tbsql.api.run import remove_run
    from tbsql.store import open_store
    from tbsql.store.reading import read_record

    if remove:
        remove_run(*remove, db=db)
        note(f"Removed {', '.join(remove)}.")
    with open_store(db) as store:
        records = [read_record(store, name) for name in store.run_names()]
    if format == "text":
        print_table(["run", "system", "data", "persons", "stored (UTC)", "changes"], map(_in_brief, records))
    else:
        whole = records if format == "json" else [row | {"options": json.dumps(row["options"])} for row in records]
        print_table(list(records[0]) if records else ["run"], [list(row.values()) for row in whole], format)


def _in_brief(record: dict[str, Any]) -> list[object]:
    options = record["options"]
    changes = [Path(file).name for key in ("addons", "reforms") for file in options.get(key, ())]
    changes += [f"{name}={value}" for key in ("switches", "constants") for name, value in options.get(key, {}).items()]
    data = "synthetic" if record["synthetic"] else record["dataset"]
    stored = f"{record['created']:%Y-%m-%d %H:%M}"
    return [record["run"], record["system"], data, record["persons"], stored, " ".join(changes)]
