"""What leaves a plan: rows of values, and the files that they make up."""

from collections.abc import Mapping
from dataclasses import dataclass

from tbsql.compiler.ir.values import TRUE, Value


@dataclass(frozen=True)
class ExportedRows:
    columns: Mapping[str, Value]
    pos: Value
    where: Value = TRUE
    order: tuple[Value, ...] = ()  # else by row

    @property
    def values(self) -> list[Value]:
        return [*self.columns.values(), self.pos, self.where, *self.order]


@dataclass(frozen=True)
class OutputFile:
    file: str
    parts: tuple[ExportedRows, ...]  # more than one if it is appended to
    is_persons: bool
    monetary: frozenset[str]
    decimals: int
    headings: Mapping[str, str]
