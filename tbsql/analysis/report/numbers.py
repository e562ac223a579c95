"""How figures are written, in text and in a workbook."""

from collections.abc import Sequence
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Style:
    """A figure is divided by `unit`, and shown with these decimals."""

    decimals: int
    unit: float = 1
    percent: bool = False
    signed: bool = False

    def text(self, value: float) -> str:
        form = f"{'+' if self.signed else ''}z,.{self.decimals}{'%' if self.percent else 'f'}"
        written = format(value / self.unit, form)
        return written.lstrip("+") if value == 0 else written

    @property
    def excel(self) -> str:
        plain = "#,##0" + ("." + "0" * self.decimals if self.decimals else "") + ("%" if self.percent else "")
        return f"+{plain};-{plain};{plain}" if self.signed else plain

    @property
    def of_change(self) -> "Style":
        """The difference of two rates is in percentage points."""
        return replace(POINTS if self.percent else self, signed=True)


COUNT, MONEY, RATIO, INDEX = Style(0), Style(2), Style(2), Style(4)
PERCENT, POINTS = Style(1, percent=True), Style(2, unit=0.01)
RELATIVE = Style(2, percent=True, signed=True)


def per_period(months: float) -> Style:
    """For monthly amounts, shown in a period of so many months. A year's need no cents."""
    return Style(0 if months > 1 else 2, 1 / months)


def magnitude(largest: float) -> tuple[float, str]:
    """The unit in which to show totals up to this size, and its name."""
    units = ((1e13, 1e9, "billion"), (1e8, 1e6, "million"), (1e6, 1e3, "thousand"))
    return next(((unit, word) for least, unit, word in units if largest >= least), (1, ""))


def aligned(rows: Sequence[Sequence[str]], left: int = 1) -> list[str]:
    """Lines of a table whose first `left` columns are words, and the others numbers."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [
        "  ".join(
            cell.ljust(width) if at < left else cell.rjust(width)
            for at, (cell, width) in enumerate(zip(row, widths, strict=True))
            if width
        ).rstrip()
        for row in rows
    ]
