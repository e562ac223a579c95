"""No id is rounded, lost, merged with another, or made 0."""

import pandas as pd
import pyarrow as pa
import pytest

import tbsql
from tbsql.loader.microdata.formats import columnar


def households(*ids):
    return "idhh,yem\n" + "".join(f"{id},1\n" for id in ids)


@pytest.mark.parametrize(
    "ids",
    [
        ["1.23456e+11", "1.23457e+11"],  # C's %g
        ["1.1e+08", "1.1e+08"],  # %g, of 110000016 and 110000017
        ["999999", "1e+06", "1.00001e+06"],
        ["9007199254740992.0", "9007199254740996.0"],  # pandas, after a blank has made the column float
    ],
)
def test_rounded_ids_are_refused(ids, file, refusal):
    assert "idhh is not an exact whole number" in refusal(file(households(*ids)))


@pytest.mark.parametrize(
    "ids", [["123455999999", "1.23456e+11"], ["999999", "1e+06"], ["01", "02", "10", "100"], ["7", "7.0", "8"]]
)
def test_ids_that_only_look_odd_are_read(ids, file, read):
    assert read(file(households(*ids)))["idhh"] == [int(float(id)) for id in ids]


@pytest.mark.parametrize("ids", [["007", "7"], ["01", "1", "2"], ["12000", "12E3"], ["+5", "5"]])
def test_ids_that_differ_only_as_text_are_not_merged(ids, file, refusal):
    said = f"differ as text but are the same number: {ids[0]} and {ids[1]}."
    assert said in refusal(file(households(*ids)))
    assert said in refusal(pd.DataFrame({"idhh": ids}))


@pytest.mark.parametrize("form", ["parquet", "feather", "arrow"])
def test_an_index_that_pandas_keeps_only_in_the_metadata(form, read, monkeypatch):
    monkeypatch.setattr(columnar, "BATCH_ROWS", 2)
    frame = pd.DataFrame({"idhh": [1, 1, 2]}, index=pd.RangeIndex(10, 40, 10, name="idperson"))
    data = pa.Table.from_pandas(frame) if form == "arrow" else f"persons.{form}"
    if form != "arrow":
        getattr(frame, f"to_{form}")(data)
    assert read(data) == {"idhh": [1, 1, 2], "idperson": [10, 20, 30]}
    assert read(data, ["idperson"]) == {"idperson": [10, 20, 30]}


def test_persons_without_ids_are_numbered_and_are_not_their_own_partners(file):
    run = tbsql.run("teach_2024", file("idhh,dwt,dag,yem\n1,100,55,3000\n1,100,25,0\n"), db=None)
    assert run.persons["idperson"].tolist() == [1, 2]
    assert run.persons["bsa_s"].tolist() == [0, 600]  # a single adult's rate, with no partner's 300
    assert any("numbered from 1" in problem.message for problem in run.problems)


def test_ages_that_pandas_has_saved_as_categories_are_not_their_codes(read):
    pd.DataFrame({"idhh": [1, 2], "dag": pd.Categorical(["57", "34"])}).to_stata("ages.dta", write_index=False)
    assert read("ages.dta")["dag"] == [57, 34]


@pytest.fixture
def mapped(file, read):
    return lambda rules, data, names: read(file(data), names.split(), map=file(rules, "map.yaml"))


def test_renumbered_ids_stay_distinct_as_text(mapped):
    data = households("7", "007", "7.0", "7e0", "1.1", "1.10", "a", "A", "7", "1" * 25, "1" * 24 + "2")
    assert mapped("columns: {idhh: {renumber: yes}}", data, "idhh")["idhh"] == [1, 2, 3, 4, 5, 6, 7, 8, 1, 9, 10]


def test_a_renumbered_link_finds_its_person_as_written_or_as_a_number(mapped):
    rules = "columns: {idperson: {renumber: yes}, idmother: {renumber: yes}}"
    data = "idhh,idperson,idmother\n1,1,-1\n1,01,1\n1,5,01\n1,6,5.0\n1,7,1.0\n"
    assert mapped(rules, data, "idmother")["idmother"] == [0, 1, 2, 3, 6]  # 1.0 could be either of two


def test_an_id_is_built_from_several_columns(mapped):
    rules = "columns: {idhh: [area, home], idperson: [area, home, line], idpartner: [area, home, partner]}"
    data = "area,home,line,partner\n1,23,1,2\n12,3,1,0\n1,23,2,1\nAT,3,1,\n"
    assert mapped(rules, data, "idhh idperson idpartner") == {
        "idhh": [1, 2, 1, 3],
        "idperson": [1, 2, 3, 4],
        "idpartner": [3, 0, 1, 0],
    }


@pytest.mark.parametrize(
    ("rules", "rows", "said"),
    [
        (
            "idhh: a + b",
            "16,2\n17,1",
            "give the same idhh: 16 / 2 and 17 / 1. To keep them apart, write `idhh: {from: [a",
        ),
        ("idhh: a", "07,1\n7,1", "give the same idhh: 07 and 7."),
        ("idhh: {from: a, max: 5}", "6,1\n7,1", "give the same idhh: 6 and 7."),
        ("idhh: a, idperson: b", "1,01\n1,1", "give the same idperson: 01 and 1."),
        ("idhh: {from: a, blank: 0}", "1,1\n,1", "Column idhh (from a) is blank or missing in 1 row (line 3)"),
        ("idhh: [a, b]", "1,1\n1,", "Column idhh (from a / b) is blank or missing in 1 row (line 3)"),
        ("idhh: [a, b]", "1.23457E+11,1", "Column a is not an exact whole number, such as '1.23457E+11'"),
        ("idhh: a, idperson: [a, b], idmother: {from: b, renumber: yes}", "1,1", "renumbered from as many columns"),
    ],
)
def test_a_rule_that_would_merge_ids_is_refused(rules, rows, said, file, refusal):
    assert said in refusal(file(f"a,b\n{rows}\n"), map=file(f"columns: {{{rules}}}", "map.yaml"))


def test_keys_that_differ_only_as_text_join_as_text(file, mapped):
    file("home,dwt\n7,1\n007,2\n", "homes.csv")
    rules = "join: {file: homes.csv, on: home}\ncolumns: {idhh: {from: home, renumber: yes}}"
    assert mapped(rules, "home\n007\n7\n", "idhh dwt") == {"idhh": [1, 2], "dwt": [2, 1]}


def test_two_countries_in_one_file_do_not_share_a_household(file, refusal, mapped):
    data = "rb020,rx030,rb030\nAT,1,101\nAT,2,201\nBG,1,101\nBG,1,102\n"
    said = refusal(file(data), ["idhh"], map="eu-silc")
    assert "different countries share an id in 2 rows (first line 4): rx030 1." in said
    assert "`idhh: [rb020, rx030]`" in said
    assert mapped("extends: eu-silc\ncolumns: {idhh: [rb020, rx030]}", data, "idhh") == {"idhh": [1, 2, 3, 3]}


def test_a_mapped_link_that_is_negative_means_nobody(mapped):
    assert mapped("columns: {idmother: mum}", "idhh,mum\n1,-1\n1,5\n", "idmother") == {"idmother": [0, 5]}


FAMILY = """
columns: {dgn: {from: sex, recode: {m: 1, f: 0}}}
family:
  {from: relation, head: head, partner: [wife, partner], child: child, child_of_head: own, child_of_partner: step,
   parent: parent}
"""


def test_links_follow_from_the_relationship_to_the_head(mapped, read):
    rows = [  # idhh, relation, sex; then the expected partner, mother and father, as row numbers
        ("1,child,f", 0, 3, 2),
        ("1,Head,m", 3, 7, 0),
        ("1,wife,f", 2, 0, 0),
        ("2,head,f", 9, 0, 0),
        ("1,own,m", 0, 0, 2),
        ("1,step,m", 0, 3, 0),
        ("1,parent,f", 0, 0, 0),
        ("1,lodger,m", 0, 0, 0),
        ("2,partner,f", 4, 0, 0),
        ("2,child,m", 0, 4, 9),
        ("3,child,m", 0, 0, 0),
    ]
    found = mapped(FAMILY, "idhh,relation,sex\n" + "\n".join(row[0] for row in rows), "idpartner idmother idfather")
    assert list(zip(*found.values(), strict=True)) == [row[1:] for row in rows]
    assert any("1 of the households have no head" in warning and "(idhh 3)" in warning for warning in read.warnings)


def test_a_household_has_one_head(file, refusal):
    data = file("idhh,relation,sex\n4,head,m\n4,head,f\n")
    assert "several heads by relation (idhh 4)" in refusal(data, ["idpartner"], map=file(FAMILY, "map.yaml"))
