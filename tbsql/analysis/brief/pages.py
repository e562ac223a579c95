"""A brief as an HTML page, and as a PDF that Typst sets. Neither needs another file or program."""

import json
import shutil
from dataclasses import is_dataclass
from pathlib import Path
from typing import Any

import typst
import vl_convert

from tbsql import templates
from tbsql.analysis.brief.blocks import Brief, Picture
from tbsql.analysis.drawing import printable
from tbsql.runtime.temporary import TemporaryFolder


def as_html(brief: Brief) -> str:
    return templates.render("brief/brief.html", brief=brief)


def as_pdf(brief: Brief) -> bytes:
    """The template reads the brief as JSON, so no text in it is ever taken for markup."""
    with TemporaryFolder() as folder:
        source = shutil.copy(Path(templates.__file__).parent / "brief/brief.typ", folder.path)
        return bytes(typst.compile(source, sys_inputs={"brief": json.dumps(_plain(brief, folder.path))}))


def _plain(item: Any, folder: Path) -> Any:
    """As JSON can hold it. A chart goes to a file in `folder`, with the fonts that it was measured in."""
    if isinstance(item, Picture):
        file, drawing = folder / f"{id(item)}.pdf", item.drawing
        file.write_bytes(vl_convert.svg_to_pdf(drawing.svg(titled=False)))
        return _plain({"image": file.name, "title": drawing.title, "unit": drawing.unit}, folder)
    item = vars(item) if is_dataclass(item) else item._asdict() if hasattr(item, "_asdict") else item
    if isinstance(item, dict):
        return {name: _plain(value, folder) for name, value in item.items()}
    if isinstance(item, list | tuple):
        return [_plain(one, folder) for one in item]
    return printable(item) if isinstance(item, str) else item
