"""`tbsql check --against`. The files stand for EUROMOD's, and are worked by hand."""

from pathlib import Path

import pytest
from xml_projects import add, part, row, system, write_project

import tbsql
from support import SHARED, cli, shared

HEADER = "idperson\tbch_s\ttin_s\tidhh\n"


@pytest.fixture
def project():
    """A tax of a third of wages, and after it a benefit of half the tax. 101 earns 1,000, and 201 nothing."""
    model = system(part("tax_xx", add("yem / 3")), part("benefit_xx", add("tin_s / 2", to="bch_s")))
    model["children"][-1]["children"][0]["children"] += (row("var", "idhh"),)
    return write_project("project", model)


def checked(project, text):
    Path("out.txt").write_text(text)
    return tbsql.check("XX_2020", project=project, against="out.txt")


@pytest.mark.parametrize(
    "rows", ["101\t166.67\t333.33\t1\n201\t0\t0\t2\n", "201\t0\t0\t2\r\n101\t166,67\t333,33\t1\r\n"]
)
def test_a_file_agrees_to_its_decimals_in_any_order_of_rows(project, rows):
    found = checked(project, HEADER + rows)
    assert found.ok
    assert (found.agreement.rows, found.agreement.columns, found.agreement.mismatches) == (2, 4, ())


def test_the_first_policy_in_the_spine_is_named_with_a_household_to_explain(project):
    Path("out.txt").write_text(HEADER + "101\t166.67\t333.33\t1\n201\t5\t0.01\t2\n")
    said = cli("check", "XX_2020", "--project", project, "--against", "out.txt", expect=1)
    assert "policy tax_xx, ArithOp: tin_s is the first to differ, in 1 row(s). For idhh 2, idperson 201" in said.stderr
    explain = said.stdout.partition("Next:\n  tbsql ")[2].splitlines()[0].split()
    assert explain[-4:] == ["--household", "2", "--variable", "tin_s"]
    assert "tax_xx" in cli(*explain).stdout


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEADER + "101\t166.67\t333.33\t1\n", "It has 1 rows and the run has 2"),
        (HEADER + "101\t166.67\t333.33\t1\n301\t0\t0\t3\n", "1 are in both"),
        ("idperson\tyds\n101\t1\n201\t0\n", "The run lacks these of its columns: yds"),
        ("tin_s\n0\n333.33\n", "tin_s is the first to differ, in 2 row(s)"),
    ],
)
def test_other_rows_or_columns_are_no_agreement(project, text, words):
    found = checked(project, text)
    assert not found.ok
    assert any(words in problem.message for problem in found.problems)


def test_made_up_people_are_never_compared(project):
    (project / "Input" / "people.txt").unlink()
    with pytest.raises(tbsql.ModelError, match="the data that EUROMOD ran on"):
        checked(project, HEADER + "101\t0\t0\t1\n")


@shared
def test_brasmod_agrees_with_the_file_that_its_authors_published():
    brasmod = SHARED / "public" / "brasmod"
    published = brasmod / "Output" / "bra_2019_std.txt"
    assert tbsql.check("BRA_2019", project=brasmod, dataset="BRA_2019_hhot", against=published).ok
