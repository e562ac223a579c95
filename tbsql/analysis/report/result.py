"""What `tbsql.report` returns."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tbsql.analysis.drawing import Drawing
from tbsql.analysis.fonts import missing_font
from tbsql.analysis.report.charts import draw
from tbsql.analysis.report.document import Document, compose
from tbsql.analysis.report.page import as_page
from tbsql.analysis.report.text import as_text
from tbsql.analysis.statistics.presenter import as_tree, records
from tbsql.analysis.statistics.study import Study
from tbsql.errors import Problem, TbsqlError
from tbsql.files import write_file
from tbsql.names import distinct

if TYPE_CHECKING:
    import pandas as pd

SUFFIXES = {".txt": "text", ".json": "json", ".xlsx": "xlsx", ".html": "html", ".htm": "html"}
SUFFIXES |= {".pdf": "pdf", ".docx": "docx"}
ONLY_A_BRIEF = "Only a brief is written as PDF or Word: use tbsql compare with --template brief."


class Report:
    """The figures of some runs. `html` and `xlsx` are to send on, and hide confidential cells; the rest do not."""

    def __init__(self, study: Study) -> None:
        self.study = study

    def __repr__(self) -> str:
        return self.text()

    @property
    def problems(self) -> tuple[Problem, ...]:
        """Warnings and notes. The caveats, which undermine the figures, come first."""
        return tuple(self.study.problems)

    def document(self, to_send: bool = False) -> Document:
        """Its contents. `to_send` takes the confidential figures out."""
        return compose(self.study.to_send() if to_send else self.study)

    def records(self, to_send: bool = False) -> list[dict[str, Any]]:
        return list(records(self.study.to_send() if to_send else self.study))

    @property
    def figures(self) -> pd.DataFrame:
        """A row for each figure of each run, with its change and their errors."""
        import pandas as pd

        return pd.DataFrame(self.records())

    @property
    def tables(self) -> dict[str, pd.DataFrame]:
        """Each table by its title, in the units that it is printed in. Rates are fractions."""
        import pandas as pd

        return {
            table.title: pd.DataFrame(
                [[entry.value and entry.value / entry.style.unit for entry in row.entries] for row in table.rows],
                index=[row.label for row in table.rows],
                columns=list(table.columns),
                dtype=float,
            )
            for table in self.document().tables
        }

    def text(self, full: bool = False) -> str:
        return as_text(self.document(), full)

    def to_dict(self) -> dict[str, Any]:
        return as_tree(self.study)

    def json(self) -> str:
        return json.dumps(self.to_dict(), indent=1, ensure_ascii=False, allow_nan=False)

    def html(self) -> str:
        return as_page(self.document(to_send=True))

    def xlsx(self) -> bytes:
        from tbsql.analysis.report.workbook import as_workbook

        return as_workbook(self.document(to_send=True), self.records(to_send=True))

    def pdf(self) -> bytes:
        raise TbsqlError(ONLY_A_BRIEF)

    def docx(self) -> bytes:
        raise TbsqlError(ONLY_A_BRIEF)

    @property
    def charts(self) -> dict[str, Drawing]:
        """Each chart by a short name, with its caveats, and without confidential cells."""
        document = self.document(to_send=True)
        tables = [table for table in document.tables if table.chart]
        names = distinct(re.sub(r"\W+", "-", table.name.lower()).strip("-")[:60] for table in tables)
        drawings = (draw(table, 560).noting([*document.cautions, *document.footnotes(table)]) for table in tables)
        return dict(zip(names, drawings, strict=True))

    def missing_font(self) -> Problem | None:
        """A warning, if its PDF or its PNG charts would show boxes in place of some characters."""
        return missing_font(self._drawn_text())

    def _drawn_text(self) -> str:
        return json.dumps([chart.spec() for chart in self.charts.values()], ensure_ascii=False, default=str)

    def write_charts(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Write each chart as SVG and as PNG, and its data as CSV."""
        charts = self.charts.items()
        return [chart.save(Path(folder, f"{name}.{kind}")) for name, chart in charts for kind in ("svg", "png", "csv")]

    def write(self, path: str | os.PathLike[str], format: str | None = None, full: bool = True) -> Path:
        """Write it in a format, by default that of the file's suffix. An earlier file survives a failure."""
        file = Path(path)
        format = format_of(file, format)
        texts = {"text": lambda: self.text(full), "json": self.json, "html": self.html}
        packages = {"xlsx": self.xlsx, "pdf": self.pdf, "docx": self.docx}
        write_file(file, packages[format]() if format in packages else f"{texts[format]()}\n".encode())
        return file


def format_of(path: Path, format: str | None) -> str:
    chosen = format or SUFFIXES.get(path.suffix.lower())
    if chosen not in SUFFIXES.values():
        raise TbsqlError(f"{format or path} is no format. They are text (.txt), json, xlsx, html, pdf and docx.")
    return str(chosen)
