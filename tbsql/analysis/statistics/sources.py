"""What a report is made from: stored runs, and output files."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any
from uuid import uuid4

from tbsql.analysis.statistics.choices import Choices
from tbsql.analysis.statistics.instruments import instruments_among, monetary_labels, stored_system
from tbsql.errors import DataError, Position, Problem
from tbsql.sql import literal, quote
from tbsql.store.macros import REQUIRED, columns_of, table_of

if TYPE_CHECKING:
    import pyarrow as pa
    from duckdb import DuckDBPyConnection as Connection

    from tbsql.loader.microdata.data import Data

# Options that change no result.
_UNTOLD = ("db", "name", "out", "out_format", "threads", "memory_limit", "chunk_persons", "steps", "engine", "profile")


@dataclass(frozen=True)
class PersonsTable:
    """A table of persons in the connection, and what is known about it."""

    name: str
    relation: str  # as SQL
    columns: tuple[str, ...]
    about: Mapping[str, str]  # what made it, in words
    instruments: tuple[str, ...] = ()
    currency: str = ""
    synthetic: bool = False
    labels: Mapping[str, str] = field(default_factory=dict)  # of columns
    codes: Mapping[tuple[str, str], str] = field(default_factory=dict)  # labels of a column's values
    problems: tuple[Problem, ...] = ()

    def refusal(self, message: str, hint: str = "") -> DataError:
        return DataError(Problem("error", message, Position(self.name), hint=hint))


def mentioned(choices: Choices) -> set[str]:
    """Every word in the user's expressions that could be a column."""
    texts = [text.lower() for _, text in choices.expressions()]
    words = (word for text in texts for word in (text, *re.findall(r"\w+", text), *re.findall(r'"([^"]+)"', text)))
    return {*words, *choices.variables}


def from_run(connection: Connection, run: str) -> PersonsTable:
    cursor = connection.execute(f"FROM main.runs WHERE run = {literal(run)}")
    row = dict(zip([column[0] for column in cursor.description], cursor.fetchall()[0], strict=True))
    columns = columns_of(connection, run)
    if not columns:
        hint = "Add a DefOutput on a unit of type IND."
        raise DataError(Problem("error", f"The run {run} has no person-level output.", hint=hint))
    labels = monetary_labels(connection, run)
    instruments = tuple(name for name in instruments_among(columns, stored_system(connection, run)) if name in labels)
    about = _about_run(connection, row)
    return PersonsTable(
        run, table_of(connection, run), tuple(columns), about, instruments, row["currency"], row["synthetic"], labels
    )


def _about_run(connection: Connection, row: Mapping[str, Any]) -> dict[str, str]:
    options = {name: value for name, value in json.loads(row["options"]).items() if name not in _UNTOLD}
    absent = connection.execute(f"SELECT variable FROM main.run_missing WHERE run = {literal(row['run'])}").fetchall()
    about = {
        "Run": f"{row['run']}, made {row['created']:%Y-%m-%d %H:%M} UTC by tbsql {row['tbsql_version']}",
        "System": f"{row['system']} ({', '.join(filter(None, [row['country'], str(row['year'])]))})",
        "Data": row["data"] + f", incomes of {row['income_year']}" * bool(row["income_year"]),
        "Options": "; ".join(f"{name}: {_in_words(value)}" for name, value in options.items()) or "none",
        "Inputs that the data lack": ", ".join(name for (name,) in absent),
    }
    return {name: text for name, text in about.items() if text}


def _in_words(value: object) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{name} = {item}" for name, item in value.items())
    return ", ".join(map(str, value)) if isinstance(value, list) else str(value)


def from_data(connection: Connection, data: Data, choices: Choices) -> PersonsTable:
    """Only the columns that the report can use are read."""
    import pyarrow as pa

    (lists,) = connection.execute("SELECT tbsql_lists() || tbsql_optional_lists()").fetchall()[0]
    instruments = instruments_among(data.columns)
    wanted = {*REQUIRED, "dgn", "les", *lists, *instruments, *choices.variables}
    numbers = [name for name in data.columns if name in wanted]
    if "idperson" not in numbers:
        hint = f"A report needs a row for each person, with {', '.join(REQUIRED)}."
        raise DataError(Problem("error", "There is no column idperson.", Position(data.source), hint=hint))
    table = pa.concat_tables(data.batches(numbers))
    for name, values in _as_they_are(data, mentioned(choices) - wanted).items():
        table = table.append_column(name, values)
    return PersonsTable(
        data.name,
        _registered(connection, table),
        data.columns,
        {"Output file": data.source},
        tuple(instruments),
        codes=_codes(data),
        problems=tuple(data.warnings),
    )


def with_columns(connection: Connection, source: PersonsTable, data: Data, wanted: Iterable[str]) -> PersonsTable:
    """Add the columns that an output lacks, such as a region or a stratum, from a file of persons or households."""
    import pyarrow as pa

    added = _as_they_are(data, set(wanted) - set(source.columns))
    if not added:
        return source
    key = "idperson" if "idperson" in data.columns else "idhh"
    table = _registered(connection, pa.table({key: pa.concat_tables(data.batches([key]))[key], **added}))
    faults = {
        f"{data.source} lacks the {key}": f"SELECT {key} FROM {source.relation} ANTI JOIN {table} USING ({key})",
        f"{data.source} repeats the {key}": f"SELECT {key} FROM {table} GROUP BY ALL HAVING count(*) > 1",
    }
    for fault, query in faults.items():
        if found := first_ids(connection, query):
            raise source.refusal(f"{fault} {found}, so {', '.join(added)} cannot be taken from it.")
    numbered = f"(SELECT *, row_number() OVER () AS tbsql_row FROM {source.relation})"
    return replace(
        source,
        relation=f"(SELECT * EXCLUDE (tbsql_row) FROM {numbered} JOIN {table} USING ({key}) ORDER BY tbsql_row)",
        columns=(*source.columns, *added),
        about={**source.about, "Added columns": f"{', '.join(added)}, from {data.source}"},
        codes={**_codes(data), **source.codes},
    )


def with_zeros(source: PersonsTable, variables: Sequence[str]) -> PersonsTable:
    """A benefit that only a reform has is 0 in the baseline."""
    absent = [name for name in variables if name not in source.columns]
    if not absent:
        return source
    zeros = ", ".join(f"0::DOUBLE AS {quote(name)}" for name in absent)
    return replace(source, relation=f"(SELECT *, {zeros} FROM {source.relation})", columns=(*source.columns, *absent))


def first_ids(connection: Connection, query: str) -> str:
    """The first few values of a query's one column, for a message; nothing if it has no row."""
    rows = connection.execute(
        f"SELECT *, count(*) OVER () FROM (SELECT DISTINCT * FROM ({query})) ORDER BY 1 LIMIT 5"
    ).fetchall()
    more = rows[0][1] - len(rows) if rows else 0
    return ", ".join(
        f"{id:.0f}" if isinstance(id, float) else str(id) for id, _ in rows
    ) + f" and {more:,} more" * bool(more)


def _as_they_are(data: Data, wanted: set[str]) -> dict[str, pa.ChunkedArray]:
    """Columns to group or select by: numbers if all their cells are, and otherwise text. A blank is NULL."""
    import pyarrow as pa

    from tbsql.loader.microdata.numbers.cells import as_text

    names = [name for name in data.columns if name in wanted]
    batches = list(data.converted(names))
    columns = {}
    for name in names:
        read = [batch[name] for batch in batches]
        is_text = any(numbers.bad is not None and numbers.bad.filter(numbers.bad).length() for _, numbers in read)
        pieces = [as_text(cells) if is_text else numbers.values for cells, numbers in read]
        columns[name] = pa.chunked_array([chunk for piece in pieces for chunk in piece.chunks])
    return columns


def _codes(data: Data) -> dict[tuple[str, str], str]:
    """The value labels of Stata and SPSS files."""
    labelled = data.table.value_labels.items()
    return {(name, str(code).removesuffix(".0")): label for name, codes in labelled for code, label in codes.items()}


def _registered(connection: Connection, table: pa.Table) -> str:
    name = f"tbsql_{uuid4().hex}"
    connection.register(name, table)
    return name
