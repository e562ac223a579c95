"""A report as an Excel workbook: a sheet for each table, with real numbers and native charts.

Text goes in only by `write_string`, so that nothing a user wrote can become a formula or a link.
"""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from io import BytesIO
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_range_formula

from tbsql.analysis.drawing import NAVY, RULE, SOFT
from tbsql.analysis.report.charts import colours
from tbsql.analysis.report.document import Document
from tbsql.analysis.report.layout import Chart, Entry, Exhibit, Row

_HEADING = 3  # the row of a table's column headings
_ROW_PIXELS = 20
_FIXED_SHEETS = ("Summary", "Contents", "All figures", "History")  # Excel keeps the last for itself
_TITLE = {"font_size": 15, "bold": True, "font_color": NAVY}
_NOTE = {"font_size": 9, "font_color": SOFT}
_CAUTION = {"bg_color": "#fff6e5", "text_wrap": True, "valign": "vcenter"}
_COLUMN = {"bold": True, "font_color": "#ffffff", "bg_color": NAVY, "text_wrap": True, "valign": "vcenter"}


def as_workbook(document: Document, records: Sequence[Mapping[str, Any]]) -> bytes:
    content = BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"title": document.title})
        writer, names = _Writer(book, document), _sheet_names(document.tables)
        writer.summary(names)
        writer.contents(names)
        for name, table in zip(names, document.tables, strict=True):
            writer.table(name, table)
        writer.figures(records)
    return content.getvalue()


def _sheet_names(tables: Sequence[Exhibit]) -> list[str]:
    """Excel allows 31 characters, and not all of them."""
    taken, names = {name.lower() for name in _FIXED_SHEETS}, []
    for table in tables:
        stem = re.sub(
            r"[^\w ,()-]+", "", table.name.replace("household type", "type").replace("labour status", "status")
        )
        name, number = stem[:31].strip(), 1
        while name.lower() in taken:
            number += 1
            name = f"{stem[:27].strip()} {number}"
        taken.add(name.lower())
        names.append(name)
    return names


class _Writer:
    def __init__(self, book: Any, document: Document) -> None:
        self.book, self.document = book, document
        self.format = cache(lambda **settings: book.add_format({"font_name": "Calibri", **settings}))

    def sheet(self, name: str, title: str, subtitle: str, columns: int, characters: int) -> Any:
        """The cautions head each sheet, over its first `columns`, which are so many `characters` wide."""
        sheet = self.book.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        sheet.set_row(0, 24)
        sheet.write_string(0, 0, title, self.format(**_TITLE))
        sheet.write_string(1, 0, subtitle, self.format(font_color=SOFT))
        if cautions := self.document.cautions:
            sheet.merge_range(2, 0, 2, max(1, columns - 1), "", self.format())
            sheet.write_string(2, 0, "\n".join(cautions), self.format(**_CAUTION))
            sheet.set_row(2, 6 + 15 * sum(1 + len(caution) // characters for caution in cautions))
        return sheet

    def summary(self, names: Sequence[str]) -> None:
        sheet = self.sheet("Summary", self.document.title, "", 3, 107)
        sheet.set_column(0, 0, 32)
        sheet.set_column(1, 1, 14)
        sheet.set_column(2, 2, 61)
        sheet.set_portrait()
        row = 3
        for name, cards in self.document.cards.items():
            self.headings(sheet, row, ["Headline figures" if len(self.document.cards) == 1 else name, "", ""])
            for at, card in enumerate(cards, row + 1):
                said = [card.entry.margin_text, card.unit, f"(from {card.before.text})" if card.before else ""]
                sheet.write_string(at, 0, card.label, self.format(bottom=1, bottom_color=RULE))
                self.entry(sheet, at, 1, card.entry, bold=True)
                words = self.format(bottom=1, bottom_color=RULE, font_color=SOFT, indent=1)
                sheet.write_string(at, 2, " ".join(filter(None, said)), words)
            row += len(cards) + 2
        self.notes(sheet, row - 1, self.document.card_notes)
        row = self.first_chart(sheet, row + len(self.document.card_notes), names)
        for heading, facts in self.document.about.items():
            self.headings(sheet, row, [heading, "", ""])
            for at, (name, text) in enumerate(facts.items(), row + 1):
                sheet.write_string(at, 0, name, self.format(font_color=SOFT, valign="top"))
                sheet.merge_range(at, 1, at, 2, "", self.format())
                sheet.write_string(at, 1, text, self.format(text_wrap=True, valign="top"))
                sheet.set_row(at, 15 * (1 + len(text) // 75))
            row += len(facts) + 2
        self.notes(sheet, row, self.document.notes)

    def first_chart(self, sheet: Any, row: int, names: Sequence[str]) -> int:
        """Repeat the report's first chart, if it has one. Return the first row that is free."""
        for name, table in zip(names, self.document.tables, strict=True):
            if table.chart:
                drawn = self.chart(name, table, table.chart)
                drawn.set_size({"width": 764, "height": 15 * _ROW_PIXELS})
                sheet.insert_chart(row, 0, drawn)
                self.notes(sheet, row + 15, [table.unit])
                return row + 17
        return row

    def contents(self, names: Sequence[str]) -> None:
        sheet = self.sheet("Contents", "Contents", "Click a table to go to it.", 2, 108)
        sheet.set_column(0, 0, 28)
        sheet.set_column(1, 1, 80)
        sheet.set_portrait()
        self.headings(sheet, _HEADING, ["Part", "Table"], align="left")
        listed = [
            ("" if at else section.title, table.title)
            for section in self.document.sections
            for at, table in enumerate(section.tables)
        ]
        listed.append(("Data", "Every figure, one to a row"))
        for row, (name, (part, title)) in enumerate(zip([*names, "All figures"], listed, strict=True), _HEADING + 1):
            rule = {"top": 1, "top_color": RULE} if part else {}
            sheet.write_string(row, 0, part, self.format(bold=True, **rule))
            sheet.write_url(row, 1, f"internal:'{name}'!A1")
            sheet.write_string(row, 1, title, self.format(font_color="#1f5c99", **rule))

    def table(self, name: str, table: Exhibit) -> None:
        labels = min(60, max(14, *(len(row.label) + 3 * row.depth + 2 for row in table.rows)))
        sheet = self.sheet(name, table.title, table.unit, 1 + len(table.columns), labels + 15 * len(table.columns))
        sheet.set_column(0, 0, labels)
        sheet.set_column(1, len(table.columns), 15)
        sheet.freeze_panes(_HEADING + 1, 0)
        row = self.grid(sheet, _HEADING, table, "")
        if any(entry.se for entry in table.entries):
            row = self.grid(sheet, row + 1, table, "95% interval, ±")
        self.notes(sheet, row + 1, [note for note in self.document.footnotes(table) if "±" not in note])
        if table.is_key:
            sheet.set_tab_color(NAVY)
        if table.chart:
            sheet.insert_chart(_HEADING + 1, len(table.columns) + 2, self.chart(name, table, table.chart))

    def grid(self, sheet: Any, top: int, table: Exhibit, margins: str) -> int:
        """The figures, or under the heading `margins` their margins of error. Return the first row that is free."""
        self.headings(sheet, top, [margins, *table.columns])
        sheet.set_row(top, 18 + 15 * min(4, max(len(column) for column in table.columns) // 15))
        for at, row in enumerate(table.rows, top + 1):
            sheet.write_string(at, 0, row.label, self.format(indent=row.depth, **_ruled(row)))
            for column, entry in enumerate(row.entries, 1):
                self.entry(sheet, at, column, entry.as_margin() if margins else entry, **_ruled(row))
        return top + len(table.rows) + 1

    def entry(self, sheet: Any, row: int, column: int, entry: Entry, **settings: Any) -> None:
        settings = {"bottom": 1, "bottom_color": RULE, "align": "right"} | settings
        if entry.hidden:
            sheet.write_string(row, column, "hidden", self.format(italic=True, font_color=SOFT, **settings))
        elif entry.value is None:
            sheet.write_blank(row, column, None, self.format(**settings))
        else:
            mark = '"*"' if entry.flagged else "_*"  # the second is a space as wide as the first
            numbers = ";".join(section + mark for section in entry.style.excel.split(";"))
            sheet.write_number(row, column, entry.value / entry.style.unit, self.format(num_format=numbers, **settings))

    def headings(self, sheet: Any, row: int, words: Sequence[str], align: str = "right") -> None:
        for column, text in enumerate(words):
            sheet.write_string(row, column, text, self.format(align=align if column else "left", **_COLUMN))

    def notes(self, sheet: Any, top: int, notes: Sequence[str]) -> None:
        for row, note in enumerate(notes, top):
            sheet.write_string(row, 0, note, self.format(**_NOTE))

    def chart(self, name: str, table: Exhibit, chart: Chart) -> Any:
        is_bars = chart.kind == "bars"
        drawn = self.book.add_chart(
            {"type": "bar" if is_bars else "column"} | ({"subtype": "stacked"} if chart.stacked else {})
        )
        first, last = _HEADING + 1, _HEADING + chart.rows
        for colour, at in zip(colours(chart), chart.series, strict=True):
            series = {"name": [name, _HEADING, at + 1], "fill": {"color": colour}, "gap": 50}
            series |= {"categories": [name, first, 0, last, 0], "values": [name, first, at + 1, last, at + 1]}
            if not chart.stacked and any(row.entries[at].se for row in table.rows):
                below = len(table.rows) + 2  # the grid of margins
                margins = "=" + xl_range_formula(name, first + below, at + 1, last + below, at + 1)
                bars = {"type": "custom", "plus_values": margins, "minus_values": margins}
                series["x_error_bars" if is_bars else "y_error_bars"] = bars
            drawn.add_series(series)
        is_share = table.rows[0].entries[chart.series[0]].style.percent
        amounts: dict[str, Any] = {"num_format": ("0%" if is_bars else "0.0%") if is_share else "#,##0"}
        amounts |= {"line": {"none": True}, "major_gridlines": {"visible": True, "line": {"color": RULE}}}
        amounts |= {"min": 0, "max": 1 if chart.stacked else None, "label_position": "high"} if is_bars else {}
        groups = {"label_position": "low", "reverse": is_bars, "major_tick_mark": "none", "interval_unit": 1}
        drawn.set_x_axis(amounts if is_bars else groups)
        drawn.set_y_axis(groups if is_bars else amounts)
        drawn.set_title({"name": [name, 0, 0], "name_font": {"size": 12, "color": NAVY}})
        drawn.set_legend({"position": "bottom", "none": len(chart.series) == 1})
        drawn.set_chartarea({"border": {"color": RULE}})
        drawn.set_size({"width": 680, "height": min(2000, max(380, 110 + (26 * chart.rows if is_bars else 0)))})
        return drawn

    def figures(self, records: Sequence[Mapping[str, Any]]) -> None:
        about = "Unrounded. Rates and shares are fractions. Hidden figures are left out."
        sheet = self.sheet("All figures", "Every figure", about, 7, 126)
        columns = [
            name for name in (records[0] if records else ()) if any(record[name] is not None for record in records)
        ]
        self.headings(sheet, _HEADING, columns, align="left")
        sheet.set_column(0, len(columns), 18)
        sheet.freeze_panes(_HEADING + 1, 0)
        sheet.autofilter(_HEADING, 0, _HEADING + len(records), max(0, len(columns) - 1))
        for row, record in enumerate(records, _HEADING + 1):
            for column, name in enumerate(columns):
                if (value := record[name]) is not None:
                    (sheet.write_string if isinstance(value, str) else sheet.write)(row, column, value)


def _ruled(row: Row) -> dict[str, Any]:
    return {"bottom": 1, "bottom_color": RULE} | ({"bold": True, "top": 1} if row.is_total else {})
