"""Bad input is refused with its cause, and never gives a figure."""

from pathlib import Path

import pandas as pd
import pytest

import tbsql
from support import cli


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--by", "dgm"], "there is no column dgm. Did you mean dgn?"),
        (["--by", "idperson"], "makes 1,032 groups"),
        (["--variable", "ils_benmtt"], "Did you mean ils_benmt?"),
        (["--among", "dag > 200"], "selects nobody"),
        (["--among", "dag >"], "cannot be worked out"),
        (["--income", "sum(yem)"], "cannot be worked out"),
        (["--income", "1); SELECT (1"], "cannot be worked out"),
        (["--income", "1 / yem"], "is not a number, for idperson"),
        (["--scale", "oced"], "Did you mean oecd?"),
        (["--scale", "0,1,1"], "first number"),
        (["--scale", "yem"], "is not above 0"),
        (["--poverty-line", "0.6"], "is unclear"),
        (["--poverty-line", "700", "--floating"], "--floating is for"),
        (["--strata", "les"], "need --replicates"),
        (["--replicates", "9", "--cluster", "les"], "differs within the household"),
        (["--hide-under", "-1"], "from 0 up"),
        (["--label", "a", "--label", "b"], "2 labels for 1 runs"),
        (["--currency", "EUR", "--currency", "ATS"], "2 currencies for 1 runs"),
    ],
)
def test_a_bad_option(files, words, said):
    assert said in cli("report", files[0], *words, expect=1).stderr


@pytest.mark.parametrize(
    ("change", "said"),
    [
        (lambda p: p.drop(columns="dwt"), "needs dwt"),
        (lambda p: p.drop(columns="idperson"), "no column idperson"),
        (lambda p: p.assign(dwt=p.dwt.where(p.idperson != 102, -1e7)), "negative weights outweigh"),
        (lambda p: p.assign(dwt=0), "Nobody has a weight above 0"),
        (lambda p: pd.concat([p, p.head(1)]), "more than one row, for idperson 101"),
        (lambda p: p.assign(ils_tax=p.ils_tax.where(p.idperson != 102)), "ils_tax"),
    ],
)
def test_a_bad_output(frames, change, said):
    with pytest.raises(tbsql.DataError, match=said):
        tbsql.report(change(frames[0]))


def test_a_reform_of_other_persons(frames):
    with pytest.raises(tbsql.DataError, match=r"only one has idperson 101\. Use --template multisystem"):
        tbsql.report(frames[0], frames[1].iloc[1:])


def test_a_name_that_is_neither_file_nor_run():
    Path("baseline_std.txt").touch()
    assert "Did you mean baseline_std.txt?" in cli("report", "baseline.txt", expect=1).stderr
    assert not Path("tbsql.duckdb").exists()


def test_the_output_never_replaces_an_input(files):
    Path("base.txt").write_bytes(files[0].read_bytes())
    assert "is what the report is made from" in cli("report", "base.txt", "--output", "base.txt", expect=2).stderr
    assert "needs a file" in cli("report", "base.txt", "--format", "xlsx", expect=2).stderr
    assert Path("base.txt").read_bytes() == files[0].read_bytes()


def test_one_household_with_no_income_gives_warnings_and_every_format():
    report = tbsql.report(pd.DataFrame({"idhh": [1], "idperson": 1, "dwt": 1, "dag": 30, "ils_dispy": 0}), hide_under=0)
    assert "too few different incomes" in str(report.problems)
    assert report.to_dict()["baseline"]["poverty_rate"] is None
    for suffix in ("txt", "json", "html", "xlsx"):
        assert report.write(f"new/report.{suffix}").stat().st_size > 500
