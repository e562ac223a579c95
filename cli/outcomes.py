"""What the commands that analyse a reform share."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tbsql.cli.printing import TableFormat, note, print_problems, print_table

if TYPE_CHECKING:
    import pyarrow as pa

    from tbsql.api.results import Outcome

BaseOption = Annotated[
    list[Path] | None,
    typer.Option("--base", metavar="FILE", help="A reform file for the baseline too, such as take-up. Repeatable."),
]
SaveOption = Annotated[
    Path | None, typer.Option("--save", metavar="FILE", help="Write the changed data: .parquet, .csv or .dta.")
]


def print_arrow(
    table: pa.Table, format: TableFormat, title: str = "", formats: Mapping[str, str] | None = None
) -> None:
    print_table(table.column_names, zip(*table.to_pydict().values(), strict=True), format, title, formats)


def print_outcome(
    outcome: Outcome, format: TableFormat, summary: pa.Table, title: str, formats: Mapping[str, str] | None = None
) -> None:
    """As text, a summary; as CSV or JSON, the whole answer."""
    print_problems(outcome.run.problems)
    print_arrow(summary if format == "text" else next(iter(outcome.tables.values())), format, title, formats)
    say_stored(outcome)


def say_stored(outcome: Outcome) -> None:
    from tbsql.store.names import as_typed

    tables = " and ".join(f"{as_typed(outcome.run.name)}.{name}" for name in outcome.tables)
    note(f"\nStored as {tables} in {outcome.run.db.name if outcome.run.db else 'memory'}.")
    for path in outcome.run.files:
        note(f"Wrote {path}.")
