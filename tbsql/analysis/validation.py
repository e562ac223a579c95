"""A run's figures beside external ones, and its simulated amounts beside those that people report."""

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import duckdb
import pyarrow as pa

from tbsql.analysis.statistics.named import indicators
from tbsql.compiler.ir import templating
from tbsql.engine.job import Job
from tbsql.engine.simulation import Simulation
from tbsql.errors import DataError, ModelError, Position, Problem, did_you_mean
from tbsql.loader.published import MEASURES, ExternalFigures, Figure, Pair
from tbsql.store import scratch_store
from tbsql.store.macros import install

if TYPE_CHECKING:
    import pandas as pd

Row = dict[str, Any]

# Each is a report's indicator, times this for a year.
_INDICATORS = {
    "gini": ("gini", 1),
    "poverty_rate": ("poverty_rate", 1),
    "poverty_line": ("poverty_line", 12),
    "median": ("median_income", 12),
    "mean": ("mean_income", 12),
}
_SCALES = {1e3: "thousands", 1e6: "millions", 1e9: "billions"}
_ALWAYS_READ = ("idhh", "idperson", "dwt", "dag", "ils_dispy")
_UNKNOWN_COLUMN = re.compile(r'(?:Referenced column|Binder Error: column) "?(\w+)"? (?:was )?not found', re.IGNORECASE)

VALIDATES_NOTHING = Problem("warning", "The population is synthetic, so this comparison validates nothing.")

_FIGURES = {"name": "str", "measure": "str"} | dict.fromkeys(("simulated", "external", "ratio"), "float")
_FIGURES |= {"source": "str", "note": "str"}
_STATISTICS = ("simulated", "reported", "median_difference", "mean_difference", "correlation", "within_10_percent")
_REPORTED = {"name": "str", "decile": "str", "cases": "int"} | dict.fromkeys(_STATISTICS, "float")


class Validator:
    def __init__(self, job: Job, simulation: Simulation, published: ExternalFigures) -> None:
        if simulation.persons is None or not {"idhh", "idperson", "dwt"} <= set(simulation.persons.rows.schema.names):
            raise ModelError(f"{job.system.name} has no person-level output with idhh, idperson and dwt to validate.")
        self.published, self.rows = published, simulation.persons.rows
        self.known = {*self.rows.schema.names, *job.data.columns}
        words = _words(published)
        self.as_read = [name for name in job.data.columns if name in words and name not in self.rows.schema.names]
        self.store = scratch_store()
        install(self.store.connection)
        self.store.connection.register("simulated_persons", self._persons({*words, *_ALWAYS_READ}))
        if self.as_read:
            other = pa.concat_tables(job.data.batches(["idhh", "idperson", *self.as_read]))
            self.store.connection.register("other_columns", other)
        self.store.connection.execute(templating.text("validation/queries.people", bool(self.as_read)))

    def figures(self) -> Iterator[Row]:
        named = {_INDICATORS[name][0] for each in self.published.figures if not each.variable for name in each.values}
        found = indicators(self._persons(set(_ALWAYS_READ)), names=sorted(named)) if named else {}
        overall = {name: found[key] * factor for name, (key, factor) in _INDICATORS.items() if key in found}
        for figure in self.published.figures:
            simulated = self._measures(figure) if figure.variable else overall
            for measure, external in figure.values.items():
                ratio = simulated[measure] / external if external and simulated[measure] is not None else None
                values = {"simulated": simulated[measure], "external": external, "ratio": ratio}
                yield {"name": figure.name, "measure": measure, **values, "source": figure.source, "note": figure.note}

    def compare(self, pair: Pair) -> list[Row]:
        """A row for all who report an amount, then one for each decile of income."""
        has_income = {"ils_dispy", "dag"} <= set(self.rows.schema.names)
        query = templating.text("validation/queries.pair", pair.simulated, pair.reported, pair.selection, has_income)
        return [{"name": pair.name, **row} for row in self._fetch(query, pair.name, pair.position)]

    def _measures(self, figure: Figure) -> Row:
        query = templating.text("validation/queries.figure", figure.variable, figure.selection)
        (row,) = self._fetch(query, figure.name, figure.position)
        return {measure: row[measure] / figure.scale if measure == "total" else row[measure] for measure in MEASURES}

    def _persons(self, names: set[str]) -> pa.Table:
        columns = [name for name in self.rows.schema.names if name in names]
        return pa.concat_tables(piece.select(columns) for piece in (self.rows.schema.empty_table(), *self.rows.pieces))

    def _fetch(self, query: str, name: str, position: Position) -> list[Row]:
        try:
            if len(self.store.connection.extract_statements(query)) > 1:
                raise DataError(f"{name}: an expression cannot hold a semicolon.", position)
            rows: list[Row] = self.store.connection.sql(query).to_arrow_table().to_pylist()
        except duckdb.Error as error:
            cause, hint = str(error).partition("\n")[0], ""
            if unknown := _UNKNOWN_COLUMN.search(cause):
                cause = f"neither the run's persons nor the data have a column {unknown[1]}."
                hint = did_you_mean(unknown[1], self.known)
            raise DataError(f"{name}: {cause}", position, hint) from None
        return rows


def _words(published: ExternalFigures) -> set[str]:
    texts = [text for figure in published.figures for text in (figure.variable, figure.selection.where)]
    texts += [text for pair in published.pairs for text in (pair.simulated, pair.reported, pair.selection.where)]
    return set(re.findall(r"\w+", " ".join(texts).lower()))


def validation_tables(
    job: Job, simulation: Simulation, published: ExternalFigures
) -> tuple["pd.DataFrame", "pd.DataFrame", list[Problem]]:
    """The figures beside the external ones, the amounts beside those reported, and what qualifies them."""
    import pandas as pd

    validator = Validator(job, simulation, published)
    figures = pd.DataFrame(list(validator.figures()), columns=list(_FIGURES)).astype(_FIGURES)
    rows, said = [], [VALIDATES_NOTHING] if job.data.synthetic else []
    scales = {figure.scale for figure in published.figures if "total" in figure.values}
    if len(scales) == 1 and (word := _SCALES.get(scales.pop())):
        said.append(Problem("note", f"Totals are in {word} a year."))
    for pair in published.pairs:
        rows += (found := validator.compare(pair))
        said += [] if found else [Problem("warning", f"{pair.name}: nobody selected reports {pair.reported}.")]
        said += [Problem("note", f"{pair.name}: {pair.remark}")] if found and pair.remark else []
    if validator.as_read and (job.dataset.income_year != job.system.year or job.system.exchange_rate):
        message = f"{', '.join(validator.as_read)}: taken from the data as read, neither uprated nor converted."
        said.append(Problem("warning", message, hint="Add it to the system's output to have it treated as an input."))
    compared = pd.DataFrame(rows, columns=list(_REPORTED)).astype(_REPORTED)
    return figures, compared, said
