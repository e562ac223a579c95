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
