"""What `tbsql.report` returns."""

from __future__ import annotations

import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tbsql.analysis.report.document import compose
from tbsql.analysis.report.text import as_text
from tbsql.analysis.statistics.presenter import as_tree, records
from tbsql.analysis.statistics.study import Study
from tbsql.errors import Problem, TbsqlError
from tbsql.files import write_file

if TYPE_CHECKING:
    import pandas as pd

SUFFIXES = {".txt": "text", ".json": "json", ".xlsx": "xlsx", ".html": "html", ".htm": "html"}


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

    @property
    def figures(self) -> pd.DataFrame:
        """A row for each figure of each run, with its change and their errors."""
        import pandas as pd

        return pd.DataFrame(records(self.study))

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
            for table in compose(self.study).tables
        }

    def text(self, full: bool = False) -> str:
        return as_text(compose(self.study), full)

    def to_dict(self) -> dict[str, Any]:
        return as_tree(self.study)

    def json(self) -> str:
        return json.dumps(self.to_dict(), indent=1, ensure_ascii=False, allow_nan=False)

    def html(self) -> str:
        from tbsql.analysis.report.page import as_page

        return as_page(compose(self.study.to_send()))

    def xlsx(self) -> bytes:
        from tbsql.analysis.report.workbook import as_workbook

        study = self.study.to_send()
        return as_workbook(compose(study), list(records(study)))

    def write(self, path: str | os.PathLike[str], format: str | None = None, full: bool = True) -> Path:
        """Write text, json, xlsx or html, by default as the file's suffix says. An earlier file survives a failure."""
        file = Path(path)
        format = format_of(file, format)
        texts = {"text": lambda: self.text(full), "json": self.json, "html": self.html}
        write_file(file, self.xlsx() if format == "xlsx" else f"{texts[format]()}\n".encode())
        return file


def format_of(path: Path, format: str | None) -> str:
    chosen = format or SUFFIXES.get(path.suffix.lower())
    if chosen not in SUFFIXES.values():
        raise TbsqlError(f"{format or path} is no format of a report. They are text (.txt), json, xlsx and html.")
    return str(chosen)
