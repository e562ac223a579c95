"""The tables that `tbsql publish` sends. Their columns are a promise to every dashboard that reads them."""

from __future__ import annotations

import json
from collections.abc import Mapping
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any

import pyarrow as pa

from tbsql.analysis.statistics.presenter import records
from tbsql.analysis.statistics.sources import ask
from tbsql.analysis.statistics.study import Study
from tbsql.sql import literal
from tbsql.store.macros import table_of

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection

_LABELS = ("indicator_labels", "variable_labels", "category_labels")
_BATCH_ROWS = 100_000
_TEXT, _NUMBER = pa.string(), pa.float64()

# The columns that publishing adds to those of the database's own `indicators` and `runs`.
_FIGURES = {
    "flagged": (pa.bool_(), "True if it rests on few sampled households. Those on fewer still are not published."),
    "se": (_NUMBER, "The standard error, if replicates were asked for."),
    "low": (_NUMBER, "The lower end of the 95% interval."),
    "high": (_NUMBER, "The upper end of the 95% interval."),
    "baseline": (_TEXT, "The run whose weights, deciles and poverty line were used, if not this one's own."),
    "change": (_NUMBER, "The value less the baseline's. For a rate it is a fraction, not points."),
    "change_se": (_NUMBER, "The standard error of the change."),
    "change_low": (_NUMBER, "The lower end of the change's 95% interval."),
    "change_high": (_NUMBER, "The upper end of the change's 95% interval."),
    "relative_change": (_NUMBER, "The change over the size of the baseline's value."),
    "run_id": (_TEXT, "The id in runs of the run that it was worked out from."),
    "caveats": (_TEXT, "What undermines the figures, a sentence or two on each line. Show it beside them."),
}
_RUNS = {
    "baseline_id": (_TEXT, "The id of the run that it was set against, if any."),
    "method": (_TEXT, "How its indicators were worked out, as JSON."),
    "persons_table": (_TEXT, "Where its person-level rows are, if they were asked for."),
    "published": (pa.timestamp("us"), "When it was published, in UTC."),
    "caveats": _FIGURES["caveats"],
}
_VARIABLES = {
    "run": "The run's name, as in runs.",
    "variable": "The code in indicators.variable.",
    "label": "The variable in words, as the run's system has it.",
}
_KEYS = dict.fromkeys(("run", "indicator", "variable", "variant", "breakdown", "category"), _TEXT)


def label_tables(connection: Connection) -> dict[str, pa.Table]:
    return {name: _commented(connection, name, _fetch(connection, f"FROM {name}")) for name in _LABELS}


def run_id(connection: Connection, run: str) -> str:
    return str(connection.execute(f"SELECT id FROM main.runs WHERE run = {literal(run)}").fetchall()[0][0])


def run_tables(connection: Connection, run: str, sent: Study | None, persons_table: str | None) -> dict[str, pa.Table]:
    """One run's rows. `sent` has had its confidential figures taken out."""
    own = run_id(connection, run)
    caveats = "\n".join(problem.message for problem in sent.caveats_on(run)) or None if sent else None
    stamps = {"run_id": own, "caveats": caveats}
    rows = [record | stamps for record in (records(sent) if sent else ()) if record["run"] == run]
    kinds = _KEYS | {"value": _NUMBER, "households": pa.int64()} | {name: kind for name, (kind, _) in _FIGURES.items()}
    figures = pa.Table.from_pylist(rows, pa.schema(kinds))
    is_reform = sent is not None and any(reform.name == run for reform in sent.reforms)
    added = {
        "baseline_id": run_id(connection, sent.baseline.name) if sent and is_reform else None,
        "method": sent and _method(sent, is_reform),
        "persons_table": persons_table,
        "published": datetime.now(UTC).replace(tzinfo=None),
        "caveats": caveats,
    }
    about = _fetch(
        connection, f"SELECT * REPLACE (options::VARCHAR AS options) FROM main.runs WHERE run = {literal(run)}"
    )
    for name, (kind, _) in _RUNS.items():
        about = about.append_column(name, pa.array([added[name]], kind))
    return {
        "indicators": _commented(connection, "indicators", figures, _FIGURES),
        "run_variables": _variables(connection, run, {row["variable"] for row in rows}),
        "runs": _commented(connection, "runs", about, _RUNS),
    }


def _variables(connection: Connection, run: str, published: set[str]) -> pa.Table:
    """Labels that are the run's own: bch_s is one benefit in Portugal, and another in Austria."""
    standard = {name for (name,) in connection.execute("SELECT variable FROM variable_labels").fetchall()}
    labels = dict(ask(connection, "monetary_labels", run))
    rows = [
        {"run": run, "variable": name, "label": labels.get(name) or name}
        for name in sorted(published - standard - {""})
    ]
    schema = pa.schema(dict.fromkeys(_VARIABLES, _TEXT))
    about = "A label for each of a run's own taxes, benefits and chosen variables."
    return pa.Table.from_pylist(rows, _with_comments(schema, about, _VARIABLES))


def persons_reader(connection: Connection, run: str) -> pa.RecordBatchReader:
    labels = f"SELECT column_name, label FROM main.run_columns WHERE run = {literal(run)} AND label <> ''"
    comments = dict(connection.execute(labels).fetchall())
    reader = connection.sql(f"FROM {table_of(connection, run)}").to_arrow_reader(_BATCH_ROWS)
    schema = _with_comments(reader.schema, f"The persons of the run {run}. Confidential microdata.", comments)
    return pa.RecordBatchReader.from_batches(schema, (batch.cast(schema) for batch in reader))


def _method(sent: Study, is_reform: bool) -> str:
    choices = sent.choices
    return json.dumps(
        choices.in_words(is_reform) | {"Flagged under": choices.flag_under, "Hidden under": choices.hide_under}
    )


def _fetch(connection: Connection, query: str) -> pa.Table:
    return connection.sql(query).to_arrow_table()


def _commented(
    connection: Connection, name: str, table: pa.Table, added: Mapping[str, tuple[Any, str]] = {}
) -> pa.Table:
    """Give a table the comments that the database has on its own of that name."""
    comments = dict(ask(connection, "comments", name)) | {column: comment for column, (_, comment) in added.items()}
    return table.cast(_with_comments(table.schema, comments.get("", ""), comments))


def _with_comments(schema: pa.Schema, about: str, comments: Mapping[str, str]) -> pa.Schema:
    return pa.schema(
        [field.with_metadata({"comment": comments.get(field.name, "")}) for field in schema], {"comment": about}
    )
