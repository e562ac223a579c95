"""A mapping's columns and a file's value labels reach `report --by`."""

import re

import pandas as pd
import pyreadstat
import pytest

import tbsql

SURVEY = pd.DataFrame(
    {"idhh": range(1, 121), "idperson": 1, "dwt": 10, "dag": 40, "yem": [3000, 0, 5000] * 40, "area": [1, 2, 1] * 40}
)


def test_a_mapped_column_that_no_rule_reads_groups_a_stored_run_under_its_labels(file):
    SURVEY.assign(area=["Tyrol", "Vienna", "Tyrol"] * 40, odd="x").to_csv("survey.csv", index=False)
    rules = "columns: {drgn1: {from: area, recode: {Tyrol: 7, Vienna: 9}}, broken: {from: odd, recode: {y: 1}}}"
    tbsql.run("teach_2024", "survey.csv", map=file(rules, "map.yaml"), db="runs.duckdb", name="a")
    file("", "survey.csv")
    report = tbsql.report("a", db="runs.duckdb", by=["drgn1"])
    assert re.search(r"Vienna +600\.00", str(report))  # the assistance of a single adult without income


def test_a_files_own_labels_follow_a_renamed_column(file):
    pyreadstat.write_dta(SURVEY, "survey.dta", variable_value_labels={"area": {1: "North", 2: "South"}})
    run = tbsql.run("teach_2024", "survey.dta", map=file("columns: {drgn1: area}", "map.yaml"), db=None)
    assert "South" in str(tbsql.report(run, by=["drgn1"]))
    with pytest.raises(tbsql.TbsqlError, match="drgn2"):
        tbsql.report(run, by=["drgn2"])


def test_a_run_keeps_what_its_renumbered_ids_stand_for(file):
    data = file("area,home,dwt,dag,yem\nNorth,007,1,40,0\nNorth,7,1,40,0\n")
    tbsql.run("teach_2024", data, map=file("columns: {idhh: [area, home]}", "map.yaml"), db="runs.duckdb", name="a")
    found = tbsql.query("FROM a.original_ids", db="runs.duckdb")
    assert found.to_numpy().tolist() == [["idhh", 1, "North / 007"], ["idhh", 2, "North / 7"]]
