"""Tables of figures, apart from how they are drawn."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

from tbsql.analysis.report.numbers import RELATIVE, Style, magnitude, per_period
from tbsql.analysis.statistics.figures import Z95, Estimate, Key, value_of
from tbsql.analysis.statistics.labels import EVERYONE, THE_POOR, Group
from tbsql.analysis.statistics.study import Study, Subject


@dataclass(frozen=True)
class Entry:
    style: Style
    value: float | None = None
    se: float | None = None
    flagged: bool = False
    hidden: bool = False

    @property
    def margin(self) -> float | None:
        """Half of the 95% interval."""
        return None if self.se is None else Z95 * self.se

    @property
    def text(self) -> str:
        return "hidden" if self.hidden else "" if self.value is None else self.style.text(self.value)

    @property
    def margin_text(self) -> str:
        return f"±{self.as_margin().text}" if self.margin else ""

    def as_margin(self) -> Entry:
        return Entry(replace(self.style, signed=False), self.margin, hidden=self.hidden)

    def negated(self) -> Entry:
        return replace(self, value=self.value and -self.value)


class Row(NamedTuple):
    label: str
    entries: Sequence[Entry]
    depth: int = 0
    is_total: bool = False


class Chart(NamedTuple):
    """Some columns of a table's first rows. `palette` says what the series mean."""

    kind: Literal["columns", "bars"]
    series: Sequence[int]
    stacked: bool = False
    palette: Literal["runs", "reforms", "outcomes", "incomes"] = "runs"
    rows: int = 0
    also_reach: Sequence[float] = ()  # so that charts side by side share an axis
    net: int | None = None  # a column that a stack adds up to, which is marked
    other: int | None = None  # a column that stands for the rest, and is grey
    across: str = "Decile of income, from poorest to richest"  # what the columns are of


@dataclass(frozen=True)
class Exhibit:
    name: str  # short, for a sheet
    title: str
    unit: str
    columns: Sequence[str]
    rows: Sequence[Row]
    chart: Chart | None = None
    is_key: bool = False  # it is in the short report
    notes: Sequence[str] = ()

    @property
    def entries(self) -> list[Entry]:
        return [entry for row in self.rows for entry in row.entries]


class Line(NamedTuple):
    """A figure to show, under a label."""

    label: str
    key: Key
    style: Style
    depth: int = 0
    is_total: bool = False


@dataclass(frozen=True)
class Tabulator:
    """Builds the two shapes of table that all others are: runs side by side, and one run's figures by group."""

    study: Study

    @cached_property
    def currency(self) -> str:
        """The currency that all runs share, if they do."""
        currencies = {subject.source.currency for subject in self.study.subjects}
        return currencies.pop() if len(currencies) == 1 else ""

    @cached_property
    def _magnitude(self) -> tuple[float, str]:
        return magnitude(min(abs(value_of(subject.figures, Key("total")) or 0) for subject in self.study.subjects))

    @property
    def total_style(self) -> Style:
        return Style(1, self._magnitude[0])

    @property
    def money(self) -> Style:
        return per_period(self.study.choices.months)

    @property
    def a_period(self) -> str:
        return self.study.choices.a_period

    def periodic(self, subject: Subject | None = None) -> str:
        return f"{(subject.source.currency if subject else self.currency) or 'Amounts'} {self.a_period}"

    def yearly(self, subject: Subject | None = None) -> str:
        currency, word = subject.source.currency if subject else self.currency, self._magnitude[1]
        return f"{f'{currency} {word}'.strip() if currency else f'{word.capitalize()}s' if word else 'Amounts'} a year"

    def heading(self, subject: Subject) -> str:
        labelled = self.study.choices.template == "multisystem" and subject.source.currency
        return f"{subject.name} ({subject.source.currency})" if labelled else subject.name

    def groups(self, breakdown: str, totals: bool = True) -> list[Group]:
        keys = (key for subject in self.study.subjects for key in subject.figures)
        found = self.study.labels.groups(breakdown, keys)
        if not found or not totals or breakdown == "all":
            return found
        # Unlike a decile, the poor of a reform are not the baseline's.
        poor = THE_POOR._replace(label="Poor, in each run") if self.study.reforms else THE_POOR
        return [*found, EVERYONE, *([poor] if breakdown == "decile" else [])]

    def level(self, subject: Subject, key: Key, style: Style) -> Entry:
        found = subject.figures.get(key, Estimate())
        return Entry(style, found.value, found.se, self._is_thin(found), found.hidden)

    def change(self, reform: Subject, key: Key, style: Style, relative: bool = False) -> Entry:
        before, after = (subject.figures.get(key, Estimate()) for subject in (self.study.baseline, reform))
        figure = (after.relative_change, after.relative_change_se) if relative else (after.change, after.change_se)
        flagged = figure[0] is not None and (self._is_thin(before) or self._is_thin(after))
        return Entry(RELATIVE if relative else style.of_change, *figure, flagged, before.hidden or after.hidden)

    def _is_thin(self, found: Estimate) -> bool:
        return found.households is not None and found.households < self.study.choices.flag_under

    def by_group(self, breakdown: str, key: Key, style: Style) -> list[Line]:
        return [
            Line(
                group.label, key.of(group.breakdown, group.category), style, int(bool(group.parent)), group == EVERYONE
            )
            for group in self.groups(breakdown)
        ]

    def up_to_the_top(self, key: Key, style: Style) -> list[Line]:
        """The deciles, then the top 5% and 1% as parts of the last, then everyone."""
        deciles = self.by_group("decile", key, style)
        tops = [line._replace(depth=1) for line in self.by_group("top", key, style)[:-1]]
        return [*deciles[:-2], *tops, *deciles[-2:-1]]

    def compared(self, name: str, title: str, unit: str, lines: Sequence[Line], relative: bool = False) -> Exhibit:
        """A column for each run, then for each reform its change, and its relative change if that is wanted."""
        subjects, reforms = self.study.subjects, self.study.reforms
        changes = [(reform, is_relative) for reform in reforms for is_relative in (False, True)[: 1 + relative]]
        plain = "Change, points" if lines and all(line.style.percent for line in lines) else "Change"
        columns = [self.heading(subject) for subject in subjects] + [
            ("Change, %" if is_relative else plain) + (f": {reform.name}" if len(reforms) > 1 else "")
            for reform, is_relative in changes
        ]
        rows = [
            Row(
                line.label,
                [self.level(subject, line.key, line.style) for subject in subjects]
                + [self.change(reform, line.key, line.style, is_relative) for reform, is_relative in changes],
                line.depth,
                line.is_total,
            )
            for line in lines
        ]
        return Exhibit(name, title, unit, columns, _filled(rows))

    def crossed(
        self, name: str, title: str, unit: str, subject: Subject, breakdown: str, lines: Sequence[Line]
    ) -> Exhibit:
        """A row for each group and a column for each figure, of one run."""
        present = {key[:3] for key in subject.figures if key.breakdown == breakdown}
        lines = [line for line in lines if line.key[:3] in present]
        rows = [
            Row(
                group.label,
                [self.level(subject, line.key.of(group.breakdown, group.category), line.style) for line in lines],
                int(bool(group.parent)),
                group == EVERYONE,
            )
            for group in self.groups(breakdown)
        ]
        title += f": {subject.name}" if len(self.study.subjects) > 1 else ""
        return Exhibit(name, title, unit, [line.label for line in lines], _filled(rows))


def _filled(rows: Iterable[Row]) -> list[Row]:
    return [row for row in rows if any(entry.text for entry in row.entries)]


def charted(table: Exhibit, chart: Chart) -> Exhibit:
    """Make it a key table, that ends at its total, with a chart of the rows above that."""
    rows = next((at for at, row in enumerate(table.rows) if row.is_total), len(table.rows))
    series = [at for at in chart.series if any(row.entries[at].value is not None for row in table.rows[:rows])]
    return replace(table, rows=table.rows[: rows + 1], chart=chart._replace(rows=rows) if series else None, is_key=True)
