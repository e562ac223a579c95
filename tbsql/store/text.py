"""Numbers as EUROMOD writes them: cut to 15 significant digits, rounded with halves away from zero, no trailing zeros.

An output has tens of millions of cells, most of them zero, and formatting them one by one takes several times as
long as computing them, in SQL too. So a cell that is not zero is put together from three phrases of a small
dictionary: the zeros before it, its leading digits, and its last four digits. One Arrow `take` then writes the text.
"""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from tbsql.engine.arrays import to_arrow

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

GROUP = 10_000
MOST_DECIMALS_IN_A_GROUP = 3
LARGEST = 1e14  # in units of the last decimal; below it, the first digit that rounding drops is among the 15

# Where each kind of phrase starts in the dictionary. The runs of zeros come last, and then a block's odd cells.
_TAIL, _PADDED_TAIL, _HEAD, _NEGATIVE_HEAD, _ZEROS = range(0, 5 * GROUP, GROUP)
_EMPTY = _HEAD

_EXACT = Context(prec=800, rounding=ROUND_HALF_UP)


def spell(value: float | int, decimals: int) -> str:
    """The rule itself, for one number. An id keeps all its digits."""
    if isinstance(value, int):
        return str(value)
    if not math.isfinite(value):
        return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    rounded = _EXACT.quantize(Decimal(f"{value:.15g}"), Decimal(1).scaleb(-decimals))
    return f"{_EXACT.normalize(rounded):f}" if rounded else "0"


def lines(block: pa.RecordBatch, decimals: int) -> memoryview:
    """The rows as tab-separated lines."""
    if any(map(pa.types.is_string, block.schema.types)):
        return _lines_with_texts(block, decimals)
    columns = [_values(column) for column in block.columns]
    width = len(columns)
    cells = np.array(columns, dtype=np.float64).T.ravel()
    written = cells != 0
    written[width - 1 :: width] = True  # so that no run of zeros passes the end of a line
    places = np.flatnonzero(written)
    values = cells[places]
    units, doubtful = _rounded(values, decimals)

    phrases = _phrases(places, units, values < 0)
    dictionary = [_dictionary(decimals, width)]
    large = np.flatnonzero(units >= (GROUP**2 if decimals <= MOST_DECIMALS_IN_A_GROUP else 1))
    if large.size:
        _use_own_phrases(phrases, large, dictionary, _spell_units(units[large], values[large] < 0, decimals))
    if doubtful.size:
        exact = [columns[place % width][place // width].item() for place in places[doubtful].tolist()]
        _use_own_phrases(phrases, doubtful, dictionary, _strings([spell(value, decimals) + "\t" for value in exact]))

    line_ends = np.searchsorted(places, np.arange(width - 1, cells.size, width))
    return _joined(pc.take(pa.concat_arrays(dictionary), to_arrow(phrases.ravel()), boundscheck=False), line_ends)


def _lines_with_texts(block: pa.RecordBatch, decimals: int) -> memoryview:
    """Text columns come last. A tab or a line's end in a cell would shift the rest, so it becomes a space."""
    texts = [name for name in block.schema.names if pa.types.is_string(block[name].type)]
    numbers = bytes(lines(block.drop_columns(texts), decimals)).decode().splitlines()
    cells = [pc.replace_substring_regex(block[name], r"[\t\r\n]", " ").to_pylist() for name in texts]
    return memoryview("".join("\t".join(row) + "\n" for row in zip(numbers, *cells, strict=True)).encode())


def _rounded(values: Floats, decimals: int) -> tuple[Integers, Integers]:
    """Magnitudes in units of the last decimal, and the places of those that only `spell` can settle."""
    with np.errstate(over="ignore"):
        scaled = np.fmin(np.abs(values) * 10.0 ** min(decimals, 22), LARGEST)
    whole = np.floor(scaled)
    short_of_half = 0.5 - (scaled - whole)
    # Cutting to 15 digits moves a value by at most 5e-15 of itself, and lifts to a half all that is within 5e-16.
    up = short_of_half <= scaled * 3e-16
    doubtful = (short_of_half < scaled * 6e-15) ^ up
    return (whole + up).astype(np.int64), np.flatnonzero(doubtful | (decimals > 22))


def _phrases(places: Integers, units: Integers, negative: NDArray[np.bool_]) -> NDArray[np.int32]:
    head = units // GROUP
    phrases = np.empty((places.size, 3), dtype=np.int32)
    phrases[0, 0] = _ZEROS + places[0]
    phrases[1:, 0] = np.diff(places) + (_ZEROS - 1)
    phrases[:, 1] = head + _HEAD
    phrases[:, 2] = units - (head - (head > 0)) * GROUP
    if negative.any():
        phrases[negative & (units > 0), 1] += _NEGATIVE_HEAD - _HEAD
    return phrases


def _use_own_phrases(phrases: NDArray[np.int32], cells: Integers, dictionary: list[pa.Array], texts: pa.Array) -> None:
    phrases[cells, 1] = _EMPTY
    phrases[cells, 2] = np.arange(cells.size) + sum(map(len, dictionary))
    dictionary.append(texts)


def _spell_units(units: Integers, negative: NDArray[np.bool_], decimals: int) -> pa.Array:
    """Cells with more digits than the dictionary has, such as long ids."""
    nothing, _, tab = marks = _strings(["", "-", "\t"])
    digits = pc.ascii_lpad(to_arrow(units).cast(pa.string()), decimals + 1, "0")
    if decimals:
        pointed = pc.binary_replace_slice(digits, -decimals, -decimals, ".")
        digits = pc.ascii_rtrim(pc.ascii_rtrim(pointed, "0"), ".")
    return pc.binary_join_element_wise(marks.take(to_arrow(negative.astype(np.int64))), digits, tab, nothing)


@cache
def _dictionary(decimals: int, width: int) -> pa.Array:
    places = min(decimals, MOST_DECIMALS_IN_A_GROUP)
    fractions = [f".{number:0{places}d}".rstrip("0").rstrip(".") + "\t" for number in range(10**places)]
    wholes = range(GROUP // 10**places)
    tails = [f"{whole}{fraction}" for whole in wholes for fraction in fractions]
    padded = [whole + fraction for whole in (f"{whole:0{4 - places}d}" for whole in wholes) for fraction in fractions]
    heads = ["", *map(str, range(1, GROUP))]
    return _strings([*tails, *padded, *heads, *("-" + head for head in heads), *("0\t" * n for n in range(width))])


def _joined(phrases: pa.Array, line_ends: Integers) -> memoryview:
    """The phrases lie end to end in their array's buffer. The last tab of each line becomes its end."""
    _, offsets, characters = phrases.buffers()
    ends = np.frombuffer(offsets, dtype=np.int32)[3 * line_ends + 3]
    text = np.frombuffer(characters, dtype=np.uint8)[: ends[-1]].copy()
    text[ends - 1] = ord("\n")
    return text.data


# pa.array and to_numpy import pandas, which takes longer than writing most files. These go by the buffers.


def _values(column: pa.Array) -> NDArray[np.float64 | np.int64]:
    column = column.cast(pa.int64() if pa.types.is_integer(column.type) else pa.float64())
    dtype = np.int64 if pa.types.is_integer(column.type) else np.float64
    return np.frombuffer(column.buffers()[1], dtype=dtype, count=len(column), offset=8 * column.offset)


def _strings(texts: list[str]) -> pa.Array:
    offsets = np.cumsum([0, *map(len, texts)], dtype=np.int32)
    return pa.StringArray.from_buffers(len(texts), pa.py_buffer(offsets), pa.py_buffer("".join(texts).encode()))
