import pickle

import duckdb
import pyarrow as pa
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tbsql.engine.checks.faults import check_chunk, near_misses, report

COLUMNS = ("idhh", "idperson", "idpartner", "idmother", "idfather", "dwt", "dag", "dgn")
FAMILY = [(1, 101, 102, 0, 0, 5, 40, 1), (1, 102, 101, 0, 0, 5, 38, 0), (1, 103, 0, 102, 101, 5, 3, 0)]
CONNECTION = duckdb.connect(config={"threads": 1})


def table(rows, columns=COLUMNS):
    kinds = [pa.int64() if name.startswith("id") else pa.float64() for name in columns]
    return pa.table(
        [pa.array(cells, kind) for cells, kind in zip(zip(*rows, strict=True), kinds, strict=True)], columns
    )


def findings(chunk):
    numbers = {idhh: number for number, idhh in enumerate(dict.fromkeys(chunk["idhh"].to_pylist()))}
    hh = pa.array([numbers[idhh] for idhh in chunk["idhh"].to_pylist()], pa.int32())
    CONNECTION.register(
        "chunk", chunk.append_column("hh", hh).append_column("pos", pa.array(range(len(hh)), pa.int32()))
    )
    return pickle.loads(pickle.dumps(check_chunk(CONNECTION, "chunk", chunk.column_names)))


def messages(*chunks, columns=COLUMNS):
    tables = [table(rows, columns) for rows in chunks]
    problems = report([finding for chunk in tables for finding in findings(chunk)], "data.txt", tables)
    assert all(problem.severity == "warning" for problem in problems)
    return [problem.message for problem in problems]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([(2, 201, 0, 0, 0, 1, 30, 0)], None),
        ([(2, 5, 10**17, 0, 0, 1, 30, 0), (2, 10**17, 5, 0, 0, 1, 30, 1)], None),
        (
            [(2, 201, 0, 0, 0, 1, 30, 0)] * 2,
            "idperson is given to several members of one household (1 id): idperson 201.",
        ),
        ([(2, 101, 0, 0, 0, 1, 30, 0)], "idperson is given to members of several households (1 id): idperson 101."),
        ([(2, 0, 0, 0, 0, 1, 30, 0)], "idperson is 0 or less (1 person): idperson 0."),
        (
            [(2, 201, 0, 0, -1, 1, 30, 0)],
            "idfather is negative, which not every rule takes for nobody, so families and their benefits can be wrong"
            " (1 person): idperson 201 -> -1.",
        ),
        ([(2, 201, 0, 201, 0, 1, 30, 0)], "idmother is the person's own id (1 person): idperson 201."),
        ([(2, 201, 299, 0, 0, 1, 30, 0)], "idpartner names nobody in the data (1 person): idperson 201 -> 299."),
        ([(2, 201, 0, 0, 265, 1, 30, 0)], "idfather names nobody in the data (1 person): idperson 201 -> 265."),
        (
            [(2, 201, 0, 102, 0, 1, 9, 0)],
            "idmother names a member of another household (1 person): idperson 201 -> 102.",
        ),
        (
            [(2, 201, 202, 0, 0, 1, 30, 0), (2, 202, 0, 0, 0, 1, 30, 1)],
            "idpartner names someone who does not name them back (1 person): idperson 201 -> 202.",
        ),
        ([(2, 201, 0, 0, 0, -1, 30, 0)], "dwt is negative (1 person): idperson 201."),
        (
            [(2, 201, 0, 0, 0, 1, 30, 0), (2, 202, 0, 0, 0, 2, 3, 0)],
            "dwt differs between the members (1 household): idhh 2.",
        ),
        ([(2, 201, 0, 0, 0, 1, -1, 0)], "dag is below 0 or above 120 (1 person): idperson 201."),
        ([(2, 201, 0, 0, 0, 1, 30, 2)], "dgn is neither 0 (female) nor 1 (male) (1 person): idperson 201."),
    ],
)
def test_each_fault_is_named_however_the_data_are_chunked(rows, expected):
    assert messages(FAMILY + rows) == messages(FAMILY, rows) == ([expected] if expected else [])


def test_counts_add_up_over_chunks_and_the_first_ids_are_shown():
    rows = [(n, n * 100, 0, 0, 0, -1, 30, 0) for n in range(1, 13)]
    assert messages(rows[:3], rows[3:]) == ["dwt is negative (12 persons): idperson 100, 200, 300, 400, 500, ..."]


def test_absent_columns_are_not_checked():
    assert messages([(1, 101), (1, 102)], columns=("idhh", "idperson")) == []
    assert messages([(1, 7), (1, 7)], columns=("idhh", "idmother")) == []


IDS = st.sampled_from([1, 2, 3, 4, 65, 66, 2**63 - 1])
LINK = st.sampled_from([0, 0, 0, 0, -1, 1, 2, 3, 65])


@settings(max_examples=120)
@given(st.lists(st.tuples(IDS, LINK, LINK), min_size=1, max_size=4))
def test_the_quick_screen_hides_no_fault(members):
    ids = [member[0] for member in members]
    pairs = {(own, partner) for own, partner, _ in members}
    faulty = len(set(ids)) < len(ids) or any(
        min(partner, mother) < 0
        or own in (partner, mother)
        or (mother > 0 and mother not in ids)
        or (partner > 0 and (partner, own) not in pairs)
        for own, partner, mother in members
    )
    assert bool(findings(table([(1, *member) for member in members], COLUMNS[:4]))) == faulty


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("yem", "yme"),
        ("yem", "yem_"),
        ("yem", "yemm"),
        ("poa", "p0a"),
        ("idperson", "id_person"),
        ("idmother", "idmoter"),
    ],
)
def test_a_slip_in_a_name_is_reported(name, column):
    [problem] = near_misses([name], ["idhh", column])
    assert problem.message == f"The data have no column {name}, but have {column}."


def test_other_variables_are_not_taken_for_slips():
    assert near_misses(["ypr", "poa", "bch01", "idmother"], ["ypt", "poa00", "boa", "bch10", "idfather"]) == []
    assert near_misses(["xpm"], ["xmp"], used=["xmp"]) == []


def test_a_region_on_the_first_member_alone_is_reported():
    rows = [(1, 101, 3, 261), (1, 102, 3, 261), (2, 201, 3, 261), (2, 202, 3, 0)]
    assert messages(rows, columns=("idhh", "idperson", "drgn1", "drgn2")) == [
        "The region (a column that starts with drg) differs between the members (1 household): idhh 2."
    ]
