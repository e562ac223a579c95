"""Single indicators by name, for the analyses that work out many runs and compare one figure of each."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from typing import TYPE_CHECKING

from tbsql.errors import DataError, Problem, TbsqlError, did_you_mean
from tbsql.store import Store, scratch_store
from tbsql.store.macros import REQUIRED, Argument, call, install

if TYPE_CHECKING:
    import pyarrow as pa
    from duckdb import DuckDBPyConnection as Connection

# Each name's indicator, and the part of the statistics and the options that give it.
_FIGURES: dict[str, tuple[str, str, tuple[tuple[str, Argument], ...]]] = {
    "mean_income": ("mean_equivalised", "headline", ()),
    "median_income": ("median", "headline", ()),
    "gini": ("gini", "headline", ()),
    "s80s20": ("s80s20", "inequality", ()),
    "poverty_line": ("poverty_line", "headline", ()),
    "poverty_rate": ("poverty_rate", "headline", ()),
    "poverty_gap": ("poverty_gap", "poverty", ()),
    "child_poverty_rate": ("poverty_rate", "headline", (("among", "dag < 18"),)),
    "elderly_poverty_rate": ("poverty_rate", "headline", (("among", "dag >= 65"),)),
    "floating_poverty_rate": ("poverty_rate", "headline", (("anchored", False),)),
    "winners": ("winners_share", "groups", ()),
    "losers": ("losers_share", "groups", ()),
}
_TOTALS = ("net_cost", "revenue", "expenditure")
NAMES = (*_TOTALS, *_FIGURES)


def indicators(persons: pa.Table, baseline: pa.Table | None = None, names: Sequence[str] = NAMES) -> dict[str, float]:
    """Figures of a table of persons, by EUROMOD's convention. One that is undefined is NaN.

    Besides NAMES there is `total:COLUMN`. Totals are a year's, each table by its own weights. `net_cost` is the
    fall in the budget balance. The poverty line is the baseline's. `winners` and `losers` are shares of households.
    """
    tables = {"reform": persons, "baseline": persons if baseline is None else baseline}
    for name in names:
        for table in tables.values() if name == "net_cost" or name in _FIGURES else [persons]:
            _check(name, table.column_names)
    with _workshop().session() as store:
        for name, table in tables.items():
            store.connection.register(name, table)
        return _Asker(store.connection, "dag" in persons.column_names).all(names)


@cache
def _workshop() -> Store:
    """One database for the process, since a solver asks again and again."""
    store = scratch_store()
    install(store.connection)
    return store


def _check(name: str, columns: Sequence[str]) -> None:
    if name.startswith("total:"):
        needed: Sequence[str] = ("dwt", name.removeprefix("total:").lower())
    elif name in NAMES:
        needed = [column for column in REQUIRED if name in _FIGURES or column != "dag"]
    else:
        hint = did_you_mean(name, NAMES) or f"The indicators are: {', '.join(NAMES)} and total:COLUMN."
        raise TbsqlError(Problem("error", f"There is no indicator {name}.", hint=hint))
    if missing := [column for column in needed if column not in columns]:
        hint = did_you_mean(missing[0], columns) if name.startswith("total:") else ""
        message = f"The indicator {name} needs {', '.join(missing)} in the person-level output."
        raise DataError(Problem("error", message, hint=hint or "Add it to the system's DefOutput."))


class _Asker:
    """Runs each query once, however many names it answers."""

    def __init__(self, connection: Connection, has_age: bool) -> None:
        self.connection, self.has_age = connection, has_age
        self.answers: dict[str, dict[str, float | None]] = {}

    def all(self, names: Sequence[str]) -> dict[str, float]:
        import duckdb

        try:
            found = {name: self.one(name) for name in names}
        except duckdb.InvalidInputException as error:
            raise DataError(str(error).partition(": ")[2] + ".") from None
        return {name: math.nan if value is None else value for name, value in found.items()}

    def one(self, name: str) -> float | None:
        if name in _FIGURES:
            indicator, part, options = _FIGURES[name]
            figures = call("tbsql_figures", {"source": "reform", "base": "baseline", "parts": [part], **dict(options)})
            plain = "variable = 'disposable' AND variant = '' AND breakdown = 'all'"
            return self.ask(f"SELECT indicator, value FROM {figures} WHERE {plain}").get(indicator)
        if name == "net_cost":
            before, after = self.budget("baseline")["balance"], self.budget("reform")["balance"]
            return None if before is None or after is None else before - after
        if name in _TOTALS:
            return self.budget("reform")[name]
        column = name.removeprefix("total:").lower()
        totals = call("tbsql_column_totals", {"source": "reform", "variables": [column]})
        return self.ask(f"SELECT variable, total FROM {totals}")[column]

    def budget(self, table: str) -> dict[str, float | None]:
        source = table if self.has_age else f"(SELECT *, 0 AS dag FROM {table})"
        return self.ask(f"FROM {call('tbsql_budget', {'source': source})}")

    def ask(self, query: str) -> dict[str, float | None]:
        if query not in self.answers:
            self.answers[query] = dict(self.connection.execute(query).fetchall())
        return self.answers[query]
