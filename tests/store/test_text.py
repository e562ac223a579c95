"""EUROMOD's way of writing numbers. The expected texts follow from its rule, worked by hand."""

import math

import numpy as np
import pyarrow as pa
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tbsql.store.text import lines, spell

SPELLINGS = [
    (0.0, 2, "0"),
    (-0.0, 2, "0"),
    (-0.004, 2, "0"),
    (1e-13, 2, "0"),
    (1.005, 2, "1.01"),  # the double is just under, and the cut to 15 digits lifts it
    (1.00499999999999, 2, "1"),
    (-2.675, 2, "-2.68"),
    (0.125, 2, "0.13"),
    (2.5, 0, "3"),
    (-0.5, 0, "-1"),
    (1.5, 2, "1.5"),
    (100.0, 2, "100"),
    (99.999, 2, "100"),
    (1000.05, 2, "1000.05"),
    (10000.0, 0, "10000"),
    (-999999.995, 2, "-1000000"),
    (68212208.01, 2, "68212208.01"),
    (1e20, 2, "100000000000000000000"),
    (1234567890123456789.0, 2, "1234567890123460000"),
    (1 / 3, 5, "0.33333"),
    (1 / 3, 20, "0.333333333333333"),
    (1e-7, 10, "0.0000001"),
    (math.nan, 2, "NaN"),
]


def text_of(columns, decimals):
    return bytes(lines(pa.record_batch(columns, [f"c{i}" for i in range(len(columns))]), decimals)).decode()


@pytest.mark.parametrize(("value", "decimals", "expected"), SPELLINGS)
def test_a_number_is_written_by_euromods_rule(value, decimals, expected):
    assert spell(value, decimals) == expected
    assert text_of([[value]], decimals) == f"{expected}\n"


def test_long_ids_keep_every_digit():
    ids = [987654321987654321, 10**12 + 1, 7]
    assert text_of([ids, [0.0, 0.0, 1.0]], 2) == "987654321987654321\t0\n1000000000001\t0\n7\t1\n"


def test_runs_of_zeros_stop_at_the_end_of_a_line():
    assert text_of([[0.0, 0.0, 5.0], [0.0, 0.0, 0.0], [0.0, 2.0, 0.0]], 2) == "0\t0\t0\n0\t0\t2\n5\t0\t0\n"


def test_a_slice_of_a_table_is_read_from_its_own_start():
    assert bytes(lines(pa.record_batch({"a": [1.0, 2.0, 3.0]}).slice(1), 2)) == b"2\n3\n"


@given(
    st.lists(st.tuples(st.floats(), st.floats(-1e7, 1e7), st.integers(-(2**63), 2**63 - 1)), min_size=1),
    st.integers(0, 8),
)
def test_the_fast_way_follows_the_rule_on_any_numbers(rows, decimals):
    expected = "".join("\t".join(spell(value, decimals) for value in row) + "\n" for row in rows)
    assert text_of([list(column) for column in zip(*rows, strict=True)], decimals) == expected


@pytest.mark.parametrize("decimals", [0, 2, 3, 6])
def test_the_fast_way_follows_the_rule_within_a_few_bits_of_a_half(decimals):
    random = np.random.default_rng(decimals)
    halves = (np.floor(10 ** random.uniform(0, 14, 6000)) + 0.5) / 10**decimals
    values = (halves + random.integers(-50, 5, halves.size) * np.spacing(halves)).tolist()
    assert text_of([values], decimals).split() == [spell(value, decimals) for value in values]
