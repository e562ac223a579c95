"""What `compare` returns with the template `brief`."""

from dataclasses import replace
from functools import cached_property
from textwrap import fill
from typing import Any

from tbsql.analysis.brief.blocks import Brief, Grid
from tbsql.analysis.brief.contents import compose
from tbsql.analysis.brief.evidence import Evidence
from tbsql.analysis.brief.pages import as_html, as_pdf
from tbsql.analysis.brief.word import as_word
from tbsql.analysis.drawing import Drawing
from tbsql.analysis.report.numbers import aligned
from tbsql.analysis.report.scorecard import ScorecardReport
from tbsql.errors import Problem, ranked

_BOXES = "Some characters show as boxes, because the machine that made this file has no font for them."


class BriefReport(ScorecardReport):
    """The page, the PDF, the Word file and the text are the brief. The workbook and the tables are its scorecard's."""

    def __init__(self, evidence: Evidence) -> None:
        super().__init__(evidence.scorecard, evidence.study.choices)
        self.evidence, self.study = evidence, evidence.study

    @cached_property
    def brief(self) -> Brief:
        return compose(self.evidence)

    @property
    def problems(self) -> tuple[Problem, ...]:
        """Of what is said on the statistics, only the caveats bear on the figures that a brief has."""
        return tuple(ranked([*self.study.caveats, *self.scorecard.problems, *self.evidence.work.problems]))

    def html(self) -> str:
        return as_html(self.brief)

    def pdf(self) -> bytes:
        """One that has boxes for letters says so, since Python and the app have no other place for the warning."""
        boxes = [_BOXES] if self.missing_font() else []
        return as_pdf(replace(self.brief, cautions=[*self.brief.cautions, *boxes]))

    def _drawn_text(self) -> str:
        return self.text() + self.brief.subject + self.brief.method + self.brief.command

    def docx(self) -> bytes:
        return as_word(self.brief)

    def text(self, full: bool = False) -> str:
        brief = self.brief
        blocks = [f"{brief.title}\n{'=' * len(brief.title)}", *map(_filled, (brief.description, *brief.cautions))]
        blocks.append(_filled(brief.finding))
        for part in brief.parts:
            blocks += [f"{part.title}\n{'-' * len(part.title)}", _filled(part.text)]
            for band in part.bands:
                grids = [block if isinstance(block, Grid) else block.figures for block in band.blocks]
                blocks += [*(_table(grid) for grid in grids if grid), *band.notes]
        return "\n\n".join(filter(None, [*blocks, "For the charts too, add --output brief.pdf (or .html, .docx)."]))

    def to_dict(self) -> dict[str, Any]:
        return {"title": self.brief.title, "finding": self.brief.finding} | super().to_dict()

    @property
    def charts(self) -> dict[str, Drawing]:
        when = self.evidence.when
        return {
            picture.name: replace(picture.alone, title=picture.alone.title + when).noting(
                [*self.brief.cautions, *notes]
            )
            for picture, notes in self.brief.pictures
        }


def _filled(text: str) -> str:
    return fill(text, 110)


def _table(grid: Grid) -> str:
    rows = [
        grid.columns,
        *(["  " + line.cells[0] if line.style == "part" else line.cells[0], *line.cells[1:]] for line in grid.lines),
    ]
    return "\n".join(
        filter(None, [". ".join(filter(None, [grid.title, grid.unit])), *aligned(rows, grid.words), *grid.notes])
    )
