"""Projects and add-ons, run. Every expected value is the real engine's (3.8.9)."""

import csv
from pathlib import Path

import pandas as pd
import pytest
from xml_projects import add, guid, part, row, system, write_project

import tbsql
from support import SHARED, cli, shared

ZEDLAND = Path(__file__).parent / "zedland"
RUNS = list(csv.DictReader((ZEDLAND / "expected" / "runs.tsv").read_text().splitlines(), delimiter="\t"))


def options_of(run):
    switches = dict(switch.split("=") for switch in run["switches"].split(",") if switch)
    return {"data": ZEDLAND / "Input" / f"{run['data']}.txt", "switches": switches}


def assert_as_engine(persons, expected):
    answer = pd.read_csv(expected, sep="\t")
    pd.testing.assert_frame_equal(persons, answer, check_dtype=False, rtol=1e-9, atol=1e-6)


@pytest.mark.parametrize("run", RUNS, ids=[run["name"] for run in RUNS])
def test_zedland(run):
    result = tbsql.run(run["system"], project=ZEDLAND, addons=run["addon"].split(), **options_of(run))
    assert_as_engine(result.persons, ZEDLAND / "expected" / f"{run['name']}.tsv")


@pytest.mark.parametrize("run", RUNS, ids=[run["name"] for run in RUNS])
def test_zedland_after_import(run):
    imported = tbsql.import_system(run["system"], ZEDLAND, "zz").path
    addons = [ZEDLAND / "XMLParam" / "AddOns" / name / f"{name}.xml" for name in run["addon"].split()]
    result = tbsql.run(imported, addons=addons, **options_of(run))
    assert_as_engine(result.persons, ZEDLAND / "expected" / f"{run['name']}.tsv")


def test_zedland_after_export():
    run = RUNS[-1]
    tbsql.export_system(run["system"], "again", project=ZEDLAND, addons=[run["addon"]], **options_of(run))
    assert_as_engine(tbsql.run(run["system"], project="again").persons, ZEDLAND / "expected" / f"{run['name']}.tsv")


def test_a_pattern_finds_the_columns_of_spending():
    project = ZEDLAND.with_name("consumption")
    assert_as_engine(tbsql.run("xx_2020", project=project).persons, project / "expected" / "consumption.tsv")


def test_a_pattern_that_finds_no_spending_is_warned_of():
    run = tbsql.run("xx_2020", project=ZEDLAND.with_name("consumption"), households=5)
    assert any("Nothing matches x[0-9]+" in problem.message for problem in run.problems)


def test_a_column_of_spending_may_be_named_before_there_are_data():
    write_project("project", system(part("tax_xx", add("x01111 + 1"))), data={"ReadXVariables": "yes"})
    assert "x01111" in tbsql.check("XX_2020", project="project").inputs
    assert set(tbsql.run("XX_2020", project="project", households=5).persons.tin_s) == {1}


@shared
def test_ukmod_s_add_on_for_indirect_taxes():
    project = SHARED / "public" / "ukmod-tco"
    run = tbsql.run("uk_2022", project=project, addons=["TCO"])
    assert_as_engine(run.persons, project / "expected" / "indirect_taxes.tsv")


@pytest.mark.parametrize(("mark", "path"), [("RepByEMPath", "&Output"), ("RepByOutputPath", "&\\")])
def test_a_mark_in_a_path_stands_for_a_folder_of_the_project(mark, path):
    rows = row("path", path), row("file", "extra"), row(mark, "&"), row("rowmergevar", "idperson")
    folder = write_project("project", system(part("in_xx", part("DefInput", *rows))))
    (folder / "Output").mkdir()
    (folder / "Output" / "extra.txt").write_text("idperson\ttin_s\n101\t77\n201\t88\n")
    assert list(tbsql.run("XX_2020", project=folder).persons.tin_s) == [77, 88]
    imported = tbsql.import_system("XX_2020", folder, "xx").path
    assert list(tbsql.run(imported, folder / "Input" / "people.txt").persons.tin_s) == [77, 88]


def test_the_placeholder_for_the_data_s_year_follows_the_option():
    write_project("project", system(part("tax_xx", add("=datayear="))))
    assert set(tbsql.run("XX_2020", project="project", income_year=2015).persons.tin_s) == {2015}


def test_without_data_a_project_runs_on_its_best_match():
    cli("run", "ZZ_2019", "--project", ZEDLAND, "--name", "r")
    assert_as_engine(tbsql.open_run("r").persons, ZEDLAND / "expected" / "plain_2019.tsv")


def change(label, value, *more, group="1"):
    return part("ChangeParam", row("param_id", guid(label), group), row("param_newval", value, group), *more)


def switch(label, value):
    return part("ChangeSwitch", row("polfun", guid(label), "1"), row("switch_newval", value, "1"))


def on_data(pattern, condition="{IsUsedDatabase#1}"):
    return row("run_cond", condition), row("#_DatabaseName", pattern, "1")


TAXES = part("a_xx", add("1", ID="first", formula_id="one"), ID="a"), part("b_xx", add("10", formula_id="ten"))
ENTRIES = row("tin_s", "bch_s+1", Order=1), row("bch_s", "5", Order=2)
CASES = {
    "the later ChangeParam in the file wins": (
        [*TAXES, part("c_xx", change("one", "5"), Order=9), part("d_xx", change("one", "7"), Order=8)],
        17,
    ),
    "the later ChangeSwitch in the file wins": (
        [*TAXES, part("c_xx", switch("first", "off"), Order=9), part("d_xx", switch("first", "on"), Order=8)],
        11,
    ),
    "the later group in the file wins": (
        [*TAXES, part("c_xx", change("one", "5", *change("one", "7")["children"], group="2"))],
        17,
    ),
    "entries go by the file, not by Order": ([part("a_xx", part("InitVars", *reversed(ENTRIES)))], 6),
    "an old ChangeParam switches on its data": ([*TAXES, part("c_xx", change("a", "off", *on_data("peo*")))], 10),
    "and not on other data": ([*TAXES, part("c_xx", change("a", "off", *on_data("other")))], 11),
    "an old ChangeParam changes on its data": ([*TAXES, part("c_xx", change("ten", "20", *on_data("peo*")))], 21),
    "and loses a negation": ([*TAXES, part("c_xx", change("ten", "20", *on_data("other", "!{IsUsedDatabase#1}")))], 11),
    "a function with no parameters is dropped": ([*TAXES, part("c_xx", part("ArithOp", row("formula", "")))], 11),
    "an unknown function that is off": ([*TAXES, part("c_xx", part("Novel", row("a", "1"), Switch="off"))], 11),
}


@pytest.mark.parametrize(("policies", "answer"), CASES.values(), ids=CASES)
def test_what_only_a_project_s_file_decides(policies, answer):
    write_project("project", system(*policies))
    assert tbsql.run("XX_2020", project="project").persons.tin_s[0] == answer
    imported = tbsql.import_system("XX_2020", "project", "yaml").path
    assert tbsql.run(imported, data="project/Input/people.txt").persons.tin_s[0] == answer


def test_the_first_row_in_the_file_places_a_column_that_two_yield():
    rows = row("vargroup", "d*", Order=5), row("var", "yem", Order=6), row("vargroup", "dw*", Order=3)
    rows += row("var", "idhh", Order=4), row("var", "yem", Order=2), row("tax_unit", "tu_i", Order=9)
    write_project("project", system(part("a_xx", part("DefOutput", row("file", "o"), *rows))))
    imported = tbsql.import_system("XX_2020", "project", "yaml").path
    tbsql.export_system(imported, "again", data="project/Input/people.txt")
    runs = [tbsql.run("XX_2020", project=folder) for folder in ("project", "again")]
    for run in (*runs, tbsql.run(imported, data="project/Input/people.txt")):
        assert list(run.persons) == ["idhh", "dag", "dgn", "dec", "dwt", "dms", "yem"]


def test_an_id_of_any_system_names_the_part():
    def year(name):
        return system(part("a_xx", add("1", formula_id=f"{name}f")), part("c_xx", change("XX_2020f", "5")), name=name)

    write_project("project", year("XX_2019"), year("XX_2020"), year("XX_2021"))
    assert tbsql.run("XX_2021", project="project").persons.tin_s[0] == 5


def test_an_unknown_function_that_is_on_is_refused_by_name():
    write_project("project", system(*TAXES, part("c_xx", part("Novel", row("a", "1")))))
    assert "Novel" in cli("run", "XX_2020", "--project", "project", expect=1).stderr


def with_addon(*controls):
    control = part("ao_control_x", part("AddOn_Applic", row("sys", "xx_*")), *controls)
    reference = part("", ReferencePolID=guid("a"))
    addon = part("X", control, part("parts", add("100", ID="hundred"), Switch="off"), Year=2020, ID="addon")
    write_project("project", system(*TAXES, reference), addons={"X": addon})
    return tbsql.run("XX_2020", project="project", addons=["X"])


def test_an_inserted_function_reaches_one_occurrence_of_a_referenced_policy():
    run = with_addon(part("AddOn_Func", row("id_func", guid("hundred")), row("insert_after_func", "a_=cc=_#1")))
    assert run.persons.tin_s[0] == 112
    assert any("only one of them" in problem.message for problem in run.problems)


@pytest.mark.parametrize(
    ("control", "said"),
    [
        (part("AddOn_Pol", row("pol_name", "parts"), row("insert_after_pol", "c_=cc=")), "no policy c_xx"),
        (part("AddOn_Pol", row("pol_name", "part"), row("insert_after_pol", "a_xx")), "Did you mean parts"),
        (part("AddOn_Pol", row("pol_name", "parts")), "exactly one of"),
        (part("AddOn_Par", row("insert_func", "a_xx_#2"), row("uplim", "1")), "no function `a_xx_#2`"),
        (part("AddOn_Par", row("insert_func", "a_xx_#1"), row("formula", "1")), "formula"),
        (add("1"), "ArithOp cannot stand"),
    ],
)
def test_an_add_on_that_does_not_fit(control, said):
    with pytest.raises(tbsql.ModelError, match=said):
        with_addon(control)


@shared
def test_brasmod_gives_the_same_after_import():
    project, data = SHARED / "public" / "brasmod", SHARED / "public" / "brasmod" / "varied" / "BR_2018_b1.txt"
    imported = tbsql.import_system("BRA_2022", project, "bra").path
    direct = tbsql.run("BRA_2022", project=project, data=data).persons
    pd.testing.assert_frame_equal(tbsql.run(imported, data=data).persons, direct, check_exact=True)


@shared
def test_brasmod_s_files_are_those_that_its_authors_published():
    project = SHARED / "public" / "brasmod"
    tbsql.run("BRA_2019", project=project, dataset="BRA_2019_hhot", out="out")
    for name in ("BRA_2019_std.txt", "BRA_2019_std_hh.txt"):
        published = (project / "Output" / name.lower()).read_text("utf-8-sig").replace(",", ".")
        assert Path("out", name).read_text().splitlines() == published.splitlines()


@shared
@pytest.mark.parametrize("addon", ["MTR", "NRR"])
def test_ukmod_add_ons(addon):
    model = Path(__file__).parent / "anchors"
    addons = [SHARED / "public" / "ukmod-addons" / f"{addon}.xml"]
    run = tbsql.run(model / "system.yaml", data=model / "people.txt", addons=addons)
    assert_as_engine(run.persons, model / f"{addon}.tsv")
