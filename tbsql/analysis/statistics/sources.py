"""What a report is made from: stored runs, and output files."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any
from uuid import uuid4

import duckdb
import pyarrow as pa
from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.groupings import LABELS, MAPPED
from tbsql.analysis.statistics.choices import Choices
from tbsql.errors import DataError, Position, Problem
from tbsql.language.budget import Ledger
from tbsql.language.system import System
from tbsql.language.variables import is_monetary_by_name, is_simulated
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.whole_columns import as_they_are, labels_of
from tbsql.sql import literal
from tbsql.store.macros import REQUIRED, account_columns, columns_of, stored_system, table_of
from tbsql.templates import macro

# Options that change no result.
_UNTOLD = ("db", "name", "out", "out_format", "threads", "memory_limit", "chunk_persons", "steps", "engine", "profile")


@dataclass(frozen=True)
class PersonsTable:
    """A table of persons in the connection, and what is known about it."""

    name: str
    relation: str  # as SQL
    columns: tuple[str, ...]
    about: Mapping[str, str]  # what made it, in words
    currency: str = ""
    synthetic: bool = False
    labels: Mapping[str, str] = field(default_factory=dict)  # of monetary columns
    codes: Mapping[tuple[str, str], str] = field(default_factory=dict)  # labels of a column's values
    problems: tuple[Problem, ...] = ()  # of reading a file, or a run's caveats
    system: System | None = None
    run: str = ""  # its name in the database, if it is a run
    data: str = ""
    income_year: int | None = None

    @cached_property
    def ledger(self) -> Ledger | None:
        return Ledger.of(self.system) if self.system else None

    @cached_property
    def instruments(self) -> list[str]:
        found = instruments_among(self.columns, self.ledger)
        return [name for name in found if name in self.labels] if self.run else found

    def refusal(self, message: str, hint: str = "") -> DataError:
        return DataError(message, Position(self.name), hint)


def instruments_among(columns: Iterable[str], ledger: Ledger | None = None) -> list[str]:
    """The simulated columns that are paid or received, and not only steps on the way, such as a tax base.

    They are those in the system's standard lists. Without these, EUROMOD's names tell: b, p and t start a benefit's,
    a pension's and a tax's.
    """
    simulated = [name for name in columns if is_simulated(name)]
    listed = ledger.instruments() if ledger else set()
    return [name for name in simulated if name in listed] or [name for name in simulated if name[0] in "bpt"]


def sql(step: str, *arguments: object) -> str:
    """A macro of `templates/analysis/statistics.sql.j2`."""
    return str(macro(f"analysis/statistics.{step}")(*arguments))


def ask(connection: Connection, step: str, *arguments: object) -> list[Any]:
    return connection.execute(sql(step, *arguments)).fetchall()


@contextmanager
def refusing(table: PersonsTable) -> Iterator[None]:
    """The statistics make their own checks, and stop a query with the cause."""
    try:
        yield
    except duckdb.InvalidInputException as error:
        raise table.refusal(str(error).partition(": ")[2].removesuffix(".") + ".") from None


def mentioned(choices: Choices) -> set[str]:
    """Every word in the user's expressions that could be a column."""
    texts = [text.lower() for _, text in choices.expressions()]
    words = (word for text in texts for word in (text, *re.findall(r"\w+", text), *re.findall(r'"([^"]+)"', text)))
    return {*words, *choices.variables}


def from_run(connection: Connection, run: str) -> PersonsTable:
    cursor = connection.execute(sql("run", run))
    row = dict(zip([column[0] for column in cursor.description], cursor.fetchall()[0], strict=True))
    columns = columns_of(connection, run)
    if not columns:
        hint = "Add a DefOutput on a unit of type IND."
        raise DataError(f"The run {run} has no person-level output.", hint=hint)
    caveats = [
        Problem(severity, message, Position(file, line), policy, function, hint, caveat=True)
        for severity, message, file, line, policy, function, hint in ask(connection, "caveats", run)
    ]
    return PersonsTable(
        run,
        connection.execute(f"SELECT tbsql_source({literal(run)})").fetchall()[0][0],
        tuple(columns),
        _about_run(connection, row),
        row["currency"],
        row["synthetic"],
        dict(ask(connection, "monetary_labels", run)),
        problems=tuple(caveats),
        system=stored_system(connection, run),
        run=run,
        data=row["data"],
        income_year=row["income_year"],
    )


def from_arrow(connection: Connection, persons: pa.Table, system: System | None) -> PersonsTable:
    return from_table(_registered(connection, persons), persons.column_names, system)


def from_table(name: str, columns: Sequence[str], system: System | None) -> PersonsTable:
    """A result that is not stored. Totals need no age, so it may lack one."""
    accounts = account_columns(Ledger.of(system) if system else Ledger({}), columns)
    currency = system.currency_label if system else ""
    relation = f"(SELECT *, {accounts} FROM {name})"
    return with_zeros(PersonsTable("", relation, tuple(columns), {}, currency, system=system), ["dag"])


def _about_run(connection: Connection, row: Mapping[str, Any]) -> dict[str, str]:
    options = {name: value for name, value in json.loads(row["options"]).items() if name not in _UNTOLD}
    absent = ask(connection, "missing_inputs", row["run"])
    about = {
        "Run": f"{row['run']}, made {row['created']:%Y-%m-%d %H:%M} UTC by tbsql {row['tbsql_version']}",
        "System": f"{row['system']} ({', '.join(filter(None, [row['country'], str(row['year'])]))})",
        "Data": row["data"] + (f", incomes of {row['income_year']}" if row["income_year"] else ""),
        "Options": options_in_words(options),
        "Inputs that the data lack": ", ".join(name for (name,) in absent),
    }
    return {name: text for name, text in about.items() if text}


def options_in_words(options: Mapping[str, object]) -> str:
    return "; ".join(f"{name}: {_in_words(value)}" for name, value in options.items()) or "none"


def _in_words(value: object) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{name} = {item}" for name, item in value.items())
    return ", ".join(map(str, value)) if isinstance(value, list) else str(value)


def from_data(connection: Connection, data: Data, choices: Choices) -> PersonsTable:
    """Only the columns that the report can use are read."""
    (lists,) = connection.execute("SELECT tbsql_lists() || tbsql_optional_lists()").fetchall()[0]
    instruments = instruments_among(data.columns)
    wanted = {*REQUIRED, "dgn", "les", *lists, *instruments, *choices.variables}
    numbers = [name for name in data.columns if name in wanted]
    if "idperson" not in numbers:
        hint = f"A report needs a row for each person, with {', '.join(REQUIRED)}."
        raise DataError("There is no column idperson.", Position(data.source), hint)
    table = pa.concat_tables(data.batches(numbers))
    for name, values in as_they_are(data, mentioned(choices) - wanted).items():
        table = table.append_column(name, values)
    return PersonsTable(
        data.name,
        _registered(connection, table),
        data.columns,
        {"Output file": data.source},
        codes=labels_of(data),
        problems=tuple(data.warnings),
    )


def completed(connection: Connection, source: PersonsTable, choices: Choices, extra: Data | None) -> PersonsTable:
    """With the columns that the choices name and that the output lacks."""
    source = with_columns(connection, source, extra, mentioned(choices)) if extra else source
    return with_groupings(connection, source, choices)


def with_columns(connection: Connection, source: PersonsTable, data: Data, wanted: Iterable[str]) -> PersonsTable:
    """Add the columns that an output lacks, such as a region or a stratum, from a file of persons or households."""
    added = as_they_are(data, set(wanted) - set(source.columns))
    if not added:
        return source
    keys = [name for name in ("idhh", "idperson") if name in data.columns] or ["idhh"]
    ids = pa.concat_tables(data.batches(keys))
    table = _registered(connection, pa.table({key: ids[key] for key in keys} | added))
    faults = {"lacks": sql("lacking", source.relation, table, keys), "repeats": sql("repeated", table, keys)}
    for fault, query in faults.items():
        if found := first_ids(connection, query):
            hint = "" if "idhh" in keys else "If persons are numbered within households, it needs idhh too."
            message = f"{data.source} {fault} the {keys[-1]} {found}, so {', '.join(added)} cannot be taken from it."
            raise source.refusal(message, hint)
    return replace(
        source,
        relation=sql("with_columns", source.relation, table, keys),
        columns=(*source.columns, *added),
        about={**source.about, "Added columns": f"{', '.join(added)}, from {data.source}"},
        codes={**labels_of(data), **source.codes},
    )


def with_groupings(connection: Connection, source: PersonsTable, choices: Choices) -> PersonsTable:
    """Add what a run has kept of its data: value labels, and the columns to group by that its output lacks."""
    if not source.run:
        return source
    tables = {table: columns_of(connection, source.run, table) for table in ("inputs", MAPPED, LABELS)}
    is_money = source.system.is_monetary if source.system else is_monetary_by_name
    # An amount among the inputs is not yet uprated, so it cannot stand in for the output's.
    inputs = [name for name in tables["inputs"] if not is_money(name)]
    for table, columns in (("inputs", inputs), (MAPPED, tables[MAPPED])):
        wanted = mentioned(choices).difference(source.columns, choices.variables)
        added = [name for name in columns if name in wanted]
        if added and {"idhh", "idperson"} <= {*tables[table]} & {*source.columns}:
            relation = sql("with_stored_columns", source.relation, table_of(connection, source.run, table), added)
            source = replace(source, relation=relation, columns=(*source.columns, *added))
    labels = ask(connection, "value_labels", table_of(connection, source.run, LABELS)) if tables[LABELS] else []
    return replace(source, codes={**{(name, code): label for name, code, label in labels}, **source.codes})


def with_zeros(source: PersonsTable, variables: Sequence[str]) -> PersonsTable:
    """A benefit that only a reform has is 0 in the baseline."""
    absent = [name for name in variables if name not in source.columns]
    if not absent:
        return source
    return replace(source, relation=sql("with_zeros", source.relation, absent), columns=(*source.columns, *absent))


def first_ids(connection: Connection, query: str) -> str:
    """The first few values of a query's one column, for a message; nothing if it has no row."""
    rows = ask(connection, "first_few", query)
    more = rows[0][1] - len(rows) if rows else 0
    return ", ".join(id for id, _ in rows) + (f" and {more:,} more" if more else "")


def _registered(connection: Connection, table: pa.Table) -> str:
    name = f"tbsql_{uuid4().hex}"
    connection.register(name, table)
    return name
