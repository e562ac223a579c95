"""One run's rows of the published tables."""

import json
from collections import defaultdict
from collections.abc import Iterator
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import pyarrow as pa

from tbsql.analysis.statistics.choices import Choices
from tbsql.analysis.statistics.figures import Key
from tbsql.analysis.statistics.presenter import records
from tbsql.analysis.statistics.sources import ask
from tbsql.analysis.statistics.study import Study
from tbsql.publishing import columns
from tbsql.publishing.columns import NUMBER, TEXT, Columns, schema_of
from tbsql.sql import read
from tbsql.store import Store
from tbsql.store.reading import added_tables, read_problems, read_record
from tbsql.templates import macro

Row = dict[str, Any]

_LABELS = ("indicator_labels", "variable_labels", "category_labels")
_BATCH_ROWS = 100_000
_SHARES = ("share_of_all", "share_of_group")  # variants that are fractions, whatever the indicator's unit
# The tables that analyses add, each of which has a macro in templates/publishing/results, and the result that it is.
_RESULTS = {
    **dict.fromkeys(("scorecard", "scorecard_deciles", "scorecard_figures"), "scorecard"),
    **{name: name for name in ("decomposition", "sweep", "solve", "metr_change", "behaviour")},
    "metr_summary": "metr",
}


def label_tables(store: Store) -> dict[str, pa.Table]:
    tables = {name: store.connection.sql(f"FROM {name}").to_arrow_table() for name in _LABELS}
    return {name: table.cast(_described(store, name, table.schema, {})) for name, table in tables.items()}


class RunTables:
    """`sent` has had its confidential figures taken out. It is None for a run that has no indicators."""

    def __init__(self, store: Store, run: str, sent: Study | None, choices: Choices) -> None:
        self.store, self.run, self.sent, self.choices = store, run, sent, choices
        self.record, self.added = read_record(store, run), added_tables(store, run)
        is_reform = sent and any(reform.name == run for reform in sent.reforms)
        self.baseline = read_record(store, sent.baseline.name) if sent and is_reform else None
        self.caveats = sent.caveats_on(run) if sent else [one for one in read_problems(store, run) if one.caveat]
        self.indicators = list(self._indicators(sent)) if sent else []
        self.results = self._results()

    def tables(self, persons_table: str | None) -> dict[str, pa.Table]:
        store = self.store
        figure = pa.schema({**dict.fromkeys(("run", *Key._fields), TEXT), "value": NUMBER, "households": pa.int64()})
        record = store.connection.table(store.qualified("main", "runs")).limit(0).to_arrow_table().schema
        tables = {
            "indicators": (self.indicators, _described(store, "indicators", figure, columns.INDICATORS)),
            "run_variables": (
                self._variables(),
                schema_of("A label for each of a run's own taxes, benefits and variables.", columns.RUN_VARIABLES),
            ),
            "results": (
                [row for row in self.results if not row["is_hidden"]],
                schema_of("Scorecards, measures, sweeps and marginal rates: one figure to a row.", columns.RESULTS),
            ),
            "parameter_changes": (
                self._rows("scorecard_changes"),
                schema_of("What each measure of a scorecard makes of each parameter.", columns.PARAMETER_CHANGES),
            ),
            "runs": ([self._about(persons_table)], _described(store, "runs", record, columns.RUNS)),
        }
        caveats = "\n".join(problem.message for problem in self.caveats) or None
        stamps = {"run": self.run, "run_id": self.record["id"], "caveats": caveats}
        return {
            name: pa.Table.from_pylist([row | stamps for row in rows], schema)
            for name, (rows, schema) in tables.items()
        }

    def persons(self) -> pa.RecordBatchReader:
        labels = {name: label for _, _, name, _, _, label in self.store.rows_of("run_columns", self.run) if label}
        reader = self.store.connection.table(self.store.qualified(self.run, "persons")).to_arrow_reader(_BATCH_ROWS)
        described = {field.name: (field.type, labels.get(field.name, "")) for field in reader.schema}
        schema = schema_of(f"The persons of the run {self.run}. Confidential microdata.", described)
        return pa.RecordBatchReader.from_batches(schema, (batch.cast(schema) for batch in reader))

    def _indicators(self, sent: Study) -> Iterator[Row]:
        """Each has its own words, so that a chart needs no join, and a region has the name that these data give it."""
        labels, keys = sent.labels, [key for subject in sent.subjects for key in subject.figures]
        units = {row[0]: row[2] for row in self.store.fetch("FROM indicator_labels")}
        groups = {
            (breakdown, group.category): {"category_label": group.label, "category_position": position}
            for breakdown in {key.breakdown for key in keys}
            for position, group in enumerate(labels.groups(breakdown, keys), 1)
        }
        for row in (row for row in records(sent) if row["run"] == self.run):
            yield row | {
                **groups[row["breakdown"], row["category"]],
                "indicator_label": labels.indicators.get(row["indicator"], row["indicator"]),
                "variable_label": labels.variable(row["variable"]),
                "value_unit": "fraction" if row["variant"] in _SHARES else units.get(row["indicator"]),
            }

    def _results(self) -> list[Row]:
        schema = self.store.qualified(self.run)
        known = [name for name in self.added if name in _RESULTS]
        parts = [(_RESULTS[name], macro(f"publishing/results.{name}")(schema)) for name in known]
        if not parts:
            return []
        described = f"{schema}.scorecard_measures" if "scorecard_measures" in self.added else None
        limits = self.record["households"], self.choices.hide_under, self.choices.flag_under
        labels = read("publishing/result_labels")
        query = macro("publishing/results.results")(parts, labels, described, self.record["year"], *limits)
        return list(self.store.connection.sql(query).to_arrow_table().to_pylist())

    def _rows(self, table: str) -> list[Row]:
        if table not in self.added:
            return []
        return list(self.store.connection.table(self.store.qualified(self.run, table)).to_arrow_table().to_pylist())

    def _variables(self) -> list[Row]:
        """Labels that are the run's own: bch_s is one benefit in Portugal, and another in Austria."""
        standard = {row[0] for row in self.store.fetch("FROM variable_labels")}
        labels = dict(ask(self.store.connection, "monetary_labels", self.run))
        own = {row["variable"] for row in self.indicators} - standard - {""}
        return [{"variable": name, "label": labels.get(name) or name} for name in sorted(own)]

    def _about(self, persons_table: str | None) -> Row:
        limits = {"Flagged under": self.choices.flag_under, "Hidden under": self.choices.hide_under}
        common = _changes(self.baseline) if self.baseline else []
        reform = " + ".join(word for word in _changes(self.record) if word not in common)
        return self.record | {
            "options": json.dumps(self.record["options"]),
            "baseline_id": self.baseline and self.baseline["id"],
            "method": self.sent and json.dumps(self.choices.in_words(bool(self.baseline)) | limits),
            "persons_table": persons_table,
            "published": datetime.now(UTC).replace(tzinfo=None),
            "reform": reform or (self.baseline and self.record["system"]),
        }


def _changes(record: Row) -> list[str]:
    options = record["options"]
    files = [Path(file).stem for key in ("addons", "reforms") for file in options.get(key, ())]
    return [*files, *(f"{name}={to}" for key in ("switches", "constants") for name, to in options.get(key, {}).items())]


def _described(store: Store, name: str, own: pa.Schema, added: Columns) -> pa.Schema:
    """With the comments that the database has on its own table of that name."""
    comments = defaultdict(str, ask(store.connection, "comments", name))
    return schema_of(comments[""], {field.name: (field.type, comments[field.name]) for field in own} | dict(added))
