"""Single indicators by name, for the analyses that work out many runs and compare one figure of each."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from typing import NamedTuple

import pyarrow as pa
from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.statistics import caveats, checks
from tbsql.analysis.statistics.sources import PersonsTable, from_arrow, refusing
from tbsql.errors import DataError, Problem, TbsqlError, did_you_mean
from tbsql.language.system import System
from tbsql.store import Store, scratch_store
from tbsql.store.macros import REQUIRED, Argument, call, install


class _Figure(NamedTuple):
    """An indicator, and the part of the statistics and the options that give it."""

    indicator: str
    part: str = "headline"
    options: Mapping[str, Argument] = {}
    decile: str = "all"
    counts_households: bool = False
    variant: str = ""


_FIGURES = {
    "mean_income": _Figure("mean_equivalised"),
    "median_income": _Figure("median"),
    "gini": _Figure("gini"),
    "s80s20": _Figure("s80s20", "inequality"),
    "poverty_line": _Figure("poverty_line"),
    "poverty_rate": _Figure("poverty_rate"),
    "poverty_gap": _Figure("poverty_gap", "poverty"),
    "child_poverty_rate": _Figure("poverty_rate", "summary", variant="under_18"),
    "elderly_poverty_rate": _Figure("poverty_rate", "summary", variant="from_65"),
    "floating_poverty_rate": _Figure("poverty_rate", options={"anchored": False}),
    "winners": _Figure("winners_share", "groups"),
    "losers": _Figure("losers_share", "groups"),
}
_FRAME = ["idhh", "idperson", "dwt"]
_TOTALS = ("net_cost", "revenue", "expenditure")
NAMES = (*_TOTALS, *_FIGURES)
_FIGURES |= {
    f"decile_{word}:{decile}": _Figure(indicator, "gains", decile=str(decile), counts_households=word == "moved")
    for word, indicator in (("gain", "gain"), ("moved", "gain"), ("income", "baseline_income"))
    for decile in range(1, 11)
}


class Scores(NamedTuple):
    values: dict[str, float]
    problems: list[Problem]


def indicators(persons: pa.Table, baseline: pa.Table | None = None, names: Sequence[str] = NAMES) -> dict[str, float]:
    return score(persons, baseline, names).values


def score(
    persons: pa.Table,
    baseline: pa.Table | None = None,
    names: Sequence[str] = NAMES,
    systems: tuple[System | None, System | None] = (None, None),
    options: Mapping[str, Argument] = {},
) -> Scores:
    """Figures of a table of persons, as a report gives them, with what undermines them. One that is undefined is NaN.

    Besides NAMES there are `total:COLUMN`; `decile_gain:N`, what the baseline's decile N gains in all;
    `decile_moved:N`, its sampled households whose income changes; and `decile_income:N`.
    Totals are a year's. `systems` are those of
    `persons` and `baseline`. `options` are arguments of the macro `statistics`, such as `scale`.
    """
    tables = (persons, persons if baseline is None else baseline)
    for name in names:
        for table in tables if name == "net_cost" or name in _FIGURES else [persons]:
            _check(name, table.column_names)
    with workshop().session() as store:
        reform, base = (from_arrow(store.connection, *pair) for pair in zip(tables, systems, strict=True))
        is_itself = tables[0] is tables[1] and systems[0] is systems[1]  # so it needs no pairing
        asker = _Asker(store.connection, reform if is_itself else base, reform, options)
        asker.is_aligned = all(name in one.column_names for one in tables for name in _FRAME) and (
            tables[0].select(_FRAME).equals(tables[1].select(_FRAME))
        )
        asker.wanted = [_FIGURES[name] for name in names if name in _FIGURES]
        found = {name: asker.one(name) for name in names}
        values = {name: math.nan if value is None else value for name, value in found.items()}
        return Scores(values, list(dict.fromkeys(asker.problems)))


@cache
def workshop() -> Store:
    """One database for the process, since a solver asks again and again."""
    store = scratch_store()
    install(store.connection)
    return store


def _check(name: str, columns: Sequence[str]) -> None:
    if name.startswith("total:"):
        needed: Sequence[str] = ("dwt", name.removeprefix("total:").lower())
    elif name in _TOTALS or name in _FIGURES:
        needed = [column for column in REQUIRED if name in _FIGURES or column != "dag"]
    else:
        hint = did_you_mean(name, NAMES) or f"The indicators are: {', '.join(NAMES)} and total:COLUMN."
        raise TbsqlError(f"There is no indicator {name}.", hint=hint)
    if missing := [column for column in needed if column not in columns]:
        hint = did_you_mean(missing[0], columns) if name.startswith("total:") else ""
        message = f"The indicator {name} needs {', '.join(missing)} in the person-level output."
        raise DataError(message, hint=hint or "Add it to the system's DefOutput.")


class _Asker:
    """Runs each query once, however many names it answers."""

    def __init__(
        self, connection: Connection, baseline: PersonsTable, reform: PersonsTable, options: Mapping[str, Argument]
    ) -> None:
        self.connection, self.baseline, self.reform, self.options = connection, baseline, reform, options
        self.answers: dict[str, dict[tuple[str, ...], tuple[float, int]]] = {}
        self.problems: list[Problem] = []
        self.wanted: list[_Figure] = []
        self.is_aligned = False  # both have the same persons in the same order, with the same weights

    def one(self, name: str) -> float | None:
        if name in _FIGURES:
            return self.figure(_FIGURES[name])
        if name == "net_cost":
            before, after = self._budget_of(self.baseline), self.budget
            found = caveats.reconcile(self.connection, self.baseline, self.reform, before, after)
            self.problems += found.problems(currency=self.reform.currency)
            return None if before.balance is None or after.balance is None else before.balance - after.balance
        if name in _TOTALS:
            return self.budget.revenue if name == "revenue" else self.budget.expenditure
        if set(REQUIRED) <= set(self.reform.columns):
            _ = self.budget  # which makes the checks
        totals = {"source": self.reform.relation, "variables": [name.removeprefix("total:").lower()]}
        total: float | None = self.connection.execute(f"FROM {call('tbsql_column_totals', totals)}").fetchall()[0][1]
        return total

    @cached_property
    def budget(self) -> caveats.Budget:
        if not self.is_aligned:
            stranger, reweighted = checks.pairing(self.connection, self.baseline, self.reform)
            self.problems += [] if stranger else reweighted
        return self._budget_of(self.reform)

    def _budget_of(self, table: PersonsTable) -> caveats.Budget:
        """The checks take longer than the sums, and the query for any figure makes them on both tables."""
        return caveats.budget_of(self.connection, table, checked=self.is_aligned and bool(self.wanted))

    def figure(self, figure: _Figure) -> float | None:
        wanted = {"doubts", *(other.part for other in self.wanted if other.options == figure.options)}
        parts = sorted(wanted - {"headline"} if "summary" in wanted else wanted)  # the one holds the other
        tables = {
            "source": self.reform.relation,
            "base": None if self.baseline is self.reform else self.baseline.relation,
        }
        query = call("tbsql_figures", {**tables, "parts": parts, **self.options, **figure.options})
        if query not in self.answers:
            with refusing(self.reform):
                rows = self.connection.execute(f"SELECT * EXCLUDE (replicate) FROM {query}").fetchall()
            self.answers[query] = {row[:5]: row[5:] for row in rows}
        found = self.answers[query]
        codes = [key[1] for key in found if key[0] == "doubt"]
        self.problems += caveats.doubts(self.connection, codes, [figure.indicator]) if codes else []
        if figure.decile == "all":
            return found.get((figure.indicator, "disposable", figure.variant, "all", "all"), (None,))[0]
        return found.get((figure.indicator, "disposable", "", "decile", figure.decile), (0, 0))[
            figure.counts_households
        ]
