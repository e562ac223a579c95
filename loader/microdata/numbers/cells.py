"""Turn a column of any type into doubles or 64-bit ids, exactly, and mark the cells that are neither."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple, TypeAlias

import pyarrow as pa
import pyarrow.compute as pc

from tbsql.loader.microdata.numbers import ids, spelling

Column: TypeAlias = pa.ChunkedArray
# The decimal signs to try on a column of text, in order; none if no cell can be read in two ways.
Signs: TypeAlias = Callable[[Column], str]

_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "’": "'"})
_REWRITES = (
    (r'^"\s*(.*?)\s*"$', r"\1"),
    (r"(?i)^true$", "1"),  # R's logical columns
    (r"(?i)^false$", "0"),
    (r"^\(([0-9.,' ]+)\)$", r"-\1"),  # accountants' negatives
    (r"^([0-9][0-9.,' ]*)-$", r"-\1"),
)


class Numbers(NamedTuple):
    """`values` is null where a cell is blank or bad. Without `bad`, no cell is."""

    values: Column
    bad: Column | None = None


def to_numbers(cells: Column, kind: pa.DataType, signs: Signs) -> Numbers:
    if pa.types.is_dictionary(cells.type):
        cells = cells.cast(cells.type.value_type)
    if pa.types.is_floating(cells.type):
        return _from_floats(cells, kind)
    if pa.types.is_integer(cells.type) and cells.type != pa.uint64():
        return Numbers(cells.cast(kind, safe=False))
    if pa.types.is_boolean(cells.type) or pa.types.is_null(cells.type):
        return Numbers(cells.cast(kind))
    if is_text(cells.type):
        return _from_plain_text(as_text(cells), kind, signs) or _from_text(tidy(cells), kind, signs)
    if pa.types.is_decimal(cells.type) or cells.type == pa.uint64():
        return _from_text(cells.cast(pa.string()), kind, lambda _: ".")  # Arrow's own cast can miss the nearest double
    return Numbers(pa.chunked_array([pa.nulls(len(cells), kind)]), pc.is_valid(cells))


def is_text(kind: pa.DataType) -> bool:
    if pa.types.is_dictionary(kind):
        return is_text(kind.value_type)
    return kind in (pa.string(), pa.large_string(), pa.string_view(), pa.binary(), pa.large_binary())


def as_text(cells: Column) -> Column:
    try:
        return cells.cast(pa.string())
    except pa.ArrowException:  # lists, intervals, or bytes that are not text
        return pa.chunked_array([[None if cell is None else str(cell) for cell in cells.to_pylist()]], pa.string())


def tidy(cells: Column) -> Column:
    """Return text without padding, quotes and typography."""
    text = as_text(cells)
    if _characters(text) <= set(".,+eE"):
        return text
    if not _any(pc.invert(pc.string_is_ascii(text))):
        text = pc.ascii_trim_whitespace(text)
    else:
        plain = [
            cell and unicodedata.normalize("NFKC", cell).translate(_TYPOGRAPHY).strip() for cell in text.to_pylist()
        ]
        text = pa.chunked_array([plain], pa.string())
    if _any(pc.match_substring_regex(text, '["(tTfF]|-$')):
        for pattern, replacement in _REWRITES:
            text = pc.replace_substring_regex(text, pattern, replacement)
    return text


def _characters(text: Column) -> set[str]:
    """All but digits that the text may hold. A look at its bytes is far cheaper than a pattern for each cell."""
    buffers = (chunk.buffers()[2] for chunk in text.chunks if len(chunk))
    rest = b"".join(buffer.to_pybytes().translate(None, b"0123456789") for buffer in buffers if buffer)
    return {chr(code) for code in range(256) if code in rest}


def _any(mask: Column) -> bool:
    return bool(pc.any(mask).as_py())


def _keep(mask: Column, cells: Column) -> Column:
    return pc.if_else(mask, cells, pa.nulls(1, cells.type)[0])


def _from_floats(cells: Column, kind: pa.DataType) -> Numbers:
    if kind == pa.int64():
        return _ids_from_floats(cells)
    if cells.type != pa.float64():
        # A single-precision 2500.1 is 2500.10009765625, which would fall on the wrong side of a limit of 2500.1.
        cells = cells.cast(pa.float32()).cast(pa.string()).cast(pa.float64())
    finite = pc.is_finite(cells)
    if pc.all(finite, min_count=0).as_py():
        return Numbers(cells)
    return Numbers(_keep(finite, cells), pc.is_inf(cells))


def _ids_from_floats(cells: Column) -> Numbers:
    limit = ids.exact_below(cells.type)
    cells = cells.cast(pa.float64())
    whole = pc.equal(pc.trunc(cells), cells)
    if pc.all(whole, min_count=0).as_py() and (pc.max(pc.abs(cells)).as_py() or 0) < limit:
        return Numbers(cells.cast(pa.int64()))
    good = pc.and_(whole, pc.less(pc.abs(cells), limit))
    return Numbers(_keep(good, cells).cast(pa.int64()), pc.invert(pc.or_(good, pc.is_nan(cells))))


def _from_plain_text(text: Column, kind: pa.DataType, signs: Signs) -> Numbers | None:
    """The short way, for bare numbers with one kind of mark."""
    if not _characters(text):
        with suppress(pa.ArrowInvalid):
            return to_numbers(text.cast(kind), kind, signs)
    text = _keep(pc.invert(pc.is_in(text, pa.array(spelling.BLANKS))), text)
    marks = "".join(_characters(text) - set("-" if kind == pa.int64() else "-+eE"))
    if marks not in ("", ".", ",") or (marks and signs(text)[:1] not in ("", marks)):
        return None
    if marks and kind == pa.int64() and pc.max(pc.binary_length(text)).as_py() > 16:
        return None  # it may have been a double, and rounded
    if marks:
        text = (
            pc.replace_substring_regex(text, "[.,]0*$", "")
            if kind == pa.int64()
            else pc.replace_substring(text, ",", ".")
        )
    try:
        return to_numbers(text.cast(kind), kind, signs)
    except pa.ArrowInvalid:
        return None


def _from_text(text: Column, kind: pa.DataType, signs: Signs) -> Numbers:
    plain = _keep(pc.match_substring_regex(text, "^-?[0-9]{1,18}$"), text)
    if plain.null_count == text.null_count:
        return Numbers(plain.cast(kind))
    for sign in signs(text) or ".,":
        plain = pc.coalesce(plain, _with_decimal_point(text, sign))
    values = ids.from_text(plain) if kind == pa.int64() else _from_floats(plain.cast(kind), kind).values
    return Numbers(values, pc.and_(pc.is_null(values), pc.invert(pc.match_substring_regex(text, spelling.BLANK))))


def _with_decimal_point(text: Column, sign: str) -> Column:
    numbers = _keep(pc.match_substring_regex(text, spelling.number(sign)), text)
    return pc.replace_substring(pc.replace_substring_regex(numbers, f"[{spelling.OTHER_MARK[sign]} ']", ""), sign, ".")
