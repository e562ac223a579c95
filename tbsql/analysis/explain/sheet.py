"""Collects values of the compiler, has the engine output them for one household, and hands back their numbers."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from tbsql.compiler.ir import ops
from tbsql.compiler.ir.outputs import ExportedRows, OutputFile
from tbsql.compiler.ir.values import TRUE, Value, integer
from tbsql.engine.simulation import Output

Cells = dict[int, float]  # by idperson, for the persons for whom a value was worked out

PREFIX = "tbsql_explain_"


def agree(one: float, other: float) -> bool:
    """Equal but for the order in which sums were added up."""
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-7) or (math.isnan(one) and math.isnan(other))


@dataclass
class Page:
    """One set of rows: dropping or adding people starts another."""

    idhh: Value
    idperson: Value
    columns: dict[Value, str] = field(default_factory=dict)
    wanted: dict[tuple[Value, Value], Cells] = field(default_factory=dict)  # by value and where it holds

    def cells(self, value: Value, where: Value = TRUE) -> Cells:
        """They stay empty until the sheet is filled."""
        for column in (value, where):
            if column.number is None:
                self.columns.setdefault(column, f"value{len(self.columns)}")
        return self.wanted.setdefault((value, where), {})

    def fill(self, row: Mapping[str, float | None]) -> None:
        for (value, where), cells in self.wanted.items():
            found, holds = (row[self.columns[one]] if one.number is None else one.number for one in (value, where))
            if holds:
                cells[int(row["idperson"] or 0)] = math.nan if found is None else float(found)


class Sheet:
    def __init__(self) -> None:
        self.pages: dict[Value, Page] = {}

    def page(self, pos: Value, ids: Mapping[str, Value]) -> Page:
        if pos not in self.pages:
            self.pages[pos] = Page(ids["idhh"], ids["idperson"])
        return self.pages[pos]

    def outputs(self, idhh: int) -> dict[str, OutputFile]:
        files = {}
        for number, (pos, page) in enumerate(self.pages.items()):
            columns = {"idperson": page.idperson} | {name: value for value, name in page.columns.items()}
            table, file = ExportedRows(columns, pos, ops.compare("=", page.idhh, integer(idhh))), f"{PREFIX}{number}"
            files[file] = OutputFile(file, (table,), False, frozenset(), 2, {})
        return files

    def fill(self, outputs: Iterable[Output]) -> None:
        own = (output for output in outputs if output.file.startswith(PREFIX))
        for page, output in zip(self.pages.values(), own, strict=True):
            for row in output.rows.whole().to_pylist():
                page.fill(row)
