"""Where a chart's marks go, in percent of its plot, so that a page can draw it at any width without a script."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tbsql.analysis.report.layout import Chart, Entry, Exhibit, Row
from tbsql.analysis.report.numbers import Style

_REFORMS = ("#1f5c99", "#e08a1e", "#2a9d8f", "#8a5fb0", "#b5443c", "#6b7d2c", "#4aa3d8", "#7a5c45")
_LOSS = "#b4531a"
PALETTES = {
    "runs": ("#9aa7b5", *_REFORMS),
    "reforms": _REFORMS,
    "outcomes": ("#b4531a", "#f0b783", "#dde2e8", "#93bce0", "#1f5c99"),
    "incomes": ("#1f5c99", "#5fb8ad", "#b4531a", "#f0b783"),
}


class Mark(NamedTuple):
    start: float
    size: float
    colour: str
    series: str
    entry: Entry
    whisker: tuple[float, float] | None  # its start and size

    @property
    def end(self) -> float:
        """Where its label goes: beyond the bar and its interval."""
        ends = [self.start, self.start + self.size, *((self.whisker[0], sum(self.whisker)) if self.whisker else ())]
        return min(ends) if self.is_negative else max(ends)

    @property
    def is_negative(self) -> bool:
        return (self.entry.value or 0) < 0

    @property
    def is_dark(self) -> bool:
        return sum(int(self.colour[at : at + 2], 16) for at in (1, 3, 5)) < 400


class Slot(NamedTuple):
    row: Row
    marks: Sequence[Mark]

    @property
    def is_flagged(self) -> bool:
        return any(mark.entry.flagged for mark in self.marks)

    @property
    def is_hidden(self) -> bool:
        return any(mark.entry.hidden for mark in self.marks)


@dataclass(frozen=True)
class Axis:
    low: float
    high: float
    step: float

    def at(self, value: float) -> float:
        return 100 * (value - self.low) / (self.high - self.low)

    def span(self, one: float, other: float) -> tuple[float, float]:
        return self.at(min(one, other)), abs(self.at(one) - self.at(other))

    def ticks(self, style: Style) -> list[tuple[float, str]]:
        shown = self.step * (100 if style.percent else 1) / style.unit
        style = replace(style, decimals=max(0, -math.floor(math.log10(shown) + 1e-9)))
        values = [k * self.step for k in range(round(self.low / self.step), round(self.high / self.step) + 1)]
        return [(self.at(value), style.text(value)) for value in values]


class Plot(NamedTuple):
    slots: Sequence[Slot]
    ticks: Sequence[tuple[float, str]]
    zero: float
    legend: Sequence[tuple[str, str]]  # colour and name


def colours(chart: Chart) -> list[str]:
    """A run that stands alone is no baseline, and need not be grey."""
    palette = PALETTES["reforms" if chart.palette == "runs" and len(chart.series) == 1 else chart.palette]
    places = chart.series if chart.stacked else range(len(chart.series))
    return [palette[place % len(palette)] for place in places]


def plot(table: Exhibit, chart: Chart) -> Plot:
    rows = table.rows[: chart.rows]
    entries = [[row.entries[at] for at in chart.series] for row in rows]
    reach = [*_ends(table, chart), *chart.also_reach]
    axis = _axis(min(0, *reach), max(0, *reach), 0 if chart.stacked else 0.07)
    if chart.kind == "bars":  # they are shares, and carry their values, so they need no round ends
        axis = Axis(0, 1 if chart.stacked else max(0.01, *reach), 0.25)
    legend = [(colour, table.columns[at]) for colour, at in zip(colours(chart), chart.series, strict=True)]
    slots = [
        Slot(row, list(_marks(found, legend, axis, chart.stacked))) for row, found in zip(rows, entries, strict=True)
    ]
    return Plot(slots, axis.ticks(entries[0][0].style), axis.at(0), legend)


def on_one_axis(tables: Sequence[Exhibit]) -> list[Exhibit]:
    ends = [end for table in tables if table.chart for end in _ends(table, table.chart)]
    return [replace(table, chart=table.chart and table.chart._replace(also_reach=ends)) for table in tables]


def _ends(table: Exhibit, chart: Chart) -> Iterator[float]:
    for row in table.rows[: chart.rows]:
        yield from _reach([row.entries[at] for at in chart.series], chart.stacked)


def _reach(entries: Sequence[Entry], stacked: bool) -> list[float]:
    values = [entry.value or 0 for entry in entries]
    if stacked:
        return [sum(min(value, 0) for value in values), sum(max(value, 0) for value in values)]
    return [
        value + side * (entry.margin or 0) for value, entry in zip(values, entries, strict=True) for side in (-1, 1)
    ]


def _axis(low: float, high: float, room_share: float) -> Axis:
    """Round ends and about six steps, with room for the labels."""
    if high - low < 1e-9:
        return Axis(-0.01, 0.01, 0.01)
    room = room_share * (high - low)
    rough = (high - low + 2 * room) / 7
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(multiple * power for multiple in (1, 2, 5, 10) if multiple * power >= rough)
    return Axis(
        step * math.floor((low - room) / step) if low < 0 else 0,
        step * math.ceil((high + room) / step) if high > 0 else 0,
        step,
    )


def _marks(entries: Sequence[Entry], legend: Sequence[tuple[str, str]], axis: Axis, stacked: bool) -> Iterator[Mark]:
    tops = {True: 0.0, False: 0.0}  # of the stacks below and above 0
    for entry, (colour, series) in zip(entries, legend, strict=True):
        value = entry.value or 0
        base = tops[value < 0] if stacked else 0
        tops[value < 0] += value
        whisker = axis.span(value - entry.margin, value + entry.margin) if entry.margin and not stacked else None
        shade = _LOSS if value < 0 and len(entries) == 1 else colour
        yield Mark(*axis.span(base, base + value), shade, series, entry, whisker)
