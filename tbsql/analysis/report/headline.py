"""The summary that follows a run: totals and recipients by instrument, inequality and poverty."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from textwrap import shorten
from typing import TYPE_CHECKING

from tbsql.analysis.report.numbers import aligned, magnitude
from tbsql.analysis.statistics.instruments import instruments_among, monetary_labels, stored_system
from tbsql.language.system import System
from tbsql.sql import literal
from tbsql.store.macros import REQUIRED, call, columns_of, provide, table_of

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection

_LISTS = ("ils_origy", "ils_ben", "ils_tax", "ils_sicee", "ils_sicse", "ils_sicer", "ils_dispy")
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
        a_month = f"{self.currency} a month".strip()
        sentences = {
            "gini": "Gini {gini:.3f}.",
            "median": "Median equivalised income {median:,.2f} {a_month}.",
            "poverty_rate": "Poverty {poverty_rate:.1%}, at a line of {poverty_line:,.2f}.",
        }
        known = [text for name, text in sentences.items() if name in self.figures]
        return " ".join(known).format(a_month=a_month, **self.figures)


def headline(connection: Connection, run: str, system: System | None = None) -> Headline:
    """Whatever the run's columns allow, which may be nothing. `system` saves reading the run's own again."""
    columns = columns_of(connection, run)
    labels = monetary_labels(connection, run)
    instruments = [
        name for name in instruments_among(columns, system or stored_system(connection, run)) if name in labels
    ]
    lists = [name for name in _LISTS if name in columns]
    if not instruments and not lists:
        return Headline()
    provide(connection)
    source = table_of(connection, run)
    totals = _totals(connection, source, [*instruments, *lists], "dwt" in columns, labels)
    shown, left_out = _largest(totals)
    missing = [name for name in REQUIRED if name not in columns]
    figures = {} if missing else _figures(connection, source)
    (currency,) = connection.execute(f"SELECT currency FROM main.runs WHERE run = {literal(run)}").fetchall()[0]
    return Headline(shown, figures, currency, _remarks(missing, left_out))


def _totals(
    connection: Connection, source: str, variables: list[str], weighted: bool, labels: Mapping[str, str]
) -> list[Total]:
    standard = dict(connection.execute("SELECT variable, label FROM variable_labels").fetchall())
    standard["ils_dispy"] = standard["disposable"]
    # These are shown rounded, so a plain sum will do. DuckDB's time to plan grows with the square of the aggregates.
    options = {"source": source, "weight": "dwt" if weighted else "1", "adder": "sum"}
    batches = (variables[first : first + _AT_ONCE] for first in range(0, len(variables), _AT_ONCE))
    queries = (call("tbsql_column_totals", {"variables": batch, **options}) for batch in batches)
    rows = [row for query in queries for row in connection.execute(f"FROM {query} WHERE total IS NOT NULL").fetchall()]
    return [Total(name, standard.get(name) or labels.get(name, ""), amount, persons) for name, amount, persons in rows]


def _largest(totals: list[Total]) -> tuple[tuple[Total, ...], int]:
    """A national model can simulate hundreds of variables."""
    instruments = sorted((total for total in totals if total.variable not in _LISTS), key=lambda t: -abs(t.amount))
    smaller = instruments[_MOST_INSTRUMENTS:]
    return tuple(total for total in totals if total not in smaller), len(smaller)


def _figures(connection: Connection, source: str) -> dict[str, float]:
    narrow = f"(SELECT {', '.join(REQUIRED)} FROM {source})"
    figures = call("tbsql_figures", {"source": narrow, "parts": ["headline"]})
    return dict(connection.execute(f"SELECT indicator, value FROM {figures}").fetchall())


def _remarks(missing: list[str], left_out: int) -> tuple[str, ...]:
    remarks = [
        f"{left_out} smaller instruments are not listed." * bool(left_out),
        "The totals are not weighted, since the output has no dwt." * ("dwt" in missing),
        f"For inequality and poverty, the output also needs {', '.join(missing)}." * bool(missing),
    ]
    return tuple(filter(None, remarks))
