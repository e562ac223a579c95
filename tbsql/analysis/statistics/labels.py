"""Words for the codes of the statistics."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.statistics.figures import BREAKDOWNS, Key
from tbsql.analysis.statistics.sources import PersonsTable
from tbsql.language.budget import has_indirect_taxes

_BREAKDOWNS = {"household_type": "household type", "les": "labour status"}


class Group(NamedTuple):
    breakdown: str
    category: str
    label: str
    parent: str | None = None


EVERYONE = Group("all", "all", "All")
THE_POOR = Group("poor", "poor", "Poor")


@dataclass(frozen=True)
class Labels:
    indicators: Mapping[str, str]
    variables: Mapping[str, str]
    known_groups: Sequence[Group]
    columns: Mapping[str, str]  # that a report can be broken down by

    def variable(self, name: str) -> str:
        return self.variables.get(name) or name

    def breakdown(self, name: str) -> str:
        return _BREAKDOWNS.get(name) or self.columns.get(name, name)

    def standard(self, breakdown: str) -> list[Group]:
        return [group for group in self.known_groups if group.breakdown == breakdown]

    def groups(self, breakdown: str, keys: Iterable[Key]) -> list[Group]:
        """The groups of a breakdown that these figures have, in order."""
        known = {group.category: group for group in self.standard(breakdown)}
        present = {key.category for key in keys if key.breakdown == breakdown}
        first = [category for category in known if category in present] if breakdown in BREAKDOWNS else []
        others = sorted(present - set(first), key=_numbers_first)
        return [known.get(category, Group(breakdown, category, category)) for category in (*first, *others)]


def _numbers_first(category: str) -> tuple[float, str]:
    try:
        return float(category), ""
    except ValueError:
        return float("inf"), category


def read_labels(connection: Connection, sources: Sequence[PersonsTable] = (), income: str = "ils_dispy") -> Labels:
    variables = {name: f"{label} ({name})" for source in sources for name, label in source.labels.items() if label}
    variables |= dict(connection.execute("SELECT variable, label FROM variable_labels").fetchall())
    if any(source.system and has_indirect_taxes(source.system) for source in sources):
        variables["ils_tax"] = "Direct and indirect taxes"
    if income != "ils_dispy":
        variables["disposable"] = f"Income ({income})"
    indicators = dict(connection.execute("SELECT indicator, label FROM indicator_labels").fetchall())
    rows = connection.execute(
        "SELECT breakdown, category, label, parent FROM category_labels ORDER BY position"
    ).fetchall()
    systems = [source.system for source in sources if source.system]
    named = [(name, labels) for system in systems for name, labels in system.categories.items()]
    codes = {(name, f"{code:g}"): label for name, labels in named for label, code in labels.items()}
    codes |= {code: label for source in sources for code, label in source.codes.items()}
    own = {code: label for code, label in codes.items() if code[0] not in BREAKDOWNS}
    usual = [system.variables[name] for system in systems for name in system.report.by if name in system.variables]
    groups = [Group(*row) for row in rows] + [Group(*code, label) for code, label in own.items()]
    return Labels(indicators, variables, groups, {each.name: each.label.lower() for each in usual if each.label})
