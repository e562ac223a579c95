"""DefInput: sets variables from a file, by one key, or from a matrix by two."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.joins import Cell, Match, SmallTable
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import TRUE, ZERO, Value
from tbsql.compiler.lower.conditions import for_everyone, number, plain_number
from tbsql.compiler.lower.functions.calculations.lookup import cell, is_missing
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.sequence import each_person
from tbsql.errors import did_you_mean
from tbsql.language.system import Table
from tbsql.language.tables import input_key

Merged = tuple[dict[str, Value], Value]  # each variable's new value, and whether the person has no match


class _Unusable(Exception):
    """EUROMOD then warns, and changes nothing."""


def definput(model: Model, step: Step) -> None:
    for_everyone(model, step)
    each_person(model, step, _merge)


def _merge(scope: Scope) -> None:
    model, step = scope.model, scope.step
    key = _key(scope, "rowmergevar")
    is_matrix = step.get("colmergevar") or step.get("inputvar")
    second = _key(scope, "colmergevar") if is_matrix else None
    target = scope.target(step.require("inputvar").value, step.get("inputvar")) if is_matrix else ""
    given = step.get("defaultifnomatch")
    default = number(model, step, given) if given else ZERO
    if (table := _file(model, step)) is None:
        return
    try:
        values, missing = _from_matrix(scope, table, target, key, second) if second else _from_rows(scope, table, key)
    except _Unusable as cause:
        model.quirk(step, f"{step.text('file')} {cause}, so this function changes nothing.", step.get("file"))
        return
    if not given:
        message = f"{step.text('file')} has no match for some people, who get 0."
        scope.warn_if(missing, message, step.get("file"), "If that is meant, set defaultifnomatch: 0.")
    for name, value in values.items():
        scope.write(name, ops.choose(missing, default, value), in_use=bool(is_matrix))


def _key(scope: Scope, name: str) -> Value:
    parameter = scope.step.require(name)
    if scope.model.resolve(parameter.value, scope.step, parameter) != "variable":
        raise scope.step.error(f"{name} must be a variable, which {parameter.value} is not.", parameter)
    return scope.trace(name, parameter.value, ops.number(scope.variable(parameter.value, parameter)), parameter)


def _file(model: Model, step: Step) -> Table | None:
    """The file, as it was read when the system was loaded."""
    file = step.require("file")
    for skipped in (*step.all("ignorenrows"), *step.all("ignorencols")):
        if (count := plain_number(skipped.value)) is None or count < 0:
            raise step.error(f"{skipped.name} must be a number from 0 up, not {skipped.value}.", skipped)
        if skipped.name == "ignorenrows" and count:
            hint = "For the same result in both, take those rows out of the file."
            model.warn(step, "tbsql skips these rows, but EUROMOD 3.8.9 skips none.", skipped, hint)
    table = model.system.tables.get(input_key(*map(step.text, ("path", "file", "ignorenrows", "ignorencols"))))
    if table is None and all(said.position != step.function.position for said in model.system.warnings):
        model.warn(step, f"The file {file.value} was not read with the system, so this function changes nothing.", file)
    return table


def _from_rows(scope: Scope, table: Table, key: Value) -> Merged:
    key_name = scope.step.text("rowmergevar")
    if key_name not in table.columns:
        raise _Unusable(f"has no column {key_name}")
    names = [name for name in table.columns if name != key_name and _is_variable(scope, name)]
    if twice := [name for name in (key_name, *names) if table.columns.count(name) > 1]:
        raise _Unusable(f"has the column {twice[0]} twice")
    rows, remarks = _by_key(table, (key_name, *names))
    for remark in remarks:
        scope.model.quirk(scope.step, f"in {scope.step.text('file')}, {remark}.", scope.step.get("file"))
    if not rows.columns:
        return dict.fromkeys(names, ZERO), TRUE
    match = Match(rows, templating.expression("functions/lookup.matches", [key]), scope.model.numbering.pos)
    return {name: cell(match, column) for column, name in enumerate(names, 2)}, is_missing(match)


def _is_variable(scope: Scope, name: str) -> bool:
    model, file = scope.model, scope.step.require("file")
    meaning = model.meaning(name)
    if meaning is None:
        hint = did_you_mean(name, model.names.monetary) or "To read it, declare it under `variables` or in a DefVar."
        model.warn(scope.step, f"The column {name!r} of {file.value} is no variable, so it is left out.", file, hint)
    elif meaning != "variable":
        raise _Unusable(f"has a column {name}, which is a constant or an income list")
    return meaning is not None and bool(scope.target(name, file))


@lru_cache(maxsize=8)
def _by_key(table: Table, names: tuple[str, ...]) -> tuple[SmallTable, tuple[str, ...]]:
    """These columns, with one row for each value of the first; and what was amiss."""
    numbers = [table.columns.index(name) for name in names]
    rows: dict[float, list[float]] = {}
    remarks: dict[str, str] = {}
    for key, *cells in ([row[column] for column in numbers] for row in table.rows):
        if math.isnan(key):
            remarks.setdefault("key", f"rows whose {names[0]} is no number are left out")
        elif key in rows:
            remarks.setdefault("twin", f"only the first row for each {names[0]} counts, such as {key:.15g}")
        else:
            rows[key] = [key, *(0.0 if math.isnan(one) else one for one in cells)]
            if any(map(math.isnan, cells)):
                remarks.setdefault("cell", f"a cell that is no number counts as 0, first for {names[0]} {key:.15g}")
    return SmallTable("input", tuple(zip(*rows.values(), strict=True))), tuple(remarks.values())


def _from_matrix(scope: Scope, table: Table, target: str, row_key: Value, column_key: Value) -> Merged:
    across, down = _sides(table)
    ranges, pos = scope.step.boolean("doranges"), scope.model.numbering.pos
    column, row = (
        Match(side, templating.expression("functions/definput.matches", key, ranges), pos)
        for side, key in ((across, column_key), (down, row_key))
    )
    value = row.value("number", templating.expression("functions/definput.cell", cell(column, 3)))
    return {target: value}, ops.either(is_missing(column), is_missing(row))


@lru_cache(maxsize=8)
def _sides(table: Table) -> tuple[SmallTable, SmallTable]:
    """The columns' keys with their places, and the rows' keys with their cells."""
    across = [math.nan if (key := plain_number(text)) is None else key for text in table.columns[1:]]
    if not (across and table.rows):
        raise _Unusable("holds no matrix")
    if any(math.isnan(one) for row in (across, *table.rows) for one in row):
        raise _Unusable("has a key or a cell that is no number")
    places = [float(place) for place in range(1, len(across) + 1)]
    down, cells = [row[0] for row in table.rows], [row[1:] for row in table.rows]
    return _side("columns", across, places), _side("rows", down, cells)


def _side(name: str, keys: Sequence[float], contents: Sequence[Cell]) -> SmallTable:
    for before, key in pairwise(keys):
        if key <= before:
            raise _Unusable(f"has keys of {name} that do not ascend ({before:.15g}, {key:.15g})")
    return SmallTable(f"input_{name}", (keys, [-math.inf, *keys[:-1]], contents))
