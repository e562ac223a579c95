"""What the value labels of a Stata, SPSS or SAS file give away about its codes."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.errors import Position, Problem
from tbsql.language.variables import IDS
from tbsql.loader.microdata.numbers import spelling
from tbsql.loader.microdata.raw_cells import RawCells

Labels = Mapping[float | str, str]

LOOKS_MISSING = "looks like a code for a missing"  # in every warning about one
DWARFS_ALL = 9_999_997  # a missing code from here on outweighs the real amounts

_NINES = re.compile(r"-9+|-?9{4,}[789]?")
_MISSING_CODE = re.compile(r"-[0-9]+|9+[789]")


def are_the_values(labels: Labels) -> bool:
    """An R factor, or Stata's `encode`, stores the values 0, 2, 5 as the labels of the codes 1, 2, 3.

    A few of them may be text, such as "80+": the codes are still positions, and never the values.
    Labels for missing values (.a, -1, 99) are no part of the sequence.
    """
    labels = {code: label for code, label in labels.items() if not _stands_for_missing(code, len(labels))}
    first = 0 if 0 in labels else 1  # pandas counts its categories from 0
    if sorted(labels) != list(range(first, first + len(labels))):
        return False
    numbers = {code: text for code, label in labels.items() if spelling.is_number(text := str(label).strip())}
    written = sum(not spelling.is_blank(str(label)) for label in labels.values())
    return 2 * len(numbers) > written and any(text != f"{code:.0f}" for code, text in numbers.items())


def _stands_for_missing(code: float | str, labelled: int) -> bool:
    return isinstance(code, str) or (not 1 <= code <= labelled and bool(_MISSING_CODE.fullmatch(f"{code:.15g}")))


def looks_like_a_missing_code(extreme: float) -> bool:
    """For the lowest or the highest value of a column, without the help of a label."""
    return float(extreme).is_integer() and _NINES.fullmatch(f"{extreme:.0f}") is not None


def huge_in(values: pa.ChunkedArray) -> float:
    """The highest value, if it could be a code that outweighs all else."""
    highest = pc.max(values).as_py() or 0.0  # to compare in Arrow with a Python number would import pandas
    return highest if highest >= DWARFS_ALL else 0.0


def point_out_huge_codes(source: RawCells, highest: Mapping[str, float]) -> None:
    if coded := [f"{name} ({end:.0f})" for name, end in highest.items() if looks_like_a_missing_code(end)]:
        message = f"The highest value {LOOKS_MISSING} one in {', '.join(coded)}, and counts as an amount."
        hint = "If it is one, list it under `missing` in a mapping file (--map)."
        source.notices[Problem("warning", message, Position(source.name), hint=hint, caveat=True)] = None


def point_out_missing_codes(
    source: RawCells, column: str, values: pa.ChunkedArray, declared: Collection[float] = ()
) -> None:
    """Surveys label -9 or 999 as "no answer" without declaring it missing, and it would count as an amount."""
    if column in IDS:
        return
    for code, label in source.value_labels.get(column, {}).items():
        suspect = not isinstance(code, str) and code not in declared and _MISSING_CODE.fullmatch(f"{code:.15g}")
        if suspect and pc.any(pc.equal(values, pa.scalar(code).cast(values.type))).as_py():
            source.notice(
                f"{column} holds {code:.15g}, which is labelled {label!r}, and it is read as that number.",
                hint="If it stands for a blank, list it under `missing` in a mapping file (--map).",
            )
