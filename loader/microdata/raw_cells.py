"""A table of cells as a file holds them, before they are made numbers."""

from __future__ import annotations

import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

import pyarrow as pa

from tbsql.errors import DataError, Position, Problem, did_you_mean

BATCH_ROWS = 131_072


class RawCells(ABC):
    """One subclass for each format."""

    decimal: str | None = None  # the decimal sign, where the file shows it
    expects_comma = False  # files of this kind often have decimal commas, so 1.234 may be a thousand and more
    is_in_memory = False  # the caller's own table, and not a file
    screened: frozenset[str] = frozenset()  # the columns in which a mapping looks for missing codes itself

    def __init__(self, name: str, headings: Iterable[object], form: str) -> None:
        self.name = name
        self.columns = tuple(map(column_name, headings))  # empty for a column with no heading
        self.form = form  # in words, for `inspect`
        self.value_labels: Mapping[str, Mapping[float | str, str]] = {}
        self.notices: dict[Problem, None] = {}  # an ordered set, because a file may be read twice

    @abstractmethod
    def read(self, wanted: Mapping[int, pa.DataType]) -> Iterator[list[pa.ChunkedArray]]:
        """Yield the columns with these numbers in batches, as the wanted types where that is cheap and safe."""

    def place(self, row: int) -> tuple[Position, str]:
        """Say where a row is, counting from 0: as a position, and in words."""
        return Position(self.name), f"row {row + 1}"

    def positions(self, rows: int) -> list[Position]:
        return [Position(self.name)] * rows

    def origin(self, column: str) -> str:
        """Say what a column is made from, if it is not the file's own."""
        return ""

    def without_period(self) -> list[str]:
        """The columns that a mapping makes, but for amounts."""
        return []

    def original_ids(self) -> pa.Table | None:
        """What each id stands for, if a mapping renumbers them, by which results can be joined to the survey again."""
        return None

    def warnings(self) -> list[Problem]:
        return list(self.notices)

    def notice(self, message: str, line: int = 0, hint: str = "") -> None:
        self.notices[Problem("warning", message, Position(self.name, line), hint=hint)] = None


def column_name(heading: object) -> str:
    text = unicodedata.normalize("NFKC", "" if heading is None else str(heading))
    return text.replace("\ufeff", "").replace("\u200b", "").strip().strip('"').strip().lower()


def choose(
    file: str, what: str, flag: str, given: str | None, names: Sequence[str], likely: Callable[[], Sequence[str]]
) -> str:
    """Pick a sheet or a table: the one that is named, or else the only one that is likely to be meant."""
    if given is None:
        found = likely()
        message = f"Several {what}s could hold the data: {', '.join(found[:12])}." if found else f"It has no {what}."
        hint = f"Choose one with {flag}." if found else ""
    else:
        found = [given] if given in names else [name for name in names if column_name(name) == column_name(given)]
        message = f"There is no {what} {given}."
        hint = did_you_mean(str(given), names) or f"Its {what}s are: {', '.join(names[:12])}."
    if len(found) != 1:
        raise DataError(message, Position(file), hint)
    return found[0]
