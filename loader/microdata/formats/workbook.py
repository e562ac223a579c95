"""A sheet of an Excel or OpenDocument workbook, read as the text that it would be saved as."""

from __future__ import annotations

from io import BytesIO
from itertools import islice
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from tbsql.errors import DataError, Position
from tbsql.loader.microdata.formats.columnar import cell_text
from tbsql.loader.microdata.formats.content import Content
from tbsql.loader.microdata.formats.layout import SAMPLE_LINES, find_header, has_number
from tbsql.loader.microdata.formats.text import TextCells
from tbsql.loader.microdata.formats.uncalculated import uncalculated
from tbsql.loader.microdata.numbers.spelling import UNCALCULATED
from tbsql.loader.microdata.raw_cells import choose, column_name


class WorkbookCells(TextCells):
    """A formula gives the value that was saved with it."""

    unit = "row"

    def __init__(self, content: Content, sheet: str | None) -> None:
        name = str(content.path)
        with content.open() as stream:
            file = BytesIO(stream.read())  # by its path, calamine would go by the suffix
        with CalamineWorkbook.from_filelike(file) as book:
            sheet = choose(name, "sheet", "--sheet", sheet, book.sheet_names, lambda: _likely_sheets(book))
            rows = book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
        for row, column in uncalculated(file, sheet):
            rows += [[] for _ in range(len(rows), row + 1)]
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = UNCALCULATED
        width = max(map(len, rows), default=0)
        if find_header(_sample(rows)) is None:
            raise DataError(f"Sheet {sheet} has no row of column names.", Position(name))
        text = "".join("\t".join(map(_field, row)) + "\t" * (width - len(row)) + "\n" for row in rows).encode()
        super().__init__(name, lambda: BytesIO(text), {"separator": "tab", "encoding": "utf-8"})
        self.form = f"workbook, sheet {sheet}, header in row {self._layout.header_line}"


def _field(cell: object) -> str:
    return '"{}"'.format(" ".join(cell.replace('"', '""').split())) if isinstance(cell, str) else cell_text(cell)


def _sample(rows: list[list[Any]]) -> list[list[str]]:
    return [list(map(cell_text, row)) for row in islice(rows, SAMPLE_LINES)]


def _likely_sheets(book: CalamineWorkbook) -> list[str]:
    """The visible sheets whose header has idhh; failing those, the ones with a table of numbers."""
    ranks = {
        sheet.name: _rank(_sample(book.get_sheet_by_name(sheet.name).to_python(nrows=SAMPLE_LINES)))
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
    }
    return [name for name, rank in ranks.items() if rank == max(ranks.values())]


def _rank(sample: list[list[str]]) -> tuple[bool, ...]:
    header = find_header(sample)
    if header is None:
        return ()
    names = set(map(column_name, sample[header])) - {""}
    return any(map(has_number, sample[header + 1 :])), "idhh" in names, "idperson" in names, len(names) > 1
