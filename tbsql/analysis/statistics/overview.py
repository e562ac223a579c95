"""The few figures that sum a reform up, from results in memory, for one reform after another against one baseline."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import pyarrow as pa
from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.statistics import caveats, checks
from tbsql.analysis.statistics.choices import Choices
from tbsql.analysis.statistics.figures import Estimate, Figures, Key, value_of
from tbsql.analysis.statistics.labels import read_labels
from tbsql.analysis.statistics.named import workshop
from tbsql.analysis.statistics.sources import PersonsTable, from_arrow, from_table, refusing
from tbsql.analysis.statistics.study import Study, Subject
from tbsql.engine.scratch import scratch
from tbsql.errors import Problem
from tbsql.language.system import System
from tbsql.store.macros import call, figure_macros

_GAP = Key("total", "unreconciled")
_WORTH_PREPARING = 30_000  # persons; with more, the optimizer and a second thread save more than planning costs
PARTS = ["overview", "doubts"]


class Overview:
    """It keeps the baseline's figures. Any thread may ask for a reform's."""

    def __init__(self, persons: pa.Table, system: System, problems: Sequence[Problem], synthetic: bool) -> None:
        self._persons = persons
        self._base = replace(from_table("tbsql_before", persons.column_names, system), name="Baseline")
        with workshop().session() as store:
            table = replace(from_arrow(store.connection, persons, system), name="Baseline", synthetic=synthetic)
            figures, doubts = _figures(store.connection, table, None)
            self._budget = caveats.budget_of(store.connection, table)
            subject = Subject(table, figures, remarks=[*problems, *doubts])
            labels = read_labels(store.connection, [table])
        self.alone = Study(
            [subject], Choices(period=system.report.period), labels, (), (), [*caveats.other_unit(system)]
        )

    def of(self, persons: pa.Table, system: System, problems: Sequence[Problem]) -> Study:
        """The baseline with this reform."""
        baseline = self.alone.baseline
        with workshop().session() as store:
            connection = store.connection
            given = {"tbsql_before": self._persons, "tbsql_after": persons}
            for name, rows in given.items():
                connection.register(name, rows)
            base, table = self._base, from_table("tbsql_after", persons.column_names, system)
            table = replace(table, name="Reform", synthetic=baseline.source.synthetic)
            is_same = all(persons[name].equals(self._persons[name]) for name in ("idhh", "idperson", "dwt"))
            said = [] if is_same else checks.check_pair(connection, base, table)
            figures, doubts = _figures(connection, table, base, given if len(persons) <= _WORTH_PREPARING else {})
            # The budget's own query only serves to measure a new gap in the accounts, and there seldom is one.
            has_gap = value_of(figures, _GAP) != value_of(baseline.figures, _GAP)
            budget = caveats.budget_of(connection, table, base) if has_gap else self._budget
            reconciled = caveats.reconcile(connection, base, table, self._budget, budget)
        changed = {key: _against(found, baseline.figures.get(key)) for key, found in figures.items()}
        reform = Subject(table, changed, True, None, reconciled, [*problems, *said, *doubts])
        return replace(self.alone, subjects=[baseline, reform])


def _figures(
    connection: Connection, table: PersonsTable, base: PersonsTable | None, given: Mapping[str, pa.Table] | None = None
) -> tuple[Figures, list[Problem]]:
    """With the tables that it reads `given`, the query is planned once for all reforms."""
    query = call("tbsql_figures", {"source": table.relation, "base": base.relation if base else None, "parts": PARTS})
    query = f"SELECT * EXCLUDE (replicate) FROM {query}"
    with refusing(table):
        rows = _prepared(query, given) if given else connection.execute(query).fetchall()
    figures = {Key(*row[:5]): Estimate(*row[5:]) for row in rows if row[0] != "doubt"}
    codes = [row[1] for row in rows if row[0] == "doubt"]
    return figures, caveats.doubts(connection, codes, {key.indicator for key in figures}) if codes else []


def _prepared(query: str, given: Mapping[str, pa.Table]) -> list[tuple[Any, ...]]:
    work = (query, [rows.schema for rows in given.values()])
    with scratch(prepared_for=work) as database:
        if database.prepared_for is None:
            database.connection.execute(figure_macros())
            for name, rows in given.items():
                database.load(name, rows.slice(0, 0))
            database.prepare("figures", query)
            database.prepared_for = work
        database.connection.begin()
        for name, rows in given.items():
            database.load(name, rows)
        found = database.connection.execute("EXECUTE figures").fetchall()
        database.connection.rollback()
    return found


def _against(after: Estimate, before: Estimate | None) -> Estimate:
    if before is None or before.value is None or after.value is None:
        return after
    if math.isclose(after.value, before.value, rel_tol=1e-14):  # as tbsql_difference has it
        return after._replace(change=0.0, relative_change=0.0)
    change = after.value - before.value
    return after._replace(change=change, relative_change=change / abs(before.value) if before.value else None)
