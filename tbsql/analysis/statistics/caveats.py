"""What undermines figures that can be worked out: doubtful data, runs that differ, a budget that does not add up."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.statistics.sources import PersonsTable, ask, refusing
from tbsql.errors import Position, Problem
from tbsql.language.budget import Ledger, Terms, added
from tbsql.language.reforms.indexing import is_indexed
from tbsql.language.system import System
from tbsql.names import abridged
from tbsql.store.macros import call, columns_of, table_of

_FILE_ROUNDING = 0.005  # a month for each person: EUROMOD's files have two decimals
_SAME_IN_ANY_REFORM = ("dag", "dgn", "ils_origy")


def doubts(connection: Connection, codes: Collection[str], indicators: Collection[str] | None = None) -> list[Problem]:
    """The words for what `tbsql_doubts` found, or for as much of it as concerns these indicators."""
    return [
        Problem("warning", message, hint=hint, caveat=is_caveat)
        for code, concerns, is_caveat, message, hint in connection.execute("FROM tbsql_doubt_texts()").fetchall()
        if code in codes and (indicators is None or concerns is None or set(concerns) & set(indicators))
    ]


def other_unit(system: System | None) -> Iterator[Problem]:
    if system and (unit := system.report.household) != "household":
        message = f"The {unit} is the household here: people who live together but are separate {unit}s count apart."
        yield Problem("note", message, caveat=True)


def differences(connection: Connection, baseline: PersonsTable, reform: PersonsTable) -> Iterator[Problem]:
    """What, besides the rules, differs between a baseline and its reform, and so would pass for the reform's effect."""
    if columns := _other_data(connection, baseline, reform):
        message = f"{reform.name} and {baseline.name} are on different data, so the changes are not only the reform's."
        files = " and ".join(dict.fromkeys(table.data for table in (reform, baseline) if table.data))
        hint = f"They differ in {abridged(columns)}{f' ({files})' if files else ''}. Run both on the same data."
        yield Problem("warning", message, hint=hint, caveat=True)
    before, after = baseline.system, reform.system
    if before and after and before.year != after.year and not (is_indexed(before) or is_indexed(after)):
        message = (
            f"This compares two years, {before.year} and {after.year}, in cash:"
            " growth in prices and incomes between them counts as gains, and as revenue."
        )
        hint = "To see the effect of policy alone, use tbsql compare with --index prices or --index wages."
        yield Problem("warning", message, hint=hint, caveat=True)


def _other_data(connection: Connection, baseline: PersonsTable, reform: PersonsTable) -> list[str]:
    """Runs have their inputs. Of an output file, only the columns that rules seldom change can tell."""
    if not (baseline.run and reform.run):
        shared = [name for name in _SAME_IN_ANY_REFORM if name in baseline.columns and name in reform.columns]
        return list(ask(connection, "paired", baseline.relation, reform.relation, shared)[0][1])
    ours, theirs = (columns_of(connection, run, "inputs") for run in (baseline.run, reform.run))
    inputs = (table_of(connection, run, "inputs") for run in (baseline.run, reform.run))
    shared = [name for name in ours if name in theirs and name != "dwt"]  # other weights have a caveat of their own
    differing = [name for (name,) in ask(connection, "differing_inputs", *inputs, shared)] if shared else []
    is_redated = baseline.income_year != reform.income_year and None not in (baseline.income_year, reform.income_year)
    return [*differing, "the year of their incomes"] if is_redated else differing


class Budget(NamedTuple):
    """A year's totals. One that the output's columns do not allow is None."""

    revenue: float | None
    expenditure: float | None
    balance: float | None
    unreconciled: float | None
    persons: float


def budget_of(
    connection: Connection, table: PersonsTable, weights: PersonsTable | None = None, checked: bool = False
) -> Budget:
    arguments = {"source": table.relation, "base": weights.relation if weights else None, "checked": checked}
    with refusing(table):
        return Budget(*connection.execute(f"FROM {call('tbsql_budget', arguments)}").fetchall()[0])


@dataclass(frozen=True)
class Reconciliation:
    """What households gain, less any change in market income, must be what the budget and employers lose."""

    gap: float | None = 0  # by how much a year households gain more than that; None if it must not be shown
    variables: Sequence[str] = ()  # that explain the gap
    unlisted: Sequence[str] = ()  # in disposable income, and in no standard list
    unlisted_cost: float | None = None
    outside_income: Sequence[str] = ()  # taxes on consumption

    @property
    def adds_up(self) -> bool:
        return self.gap == 0

    def without_amounts(self) -> Reconciliation:
        return replace(self, gap=0 if self.adds_up else None, unlisted_cost=None)

    def problems(self, name: str = "", currency: str = "") -> Iterator[Problem]:
        def yearly(amount: float) -> str:
            return " ".join(filter(None, [f"{abs(amount):,.0f}", currency, "a year"]))

        said = []
        if not self.adds_up:
            more = (
                "differs from" if not self.gap else f"is {yearly(self.gap)} {'more' if self.gap > 0 else 'less'} than"
            )
            message = (
                f"The budget does not add up: what households gain, apart from market income, {more} what the budget"
                f" and employers lose.{f' The cause is in {abridged(self.variables)}.' if self.variables else ''}"
            )
            said.append((message, "Each tax and benefit should reach ils_dispy once, through its standard list."))
        if self.unlisted:
            cost = self.unlisted_cost
            amount = f" It is a {'cost' if cost > 0 else 'yield'} of {yearly(cost)}." if cost else ""
            message = (
                f"The net cost counts the change in {abridged(self.unlisted)} as public money, though only ils_dispy"
                f" holds it, and no list of benefits or taxes.{amount}"
            )
            said.append((message, "Put it in a list such as ils_bennt or ils_tax, or in ils_origy if it is private."))
        if self.outside_income:
            message = f"Gains, poverty and inequality are before {abridged(self.outside_income)}; net cost includes it."
            said.append((message, "To count it in both, subtract ils_taxco in ils_dispy."))
        return (Problem("warning", message, Position(name), hint=hint, caveat=True) for message, hint in said)


def reconcile(
    connection: Connection, baseline: PersonsTable, reform: PersonsTable, before: Budget, after: Budget
) -> Reconciliation:
    old, new = (table.ledger or Ledger({}) for table in (baseline, reform))
    gap = 0 if before.unreconciled is None or after.unreconciled is None else after.unreconciled - before.unreconciled
    # Rounding in a file's columns is not systematic, so a hundredth of its worst case is ample.
    noise = 1 + 12 * before.persons * (1e-9 if baseline.ledger and reform.ledger else _FILE_ROUNDING / 100)
    gap = gap if abs(gap) > noise else 0

    def moved(earlier: Terms, later: Terms) -> dict[str, float | None]:
        return _changes(connection, (baseline, earlier), (reform, later))

    causes = moved(old.unreconciled, new.unreconciled) if gap else {}
    if gap and not causes:  # only the columns can tell
        causes = moved(*[dict.fromkeys((*baseline.instruments, *reform.instruments), 1)] * 2)
        causes = {name: gap for name, change in causes.items() if abs(abs(change or 0) - abs(gap)) <= noise} or causes
    unlisted = moved(old.unlisted, new.unlisted) if old.has_both_sides else {}
    cost = None if None in unlisted.values() else sum(filter(None, unlisted.values()))
    return Reconciliation(gap, [*causes], [*unlisted], cost, [*moved(old.outside_income, new.outside_income)])


def _changes(connection: Connection, *sums: tuple[PersonsTable, Terms]) -> dict[str, float | None]:
    """The terms of a sum whose yearly totals differ between two runs. None if an output lacks the variable."""
    before, after = (_totals(connection, table, terms) for table, terms in sums)
    unknown = [name for table, terms in sums for name in terms if name not in table.columns]
    changes: Mapping[str, float | None] = added((1, after), (-1, before)) | dict.fromkeys(unknown)
    return {name: change for name, change in sorted(changes.items()) if change is None or abs(change) >= 1}


def _totals(connection: Connection, table: PersonsTable, terms: Terms) -> Terms:
    names = [name for name in terms if name in table.columns]
    query = f"FROM {call('tbsql_column_totals', {'source': table.relation, 'variables': names})}"
    return {name: terms[name] * total for name, total, _ in connection.execute(query).fetchall()} if names else {}
