"""Renders the macros in `templates/`, to text or to values."""

import json
import re
from functools import partial
from pathlib import PurePath
from typing import Any

from tbsql import templates
from tbsql.compiler.ir.values import REFERENCE, Kind, Type, Value, define, named, references

_SPACE_INSIDE_BRACKETS = re.compile(r"(?<=\() | (?=[),])")


def text(macro: str, *args: Any, **options: Any) -> str:
    """Render a macro, given as `folder/file.macro`."""
    return templates.macro(macro)(*args, **options).strip()


def expression(macro: str, *args: Any, **options: Any) -> str:
    return _one_line(templates.macro(macro)(*args, **options))


def value(macro: str, type: Type, *args: Any, may_be_nan: bool | None = None, **options: Any) -> Value:
    """Render a macro that gives an expression on one row."""
    return _row(type, templates.macro(macro)(*args, **options), may_be_nan=may_be_nan)


def _row(type: Type, sql: str, name: str = "", may_be_nan: bool | None = None) -> Value:
    sql = _one_line(sql)
    if REFERENCE.fullmatch(sql):
        alone = references(sql)[0]
        if alone.type == type and may_be_nan in (None, alone.may_be_nan):
            return alone
    made = define(Kind.ROW, type, sql, may_be_nan=may_be_nan)
    return named(made, name) if name else made


def _one_line(sql: str) -> str:
    return _SPACE_INSIDE_BRACKETS.sub("", " ".join(sql.split()))


def _other(operand: Value) -> str:
    return str(operand) if operand.rows < 0 else f"⟦o{operand.id}⟧"


# `{% set x | number("x") %}...{% endset %}` makes a value of its own, which is then computed once.
templates.ENVIRONMENT.filters |= {
    "number": partial(_row, "number"),
    "flag": partial(_row, "flag"),
    "other": _other,
    "file_name": lambda path: PurePath(path).name,
    "json": lambda numbers: json.dumps(numbers, separators=(",", ":")).replace(".0,", ","),
    "merged": lambda mappings: {key: one for mapping in mappings for key, one in mapping.items()},
}
