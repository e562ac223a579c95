"""The few figures that sum a reform up, from results in memory, for one reform after another against one baseline."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import pyarrow as pa
from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.statistics import caveats, checks
from tbsql.analysis.statistics.choices import Choices
from tbsql.analysis.statistics.figures import Estimate, Figures, Key, value_of
from tbsql.analysis.statistics.labels import read_labels
from tbsql.analysis.statistics.named import workshop
from tbsql.analysis.statistics.sources import PersonsTable, from_arrow, refusing
from tbsql.analysis.statistics.study import Study, Subject
from tbsql.errors import Problem
from tbsql.language.system import System
from tbsql.store.macros import call

_GAP = Key("total", "unreconciled")
PARTS = ["overview", "doubts"]


class Overview:
    """It keeps the baseline's figures. Any thread may ask for a reform's."""

    def __init__(self, persons: pa.Table, system: System, problems: Sequence[Problem], synthetic: bool) -> None:
        self._persons, self._system = persons, system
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
            base = replace(from_arrow(connection, self._persons, self._system), name=baseline.name)
            table = replace(from_arrow(connection, persons, system), name="Reform", synthetic=baseline.source.synthetic)
            is_same = all(persons[name].equals(self._persons[name]) for name in ("idhh", "idperson", "dwt"))
            said = [] if is_same else checks.check_pair(connection, base, table)
            figures, doubts = _figures(connection, table, base)
            # The budget's own query only serves to measure a new gap in the accounts, and there seldom is one.
            has_gap = value_of(figures, _GAP) != value_of(baseline.figures, _GAP)
            budget = caveats.budget_of(connection, table, base) if has_gap else self._budget
            reconciled = caveats.reconcile(connection, base, table, self._budget, budget)
        changed = {key: _against(found, baseline.figures.get(key)) for key, found in figures.items()}
        reform = Subject(table, changed, True, None, reconciled, [*problems, *said, *doubts])
        return replace(self.alone, subjects=[baseline, reform])


def _figures(connection: Connection, table: PersonsTable, base: PersonsTable | None) -> tuple[Figures, list[Problem]]:
    query = call("tbsql_figures", {"source": table.relation, "base": base.relation if base else None, "parts": PARTS})
    with refusing(table):
        rows = connection.execute(f"SELECT * EXCLUDE (replicate) FROM {query}").fetchall()
    figures = {Key(*row[:5]): Estimate(*row[5:]) for row in rows if row[0] != "doubt"}
    codes = [row[1] for row in rows if row[0] == "doubt"]
    return figures, caveats.doubts(connection, codes, {key.indicator for key in figures}) if codes else []


def _against(after: Estimate, before: Estimate | None) -> Estimate:
    if before is None or before.value is None or after.value is None:
        return after
    if math.isclose(after.value, before.value, rel_tol=1e-14):  # as tbsql_difference has it
        return after._replace(change=0.0, relative_change=0.0)
    change = after.value - before.value
    return after._replace(change=change, relative_change=change / abs(before.value) if before.value else None)
