"""Values from a small table that travels with the plan."""

from collections.abc import Sequence
from dataclasses import dataclass

from tbsql.compiler.ir.values import Kind, Type, Value, define, references

Cell = float | Sequence[float]


@dataclass(frozen=True, eq=False)
class SmallTable:
    """Its columns are named `c1`, `c2` and so on, and hold numbers or lists of numbers."""

    label: str
    columns: tuple[Sequence[Cell], ...]
    about: str = ""  # for a reader of the SQL


@dataclass(frozen=True)
class Match:
    """A LEFT JOIN to the table, which is called `found`. At most one of its rows may meet the condition."""

    table: SmallTable
    condition: str
    pos: Value

    def value(self, type: Type, sql: str, may_be_nan: bool = False) -> Value:
        return define(
            Kind.LOOKUP, type, sql, group=self, needs=[self.pos, *references(self.condition)], may_be_nan=may_be_nan
        )
