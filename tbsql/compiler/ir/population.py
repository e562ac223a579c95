"""Values that need more than one household: a query over all of them, or a new set of rows."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from tbsql.compiler.ir.units import Numbering
from tbsql.compiler.ir.values import SCALAR, TRUE, Kind, Value, current_graph, define, named

# Why a query needs every household: for Totals or CumulativeSum, for a household's place in EUROMOD's stream of
# random numbers, or for the number of a UnitLoop's passes.
Tie = Literal["totals", "draws", "passes"]


@dataclass(frozen=True)
class PopulationQuery:
    """A query on the table `units`, which has `pos` and these columns of every row that meets `where`.

    It gives either one row, or a row for each `pos`.
    """

    query: str
    columns: tuple[tuple[str, Value], ...]
    pos: Value
    where: Value = TRUE
    per_row: bool = False
    tie: Tie = "totals"

    @staticmethod
    def on(
        query: str,
        columns: Mapping[str, Value],
        pos: Value,
        where: Value = TRUE,
        per_row: bool = False,
        tie: Tie = "totals",
    ) -> "PopulationQuery":
        return PopulationQuery(query, tuple(columns.items()), pos, where, per_row, tie)

    def result(self, column: str, may_be_nan: bool = False) -> Value:
        needs = [self.pos, self.where, *(value for _, value in self.columns)]
        rows = self.pos.rows if self.per_row else SCALAR
        return named(
            define(Kind.POPULATION, "number", column, group=self, needs=needs, rows=rows, may_be_nan=may_be_nan), column
        )


@dataclass(frozen=True)
class Renumbering:
    """A new set of rows: for each condition in turn, a copy of every row that meets it, within its household."""

    old: Numbering
    conditions: tuple[Value, ...]

    def _column(self, name: str) -> Value:
        needs = [self.old.pos, self.old.hh, *self.conditions]
        graph = current_graph()
        rows = graph.known.setdefault(self, len(graph.values))
        graph.positions.setdefault(rows, define(Kind.RENUMBERING, "id", "pos", group=self, needs=needs, rows=rows))
        return named(define(Kind.RENUMBERING, "id", name, group=self, needs=needs, rows=rows), name)

    @property
    def numbering(self) -> Numbering:
        return Numbering(self._column("pos"), self._column("hh"))

    @property
    def branch(self) -> Value:
        """Which condition made the row, from 0."""
        return self._column("branch")

    @property
    def source(self) -> Value:
        """The old row that it is a copy of."""
        return self._column("source")

    def carry(self, value: Value) -> Value:
        """The value that the row had, or the row that it was copied from."""
        if value.rows == SCALAR:
            return value
        return define(
            Kind.CARRY, value.type, str(value), group=self.source, needs=[self.source], may_be_nan=value.may_be_nan
        )
