"""A sheet of an Excel or OpenDocument workbook. A formula gives the value that was saved with it."""

from __future__ import annotations

from collections.abc import Iterable
from io import BytesIO
from itertools import islice
from typing import Any

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from tbsql.errors import DataError, Position, Problem
from tbsql.loader.microdata.formats import grid
from tbsql.loader.microdata.formats.columnar import cell_text
from tbsql.loader.microdata.formats.content import Content
from tbsql.loader.microdata.formats.grid import GridCells, Row
from tbsql.loader.microdata.numbers import spelling
from tbsql.loader.microdata.raw_cells import choose, column_name

_SAMPLE_ROWS = 70


class WorkbookCells(GridCells):
    unit = "row"

    def __init__(self, content: Content, sheet: str | None) -> None:
        name = str(content.path)
        with content.open() as stream, CalamineWorkbook.from_filelike(_in_memory(stream)) as book:
            sheet = choose(name, "sheet", "--sheet", sheet, book.sheet_names, lambda: _likely_sheets(book))
            self._cells = book.get_sheet_by_name(sheet).to_python(skip_empty_area=False)
        sample = _sample(self._cells)
        header = grid.find_header(sample)
        if header is None:
            raise DataError(Problem("error", f"Sheet {sheet} has no row of column names.", Position(name)))
        self._header_row, headings = sample[header]
        super().__init__(name, headings, f"workbook, sheet {sheet}, header in row {self._header_row}")

    def rows(self) -> Iterable[Row]:
        return _numbered(self._cells[self._header_row :], self._header_row + 1)


def _in_memory(stream: Any) -> Any:
    return BytesIO(stream.read())  # by path, calamine would go by the file's suffix


def _numbered(rows: Iterable[list[Any]], first: int = 1) -> Iterable[Row]:
    return ((number, [cell_text(cell) for cell in row]) for number, row in enumerate(rows, first))


def _sample(rows: Iterable[list[Any]]) -> list[Row]:
    return list(islice((row for row in _numbered(rows) if not grid.is_empty(row[1])), _SAMPLE_ROWS))


def _likely_sheets(book: CalamineWorkbook) -> list[str]:
    """The visible sheets whose header has idhh; failing those, the ones with a table of numbers."""
    ranks = {
        sheet.name: _rank(_sample(book.get_sheet_by_name(sheet.name).to_python(nrows=500)))
        for sheet in book.sheets_metadata
        if sheet.typ == SheetTypeEnum.WorkSheet and sheet.visible == SheetVisibleEnum.Visible
    }
    return [name for name, rank in ranks.items() if rank == max(ranks.values())]


def _rank(sample: list[Row]) -> tuple[bool, ...]:
    header = grid.find_header(sample)
    if header is None:
        return ()
    names = set(map(column_name, sample[header][1])) - {""}
    has_numbers = any(spelling.is_number(cell) for _, cells in sample[header + 1 :] for cell in cells)
    return has_numbers, "idhh" in names, "idperson" in names, len(names) > 1
