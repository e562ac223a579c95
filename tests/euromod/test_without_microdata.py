"""A project seldom comes with its data. Made-up people then stand in."""

import pandas as pd
import pytest
from xml_projects import add, part, row, system, write_project

import tbsql
from support import cli


@pytest.fixture(params=["best match", "none marked"])
def project(request):
    """A tax of a tenth of wages, and a data file that is not there."""
    income = part("DefIl", row("name", "ils_dispy"), row("yem", "+"), row("tin_s", "-"))
    folder = write_project("project", system(part("tax_xx", add("yem / 10"), income)), data={"YearInc": 2018})
    (folder / "Input" / "people.txt").unlink()
    if request.param == "none marked":
        config = folder / "XMLParam/Countries/XX/XX_DataConfig.xml"
        config.write_text(config.read_text().replace("<BestMatch>yes", "<BestMatch>no"))
    return folder


def test_a_run_says_that_its_people_are_made_up(project):
    run = tbsql.run("XX_2020", project=project, households=50)
    wages = run.table("inputs").yem
    assert wages.max() > 1000
    assert list(run.persons.tin_s) == pytest.approx(list(wages / 10))
    assert any(problem.caveat and "stand in for people" in problem.message for problem in run.problems)


def test_synth_writes_what_the_system_reads_and_says_how_to_run_it(project):
    said = cli("synth", "XX_2020", "--project", project, "--households", 20, "--output", "made.txt").stdout
    columns = set(pd.read_csv("made.txt", sep="\t"))
    assert "yem" in columns
    assert "poa" not in columns
    cli(*said.partition("Next:\n  tbsql ")[2].split())


def test_households_need_no_data(project):
    found = tbsql.households("XX_2020", project=project, types=["single"], axes=[{"variable": "yem", "to": 1000}])
    assert found.table.tin_s.max() == pytest.approx(100)


def test_a_data_set_that_is_named_must_be_there(project):
    with pytest.raises(tbsql.ModelError, match="there is no file"):
        tbsql.run("XX_2020", project=project, dataset="people")
