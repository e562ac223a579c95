"""The summary that follows a run: totals and recipients by instrument, inequality and poverty."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from textwrap import shorten

from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.report.numbers import aligned, magnitude, per_period
from tbsql.analysis.statistics.caveats import doubts, other_unit
from tbsql.analysis.statistics.choices import PERIODS
from tbsql.analysis.statistics.labels import read_labels
from tbsql.analysis.statistics.sources import PersonsTable, from_run, refusing
from tbsql.errors import DataError
from tbsql.store.macros import REQUIRED, call, columns_of, provide

_LISTS = ("ils_origy", "ils_ben", "ils_tax", "ils_taxco", "ils_sicee", "ils_sicse", "ils_sicer", "ils_dispy")
_MOST_INSTRUMENTS = 40
_AT_ONCE = 100  # variables in a query


@dataclass(frozen=True)
class Total:
    variable: str
    label: str
    amount: float  # a year
    persons: float


@dataclass(frozen=True)
class Headline:
    totals: tuple[Total, ...] = ()
    figures: Mapping[str, float] = field(default_factory=dict)  # by indicator
    currency: str = ""
    remarks: tuple[str, ...] = ()
    period: str = "month"  # in which it shows the median and the line, which are monthly

    def text(self) -> str:
        return "\n\n".join(filter(None, [self._totals(), self._distribution(), "\n".join(self.remarks)]))

    def _totals(self) -> str:
        if not self.totals:
            return ""
        unit, word = magnitude(max(abs(total.amount) for total in self.totals))
        heading = ["", "", " ".join(filter(None, [self.currency, word, "a year"])), "Persons"]
        rows = [
            [t.variable, shorten(t.label, 52, placeholder="…"), f"{t.amount / unit:z,.1f}", f"{t.persons:,.0f}"]
            for t in self.totals
        ]
        return "\n".join(aligned([heading, *rows], left=2))

    def _distribution(self) -> str:
        money, unit = per_period(PERIODS[self.period]), f"{self.currency} a {self.period}".strip()
        amounts = {name: money.text(self.figures.get(name, 0)) for name in ("median", "poverty_line")}
        sentences = {
            "gini": "Gini {gini:.3f}.",
            "median": "Median equivalised income {median} {unit}.",
            "poverty_rate": "Poverty {poverty_rate:.1%}, at a line of {poverty_line}.",
        }
        known = [text for name, text in sentences.items() if name in self.figures]
        return " ".join(known).format(unit=unit, **{**self.figures, **amounts})


def headline(connection: Connection, run: str) -> Headline:
    """Whatever the run's columns allow, which may be nothing."""
    if not columns_of(connection, run):
        return Headline()
    provide(connection)
    source = from_run(connection, run)
    variables = [*source.instruments, *(name for name in _LISTS if name in source.columns)]
    if not variables:
        return Headline()
    shown, left_out = _largest(_totals(connection, source, variables))
    remarks = [f"{left_out} smaller instruments are not listed."] if left_out else []
    if "dwt" not in source.columns:
        remarks.append("The totals are not weighted, since the output has no dwt.")
    figures, said = _figures(connection, source)
    unit = [problem.message for problem in other_unit(source.system)] if figures else []
    period = source.system.report.period if source.system else "month"
    return Headline(shown, figures, source.currency, (*remarks, *said, *unit), period)


def _totals(connection: Connection, source: PersonsTable, variables: list[str]) -> list[Total]:
    labels = {
        **read_labels(connection, [source]).variables,
        **{name: source.labels[name] for name in source.instruments},
    }
    labels["ils_dispy"] = labels["disposable"]
    # These are shown rounded, so a plain sum will do. DuckDB's time to plan grows with the square of the aggregates.
    options = {"source": source.relation, "weight": "dwt" if "dwt" in source.columns else "1", "adder": "sum"}
    batches = (variables[first : first + _AT_ONCE] for first in range(0, len(variables), _AT_ONCE))
    queries = (call("tbsql_column_totals", {"variables": batch, **options}) for batch in batches)
    rows = [row for query in queries for row in connection.execute(f"FROM {query} WHERE total IS NOT NULL").fetchall()]
    return [Total(name, labels[name], amount, persons) for name, amount, persons in rows]


def _largest(totals: list[Total]) -> tuple[tuple[Total, ...], int]:
    """A national model can simulate hundreds of variables."""
    instruments = sorted((total for total in totals if total.variable not in _LISTS), key=lambda t: -abs(t.amount))
    smaller = instruments[_MOST_INSTRUMENTS:]
    return tuple(total for total in totals if total not in smaller), len(smaller)


def _figures(connection: Connection, source: PersonsTable) -> tuple[dict[str, float], list[str]]:
    """Inequality and poverty, and what there is to say of them."""
    if missing := [name for name in REQUIRED if name not in source.columns]:
        return {}, [f"For inequality and poverty, the output also needs {', '.join(missing)}."]
    narrow = f"(SELECT {', '.join(REQUIRED)} FROM {source.relation})"
    query = call("tbsql_figures", {"source": narrow, "parts": ["headline", "doubts"]})
    try:
        with refusing(source):
            rows = connection.execute(f"SELECT indicator, variable, value FROM {query}").fetchall()
    except DataError as error:
        return {}, [f"Inequality and poverty are left out. {error.problems[0].message}"]
    figures = {indicator: value for indicator, _, value in rows if indicator != "doubt"}
    found = doubts(connection, [code for indicator, code, _ in rows if indicator == "doubt"], figures)
    return figures, [problem.message for problem in found if problem.caveat]
