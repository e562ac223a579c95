"""A report as one HTML page, which needs no script, font or other file."""

from tbsql.analysis.report.charts import draw
from tbsql.analysis.report.document import Document, Section
from tbsql.templates import render


def as_page(document: Document) -> str:
    main, appendix = (
        [
            Section(section.title, tables)
            for section in document.sections
            if (tables := [table for table in section.tables if table.is_key == is_key])
        ]
        for is_key in (True, False)
    )
    return render("report/page.html", document=document, main=main, appendix=appendix, draw=draw)
