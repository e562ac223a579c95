"""What a mapping file says, before it meets any data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Literal

from tbsql.errors import NOWHERE, DataError, Position, Problem
from tbsql.language.formulas import Formula
from tbsql.loader.microdata.options import ReadOptions

# How many of each period make a year.
PERIODS = {"year": 1, "quarter": 4, "month": 12, "week": 52}


@dataclass(frozen=True)
class Rule:
    """One way to make a column. Its steps apply in the order of these fields."""

    source: str  # columns and numbers joined by + and -; several such sums joined by `or`; or the formula's text
    position: Position = NOWHERE
    optional: bool = False
    fill: bool = False  # where the sources are blank, the next alternative applies
    formula: Formula | None = None
    parts: tuple[str, ...] = ()  # of an id that is made from several columns
    missing: tuple[float, ...] = ()
    blank: float | None = None
    recode: Mapping[str, float] | None = None
    other: float | Literal["keep"] | None = None
    renumber: bool = False
    per: str = ""  # a key of PERIODS, one of the language's periods, or a number of times a year
    times: float = 1.0
    min: float | None = None
    max: float | None = None
    to: str = ""
    if_blank: Rule | None = None  # a formula of the mapping's own columns
    is_family: bool = False  # the recode gives the relationship to the head, from which the link follows
    labels: Mapping[float | str, str] = field(default_factory=dict)


Columns = Mapping[str, tuple[Rule, ...]]  # of a column's rules, the first whose sources exist applies


@dataclass(frozen=True)
class Role:
    """One kind of person in a unit's row, such as the spouse."""

    count: Rule
    columns: Columns


@dataclass(frozen=True)
class Check:
    rule: Rule  # its formula holds in every row; without one, its column is the same for a household's members
    message: str
    is_caveat: bool = False  # and no error


@dataclass(frozen=True)
class Join:
    file: Path
    keys: tuple[tuple[str, str], ...]  # a column of the persons, and the file's column that equals it; none by position
    options: ReadOptions
    position: Position
    is_beside_data: bool = False  # then `file` is relative to the data's folder

    def path(self, data: object) -> Path:
        if not self.is_beside_data:
            return self.file
        if not isinstance(data, str | PathLike):
            message = f"{self.file} is to be found beside the data, which are not a file."
            raise DataError(message, self.position, "Name it with `file` instead.")
        return Path(data).expanduser().parent / self.file


@dataclass(frozen=True)
class Rules:
    file: str = ""
    columns: Columns = field(default_factory=dict)
    joins: tuple[Join, ...] = ()
    money_factor: float = 1.0
    notes: tuple[Problem, ...] = ()
    roles: Mapping[str, Role] = field(default_factory=dict)  # none, if each row is a person already
    checks: tuple[Check, ...] = ()
    zero_if_absent: tuple[str, ...] = ()
    ignored: tuple[str, ...] = ()
