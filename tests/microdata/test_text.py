import bz2
import gzip
import lzma
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import SHARED, shared
from tbsql.errors import DataError
from tbsql.loader.decoding import read_text
from tbsql.loader.microdata import open_microdata, read_records
from tbsql.loader.microdata.formats import lines
from tbsql.loader.published import read_published

PERSONS = {
    "idhh": [1, 1, 2],
    "idperson": [101, 102, 100000],
    "yem": [2500.5, 0.0, 68212208.01],
    "yse": [0.0, -0.25, 1234.0],
}
CLEAN = "idhh\tidperson\tyem\tyse\n1\t101\t2500.5\t0\n1\t102\t0\t-0.25\n2\t100000\t68212208.01\t1234\n"
CSV = CLEAN.replace("\t", ",")
EUROPEAN = CLEAN.replace("\t", ";").replace(".", ",")


def with_label(*labels, separator="\t"):
    lines = CLEAN.replace("\t", separator).splitlines()
    return "".join(f"{label}{separator}{line}\n" for label, line in zip(("place", *labels), lines, strict=True))


SAVED_AS = {
    "tabs": CLEAN,
    "commas": CSV,
    "semicolons": EUROPEAN,
    "bars": CLEAN.replace("\t", "|"),
    "tabs and decimal commas": CLEAN.replace(".", ","),
    "a sign for each column": CLEAN.replace("0.25", "0,25"),
    "quoted decimal commas": 'idhh,idperson,yem,yse\n1,101,"2500,5",0\n1,102,0,"-0,25"\n2,100000,"68212208,01",1234\n',
    "thousands points": EUROPEAN.replace("2500", "2.500").replace("68212208", "68.212.208").replace("1234", "1.234"),
    "thousands commas": CLEAN.replace("2500", "2,500").replace("68212208", "68,212,208").replace("1234", "1,234"),
    "thousands spaces": EUROPEAN.replace("2500", "2\u202f500").replace("68212208", "68\xa0212 208"),
    "swiss": CLEAN.replace("2500", "2'500").replace("1234", "1’234"),
    "minus sign": CLEAN.replace("-", "−"),
    "brackets": CLEAN.replace("-0.25", "(0.25)"),
    "mark": "\ufeff" + CLEAN,
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "utf-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 without a mark": CLEAN.encode("utf-16-be"),
    "windows-1252": with_label("Köln", "€", "Zürich").encode("cp1252"),
    "case and spaces": CLEAN.upper().replace("\t", " \t "),
    "title": "Survey, 2003; wave 2\n\nSource:\tours\n" + CLEAN,
    "sep line": "sep=;\n" + EUROPEAN,
    "units": CLEAN.replace("yse\n", "yse\n\t\tEUR\tEUR\n"),
    "empty rows": CSV.replace("\n1,102", "\n\n,,,\n  \n1,102") + ",,,\n\n\x1a",
    "total and note": CLEAN + "Total\t\t68214708.51\t1233.75\nSource: ours\n",
    "total of ids": with_label("a", "b", "c") + "Total\t4\t100203\t68214708.51\t1233.75\n",
    "trailing separator": EUROPEAN.replace("\n", ";\n"),
    "trailing separator below the header": CSV.replace("\n", ",\n").replace("yse,", "yse"),
    "no last line end": CLEAN.rstrip(),
    "stray quotes": with_label('"big', "b", 'tall"'),
    "open quote": with_label('"big', "b", "c"),
    "cell over two lines": with_label('"a,\nb"', '"say ""x"""', "c", separator=","),
    "numbers in unused text": with_label("1,5", "1,234", "NA"),
    "write.csv": (
        '"","idhh","idperson","yem","yse"\n"1",1,101,2500.5,0\n"2",1,102,0,-0.25\n"3",2,1e+05,68212208.01,1234\n'
    ),
    "write.csv2": (
        '"";"idhh";"idperson";"yem";"yse"\n"1";1;101;2500,5;0\n"2";1;102;0;-0,25\n"3";2;1e+05;68212208,01;1234\n'
    ),
    "write.table": (
        '"idhh" "idperson" "yem" "yse"\n"1" 1 101 2500.5 0\n"2" 1 102 0 -0.25\n"3" 2 1e+05 68212208.01 1234\n'
    ),
    "write.table with tabs": with_label(1, 2, 3).removeprefix("place\t"),
    "aligned": (
        "idhh idperson         yem   yse\n"
        "   1      101      2500.5     0\n   1 102 0 -.25\n 2 100000 68212208.01 1234\n"
    ),
    "stata": CLEAN.replace("-0.25", "-.25"),
    "spss": "\ufeff" + EUROPEAN.replace(";0;", ";,00;").replace("-0,25", "-,25").replace("101", "101,00"),
    "gzip": gzip.compress(EUROPEAN.encode(), mtime=0),
    "bzip2": bz2.compress(CLEAN.encode(), 5),
    "xz": lzma.compress(CLEAN.encode()),
}


@pytest.mark.parametrize("way", SAVED_AS)
def test_every_way_of_saving_gives_the_same_numbers(way, file, read):
    assert read(file(SAVED_AS[way]), list(PERSONS)) == PERSONS


def test_a_zip_with_one_file_is_read_and_named_by_its_stem(read, refusal):
    with zipfile.ZipFile("PT_2004.txt.zip", "w") as archive:
        archive.writestr("a.txt", CLEAN)
    assert read("PT_2004.txt.zip") == PERSONS
    assert open_microdata("PT_2004.txt.zip").name == "PT_2004"
    with zipfile.ZipFile("PT_2004.txt.zip", "a") as archive:
        archive.writestr("b.txt", CLEAN)
    assert "2 files: a.txt, b.txt" in refusal("PT_2004.txt.zip")


def test_a_row_that_is_left_out_is_reported(file, read):
    read(file(SAVED_AS["total and note"]))
    assert [warning.split(": This")[0] for warning in read.warnings] == ["data.txt:5", "data.txt:6"]


@pytest.mark.parametrize(
    ("content", "cell"), [("idhh\tyem\n1\t5\n2\t1,234\n", "1,234"), ("idhh;yem\n1;5\n2;1.234\n", "1.234")]
)
def test_an_ambiguous_number_is_refused_until_an_option_settles_it(content, cell, file, read, refusal):
    message = refusal(file(content))
    assert f"data.txt:3: {cell} in column yem" in message
    assert "--decimal" in message
    assert read("data.txt", decimal=cell[1])["yem"] == [5, 1.234]
    assert read("data.txt", decimal="point" if "," in cell else "comma")["yem"] == [5, 1234]


def test_another_number_settles_an_ambiguous_one(file, read, refusal):
    assert read(file("idhh\tyem\tdwt\n1\t1,234\t0,5\n"))["yem"] == [1.234]
    assert read(file("idhh\tyem\tdwt\n1\t1,234\t0.5\n"))["yem"] == [1234]
    assert "1,234 in yem is read as 1234" in read.warnings[0]
    assert "ambiguous" in refusal(file("idhh\tyem\tdwt\tyse\n1\t1,234\t0.5\t0,5\n"))


@pytest.mark.parametrize(
    "content", ["idhh;nace;yem\n1;47.11;1.234\n", "idhh\tanswers\tyem\n1\t1,5\t1,234\n", "idhh\tyem\n1\t1.234\n"]
)
def test_a_sign_that_no_used_number_proves_is_pointed_out(content, file, read):
    assert read(file(content), ["yem"]) == {"yem": [1.234]}
    assert "If it sets thousands apart, say --decimal" in read.warnings[0]


@pytest.mark.parametrize(
    "cell", ["1 234,567", "1'234.567", "1.234,567", "1,234.567", "1234,567", "1.234567e3", "+1234.567"]
)
def test_a_number_that_can_be_read_in_one_way_needs_no_option(cell, file, read):
    assert read(file(f"idhh;yem\n1;{cell}\n"))["yem"] == [1234.567]


@pytest.mark.parametrize("cell", ["1,23,4", "1.2.3", "12 34", "01.02.2003", "1-2", "5%", "<5", "0x10", "-"])
def test_what_is_nearly_a_number_is_refused(cell, file, refusal):
    assert f"such as {cell!r}" in refusal(file(f"idhh;yem\n1;{cell}\n"))


def test_a_wrong_decimal_option_is_not_obeyed_blindly(file, refusal):
    assert "--decimal names" in refusal(file(CLEAN), decimal="comma")


@pytest.mark.parametrize("blank", ["", " ", "NA", ".", ".b", "NaN", "nan", "#N/A", "NULL"])
def test_a_blank_is_an_error_with_column_and_ids_unless_it_is_given_a_meaning(blank, file, read, refusal):
    file(CLEAN.replace("\t0\t", f"\t{blank}\t"))
    assert refusal("data.txt").startswith("data.txt:3: Column yem is blank or missing in 1 row (line 3): idperson 102.")
    assert read("data.txt", ["idhh", "yse"])["yse"] == PERSONS["yse"]
    for meaning in (7, "7", "YEM=7", ["y*=7", "yse=1"], {"*": 1, "yem": 7}):
        assert read("data.txt", blank=meaning)["yem"] == [2500.5, 7, 68212208.01]


def test_blank_covers_neither_text_nor_ids(file, refusal):
    assert "such as 'n.a.'" in refusal(file(CLEAN.replace("\t0\t", "\tn.a.\t")), blank=0)
    assert "such as 'inf'" in refusal(file(CLEAN.replace("\t0\t", "\tinf\t")), blank=0)
    assert "Column idperson is blank" in refusal(file(CLEAN.replace("102", "")), blank=0)
    assert "Did you mean yem?" in refusal(file(CLEAN), blank="yemm=0")
    assert "--blank takes a number" in refusal(file(CLEAN), blank="yem=none")


def test_all_faulty_columns_are_named_at_once(file, refusal):
    rows = "".join(f"{n},{n}01,,x\n" for n in range(1, 9))
    first, second = refusal(file("idhh,idperson,yem,yse\n" + rows)).splitlines()
    assert "yse is not a number, such as 'x', in 8 rows (first line 2): idperson 101, 201, 301, 401, 501, ..." in first
    assert "yem is blank or missing in 8 rows" in second


@pytest.mark.parametrize("ending", ["", ".0", ".00"])
def test_long_ids_keep_every_digit(ending, file, read):
    ids = [10**12 + 1, 999_999_999_999_999_998, 999_999_999_999_999_999]
    assert read(file("idhh,yem\n" + "".join(f"{id}{ending},1\n" for id in ids)))["idhh"] == ids


@pytest.mark.parametrize("id", ["1.23457E+11", "1E+17", "1e+17", "1.23e+07", "1.5", "99999999999999999999"])
def test_an_id_that_has_lost_digits_is_refused(id, file, refusal):
    assert "idhh is not an exact whole number" in refusal(file(f"idhh,yem\n{id},1\n"))


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("", "The file is empty"),
        ("idhh,yem\n", "no rows"),
        ("1,2\n3,4\n", "No row of column names"),
        ("idhh,yem,YEM \n1,2,3\n", "Columns 2 and 3 are both called yem"),
        ("idhh,yem\n1,2\n2,3,5\n", "data.txt:3: This line has 3 cells"),
        ("idhh,yem\n1,2,5\n1,3,5\n", "data.txt:2: This line has 3 cells"),
        ("idhh,yem\n1,2,5\n2,3,5\n", "data.txt:2: This line has 3 cells"),
        ("idhh,yem,yse\n1,2,3\n2,3", "data.txt:3: This line has 2 cells"),
        ("idhh,yem\n1,2\nidhh,yem\n2,3\n", "data.txt:3: Column idhh is not a number"),
        ("idhh,yem\n1,2\nNA,NA\n", "idhh is blank"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-20], "cannot be read"),
        (gzip.compress(b"X\n\0\0\0\3", mtime=0), "haven::write_dta"),
        (b"PAR1 and no more", "cannot be read"),
        (b"<stata_dta><header>", "cannot be read"),
        (b"PK\x03\x04", "cannot be read"),
    ],
)
def test_a_broken_file_is_refused_with_the_cause(content, said, file, refusal):
    assert said in refusal(file(content))


def test_a_missing_file_suggests_its_neighbour(file, refusal):
    file(CLEAN)
    assert refusal("dta.txt") == "dta.txt: There is no such file. Did you mean data.txt?"


@pytest.mark.parametrize("oddity", ["\n,,\n", "\n", "\n  \n"])
@pytest.mark.parametrize("late", ["7", '"7"', "7e+00", "7.0"])
def test_an_oddity_deep_in_a_file_loses_and_repeats_no_row(oddity, late, file, read, monkeypatch):
    monkeypatch.setattr(lines, "BLOCK", 256)
    rows = [f"{n},{n}.5,x" for n in range(10, 400)]
    file(
        "idhh,yem,place\n"
        + "\n".join(rows[:200])
        + f"\n{late},1,x\n"
        + "\n".join(rows[200:300])
        + oddity
        + "\n".join(rows[300:])
    )
    found = read("data.txt", ["idhh", "yem"])
    assert found["idhh"] == [*range(10, 210), 7, *range(210, 400)]
    assert found["yem"][-1] == 399.5


def test_a_decimal_comma_far_below_whole_numbers_is_found(file, read):
    assert read(file("idhh\tyem\n" + "1\t1,234\n" + "1\t5\n" * 30_000 + "1\t2,5\n"))["yem"][::30_001] == [1.234, 2.5]


@given(
    st.lists(
        st.tuples(st.integers(1, 10**18), st.floats(allow_nan=False, allow_infinity=False)), min_size=1, max_size=5
    ),
    st.sampled_from([("\t", "."), ("\t", ","), (";", ","), (",", "."), (" ", ".")]),
)
def test_any_double_and_id_come_back_exactly(file, read, rows, marks):
    separator, sign = marks
    lines = [f"{id}{separator}{repr(value).replace('.', sign)}\n" for id, value in rows]
    found = read(file(f"idhh{separator}yem\n{''.join(lines)}"), decimal=sign)
    assert list(zip(found["idhh"], found["yem"], strict=True)) == rows


@settings(max_examples=250)
@given(
    st.lists(st.sampled_from([*'\t,;" \n\n\r.-e01\0é', "idhh", "yem", "NA", "1,234", "Total", "1e999"]), max_size=25),
    st.booleans(),
)
def test_any_text_gives_numbers_or_a_refusal(file, read, pieces, has_header):
    with suppress(DataError):
        found = read(file("idhh,yem\n" * has_header + "".join(pieces)))
        assert all(isinstance(value, int | float) for column in found.values() for value in column)


def test_clean_text_and_parquet_are_read_without_pandas(file):
    script = (
        "import sys, pyarrow.parquet as pq; from tbsql.loader.microdata import open_microdata as o;"
        "c = ['idhh', 'yem']; pq.write_table(next(o('data.txt').batches(c)), 'd.parquet');"
        "print(len(next(o('d.parquet').batches(c))), 'pandas' in sys.modules)"
    )
    file(with_label("a", "b", "c"))
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "3 False\n"


def test_small_tables_keep_labels_as_text(file):
    file("Rates of 2017\n\nCanton;Income;Rate\nZürich;12.500;0,5\nBern;15.000;1,25\n".encode("cp1252"))
    records = read_records("data.txt", {"rate"})
    assert records.rows[0] == {"canton": "Zürich", "income": "12.500", "rate": 0.5}
    assert [position.line for position in records.positions] == [4, 5]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
def test_text_is_decoded_however_it_was_saved(encoding, file):
    assert read_text(file("name: Zürich €\r\nyear: 2007\r".encode(encoding))) == "name: Zürich €\nyear: 2007\n"


@shared
@pytest.mark.parametrize("name", ["LU_training_data_head.txt", "dv_2020_a1.txt", "ukmod_training_data.txt"])
def test_published_input_files_read_as_plain_splitting_reads_them(name, read):
    path = Path(SHARED, "public", "euromod-inputs", name)
    header, *rows = (line.split("\t") for line in path.read_text().splitlines() if line)
    expected = {
        key.strip(): cells for key, cells in zip(header, zip(*rows, strict=True), strict=True) if key != "sft_h"
    }
    assert read(path, list(expected)) == {key: list(map(float, cells)) for key, cells in expected.items()}


def test_r_s_table_with_spaces_and_decimal_commas(file, read):
    assert read(file('"idhh" "yem" "yse"\n"1" 1 2,5 3,25\n"2" 2 0 1\n')) == {
        "idhh": [1, 2],
        "yem": [2.5, 0],
        "yse": [3.25, 1],
    }


@pytest.mark.parametrize(
    ("content", "advice"),
    [("idhh,dgn\n1,male\n2,female\n", "nolabel"), ("idhh\tdag\n3\t1\t40\n8\t2\t30\n", "row.names = FALSE")],
)
def test_an_export_that_cannot_be_read_says_how_to_write_it(content, advice, file, refusal):
    assert advice in refusal(file(content))


def test_a_column_of_remarks_among_figures_is_kept_and_a_misspelt_key_refused(file):
    (figure,) = read_published(file("variable,total,Remarks\nyem,5,provisional\n", "f.csv")).figures
    assert (figure.values, figure.note) == ({"total": 5}, "remarks: provisional")
    with pytest.raises(DataError, match="Did you mean where"):
        read_published(file("variable,total,wher\nyem,5,dag > 3\n", "f.csv"))


def test_a_huge_code_for_a_missing_amount_is_pointed_out_without_a_mapping(file, read):
    read(file("idhh,yem,yse,poa\n99999999,99999999,9999999,99999\n2,100,12000000,0\n"))
    (said,) = read.warnings
    assert "a missing one in yem (99999999), and counts as an amount" in said
