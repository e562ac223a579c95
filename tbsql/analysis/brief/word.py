"""A brief as a Word file, with real headings and tables, so that it can be edited."""

from collections.abc import Sequence
from io import BytesIO
from typing import Any

import docx
from docx.enum.table import WD_TABLE_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from tbsql.analysis.brief.blocks import Band, Brief, Grid, Line, Picture
from tbsql.analysis.drawing import GAIN, INK, NAVY, RULE, SOFT, printable

_TEXT_MM, _GAP_MM = 178, 6
_WASH, _AMBER, _PALE_AMBER = "#f4f6f9", "#e08a1e", "#fff6e5"

# Each style's font, size, colour, whether it is bold, and its space before and after.
_STYLES = {
    "Normal": ("Arial", 9, INK, False, 0, 3),
    "Title": ("Georgia", 22, NAVY, False, 0, 3),
    "Subtitle": ("Georgia", 10, SOFT, False, 0, 6),
    "Heading 1": ("Georgia", 12, NAVY, True, 11, 4),
    "Heading 2": ("Arial", 9, INK, True, 2, 0),
    "Kicker": ("Arial", 8.5, GAIN, True, 0, 2),
    "Finding": ("Georgia", 10.5, INK, False, 6, 8),
    "Key figure": ("Georgia", 17, GAIN, True, 0, 0),
    "Cell": ("Arial", 8.5, INK, False, 1, 1),
    "Note": ("Arial", 7.5, SOFT, False, 1, 2),
    "Command": ("Courier New", 7.5, SOFT, False, 2, 0),
}


def as_word(brief: Brief) -> bytes:
    document = _blank(brief)
    _write(document, f"POLICY BRIEF · {brief.subject.upper()}", "Kicker")
    _write(document, brief.title, "Title")
    _write(document, brief.description, "Subtitle")
    for caution in brief.cautions:
        properties = _write(document, caution, "Cell")._p.get_or_add_pPr()
        _border(properties, "w:pBdr", left=(_AMBER, 18))
        _add(properties, "w:shd", val="clear", fill=_PALE_AMBER[1:])
    _write(document, brief.finding, "Finding")
    _key_figures(document, brief)
    for part in brief.parts:
        _write(document, part.title, "Heading 1")
        _write(document, part.text, "Normal", keeps=True)
        for band in part.bands:
            _band(document, band)
    _write(document, "Data and method", "Heading 1")
    _write(document, f"{brief.method} To make this brief again:", "Note", keeps=True)
    _write(document, f"{brief.command} --output brief.docx", "Command")
    content = BytesIO()
    document.save(content)
    return content.getvalue()


def _blank(brief: Brief) -> Any:
    document: Any = docx.Document()
    about = document.core_properties
    about.title, about.author, about.comments = printable(brief.title)[:255], "", ""
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = Mm(16)
    page.top_margin = page.bottom_margin = Mm(14)
    page.footer_distance = Mm(7)
    for name, (font, size, colour, is_bold, before, after) in _STYLES.items():
        style = document.styles[name] if name in document.styles else document.styles.add_style(name, 1)
        for inherited in style.element.xpath("./w:rPr | ./w:pPr/w:pBdr"):  # the theme's fonts, and a rule under titles
            inherited.getparent().remove(inherited)
        style.font.name, style.font.size, style.font.bold = font, Pt(size), is_bold
        style.font.color.rgb = RGBColor.from_string(colour[1:])
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
    footer = page.footer.paragraphs[0]
    footer.style, footer.text = "Note", f"{printable(brief.title)}\t"
    footer.paragraph_format.tab_stops.add_tab_stop(Mm(_TEXT_MM), WD_TAB_ALIGNMENT.RIGHT)
    _add(footer._p, "w:fldSimple", instr="PAGE").append(footer.add_run("1")._r)
    return document


def _write(into: Any, text: str, style: str, keeps: bool = False) -> Any:
    """A cell comes with an empty paragraph, which the first text takes. `keeps` holds it to what follows."""
    if not text:
        return None
    is_fresh = hasattr(into, "_tc") and len(into._tc.xpath("./w:p | ./w:tbl")) == 1 and not into.paragraphs[0].runs
    paragraph = into.paragraphs[0] if is_fresh else into.add_paragraph()
    paragraph.style = style
    paragraph.add_run(printable(text))
    if keeps:
        paragraph.paragraph_format.keep_with_next = True
    return paragraph


def _add(parent: Any, tag: str, **attributes: str) -> Any:
    element = OxmlElement(tag, {qn(f"w:{name}"): value for name, value in attributes.items()})
    parent.append(element)
    return element


def _border(properties: Any, tag: str, **sides: tuple[str, int]) -> None:
    """Each side has a colour, and a width in eighths of a point."""
    borders = _add(properties, tag)
    for side, (colour, width) in sides.items():
        _add(borders, f"w:{side}", val="single", sz=str(width), space="4" if tag == "w:pBdr" else "0", color=colour[1:])


def _table(into: Any, rows: int, widths: Sequence[float], margin_mm: float) -> Any:
    table = into.add_table(rows, len(widths))
    table.autofit, table.alignment = False, WD_TABLE_ALIGNMENT.CENTER
    margins = OxmlElement("w:tblCellMar")
    table._tbl.tblPr.insert_element_before(margins, "w:tblLook")
    for side in ("left", "right"):
        _add(margins, f"w:{side}", w=str(Mm(margin_mm).twips), type="dxa")
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Mm(width)
        for cell in column.cells:
            cell.width = Mm(width)
    for row in table.rows:
        _add(row._tr.get_or_add_trPr(), "w:cantSplit")
    return table


def _key_figures(document: Any, brief: Brief) -> None:
    if not brief.figures:
        return
    table = _table(document, 1, [_TEXT_MM / len(brief.figures)] * len(brief.figures), 3)
    for cell, figure in zip(table.rows[0].cells, brief.figures, strict=True):
        _border(cell._tc.get_or_add_tcPr(), "w:tcBorders", top=(NAVY, 12), right=("#ffffff", 36))
        _add(cell._tc.get_or_add_tcPr(), "w:shd", val="clear", fill=_WASH[1:])
        _write(cell, figure.label, "Cell")
        _write(cell, figure.figure, "Key figure")
        _write(cell, figure.detail, "Note")


def _band(document: Any, band: Band) -> None:
    """A key stands above its charts, since a paragraph can be held to a table after it, but not to one before."""
    if band.key:
        key = document.add_paragraph(style="Note")
        key.paragraph_format.keep_with_next = True
        for symbol, colour, name in band.key:
            key.add_run(symbol).font.color.rgb = RGBColor.from_string(colour[1:])
            words = f" {printable(name)}".replace(" ", "\u00a0")
            key.add_run(f"{words}     ").font.color.rgb = RGBColor.from_string(INK[1:])
    if len(band.blocks) == 1:
        _block(document, band.blocks[0], _TEXT_MM)
    else:
        half = (_TEXT_MM - _GAP_MM) / 2
        left, _, right = _table(document, 1, [half, _GAP_MM, half], 0).rows[0].cells
        for cell, block in zip((left, right), band.blocks, strict=True):
            _block(cell, block, half)
    if band.notes or len(band.blocks) > 1:  # Word joins two tables that have no paragraph between them
        document.add_paragraph(printable(" ".join(band.notes)), style="Note")


def _block(into: Any, block: Grid | Picture, width_mm: float) -> None:
    head = block.drawing if isinstance(block, Picture) else block
    _write(into, head.title, "Heading 2")
    _write(into, head.unit, "Note", keeps=True)
    if isinstance(block, Picture):
        shape = into.add_paragraph(style="Cell").add_run().add_picture(BytesIO(block.drawing.png(False)), Mm(width_mm))
        shape._inline.attrib.update({"distL": "0", "distR": "0"})  # or LibreOffice adds margins, and crops it
        shape._inline.docPr.set("descr", printable(f"{head.title}. {head.unit}"))
    else:
        _grid(into, block, width_mm)
        _write(into, " ".join(block.notes), "Note")


def _grid(into: Any, grid: Grid, width_mm: float) -> None:
    lines = [Line(grid.columns, "head"), *grid.lines]
    table = _table(into, len(lines), [width_mm * width / sum(grid.widths) for width in grid.widths], 0.8)
    _add(table.rows[0]._tr.get_or_add_trPr(), "w:tblHeader")
    if hasattr(into, "_tc") and grid.notes:  # a table in a cell is followed by a paragraph, which the notes replace
        into._tc.remove(into.paragraphs[-1]._p)
    for number, (row, line) in enumerate(zip(table.rows, lines, strict=True)):
        rule = (INK, 6) if number == 1 or line.style == "total" else (RULE, 4)
        for at, (cell, text) in enumerate(zip(row.cells, line.cells, strict=True)):
            if number and line.style != "more":
                _border(cell._tc.get_or_add_tcPr(), "w:tcBorders", top=rule)
            is_figure = at >= grid.words
            paragraph = _write(cell, (text.replace("-", "−") if is_figure and grid.words == 1 else text) or " ", "Cell")
            paragraph.paragraph_format.keep_with_next = line is not lines[-1] or bool(grid.notes)
            paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT if is_figure else None
            paragraph.paragraph_format.left_indent = Mm(3) if line.style == "part" and not at else None
            paragraph.runs[0].bold = line.style in ("head", "total") or (grid.words > 1 and not at)
        _write(row.cells[0], line.detail, "Note", keeps=True)
