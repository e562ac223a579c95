"""Whether this machine can draw a text. A PDF or a picture shows a box for each character that no font has."""

import re

import typst

from tbsql.errors import Problem

_UNDRAWN = re.compile(r'the text `"(.+?)"` could not be displayed')


def missing_font(text: str) -> Problem | None:
    """Typst draws the boxes silently, unless it is asked for an archival PDF."""
    characters = " ".join(one for one in dict.fromkeys(text) if not one.isascii() and one.isprintable())
    try:
        typst.compile(b"#sys.inputs.text", sys_inputs={"text": characters}, pdf_standards=["a-2b"])
    except typst.TypstError as error:
        if found := _UNDRAWN.search(str(error)):
            message = f"No font on this machine has {found[1]}, so PDF files and PNG charts show a box in its place."
            hint = "Install a font for that script, such as one of the Noto fonts, or use HTML and SVG."
            return Problem("warning", message, hint=hint)
    return None
