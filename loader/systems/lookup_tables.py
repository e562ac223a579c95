"""Read a look-up table, in any form that microdata may take."""

from dataclasses import replace
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import DataError, Position, Problem
from tbsql.language.system import Table
from tbsql.loader.microdata.data import Data
from tbsql.loader.microdata.numbers import cells
from tbsql.loader.microdata.opening import open_data

_NUMBER_LIKE = r"^[^\pL]*\d[^\pL]*([eE][+-]?\d+)?\s*$"


def read_lookup_table(path: Path) -> tuple[Table, tuple[Problem, ...]]:
    """Return the table and what was noticed. A column with no number is a label, and is left out."""
    try:
        table, warnings = _read(path)
    except DataError as error:
        raise DataError(map(_for_a_table, error.problems)) from None
    return table, tuple(map(_for_a_table, warnings))


def _for_a_table(problem: Problem) -> Problem:
    """The options that settle a doubt in microdata do not reach a table."""
    hint = "Give each cell a number, with a decimal point and no thousands separator."
    return replace(problem, hint=hint) if "--" in problem.hint else problem


def _read(path: Path) -> tuple[Table, tuple[Problem, ...]]:
    data = open_data(path, {})
    if not (columns := _numeric_columns(data)):
        raise DataError("This table has no numbers.", Position(str(path)))
    whole = pa.concat_tables(data.batches(columns))
    rows = zip(*(map(float, column.to_pylist()) for column in whole.columns), strict=True)
    return Table(columns, tuple(rows), source=str(path)), tuple(data.warnings)


def _numeric_columns(data: Data) -> tuple[str, ...]:
    numeric = set()
    for batch in data.table.read({data.number(column): pa.binary() for column in data.columns}):
        for name, column in zip(data.columns, batch, strict=True):
            if name not in numeric and pc.any(pc.match_substring_regex(cells.as_text(column), _NUMBER_LIKE)).as_py():
                numeric.add(name)
    return tuple(column for column in data.columns if column in numeric)
