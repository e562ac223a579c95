"""ListStringOutVar. The expected files are the real engine's (3.8.9)."""

from pathlib import Path

import pytest
from xml_projects import add, part, row, system, write_project

import tbsql

PEOPLE = (
    "idhh\tsft_h\tidperson\tSID_h\tdag\tdwt\tdct\tyem\tnum\n"
    "1\tA b\t1\tx1\t30\t1\t1\t10\t007\n1\tB\t2\tx2\t40\t1\t1\t20\t1.50\n2\t\t3\tx3\t50\t1\t1\t30\t3\n"
)


def project_with(texts, *functions):
    homes = part("DefOutput", row("file", "homes"), row("var", "idperson"), row("tax_unit", "tu_h"))
    policy = part("p_xx", part("DefTu", row("name", "tu_h"), row("type", "HH")), add("yem"), *functions, homes)
    folder = write_project("project", system(policy), data={"ListStringOutVar": texts})
    (folder / "Input" / "people.txt").write_text(PEOPLE)
    return folder


@pytest.mark.parametrize("imported", [False, True])
def test_texts_come_last_as_they_are_written_and_a_unit_has_its_heads(imported):
    project = project_with("SID_h sft_h num")
    model = {"system": "XX_2020", "project": project}
    if imported:
        model = {"system": tbsql.import_system("XX_2020", project, "xx").path, "data": project / "Input/people.txt"}
    run = tbsql.run(**model, db="tbsql.duckdb", out="files", chunk_persons=1)
    assert Path("files/out.txt").read_text().splitlines() == [
        "idperson\ttin_s\tbch_s\tsid_h\tsft_h\tnum",
        "1\t10\t0\tx1\tA b\t007",
        "2\t20\t0\tx2\tB\t1.50",
        "3\t30\t0\tx3\t\t3",
    ]
    assert list(tbsql.open_run(run.name).table("homes").sid_h) == ["x2", "x3"]
    assert "text row" not in run.table("inputs")
    assert len(tbsql.explain(run.name, household=1, variable="tin_s"))


def test_a_newcomer_has_no_text():
    uses_dct = part("DefVar", row("dct", "1"))
    newcomer = part("AddHHMembers", row("add_who", "other", "1"), row("hhcond", "dag > 45", "1"))
    run = tbsql.run("XX_2020", project=project_with("sid_h", uses_dct, newcomer))
    assert list(run.persons.sid_h) == ["x1", "x2", "x3", ""]


def test_a_text_column_that_the_data_lack_is_warned_of():
    run = tbsql.run("XX_2020", project=project_with("nope"))
    assert list(run.persons) == ["idperson", "tin_s", "bch_s"]
    assert any("lack these text columns" in problem.message for problem in run.problems)
