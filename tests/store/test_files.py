"""The files that `--out` writes."""

from pathlib import Path

import pandas as pd
import pytest

import tbsql
import toy
from support import cli
from tbsql.store import files


def test_the_text_file_has_euromods_layout():
    unit = "groups: [{unitinfo_tu: tu_home, unitinfo_id: HeadID}]"
    cli("run", *toy.write({"xx_std.txt": f"var: [idperson, tin_s], {unit}, tax_unit: tu_person"}), "--out", "results")
    assert Path("results/xx_std.txt").read_bytes() == (
        b"idperson\ttin_s\ttu_home_HeadID\n701\t250\t701\n702\t125.01\t701\n301\t0\t301\n501\t750\t501\n502\t0\t501\n"
    )


def test_the_model_chooses_the_decimals():
    cli("run", *toy.write({"out": "var: tin_s, ndecimals: 3, tax_unit: tu_home"}), "--out", ".")
    assert Path("out.txt").read_text().split() == ["tin_s", "375.005", "0", "750"]


def test_blocks_are_written_in_order(monkeypatch):
    monkeypatch.setattr(files, "BLOCK_CELLS", 7)
    people = pd.DataFrame({"idhh": range(1, 301), "idperson": range(1, 301), "dwt": 1, "dag": 30, "yem": range(300)})
    tbsql.run(toy.write({"out": "var: yem, tax_unit: tu_person"})[0], people, out=".", chunk_persons=110)
    assert Path("out.txt").read_text().split() == ["yem", *map(str, range(300))]


@pytest.mark.parametrize(
    ("file", "written"),
    [
        ("../../up", "up.txt"),
        ("{here}/abs", "abs.txt"),
        ("..\\..\\win", "win.txt"),
        ("..", "_.txt"),
        ("nul", "_nul.txt"),
    ],
)
def test_a_model_writes_only_under_out(file, written, tmp_path):
    cli("run", *toy.write({file.format(here=tmp_path): toy.PERSONS}), "--out", "a/b/c")
    made = {str(path) for path in Path().rglob("*") if path.is_file()}
    assert made == {"toy.yaml", "people.txt", "tbsql.duckdb", f"a/b/c/{written}"}


def test_without_out_no_file_is_written():
    cli("run", *toy.write())
    assert {path.name for path in Path().iterdir()} == {"toy.yaml", "people.txt", "tbsql.duckdb"}


def test_outputs_that_would_share_a_file_get_one_each():
    cli("run", *toy.write({"a/out": toy.PERSONS, "b/out": toy.HOMES}), "--out", "results")
    assert [len(Path("results", name).read_text().splitlines()) for name in ("out.txt", "out_2.txt")] == [6, 4]


def test_a_link_in_the_folder_is_replaced_and_not_followed():
    Path("precious").write_text("keep")
    Path("results").mkdir()
    Path("results/out.txt").symlink_to("../precious")
    cli("run", *toy.write(), "--out", "results")
    assert Path("precious").read_text() == "keep"


def test_an_output_never_replaces_the_data():
    assert "own data" in cli("run", *toy.write({"people": toy.PERSONS}), "--out", ".", expect=1).stderr
    assert Path("people.txt").read_text() == toy.PEOPLE


@pytest.mark.parametrize(
    ("format", "file", "read"),
    [("csv", "out.csv", pd.read_csv), ("parquet", "out.parquet", pd.read_parquet), ("stata", "out.dta", pd.read_stata)],
)
def test_other_formats_are_not_rounded(format, file, read):
    cli("run", *toy.write(), "--out", "results", "--out-format", format)
    assert [path.name for path in Path("results").iterdir()] == [file]
    assert list(read(f"results/{file}").tin_s) == [wage / 4 for wage in toy.WAGES]
