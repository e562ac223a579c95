import gzip
import json
from decimal import Decimal
from pathlib import Path

import duckdb
import numpy as np
import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pyreadstat
import pytest
import xlsxwriter

from tbsql.loader.microdata import open_microdata
from tbsql.loader.microdata.formats import statistical

PERSONS = {"idhh": [1, 1, 10**12 + 1], "dag": [34.0, 3.0, 70.0], "yem": [2500.1, 1.234, 68212208.01]}


def frame():
    return pd.DataFrame({"place": ["Köln", "", "x"], **PERSONS}).rename(columns={"yem": "YEM"}).astype({"idhh": float})


def to_duckdb(table, path):
    with duckdb.connect(path) as connection:
        connection.from_df(table).create("persons")
        connection.execute("CREATE TABLE regions AS SELECT 1 AS code")


def to_packed_stata(table, path):
    table.to_stata(path, write_index=False)
    Path(path).write_bytes(gzip.compress(Path(path).read_bytes()))


WRITERS = {
    "stata 10": lambda table, path: table.to_stata(path, write_index=False, version=114),
    "stata 13": lambda table, path: table.to_stata(path, write_index=False, version=117),
    "stata 14": lambda table, path: table.to_stata(path, write_index=False, version=118),
    "stata by haven's library": pyreadstat.write_dta,
    "packed stata": to_packed_stata,
    "spss": lambda table, path: pyreadstat.write_sav(table, path, row_compress=True),
    "zsav": lambda table, path: pyreadstat.write_sav(table, path, compress=True),
    "sas transport": pyreadstat.write_xport,
    "parquet": lambda table, path: table.to_parquet(path),
    "feather": lambda table, path: table.to_feather(path),
    "excel": lambda table, path: (table.to_excel("w.xlsx", index=False), Path("w.xlsx").rename(path)),
    "duckdb": to_duckdb,
}


@pytest.mark.parametrize("format", WRITERS)
def test_a_format_is_told_by_its_content_and_read_exactly(format, read):
    WRITERS[format](frame(), "survey.dat")
    assert read("survey.dat", list(PERSONS)) == PERSONS


def test_sas_as_haven_writes_it(read):
    """The file holds `frame()`, written by R's haven::write_sas."""
    assert read(Path(__file__).with_name("persons.sas7bdat.gz"), list(PERSONS)) == PERSONS


def test_spss_portable(read):
    pyreadstat.write_por(pd.DataFrame({"IDHH": [1, 2], "YEM": [2500.5, 0]}), "survey.por")
    assert read("survey.por") == {"idhh": [1, 2], "yem": [2500.5, 0]}


@pytest.mark.parametrize("format", ["stata 14", "spss", "sas transport"])
@pytest.mark.parametrize("rows", [4, 5])
def test_a_file_read_in_blocks_keeps_each_row_once(format, rows, read, monkeypatch):
    monkeypatch.setattr(statistical, "_CELLS_AT_ONCE", 2)
    WRITERS[format](pd.DataFrame({"idhh": range(1, rows + 1)}), "survey.dat")
    assert read("survey.dat") == {"idhh": list(range(1, rows + 1))}


def test_single_precision_amounts_are_what_stata_shows_and_long_ids_are_refused(read, refusal):
    pd.DataFrame({"idhh": np.float32([2**24 + 1]), "yem": np.float32([2500.1])}).to_stata("s.dta", write_index=False)
    assert read("s.dta", ["yem"]) == {"yem": [2500.1]}
    assert "idhh is not an exact whole number" in refusal("s.dta")


def test_every_kind_of_missing_value_is_a_blank(read, refusal):
    table = pd.DataFrame({"idperson": [1, 2, 3], "yem": pd.Series([5.0, "a", np.nan], dtype=object)})
    pyreadstat.write_dta(table, "s.dta", missing_user_values={"yem": ["a"]})
    pyreadstat.write_sav(table.assign(yem=[5, -9, np.nan]), "s.sav", missing_ranges={"yem": [-9]})
    for path in ("s.dta", "s.sav"):
        assert "Column yem is blank or missing in 2 rows (first row 2): idperson 2, 3." in refusal(path)
        assert read(path, blank=0)["yem"] == [5, 0, 0]


def test_codes_are_read_unless_their_labels_are_the_numbers(read):
    labels = {"dgn": {0: "female", 1: "male"}, "les": {1: "0", 2: "3", 3: "6"}}
    pyreadstat.write_dta(pd.DataFrame({"dgn": [0, 1, 1], "les": [3, 1, 2]}), "s.dta", variable_value_labels=labels)
    assert read("s.dta") == {"dgn": [0, 1, 1], "les": [6, 0, 3]}
    assert "les holds codes whose labels are numbers" in read.warnings[0]


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save("book.xlsx")
    return "book.xlsx"


def test_a_workbook_with_notes_titles_and_numbers_as_text(read):
    rows = [
        ["Survey", 2003],
        [],
        [None, " IDHH", "yem "],
        [None, 1, 1.234],
        [],
        [None, "2", "2.500,5"],
        [None, "Total", 9],
    ]
    path = workbook(notes=[["Read me"]], codes=[["code", "rate"], [1, 2]], persons=rows)
    assert read(path) == {"idhh": [1, 2], "yem": [1.234, 2500.5]}
    assert read(path, sheet="CODES") == {"code": [1], "rate": [2]}


def test_a_workbook_names_sheet_and_row_in_a_refusal(refusal):
    rows = [["idhh", "yem"], [1, 5], [2, None]]
    path = workbook(y2003=rows, y2004=rows)
    assert "Several sheets could hold the data: y2003, y2004. Choose one with --sheet." in refusal(path)
    assert "Did you mean y2004?" in refusal(path, sheet="2004")
    assert "yem is blank or missing in 1 row (row 3): idhh 2." in refusal(path, sheet="y2004")
    assert "not an exact whole number" in refusal(workbook(a=[["idhh", "yem"], [1234567890123456.0, 1]]))


def test_a_table_of_a_database_is_chosen_by_a_name_that_stays_a_name(read, refusal):
    with duckdb.connect("d.duckdb") as connection:
        connection.execute("""CREATE SCHEMA s; CREATE TABLE a AS SELECT 1 AS idhh;
            CREATE VIEW s."b""; --" AS SELECT 999999999999999999::HUGEINT AS idhh, 68212208.01 AS "y""em" """)
    assert "Choose one with --data-table" in refusal("d.duckdb")
    assert read("d.duckdb", data_table="main.a") == {"idhh": [1]}
    assert read("d.duckdb", data_table='s.b"; --') == {"idhh": [999999999999999999], 'y"em': [68212208.01]}
    assert "--sheet is for a workbook" in refusal("d.duckdb", sheet="a")


def test_a_folder_of_parquet_parts_is_read_in_the_order_of_their_numbers(read, refusal):
    for part in (10, 2, 1):
        Path(f"parts/drgn1={part}").mkdir(parents=True)
        pq.write_table(pa.table({"IDHH": [part], "yem": [0.5]}), f"parts/drgn1={part}/data.parquet")
    Path("parts/_SUCCESS").touch()
    assert read("parts") == {"idhh": [1, 2, 10], "yem": [0.5] * 3, "drgn1": [1, 2, 10]}
    pq.write_table(pa.table({"idhh": [3]}), "parts/drgn1=2/more.parquet")
    assert "more.parquet: This part lacks yem" in refusal("parts")


def test_a_frame_may_have_any_numeric_type(read):
    columns = {
        "idperson": pd.array([10**18 + 1, 2], "Int64"),
        "idmother": np.uint64([0, 10**18 + 1]),
        "dgn": [True, False],
        "les": pd.Categorical([3, 6]),
        "yem": [Decimal("68212208.01"), Decimal("0.10")],
        "yse": [1.234, " 2,5"],
        "yiy": pd.arrays.SparseArray([0.0, 4.0]),
        "when": pd.to_datetime(["2003-01-01", None]),
        "notes": [{"a": 1}, [2]],
    }
    table = pd.DataFrame(columns, index=pd.Index([7, 7], name="idhh"))
    assert read(table, ["idhh", *list(columns)[:7]]) == {
        "idhh": [7, 7],
        "idperson": [10**18 + 1, 2],
        "idmother": [0, 10**18 + 1],
        "dgn": [1, 0],
        "les": [3, 6],
        "yem": [68212208.01, 0.1],
        "yse": [1.234, 2.5],
        "yiy": [0, 4],
    }


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ([1.0, np.nan], "blank or missing in 1 row (row 2): idperson 8."),
        (pd.array([1, None], "Int64"), "blank or missing"),
        ([None, None], "blank or missing in 2 rows"),
        ([1.0, np.inf], "not a number, such as 'inf'"),
        (pd.Categorical(["male", "female"]), "not a number, such as 'male'"),
        (pd.to_datetime(["2003-01-01", "2003-01-02"]), "not a number, such as '2003-01-01"),
    ],
)
def test_a_frames_faults_are_named(values, said, refusal):
    assert said in refusal(pd.DataFrame({"idperson": [7, 8], "yem": values}))


def test_nan_in_arrow_is_a_blank_and_a_rounded_id_is_refused(refusal):
    assert "yem is blank" in refusal(pa.table({"yem": [float("nan")]}))
    assert "not an exact whole number" in refusal({"idhh": [1e17]})


def test_a_frames_numbers_are_not_copied():
    table = pd.DataFrame({"idhh": np.arange(100), "yem": np.ones(100)})
    batch = next(open_microdata(table).batches(["idhh", "yem"]))
    assert all(batch[name].chunk(0).buffers()[1].address == table[name].to_numpy().ctypes.data for name in table)


def labelled(labels, **columns):
    pyreadstat.write_dta(pd.DataFrame(columns), "s.dta", variable_value_labels=labels)
    return "s.dta"


def test_a_factor_gives_its_labels_however_they_are_written(read, refusal):
    assert read(labelled({"idhh": {1: "7", 2: "1e+05"}}, idhh=[2, 1])) == {"idhh": [100000, 7]}
    assert read(labelled({"yem": {1: ".", 2: "12,5"}}, yem=[2, 1]), blank=0) == {"yem": [12.5, 0]}
    assert "'80+'" in refusal(labelled({"dag": {1: "0", 2: "40", 3: "80+"}}, dag=[1, 2, 3]))
    assert read(labelled({"rooms": {1: "1", 2: "2", 3: "3 or more"}}, rooms=[1, 3])) == {"rooms": [1, 3]}


def test_a_labelled_code_for_no_answer_is_pointed_out_until_the_mapping_declares_it(read, file):
    path = labelled({"yem": {-9: "no answer", -8: "unused"}, "idmother": {-2: "none"}}, yem=[5, -9], idmother=[-2, -2])
    said = "yem holds -9, which is labelled 'no answer'"
    assert read(path)["yem"] == [5, -9]
    assert [said in warning for warning in read.warnings] == [True]
    read(path, map=file("columns: {yem: {per: year}}", "m.yaml"))
    assert [said in warning for warning in read.warnings] == [True]
    assert read(path, map=file("columns: {yem: {missing: -9, blank: 0}}", "m.yaml"))["yem"] == [5, 0]
    assert read.warnings == []


def test_a_label_for_a_missing_value_does_not_hide_that_labels_are_the_numbers(read, refusal):
    ages, table = {1: "34", 2: "57", 3: "71"}, pd.DataFrame({"dag": [1, 2, 3]})
    pyreadstat.write_dta(
        table, "s.dta", variable_value_labels={"dag": ages | {"a": "refused"}}, missing_user_values={"dag": ["a"]}
    )
    pyreadstat.write_sav(table, "s.sav", variable_value_labels={"dag": {-1: "refused"} | ages})
    assert read("s.dta") == read("s.sav") == {"dag": [34, 57, 71]}
    pyreadstat.write_sav(table.replace(3, 99), "s.sav", variable_value_labels={"dag": ages | {99: "refused"}})
    assert "such as 'refused'" in refusal("s.sav")


def with_formulas(*values):
    with xlsxwriter.Workbook("book.xlsx") as book:
        book.add_worksheet("notes")
        sheet = book.add_worksheet("persons")
        sheet.write_row(0, 0, ["idhh", "yearly", "yem"])
        for row, value in enumerate(values, 1):
            sheet.write_row(row, 0, [row, 12_000])
            sheet.write_formula(row, 2, f"=B{row + 1}/12", None, value)
    return "book.xlsx"


def test_a_formula_that_was_never_calculated_is_neither_0_nor_a_blank(read, refusal):
    for write in (lambda: with_formulas(0, 0), lambda: workbook(a=[["idhh", "yem"], [1, "=1+1"], [2, "=2+2"]])):
        assert "yem has a formula that was never calculated in 2 rows (first row 2)" in refusal(write(), blank=0)
        assert read("book.xlsx", ["idhh"]) == {"idhh": [1, 2]}
    assert read(with_formulas(1000, 0))["yem"] == [1000, 0]


def delta_table(*commits):
    Path("table/_delta_log").mkdir(parents=True)
    for number in (1, 2, 3):
        pq.write_table(pa.table({"idhh": [number]}), f"table/part {number}.parquet")
    for number, actions in enumerate(commits):
        Path(f"table/_delta_log/{number:020d}.json").write_text("\n".join(map(json.dumps, actions)))
    return "table"


def test_a_delta_table_is_the_files_that_its_log_names(read, refusal):
    one, two = ({"path": f"part%20{number}.parquet"} for number in (1, 2))
    assert read(delta_table([{"add": one}], [{"remove": one}, {"add": two}])) == {"idhh": [2]}
    Path(f"table/_delta_log/{0:020d}.json").unlink()
    assert "early log has been removed" in refusal("table")


def test_a_delta_table_that_hides_rows_inside_its_files_is_refused(refusal):
    added = {"add": {"path": "part%201.parquet", "deletionVector": {"cardinality": 1}}}
    assert "deletion vectors" in refusal(delta_table([added]))


@pytest.mark.parametrize(
    ("mark", "said"),
    [("metadata/v1.metadata.json", "Iceberg"), (".hoodie/a", "Hudi"), ("data/_temporary/0/part", "not finished")],
)
def test_a_folder_whose_files_are_not_its_table_is_refused(mark, said, refusal):
    Path("table", mark).parent.mkdir(parents=True)
    Path("table", mark).touch()
    Path("table/data").mkdir(exist_ok=True)
    pq.write_table(pa.table({"idhh": [1]}), "table/data/1.parquet")
    assert said in refusal("table/data")
