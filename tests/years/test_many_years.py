"""Extending a system, starting one, and the commands that look at its years."""

from pathlib import Path

import decade
import pytest
from decade import SYSTEM, YEARS

import tbsql
from flatland import file, people
from support import cli
from tbsql.errors import ModelError

NORTH = f"""
system: north
extends: {SYSTEM}
year: 2027
variables: {{yiy: {{label: Interest}}}}
indices: {{$f_wage: {{levels: {{2024: 100}}, then: 0%}}}}
set: {{$rate: {{2027: 30%}}}}
lists: {{ils_origy: {{yiy: +}}}}
"""


def test_a_system_extends_another_and_is_extended():
    Path("north").mkdir()
    file(NORTH, "north/system.yaml")
    island = file("system: island\nextends: north\nremove: benefit", "island.yaml")
    data = people([0], [3000], yiy=[0, 10])
    for system, year, rate, benefit in (("north", 2026, 0.2, decade.benefit(2026) + 7), (island, None, 0.3, 0)):
        persons = tbsql.run(system, data, year=year, income_year=2024).persons
        assert persons.tin_s[1] == pytest.approx(rate * (3000 - decade.allowance(year or 2027) / 12))
        assert (persons.bsa_s[0], persons.ils_origy[1]) == (benefit, 3010)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("system: a\nextends: a.yaml", "extend each other"),
        ("system: a\nextends: b.yaml", "a.yaml:2: There is no file b.yaml"),
        ("system: a\nextends: teach\nspine: []", "spine is not a key"),
        ("system: a\nextends: teach\nset: {$taxrate: 1%}", r"Did you mean \$tax_rate"),
    ],
)
def test_faults_in_extending(text, message):
    with pytest.raises(ModelError, match=message):
        tbsql.show(file(text, "a.yaml"))


def test_show_prints_a_history():
    history = tbsql.show(SYSTEM, "$allowance", reforms=[file("from: 2030\nindex: {$allowance: none}")])
    assert history.value.tolist() == [f"{decade.allowance(min(year, 2029))}#y" for year in YEARS]
    assert history.how[6] == "12345#y of 2024, indexed by $f_cpi, frozen in 2030"
    assert "Act of 2027" in cli("show", SYSTEM, "$rate").stdout


def test_diff_compares_two_years():
    found = tbsql.diff(SYSTEM, years="2027:2028")
    assert found.parameter.tolist() == ["year", "$rate", "$allowance", "$benefit"]
    assert found.equals(tbsql.diff(f"{SYSTEM}@2027", f"{SYSTEM}@2028"))


def test_explain_names_the_dated_line():
    run = tbsql.run(SYSTEM, people([3000]), year=2029)
    nodes = tbsql.explain(run, household=1, variable="tin_s")
    tree = "\n".join(nodes.tree)
    assert "set for 2028; Act of 2027" in tree
    assert "12345#y of 2024, indexed by $f_cpi" in tree


def test_check_finds_an_error_of_another_year():
    system = file(
        SYSTEM.read_text().replace("until: 2026", "until: 2025").replace("formula: 7", "formula: $x"), "s.yaml"
    )
    assert tbsql.check(system, year=2026).ok
    assert tbsql.check(system).problems[0].message.startswith("In 2025: ")


def test_data_without_an_income_year_are_of_the_usual_year_but_a_tests_are_of_its_own():
    assert tbsql.run(SYSTEM, people([1000]), year=2027).persons.yem[0] == pytest.approx(1030)
    test = file("- {name: t, year: 2027, household: {dag: 40, yem: 1000}, expected: {yem: 1000}}", "t.yaml")
    assert tbsql.test(SYSTEM, test).passed.all()


def test_exported_years_share_a_skeleton_even_where_a_reform_adds_to_it():
    reform = """
    from: 2027
    set: {tax/ArithOp/uplim: 100}
    add:
      - {after: tax, policy: levy, functions: [{ArithOp: {formula: 5, output_add_var: tin_s, tax_unit: tu_person}}]}
      - {before: tax, functions: [{ArithOp: {formula: 2, output_var: tin_s, tax_unit: tu_person}}]}
    """
    written = tbsql.export_system(SYSTEM, "out", people([3000]), reforms=[file(reform)], years="2026:2027")
    assert written.names == ("decade_2026", "decade_2027")
    taxes = [tbsql.run(name, project="out").persons.tin_s[0] for name in written.names]
    assert taxes == pytest.approx([0.2 * (3000 - decade.allowance(2026) / 12), 105])


def test_a_new_model_is_clean_passes_its_tests_and_runs():
    cli("new", "My land", "--year", 2030)
    assert not tbsql.check("My land").problems
    assert tbsql.test("My land").passed.all()
    run = tbsql.run("My land", households=30, year=2038)
    assert run.name == "my_land_2038"
    assert min(run.persons.tin_s.sum(), run.persons.bch_s.sum()) > 0
    assert "not empty" in cli("new", "My land", expect=1).stderr


def test_an_export_says_which_caveats_it_leaves_behind():
    system = file(SYSTEM.read_text() + "caveats: [Rents are left out.]\n", "s.yaml")
    assert "Rents are left out." in tbsql.export_system(system, "out", years="2026:2026").warnings[-1].message


def test_explain_tells_how_an_amount_by_category_was_indexed_and_names_the_category():
    band = "$band: {by: dms, value: {2024: {single: 100, other: 200}}, index: $f_cpi, lag: 1, source: Act 9}"
    text = SYSTEM.read_text().replace("$surtax: 0%", f"$surtax: 0%\n          {band}")
    text = text.replace("formula: 7,", 'formula: "if(dms = married, 0, $band)",')
    system = file(text + "categories: {dms: {single: 1, married: 2}}\n", "s.yaml")
    run = tbsql.run(system, people([3000]).assign(dms=1))
    tree = "\n".join(tbsql.explain(run, household=1, variable="bsa_s", depth=5).tree)
    assert run.persons.bsa_s[0] == pytest.approx(100 * 104 / 97)
    assert "single; 100 of 2024, indexed by $f_cpi with a lag of 1; Act 9" in tree
    assert "dms = married  (failed)" in tree


@pytest.mark.parametrize(("own", "expected"), [("Ours.", ["Theirs.", "Ours."]), ("[n/a, Ours.]", ["Ours."])])
def test_a_system_keeps_the_caveats_of_the_one_that_it_extends(own, expected):
    parent = file(SYSTEM.read_text() + "caveats: [Theirs.]\n", "parent.yaml")
    run = tbsql.run(file(f"system: child\nextends: {parent}\ncaveats: {own}", "child.yaml"), people([3000]))
    assert [one.message for one in run.problems if one.caveat] == expected
