"""A scorecard as a report: for the terminal, JSON, the page and the workbook."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from tbsql import __version__
from tbsql.analysis.costing.scorecard import TOTAL, Cost, Gain, Scorecard
from tbsql.analysis.report.behaviour import STATIC, side_by_side
from tbsql.analysis.report.document import SYNTHETIC, Document, Section
from tbsql.analysis.report.findings import Card
from tbsql.analysis.report.layout import Chart, Entry, Exhibit, Row
from tbsql.analysis.report.numbers import INDEX, PERCENT, RELATIVE, Style, magnitude
from tbsql.analysis.report.result import Report
from tbsql.analysis.statistics.behaviour import Behaviour
from tbsql.analysis.statistics.choices import Choices
from tbsql.errors import Problem
from tbsql.language.years import describe_years

_FIGURES = {
    "poverty_rate": ("Poverty rate", PERCENT),
    "child_poverty_rate": ("Child poverty rate", PERCENT),
    "gini": ("Gini", INDEX),
}
_METHODS = {
    "shapley": "Shapley values: each measure's cost is its mean over all the orders in which the measures could come",
    "stacked": "Stacked: each measure is costed on top of those above it",
}


class ScorecardReport(Report):
    """What `compare` returns for several years. `scorecard` has the figures themselves."""

    def __init__(self, scorecard: Scorecard, choices: Choices) -> None:
        self.scorecard = scorecard
        self._own, self._to_send = Layout(scorecard, choices), Layout(scorecard, choices, hides=True)

    @property
    def problems(self) -> tuple[Problem, ...]:
        return tuple(self.scorecard.problems)

    def document(self, to_send: bool = False) -> Document:
        return (self._to_send if to_send else self._own).document()

    def records(self, to_send: bool = False) -> list[dict[str, Any]]:
        return (self._to_send if to_send else self._own).records()

    def to_dict(self) -> dict[str, Any]:
        card = self.scorecard
        facts: dict[str, object] = {"system": card.system, "years": card.years, "method": card.method}
        facts |= {"currency": card.currency, "prices": card.prices or "cash", "synthetic": card.synthetic}
        facts["about"] = dict(card.about)
        said = {"caveats": _caveats(card), "problems": [str(one) for one in card.problems if not one.caveat]}
        parts = Cost._fields[2:]
        totals = [{"measure": name} | {p: card.total(name, p) for p in parts} for name in (*card.measures, TOTAL)]
        tables = {name: table.to_pylist() for name, table in card.tables().items()}
        return facts | said | {"totals": totals} | tables


@dataclass(frozen=True)
class Layout:
    """With `hides`, a figure that rests on too few sampled households is left out, as it is in any report to send."""

    card: Scorecard
    choices: Choices
    hides: bool = False

    def document(self) -> Document:
        card, choices = self.card, self.choices
        method = {
            "Measures": _METHODS[card.method],
            "Prices": card.prices or "Cash: each year's amounts are in that year's money",
            "Deciles and poverty line": "Each year's baseline's, by equivalised disposable income; 60% of the median",
            "Software": f"tbsql {__version__}",
        }
        described = {name: text for name, text in card.measures.items() if text}
        sections = [
            Section("Cost", [*self._costs(), self._cost_chart(), *self._responses()]),
            Section("Who gains", [self._by_decile(TOTAL), *self._last_year(), *map(self._by_decile, self._several)]),
            Section("Poverty and inequality", [self._figures()]),
        ]
        return Document(
            choices.title or f"Scorecard against {card.system}, {self._window}",
            [*([SYNTHETIC] if card.synthetic else []), *([STATIC] if card.responses else []), *_caveats(card)],
            {"Scorecard": self._cards()},
            sections,
            ({"The measures": described} if described else {}) | {"Data": card.about, "Method of this report": method},
            [],
            f"* Rests on fewer than {choices.flag_under} sampled households: use with care.",
            f"Hidden: rests on fewer than {choices.hide_under} sampled households, or would reveal a figure that does.",
        )

    def records(self) -> list[dict[str, Any]]:
        """Every figure that is shown, one to a row."""
        card = self.card
        found: list[tuple[int, str, str, int | None, float | None]] = []
        found += [
            (r.year, r.measure, part, None, self.cost(r, part).value) for r in card.rows for part in r._fields[2:]
        ]
        found += [
            (g.year, g.measure, part, g.decile, self.gain(g, part).value)
            for g in card.deciles
            for part in ("gain", "share")
        ]
        found += [
            (f.year, TOTAL, f"{f.indicator}_{part}", None, _known(getattr(f, part)))
            for f in card.figures
            for part in f._fields[2:]
        ]
        return [dict(zip(("year", "measure", "figure", "decile", "value"), row, strict=True)) for row in found]

    @property
    def _window(self) -> str:
        return describe_years(range(self.card.years[0], self.card.years[-1] + 1))

    @property
    def _several(self) -> list[str]:
        return list(self.card.measures) if len(self.card.measures) > 1 else []

    @cached_property
    def _money(self) -> tuple[Style, str]:
        largest = max(abs(row.net_cost) for row in self.card.rows)
        unit, word = magnitude(largest * (1000 if largest >= 1e10 else 100))  # a cost is small beside a budget
        return Style(1 if word else 0, unit), f"{self.card.currency} {word}".strip() or "Amounts"

    @property
    def _cost_unit(self) -> str:
        return f"{self._money[1]}, {self.card.prices or 'in cash'}. A yield is negative"

    def _cards(self) -> list[Card]:
        last = self.card.years[-1]
        whole = self.total([self.cost(row, "net_cost") for row in self.card.rows if row.measure == TOTAL])
        cards = [Card(f"Net cost, {self._window}", whole, self._money[1])]
        for figure in self.card.figures:
            label, style = _FIGURES[figure.indicator]
            if figure.year == last and math.isfinite(figure.change):
                before, change = Entry(style, figure.baseline), Entry(style.of_change, figure.change)
                cards.append(Card(f"{label} in {last}", Entry(style, figure.reform), "", before, change))
        return cards

    def _costs(self) -> Iterator[Exhibit]:
        card, unit = self.card, self._cost_unit
        parts = {"net_cost": "Net cost", "static": "Static cost", "behavioural": "Cost of changed behaviour"}
        for part, title in parts.items() if card.responses else [("net_cost", "Net cost")]:
            rows = []
            for name in (*card.measures, TOTAL):
                entries = [self.cost(row, part) for row in card.rows if row.measure == name]
                rows.append(Row("Total" if name == TOTAL else name, [*entries, self.total(entries)], 0, name == TOTAL))
            columns = [*map(str, card.years), "Total"]
            yield Exhibit(title, f"{title} by measure and year", unit, columns, rows, is_key=True)

    def _cost_chart(self) -> Exhibit:
        columns, count = [*self._several, "Total"], len(self.card.measures)
        rows = [
            Row(str(year), [self.cost(row, "net_cost") for row in self.card.rows if row.year == year][-len(columns) :])
            for year in self.card.years
        ]
        net = count if self._several else None
        chart = Chart("columns", range(count), count > 1, "reforms", len(rows), net=net, across="Year")
        return Exhibit("Cost by year", "Net cost in each year", self._cost_unit, columns, rows, chart)

    def _responses(self) -> Iterator[Exhibit]:
        card, found = self.card, {}
        for year, figures in card.responses.items():
            own = Behaviour(figures, card.assumptions)
            found[str(year)] = (
                own.to_send(self.choices.hide_under, (year, TOTAL, 0) in self._hidden) if self.hides else own
            )
        if found:
            yield side_by_side(found, *self._money, self.choices.flag_under)

    def _by_decile(self, measure: str) -> Exhibit:
        gains = [gain for gain in self.card.deciles if gain.measure == measure]
        rows = [Row(_decile(n), [self.gain(one) for one in gains if one.decile == n]) for n in range(1, 11)]
        name, title = (
            ("Gains by decile", "Gains by decile and year") if measure == TOTAL else (measure, f"Gains from {measure}")
        )
        columns = list(map(str, self.card.years))
        return Exhibit(name, title, "Change in disposable income", columns, rows, is_key=measure == TOTAL)

    def _last_year(self) -> Iterator[Exhibit]:
        """The last year in which anything changes, by measure."""
        for year in sorted({gain.year for gain in self.card.deciles if gain.households})[-1:]:
            gains, count = [gain for gain in self.card.deciles if gain.year == year], len(self.card.measures)
            columns = [*self._several, "Total"]
            rows = [
                Row(_decile(n), [self.gain(g) for g in gains if g.decile == n][-len(columns) :]) for n in range(1, 11)
            ]
            chart = Chart("columns", range(count), count > 1, "reforms", len(rows))
            title = f"Gains in {year}, by measure" if count > 1 else f"Gains in {year}"
            yield Exhibit(f"Gains in {year}", title, "Change in disposable income", columns, rows, chart, count > 1)

    def _figures(self) -> Exhibit:
        rows = []
        for indicator, (label, style) in _FIGURES.items():
            figures = [figure for figure in self.card.figures if figure.indicator == indicator]
            if any(math.isfinite(figure.baseline) for figure in figures):
                rows.append(Row(f"{label}, baseline", [Entry(style, _known(one.baseline)) for one in figures]))
                change = "change, points" if style.percent else "change"
                rows.append(Row(change, [Entry(style.of_change, _known(one.change)) for one in figures], 1))
        columns = list(map(str, self.card.years))
        return Exhibit("Poverty and inequality", "Poverty and inequality by year", "", columns, rows, is_key=True)

    def cost(self, row: Cost, part: str) -> Entry:
        return self._entry(self._money[0], getattr(row, part), (row.year, row.measure, 0))

    def gain(self, gain: Gain, part: str = "share") -> Entry:
        return self._entry(RELATIVE, getattr(gain, part), (gain.year, gain.measure, gain.decile))

    def total(self, entries: Sequence[Entry]) -> Entry:
        if any(entry.hidden for entry in entries):
            return Entry(self._money[0], hidden=True)
        total = math.fsum(entry.value or 0 for entry in entries)
        return Entry(
            self._money[0], total, flagged=bool(total) and all(one.flagged or not one.value for one in entries)
        )

    def _entry(self, style: Style, value: float, cell: tuple[int, str, int]) -> Entry:
        if cell in self._hidden:
            return Entry(style, hidden=True)
        return Entry(style, _known(value), flagged=0 < self._households[cell] < self.choices.flag_under)

    @cached_property
    def _households(self) -> dict[tuple[int, str, int], int]:
        """By year, measure and decile. Decile 0 is all of them."""
        found = {(row.year, row.measure, 0): 0 for row in self.card.rows}
        for gain in self.card.deciles:
            found[gain.year, gain.measure, gain.decile] = gain.households
            found[gain.year, gain.measure, 0] += gain.households
        return found

    @cached_property
    def _hidden(self) -> set[tuple[int, str, int]]:
        """Cells add up over deciles and over measures, so one that is hidden alone takes the smallest other with it."""
        sizes = {cell: count for cell, count in self._households.items() if count and self.hides}
        hidden = {cell for cell, count in sizes.items() if count < self.choices.hide_under}
        sums: dict[object, list[tuple[int, str, int]]] = {}
        amounts = {(gain.year, gain.measure, gain.decile): abs(gain.gain) for gain in self.card.deciles}
        amounts |= {(row.year, row.measure, 0): abs(row.static) for row in self.card.rows}
        for cell in sorted(sizes, key=lambda cell: (cell[1] == TOTAL, cell[2] == 0, amounts[cell])):
            sums.setdefault(cell[:2], []).append(cell)
            sums.setdefault(cell[::2], []).append(cell)
        while exposed := [cells for cells in sums.values() if len(cells) > 1 and len(hidden.intersection(cells)) == 1]:
            shown = [cell for cell in exposed[0] if cell not in hidden]
            parts = [cell for cell in shown if cell[1] != TOTAL and cell[2]]
            # Best is one that exposes no other sum.
            closing = (cell for cell in parts if all(hidden.intersection(sums[key]) for key in (cell[:2], cell[::2])))
            hidden.add(next(closing, shown[0]))
        return hidden


def _caveats(card: Scorecard) -> list[str]:
    return [problem.message for problem in card.problems if problem.caveat]


def _decile(number: int) -> str:
    return {1: "1 (poorest)", 10: "10 (richest)"}.get(number, str(number))


def _known(value: float) -> float | None:
    return value if math.isfinite(value) else None
