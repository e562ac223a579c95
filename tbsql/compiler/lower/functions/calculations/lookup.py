"""Lookup: a value from a table, by exact keys and by steps or straight lines along one more column."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.joins import Match, SmallTable
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import Type, Value, named
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.functions.common import calculating
from tbsql.compiler.lower.scope import Scope
from tbsql.errors import Problem, did_you_mean
from tbsql.language.formulas import squeeze
from tbsql.language.system import Parameter, Table

Row = tuple[float, ...]

# 12 * (100000 / 12) is not quite 100000, and must still reach a step there.
STEP_TOLERANCE = 1e-9


@dataclass(frozen=True)
class _Layout:
    """The columns that a Lookup reads, by number."""

    keys: tuple[int, ...]
    range: int | None
    value: int
    is_linear: bool

    @property
    def searched(self) -> tuple[int, ...]:
        return self.keys if self.range is None else (*self.keys, self.range)


class _Ambiguous(Exception):
    """Two rows with the same keys and point differ in value."""

    def __init__(self, row: Row) -> None:
        self.row = row


@calculating
def lookup(scope: Scope) -> Value:
    step, table = scope.step, _table(scope)
    groups = step.groups("key_column", "key_value")
    layout = _layout(step, table, groups)
    keys = [ops.number(evaluate.formula(scope, group.require("key_value"))) for group in groups]
    x = None if layout.range is None else ops.number(evaluate.formula(scope, step.require("range_value")))
    condition = templating.expression("functions/lookup.matches", keys, x)
    match = Match(_prepare(step, table, layout), condition, scope.model.numbering.pos)
    column = len(keys) + (3 if x else 1)
    value = found(match, "number", "interpolated", column, x) if layout.is_linear else cell(match, column)
    missing = is_missing(match)
    if default := evaluate.optional(scope.only(missing), step.get("default")):
        return ops.choose(missing, default, value)
    sought = " and ".join(table.columns[number] for number in layout.searched)
    hint = "Correct the data, add the row to the table, or give the Lookup a default."
    scope.fail_if(missing, f"The table {step.text('table')} has no row for this {sought}.", step.get("table"), hint)
    return value


def found(match: Match, type: Type, macro: str, *args: object) -> Value:
    sql = templating.expression(f"functions/lookup.{macro}", *args)
    return named(match.value(type, sql), "no_row" if type == "flag" else "looked_up")


def cell(match: Match, column: int) -> Value:
    """A number of the row that matched, from column 1; 0 without a match."""
    return found(match, "number", "cell", column)


def is_missing(match: Match) -> Value:
    return found(match, "flag", "is_missing")


def _table(scope: Scope) -> Table:
    name, tables = scope.step.require("table"), scope.model.system.tables
    if name.value not in tables:
        hint = did_you_mean(name.value, tables) or f"Declare it under `tables`, or give --table {name.value}=FILE."
        raise scope.step.error(f"There is no table {name.value}.", name, hint)
    table = tables[name.value]
    if not table.rows:
        raise scope.step.error(f"The table {name.value} has no rows.", name)
    if table.illustrative:
        message = f"The table {name.value} is illustrative: its figures are made up, and so is what rests on them."
        scope.model.report(Problem("note", message, hint=f"Give the real one with --table {name.value}=FILE."))
    return table


def _layout(step: Step, table: Table, groups: Sequence[Step]) -> _Layout:
    keys = tuple(_column(step, table, group.require("key_column")) for group in groups)
    has_range = any(map(step.get, ("range_column", "range_value", "interpolation")))
    if not (keys or has_range):
        raise step.error("It needs a group with key_column and key_value, or a range_column.")
    along = _column(step, table, step.require("range_column")) if has_range else None
    is_linear = has_range and step.choice("interpolation", ("step", "linear")) == "linear"
    layout = _Layout(keys, along, _column(step, table, step.require("value_column")), is_linear)
    if twice := [number for number in layout.searched if layout.searched.count(number) > 1]:
        raise step.error(f"The column {table.columns[twice[0]]} is searched twice.", hint="Keep one.")
    return layout


def _column(step: Step, table: Table, name: Parameter) -> int:
    columns = [squeeze(column) for column in table.columns]
    if name.value not in columns:
        hint = did_you_mean(name.value, table.columns) or f"Its columns of numbers are: {', '.join(table.columns)}."
        raise step.error(f"The table {step.text('table')} has no column {name.value}.", name, hint)
    return columns.index(name.value)


def _prepare(step: Step, table: Table, layout: _Layout) -> SmallTable:
    try:
        return _joinable(step.text("table"), table, layout)
    except _Ambiguous as twin:
        where = ", ".join(f"{table.columns[number]} {twin.row[number]:.15g}" for number in layout.searched)
        message = f"The table {step.text('table')} has more than one {table.columns[layout.value]} for {where}."
        raise step.error(message, step.get("table"), "Remove a row, or add a key that tells them apart.") from None


@lru_cache(maxsize=8)
def _joinable(name: str, table: Table, layout: _Layout) -> SmallTable:
    """Arrange the table so that at most one row matches. Reforms and passes of a loop share the result."""
    values: dict[Row, float] = {}
    searched = layout.searched
    for row in table.rows:
        if values.setdefault(tuple(map(row.__getitem__, searched)), row[layout.value]) != row[layout.value]:
            raise _Ambiguous(row)
    if layout.range is None:
        rows = [(*key, value) for key, value in values.items()]
    else:
        points: dict[Row, list[Row]] = defaultdict(list)
        for key, value in values.items():
            points[key[:-1]].append((key[-1], value))
        stretches = _lines if layout.is_linear else _steps
        rows = [key + stretch for key, own in points.items() for stretch in stretches(sorted(own))]
    return SmallTable(name, tuple(zip(*rows, strict=True)), _about(name, table, layout))


def _about(name: str, table: Table, layout: _Layout) -> str:
    holds, value = [table.columns[number] for number in layout.keys], table.columns[layout.value]
    along = "" if layout.range is None else table.columns[layout.range]
    holds += [f"{along} from", f"{along} below", value] if along else [value]
    holds += [f"the {along} at which {value} holds", "the slope from there"] if layout.is_linear else []
    lines = [f"The table {name}. {table.source}".strip()]
    lines += ["It is illustrative: its figures are made up."] if table.illustrative else []
    lines += ["; ".join(f"c{number}: {what}" for number, what in enumerate(holds, 1)) + "."]
    if along and not layout.is_linear:
        lines += [f"Each step starts {STEP_TOLERANCE} early, so that a rounding error cannot miss it."]
    return "\n".join(lines)


def _steps(points: list[Row]) -> Iterator[Row]:
    """From, to, value."""
    for (start, value), (end, _) in pairwise([*points, (math.inf, 0)]):
        yield start - STEP_TOLERANCE, end - STEP_TOLERANCE, value


def _lines(points: list[Row]) -> Iterator[Row]:
    """From, to, a value, the point that has it, slope. The ends are flat."""
    (first, lowest), (last, highest) = points[0], points[-1]
    yield -math.inf, first, lowest, first, 0.0
    for (x0, y0), (x1, y1) in pairwise(points):
        yield x0, x1, y0, x0, (y1 - y0) / (x1 - x0)
    yield last, math.inf, highest, last, 0.0
