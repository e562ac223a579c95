"""How commands print. Results go to standard output, and all else to standard error.

Nothing is cut or read as markup, so a user's text stays text. Only a table on a terminal is ever wrapped.
"""

from __future__ import annotations

import csv
import json
import logging
import math
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from itertools import chain
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import typer

import tbsql
from tbsql.cli.progress import bar

if TYPE_CHECKING:
    import pandas as pd
    import pyarrow as pa

TableFormat = Literal["text", "csv", "json"]

_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def _inert(text: str) -> str:
    """Spell out the characters that would command a terminal."""
    return _CONTROLS.sub(lambda found: repr(found[0])[1:-1], text)


def say(text: str = "", bold: bool = False) -> None:
    bar.clear()
    typer.secho(_inert(text), bold=bold or None)


def note(text: str) -> None:
    """Tell the user something that is not the result."""
    bar.clear()
    typer.echo(_inert(text), err=True)


def print_problems(problems: Iterable[tbsql.Problem], in_full: bool = False) -> None:
    for problem in dict.fromkeys(problems) if in_full else tbsql.digest(problems):
        label = typer.style(f"{problem.severity}:", fg=_COLOURS[problem.severity], bold=True)
        bar.clear()
        typer.echo(f"{label} {_inert(str(problem))}", err=True)


class LoggedProblems(logging.Handler):
    """Prints the warnings that the API sends to its logger."""

    def emit(self, record: logging.LogRecord) -> None:
        print_problems([getattr(record, "problem", None) or tbsql.Problem("warning", record.getMessage())])


def print_document(text: str) -> None:
    """Exactly this text, in UTF-8, for a file or another program."""
    bar.clear()
    typer.echo(text.encode(errors="backslashreplace"), nl=False)


def print_json(value: object) -> None:
    print_document(json.dumps(_plain(value), indent=2, ensure_ascii=False, default=str) + "\n")


def _plain(value: Any) -> Any:
    """JSON has no NaN or infinity, and knows neither NumPy's numbers nor decimals."""
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if hasattr(value, "tolist"):
        return _plain(value.tolist())
    if isinstance(value, float | Decimal):
        return float(value) if math.isfinite(value) else None
    return value


def print_table(
    columns: Sequence[str],
    rows: Iterable[Sequence[Any]],
    format: TableFormat = "text",
    title: str = "",
    formats: Mapping[str, str] | None = None,
) -> None:
    """`formats` gives columns a format such as `,.2f` or `.1%`. It and the title apply to text only."""
    bar.clear()
    if format == "csv":
        safe = tbsql.spreadsheet_safe
        cells = ([safe(cell) if isinstance(cell, str) else cell for cell in row] for row in chain([columns], rows))
        csv.writer(sys.stdout, lineterminator="\n").writerows(cells)
    elif format == "json":
        _print_records(columns, rows)
    else:
        _print_aligned(columns, list(rows), title, formats or {})


def print_frame(
    frame: pd.DataFrame, format: TableFormat = "text", title: str = "", formats: Mapping[str, str] | None = None
) -> None:
    rows = frame.astype(object).where(frame.notna(), None).itertuples(index=False)
    print_table([str(column) for column in frame.columns], rows, format, title, formats)


def print_arrow(
    table: pa.Table, format: TableFormat, title: str = "", formats: Mapping[str, str] | None = None
) -> None:
    print_table(table.column_names, zip(*table.to_pydict().values(), strict=True), format, title, formats)


def print_outcome(
    outcome: tbsql.Outcome, format: TableFormat, summary: pa.Table, title: str, formats: Mapping[str, str] | None = None
) -> None:
    """As text, a summary; as CSV or JSON, the whole answer."""
    print_problems(outcome.problems)
    print_arrow(summary if format == "text" else outcome.table, format, title, formats)
    if format == "text":
        print_assumptions(outcome)
    say_stored(outcome)


def print_assumptions(outcome: tbsql.Outcome) -> None:
    if "assumptions" in outcome.tables:
        say(
            "\n".join(["", *(f"{row['meaning']}: {row['value']}" for row in outcome.tables["assumptions"].to_pylist())])
        )


def say_stored(outcome: tbsql.Outcome) -> None:
    *others, last = (f"{outcome.run.schema}.{name}" for name in outcome.tables)
    tables = f"{', '.join(others)} and {last}" if others else last
    note(f"\nStored as {tables} in {outcome.run.db.name if outcome.run.db else 'memory'}.")
    for path in outcome.run.files:
        note(f"Wrote {path}.")


def _print_records(columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """One object a line, so that a large result is never held whole."""
    print("[", end="")
    for number, row in enumerate(rows):
        record = _plain(dict(zip(columns, row, strict=True)))
        print("," if number else "", json.dumps(record, ensure_ascii=False, default=str), sep="\n  ", end="")
    print("\n]")


def _print_aligned(names: Sequence[str], rows: list[Sequence[Any]], title: str, formats: Mapping[str, str]) -> None:
    columns = [_column(name, [row[i] for row in rows], formats.get(name)) for i, name in enumerate(names)]
    if title:
        say(title, bold=True)
    if sys.stdout.isatty():
        _draw(columns)
        return
    # A pipe or a file has no width to fit, and may get far more rows than rich lays out in good time.
    for cells in zip(*map(_padded, columns), strict=True):
        print("  ".join(cells).rstrip())


class _Column(NamedTuple):
    cells: list[str]  # the first is the heading
    has_numbers: bool


def _column(name: str, values: list[Any], format: str | None) -> _Column:
    numbers = [value for value in values if _is_number(value)]
    common = format or _format_for(numbers)
    # A rate keeps its digits beside amounts of money, as in the one column of `indicators`.
    small = "z.4f" if not format and common == "z.2f" else common
    cells = [f"{one:{small if 0 < abs(one) < 1 else common}}" if _is_number(one) else _text(one) for one in values]
    return _Column([_text(name), *cells], bool(numbers))


def _padded(column: _Column) -> list[str]:
    width = max(map(len, column.cells))
    cells = [column.cells[0], "-" * width, *column.cells[1:]]
    return [cell.rjust(width) if column.has_numbers else cell.ljust(width) for cell in cells]


def _draw(columns: Sequence[_Column]) -> None:
    """Text wraps to fit the terminal. A word or a number is never split, even if the table is then too wide."""
    from rich import box
    from rich.console import Console
    from rich.table import Table

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    least = [max((len(word) for cell in cells for word in cell.split()), default=1) for cells, _ in columns]
    for column, width in zip(columns, least, strict=True):
        table.add_column(
            column.cells[0], justify="right" if column.has_numbers else "left", min_width=width, overflow="fold"
        )
    for row in zip(*(column.cells[1:] for column in columns), strict=True):
        table.add_row(*row)
    Console(markup=False, emoji=False, highlight=False).print(table, crop=False)


def _is_number(value: object) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def _format_for(numbers: list[Any]) -> str:
    """Whole numbers as they are; others with two decimals, or with more if all are small."""
    finite = [number for number in numbers if math.isfinite(number)]
    if all(isinstance(number, int) for number in numbers):
        return "d"
    if all(number == int(number) for number in finite):
        return "z.0f"
    largest = max(map(abs, finite))
    return "z.2f" if largest >= 100 else "z.4f" if largest >= 0.01 else "z.4g"


def _text(value: object) -> str:
    return "" if value is None else _inert(str(value)).replace("\n", "\\n").replace("\t", "\\t")
