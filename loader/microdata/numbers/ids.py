"""Ids that have lost digits, or that would run together as numbers. Either would merge households or persons."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal, InvalidOperation

import pyarrow as pa
import pyarrow.compute as pc

# 7.0 and R's 7e+05 are how programs write numbers. 007 and 7E5 are how people write names.
WRITTEN_AS_NUMBER = r"^-?(0|[1-9][0-9]*)([.,]0*)?$|[eE]\+"
LOST_DIGITS_HINT = (
    "Long ids lose digits as floating-point numbers and in spreadsheets: "
    "save them from the original as integers or as text, of at most 18 digits."
)


def exact_below(kind: pa.DataType) -> float:
    """From here on, neighbouring ids share one float."""
    return 2.0 ** (53 if kind == pa.float64() else 24)


def from_text(plain: pa.ChunkedArray) -> pa.ChunkedArray:
    """Numbers with a decimal point as ids. Null for one that is not whole, or may have been rounded."""
    plain = pc.replace_substring_regex(_without_doubles(plain), r"\.0*$", "")
    try:
        return plain.cast(pa.int64())
    except pa.ArrowInvalid:
        distinct = pc.unique(plain)
        texts = distinct.to_pylist()
        longest = max((len(text) for text in texts if text and text.isdigit()), default=0)
        ids = pa.array([text and _whole_number(text, longest) for text in texts], pa.int64())
        return pc.take(ids, pc.index_in(plain, distinct))


def _without_doubles(plain: pa.ChunkedArray) -> pa.ChunkedArray:
    """If every long id ends in .0 and is a number that a double can hold, they have been doubles, and are rounded."""
    long = pc.unique(plain.filter(pc.match_substring_regex(plain, r"^[0-9]{16,19}\.0+$"))).to_pylist()
    long = [text for text in long if float(text) >= exact_below(pa.float64())]
    if long and all(Decimal(text) == float(text) for text in long):
        return pc.if_else(pc.is_in(plain, pa.array(long)), None, plain)
    return plain


def _whole_number(cell: str, longest: int) -> int | None:
    try:
        number = Decimal(cell)
    except InvalidOperation:
        return None
    if number.adjusted() > 18 or number != number.to_integral_value() or abs(number) >= 2**63:
        return None
    return None if "e" in cell.lower() and _was_rounded(cell, number, longest) else int(number)


def _was_rounded(cell: str, number: Decimal, longest: int) -> bool:
    """R writes 100000 as 1e+05, where that is shorter and exact, but then writes its neighbours in full.

    C's %g and spreadsheets write every long id so, as 1.23457e+11. `longest` is the most digits written in full.
    """
    _, digits, exponent = number.as_tuple()
    length, is_round = number.adjusted() + 1, len(digits) < 3
    if length > 15 or int(exponent) <= 0:
        return length > 15
    if "E" in cell:
        return not is_round or length > 11
    if is_round:
        return length > 6 and longest < length - 1  # 999999 comes before 1e+06
    return longest < length or (len(cell) >= length and digits[-1] != 0)


def rounded(cells: pa.ChunkedArray, bad: pa.ChunkedArray) -> pa.ChunkedArray:
    """Among cells that are no whole numbers, those that cannot serve as text keys either."""
    cells = cells.filter(bad)
    if pa.types.is_floating(cells.type):
        return cells.filter(pc.greater_equal(pc.abs(cells.cast(pa.float64())), exact_below(cells.type)))
    pattern = r"^\s*-?[0-9]+([.,][0-9]+)?[eE]\+[0-9]+\s*$|^[0-9]{15,}(E[0-9]+|\.0+)$"
    return cells.filter(pc.match_substring_regex(cells.cast(pa.string()), pattern))


class Spellings:
    """Watches a column of ids that are held as text, for signs that two of them, such as 007 and 7, are one number."""

    def __init__(self) -> None:
        self._lengths: set[int] = set()
        self._is_padded = self._has_names = False

    def add(self, text: pa.ChunkedArray) -> None:
        self._lengths |= set(pc.min_max(pc.binary_length(text)).as_py().values())
        if pc.all(pc.ascii_is_decimal(text)).as_py():
            self._is_padded |= bool(pc.any(pc.starts_with(text, "0")).as_py())
        else:
            self._has_names |= not pc.all(pc.match_substring_regex(text, WRITTEN_AS_NUMBER)).as_py()

    @property
    def may_merge(self) -> bool:
        return self._has_names or (self._is_padded and len(self._lengths) > 1)


def merged(batches: Iterable[tuple[pa.ChunkedArray, pa.ChunkedArray]]) -> list[list[str]]:
    """Given ids as text and as numbers, return the texts of each number that has several."""
    pairs = []
    for text, ids in batches:
        names = pc.if_else(pc.match_substring_regex(text, WRITTEN_AS_NUMBER), ids.cast(pa.string()), text)
        pairs.append(pa.table({"id": ids, "name": names}).drop_null().group_by(["id", "name"]).aggregate([]))
    found = pa.concat_tables(pairs).group_by("id", use_threads=False).aggregate([("name", "distinct")])["name_distinct"]
    return [sorted(names) for names in found.filter(pc.greater(pc.list_value_length(found), 1)).to_pylist()]
