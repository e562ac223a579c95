"""Formulas that were never calculated. A program that writes a workbook saves 0 or nothing as their value."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import IO
from xml.etree import ElementTree
from zipfile import ZipFile, is_zipfile


def uncalculated(workbook: IO[bytes], sheet: str) -> Iterator[tuple[int, int]]:
    """Yield the row and the column of each such cell in an .xlsx file, counting from 0."""
    if not is_zipfile(workbook):
        return
    with ZipFile(workbook) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            return
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        content = archive.read(_part_of(archive, book, sheet))
    if not re.search(rb"<(\w+:)?f[ >/]", content):
        return
    cells = [cell for cell in ElementTree.fromstring(content).iterfind(".//{*}c") if cell.find("{*}f") is not None]
    # Such a program also asks for a calculation when the file is opened, but some add values of their own.
    is_pending = any(calc.get("fullCalcOnLoad") in ("1", "true") for calc in book.iterfind("{*}calcPr"))
    all_zero = is_pending and all(cell.findtext("{*}v") in (None, "", "0") for cell in cells)
    for cell in cells:
        is_empty = not cell.findtext("{*}v") and cell.get("t") not in ("str", "inlineStr")
        if (all_zero or is_empty) and (place := re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))):
            column = sum(26**power * (ord(letter) - 64) for power, letter in enumerate(reversed(place[1])))
            yield int(place[2]) - 1, column - 1


def _part_of(archive: ZipFile, book: ElementTree.Element, sheet: str) -> str:
    entry = next(one for one in book.iterfind(".//{*}sheet") if one.get("name") == sheet)
    link = next(value for key, value in entry.items() if key.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = next(one.attrib["Target"] for one in links if one.get("Id") == link)
    return target[1:] if target.startswith("/") else f"xl/{target}"
