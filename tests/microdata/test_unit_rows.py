"""Data with a row for each unit, formulas, declared checks, and joins by position."""

from pathlib import Path

import duckdb
import pandas as pd
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tbsql.engine.plain_reading import data_query
from tbsql.loader.microdata import open_microdata
from tbsql.loader.microdata.formats import columnar
from tbsql.loader.microdata.mapping import mapped

REGISTER = """
columns: {idhh: return, dwt: 1}
persons:
  filer:
    columns: {idpartner: spouse, dag: age, yem: {from: pay, per: year}}
  spouse:
    count: joint
    columns: {idpartner: filer, dag: age_2, yem: {from: pay_2, per: year}}
  child:
    count: children
    columns: {idmother: filer, idfather: spouse, dag: {formula: "if(nth <= infants, 1, 10)"}}
checks:
  - {require: joint = 1 | pay_2 = 0, message: A single filer has a second wage}
"""
HEADER = "return,joint,children,infants,age,age_2,pay,pay_2\n"
RETURNS = HEADER + "9,1,2,1,40,38,2400,1200\n3,0,1,0,30,,120,\n"


def test_each_row_becomes_its_persons_in_order(file, read):
    assert read(file(RETURNS), map=file(REGISTER, "map.yaml")) == {
        "idhh": [9, 9, 9, 9, 3, 3],
        "idperson": [901, 902, 903, 904, 301, 302],
        "dwt": [1] * 6,
        "idpartner": [902, 901, 0, 0, 0, 0],
        "dag": [40, 38, 1, 10, 30, 10],
        "yem": [200, 100, 0, 0, 10, 0],
        "idmother": [0, 0, 901, 901, 0, 301],
        "idfather": [0, 0, 902, 902, 0, 0],
    }
    assert read.warnings == []


@settings(max_examples=8, deadline=None, derandomize=True, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.tuples(st.booleans(), st.integers(0, 4)), min_size=1, max_size=12))
def test_no_person_or_amount_is_lost_across_batches(file, read, monkeypatch, units):
    monkeypatch.setattr(columnar, "BATCH_ROWS", 3)
    monkeypatch.setattr(mapped, "BATCH_ROWS", 4)
    rows = [(50 - n, int(joint), kids, 0, 40, 40, 12 * n, 24 * joint) for n, (joint, kids) in enumerate(units)]
    found = read(pd.DataFrame(rows, columns=HEADER.strip().split(",")), map=file(REGISTER, "map.yaml"))
    assert found["idhh"] == [row[0] for row in rows for _ in range(1 + row[1] + row[2])]
    assert sum(found["yem"]) == sum(row[6] + row[7] for row in rows) / 12


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("5,0,0,0,30,,0,12", "data.txt:4: A single filer has a second wage in 1 row (line 4): return 5."),
        (
            "5,0,-1,0,30,,0,0",
            "The count of child, children, is blank, negative or not a whole number in 1 row (line 4)",
        ),
        ("5,0,,0,30,,0,0", "The count of child"),
        ("5,0,0.5,0,30,,0,0", "The count of child"),
        ("5,0,1e12,0,30,,0,0", "more than 99, in 1 row (line 4): return 5."),
        ("9,0,0,0,30,,0,0", "The unit has the id of an earlier one in 1 row (line 4): return 9."),
        (
            "5,1,0,0,30,,0,0",
            "Column dag (from age, age_2, if(nth <= infants, 1, 10)) is blank or missing in 1 row (line 4)",
        ),
        ("999999999999999999,0,0,0,30,,0,0", "Overflow"),
    ],
)
def test_an_inconsistent_unit_is_refused_by_its_id(row, said, file, refusal):
    assert said in refusal(file(f"{RETURNS}{row}\n"), map=file(REGISTER, "map.yaml"))


def test_a_role_extends_and_overrides_the_common_rules(file, read):
    file(REGISTER, "register.yaml")
    rules = (
        "extends: register.yaml\ncolumns: {les: 3, ypr: {from: pay, to: all}}\npersons: {child: {columns: {les: 6}}}"
    )
    found = read(file(RETURNS), ["les", "ypr", "dag"], map=file(rules, "map.yaml"))
    assert found == {"les": [3, 3, 6, 6, 3, 6], "ypr": [600] * 4 + [60] * 2, "dag": [40, 38, 1, 10, 30, 10]}


@pytest.mark.parametrize(
    ("formula", "values"),
    [
        ("a - b * 2 / 4", [5, -3]),
        ("-(a - b)", [-4, 4]),
        ("min(a, b) + max(a, 0) + abs(a)", [14, 0]),
        ("a > b & !(b = 3) | a = 100", [1, 0]),
        ("if(a >= 0, floor(a / 4), ceiling(a / 4))", [1, 0]),
        ("a * 10%", [pytest.approx(0.6), -0.2]),
    ],
)
def test_formulas(formula, values, file, read):
    rules = file(f"columns: {{x: {{formula: '{formula}'}}}}", "map.yaml")
    assert read(file("idhh,a,b\n1,6,2\n2,-2,2\n"), ["x"], map=rules) == {"x": values}


@pytest.mark.parametrize(
    ("rules", "said"),
    [
        ("columns: {x: {formula: 'max(a, b)'}}", "Column x (from max(a, b)) is blank or missing in 1 row (line 3)"),
        ("columns: {x: {formula: 1 / (a - 6)}}", "Column x (from 1 / (a - 6)) is not a number"),
        ("columns: {x: {formula: a +}}", "map.yaml:1: `a +` cannot be read."),
        ("columns: {x: {formula: 5#y}}", "For a period, use `per`."),
        ("columns: {x: {formula: sqrt(a)}}", "A mapping has no sqrt."),
        ("columns: {x: {formula: a + c}}", "x is made from c, which the data lack."),
        ("columns: {idhh: {formula: a * 100 + b}}", "a formula could round it"),
        ("columns: {x: a}\nchecks: [b > 0]", "b > 0 does not hold in 1 row (line 3): idhh 2."),
        ("persons: {one: {columns: {idperson: a}}}", "idperson is made for you"),
        ("persons: {one: {columns: {x: {from: a, to: first}}}}", "concerns the whole unit"),
        ("join: {file: data.txt}", "either the key on or the key by"),
    ],
)
def test_a_mistake_is_explained(rules, said, file, refusal):
    assert said in refusal(file("idhh,a,b\n1,6,2\n2,-2,\n"), ["x"], map=file(rules, "map.yaml"))


def test_a_file_beside_the_data_is_joined_by_position(file, read, refusal):
    Path("in").mkdir()
    data = file("idhh\n7\n3\n", "in/data.csv")
    rules = file("join: {beside: weights.csv, by: position}\ncolumns: {dwt: {formula: w / 100}}", "map.yaml")
    file("v,w\n1,250\n2,125\n", "in/weights.csv")
    assert read(data, ["idhh", "dwt"], map=rules) == {"idhh": [7, 3], "dwt": [2.5, 1.25]}
    file("v,w\n1,250\n", "in/weights.csv")
    assert "has 1 rows and in/data.csv has 2, so they cannot be joined" in refusal(data, ["dwt"], map=rules)


TAXCALC = "RECID,MARS,XTOT,nu06,nu13,n24,nu18,e00200,e00200p,e00200s,e0030,fips,s006\n"


def test_tax_calculators_layout(file, read):
    data = file(TAXCALC + "1,2,4,1,1,2,2,36000,24000,12000,5,6,80\n2,1,0,0,0,0,0,1200,1200,0,5,36,20\n")
    assert read(data, ["idperson", "idpartner", "yem", "yse", "dwt"], map="taxcalc") == {
        "idperson": [101, 102, 103, 104, 201],
        "idpartner": [102, 101, 0, 0, 0],
        "yem": [2000, 1000, 0, 0, 100],
        "yse": [0] * 5,
        "dwt": [80, 80, 80, 80, 20],
    }
    assert any("so they are left out: e0030. Did you mean e00300?" in warning for warning in read.warnings)
    assert open_microdata(data, map="taxcalc").table.value_labels["drgn1"][36] == "New York"


def test_spouses_wages_must_add_up(file, refusal):
    data = file(TAXCALC + "1,2,2,0,0,0,0,100,60,40,0,6,1\n17,2,2,0,0,0,0,100,60,30,0,6,1\n")
    assert "wages do not add up to the unit's in 1 row (line 3): recid 17." in refusal(data, ["dag"], map="taxcalc")


def test_plain_duckdb_makes_the_same_persons(file):
    data = open_microdata(file(RETURNS), map=file(REGISTER, "map.yaml"))
    query = data_query(data, Path("data.txt"), ["idperson", "idmother", "yem"])
    assert duckdb.sql(query).fetchall() == [
        *[(901, 0, 200), (902, 0, 100), (903, 901, 0), (904, 901, 0)],
        *[(301, 0, 10), (302, 301, 0)],
    ]
