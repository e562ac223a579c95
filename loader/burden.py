"""The Swiss federal tax administration's workbook of tax burdens by municipality, as a table for Lookup.

Each household type has a sheet: a row of incomes from column D on, then a row for each municipality
(canton, number, name, rates), and last the federal tax.
"""

import csv
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from python_calamine import CalamineError, CalamineWorkbook
from xlsxwriter.utility import xl_rowcol_to_cell

from tbsql.errors import DataError, Position
from tbsql.loader.export import spreadsheet_safe

MODELS = {"ledig": 1, "vok": 2, "ren": 3, "vmk": 4, "dopmk": 5}
NEEDED = ("Ledig", "VOK", "REN")
FEDERAL = "DBSt"
_LABELS = 3  # canton, number, name
_DASHES = ("-", "–", "—")  # the workbook's sign for no tax
_WHICH_WORKBOOK = "Give the tax burden in all municipalities (Steuerbelastung in den Gemeinden) as it was published."

Cells = Sequence[object]


class Rate(NamedTuple):
    model: int
    canton: str
    municipality: int  # 0 for the federal tax
    name: str
    income: float
    rate: float


@dataclass(frozen=True)
class _Sheet:
    file: Path
    name: str
    rows: Sequence[Cells]

    def error(self, message: str, hint: str = "", cell: tuple[int, int] | None = None) -> DataError:
        place = f"Sheet {self.name}, cell {xl_rowcol_to_cell(*cell)}" if cell else f"Sheet {self.name}"
        return DataError(f"{place}: {message}", Position(str(self.file)), hint)


def read_burden(path: Path) -> list[Rate]:
    """Return every rate, by model, municipality and income."""
    sheets = _sheets(path)
    rates = {model: sorted(_rates(sheet, model), key=lambda rate: rate.municipality) for model, sheet in sheets.items()}
    everywhere = {rate.municipality for own in rates.values() for rate in own}
    for model, sheet in sheets.items():
        listed = {rate.municipality for rate in rates[model]}
        if 0 not in listed:
            raise sheet.error(f"There is no row {FEDERAL}, for the federal tax.", _WHICH_WORKBOOK)
        if lacking := sorted(everywhere - listed):
            raise sheet.error(f"Municipality {lacking[0]} is missing, though another sheet lists it.")
    return [rate for model in sorted(rates) for rate in rates[model]]


def write_burden(rates: Sequence[Rate], path: Path) -> None:
    """Write the table as CSV, with every digit of each rate."""
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(Rate._fields)
        for model, canton, municipality, name, income, rate in rates:
            writer.writerow(
                (model, spreadsheet_safe(canton), municipality, spreadsheet_safe(name), f"{income:.15g}", rate)
            )


def _sheets(path: Path) -> dict[int, _Sheet]:
    if not path.is_file():
        raise DataError("There is no such file.", Position(str(path)))
    try:
        with path.open("rb") as file, CalamineWorkbook.from_filelike(file) as workbook:
            sheets = {
                MODELS[key]: _Sheet(path, name, workbook.get_sheet_by_name(name).to_python(skip_empty_area=False))
                for name in workbook.sheet_names
                if (key := name.strip().lower()) in MODELS
            }
    except CalamineError as error:
        message = f"This is not a workbook that can be read ({error})."
        raise DataError(message, Position(str(path)), _WHICH_WORKBOOK) from error
    if lacking := [name for name in NEEDED if MODELS[name.lower()] not in sheets]:
        message = f"This workbook has no sheet {', '.join(lacking)}."
        raise DataError(message, Position(str(path)), _WHICH_WORKBOOK)
    return sheets


def _rates(sheet: _Sheet, model: int) -> Iterator[Rate]:
    top, incomes = _incomes(sheet)
    seen: set[int] = set()
    for row, cells in enumerate(sheet.rows[top + 1 :], top + 1):
        if not _holds_data(cells):
            continue
        canton, municipality, name = _place(sheet, row)
        if municipality in seen:
            raise sheet.error(f"{name} ({municipality}) is listed twice.", cell=(row, 1))
        seen.add(municipality)
        for column, income in incomes.items():
            yield Rate(model, canton, municipality, name, income, _rate(sheet, row, column))


def _incomes(sheet: _Sheet) -> tuple[int, dict[int, float]]:
    """The first row with several numbers, and the income of each column."""
    for row, cells in enumerate(sheet.rows):
        if sum(_number(cell) is not None for cell in cells[_LABELS:]) < 2:
            continue
        incomes = {column: _number(cell) or 0 for column, cell in enumerate(cells) if column >= _LABELS and _text(cell)}
        # No income is as low as a percentage, so a row of rates cannot pass for the incomes.
        for (_, lower), (column, income) in pairwise([(0, 100.0), *incomes.items()]):
            if income <= lower:
                message = f"{_text(cells[column])!r} should be an income in francs, above the one before it."
                raise sheet.error(message, cell=(row, column))
        return row, incomes
    raise sheet.error("There is no row of incomes.", _WHICH_WORKBOOK)


def _holds_data(cells: Cells) -> bool:
    """Headings, notes and empty rows have no number."""
    return _text(cells[0]).lower() == FEDERAL.lower() or any(_number(cell) is not None for cell in cells[1:])


def _place(sheet: _Sheet, row: int) -> tuple[str, int, str]:
    canton, written, name = sheet.rows[row][:_LABELS]
    if _text(canton).lower() == FEDERAL.lower():
        return "CH", 0, FEDERAL
    number = _number(written)
    if number is None or number < 1 or number % 1:
        raise sheet.error(f"{_text(written)!r} is not the number of a municipality.", cell=(row, 1))
    return _text(canton), int(number), _text(name)


def _rate(sheet: _Sheet, row: int, column: int) -> float:
    cell = sheet.rows[row][column]
    rate = 0.0 if _text(cell) in _DASHES else _number(cell)
    if rate is None or not 0 <= rate <= 100:
        raise sheet.error(f"{_text(cell)!r} is not a rate in percent.", cell=(row, column))
    return rate


def _number(cell: object) -> float | None:
    """Also a number that is stored as text, with Swiss thousands marks."""
    try:
        number = float(str(cell).replace("'", "").replace("’", ""))
    except ValueError:
        return None
    return number if math.isfinite(number) else None


def _text(cell: object) -> str:
    return " ".join(str(cell).split())
