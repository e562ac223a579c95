"""What a brief is made of. The page, the PDF and the Word file each lay out the same blocks."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tbsql.analysis.drawing import Drawing

WIDTH = 700  # of the text, in a chart's pixels
GAP = 26  # between two blocks side by side
HALF = (WIDTH - GAP) // 2


class Line(NamedTuple):
    cells: Sequence[str]
    style: str = ""  # `total`; `part`, of the line above; or `more`, of the same subject
    detail: str = ""  # in small type, under the first cell


@dataclass(frozen=True)
class Grid:
    title: str
    unit: str
    columns: Sequence[str]
    widths: Sequence[float]  # in proportion
    lines: Sequence[Line]
    words: int = 1  # the first so many columns are words, and the others figures
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Picture:
    name: str  # for its files
    drawing: Drawing
    alone: Drawing  # larger, and with a key of its own
    figures: Grid | None = None  # what stands for it in plain text


class Band(NamedTuple):
    """Blocks side by side, under a key to their colours if they share one."""

    blocks: Sequence[Grid | Picture]
    key: Sequence[tuple[str, str, str]] = ()  # symbol, colour and name
    notes: Sequence[str] = ()


class Part(NamedTuple):
    title: str
    text: str
    bands: Sequence[Band]


class KeyFigure(NamedTuple):
    label: str
    figure: str
    detail: str


@dataclass(frozen=True)
class Brief:
    title: str
    subject: str  # the country and the years
    description: str
    cautions: Sequence[str]
    finding: str
    figures: Sequence[KeyFigure]
    parts: Sequence[Part]
    method: str
    command: str  # without its --output

    @property
    def pictures(self) -> list[tuple[Picture, Sequence[str]]]:
        """Each with the notes under it."""
        bands = [band for part in self.parts for band in part.bands]
        return [(block, band.notes) for band in bands for block in band.blocks if isinstance(block, Picture)]
