"""The responses that a reform's run was stored with."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.behaviour.figures import Assumption, ResponseFigures
from tbsql.analysis.statistics.sources import PersonsTable
from tbsql.store.macros import columns_of, table_of


@dataclass(frozen=True)
class Behaviour:
    figures: ResponseFigures
    assumptions: Sequence[Assumption]
    hide_under: int = 0  # a figure that rests on fewer sampled households must not be shown
    is_all_hidden: bool = False  # because the static cost is

    def is_of(self, balance_change: float | None, balance: float | None) -> bool:
        """Responses are to one baseline. They belong in a report that finds the same static cost."""
        noise = 1 + 1e-9 * abs(balance or 0)
        return balance_change is None or math.isclose(-balance_change, self.figures.static, abs_tol=noise)

    def to_send(self, hide_under: int, is_static_hidden: bool) -> Behaviour:
        return replace(self, hide_under=hide_under, is_all_hidden=is_static_hidden)


def stored_behaviour(connection: Connection, source: PersonsTable) -> Behaviour | None:
    if not source.run or tuple(columns_of(connection, source.run, "behaviour")) != ResponseFigures._fields:
        return None
    figures, assumed = (
        connection.execute(f"FROM {table_of(connection, source.run, name)}").fetchall()
        for name in ("behaviour", "assumptions")
    )
    return Behaviour(ResponseFigures(*figures[0]), [Assumption(*row) for row in assumed])
