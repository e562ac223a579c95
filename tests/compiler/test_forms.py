"""Worksheet, Choose, Check and named footnotes, which EUROMOD lacks: the expected values are worked by hand."""

import re
from pathlib import Path

import pandas as pd
import pytest

import tbsql
from support import cli

SYSTEM = """\
system: xx
year: 2025
head_income: yem
variables: {{yem: , yse: , rate: {{monetary: no}}, status: {{monetary: no}}}}
{heading}
spine:
  - policy: units
    functions:
      - DefTu: {{name: person, type: IND}}
      - DefTu: {{name: home, type: HH}}
  - policy: rules
    functions:
{rules}
  - policy: output
    functions:
      - DefOutput: {{file: out, var: [idperson, {shown}], tax_unit: person}}
"""
# A couple, of whom the second is head, with a child; and someone alone.
PEOPLE = pd.DataFrame(
    {"idhh": [1, 1, 1, 2], "idperson": [11, 12, 13, 21], "dag": [30, 40, 3, 70], "yem": [1000, 3000, 0, 500]}
).assign(dwt=1, status=[2, 2, 2, 1])


def write(*functions, shown="x_s", heading=""):
    rules = "\n".join(f"      - {function}" for function in functions)
    Path("xx.yaml").write_text(SYSTEM.format(rules=rules, shown=shown, heading=heading))
    return "xx.yaml"


def results(*functions, shown="x_s", heading="", data=PEOPLE, **options):
    persons = tbsql.run(write(*functions, shown=shown, heading=heading), data, **options).persons
    found = [pytest.approx(list(persons[name])) for name in shown.split(", ")]
    return found if len(found) > 1 else found[0]


def test_lines_build_on_each_other_and_on_a_smaller_unit():
    own = "Worksheet: {tax_unit: person, capped: 'min(yem, 2000)'}"
    joint = "Worksheet: {tax_unit: home, rate: 10%, levy: rate * capped, x_s: levy + 1}"
    assert results(own, joint, shown="capped, rate, x_s") == [[1000, 2000, 0, 500], [0.1] * 4, [0, 301, 0, 51]]


def test_a_line_that_is_no_money_is_the_heads_for_every_member():
    functions = "Worksheet: {tax_unit: home, rate: dag}", "Worksheet: {tax_unit: person, x_s: rate - dag}"
    assert results(*functions) == [10, 0, 37, 0]


def test_a_fault_in_a_line_that_only_other_lines_read_is_reported():
    run = tbsql.run(write("Worksheet: {tax_unit: home, a: 1 / (yem - 500), x_s: a + 1}"), PEOPLE)
    assert any("a divides by zero" in problem.message and "21" in problem.message for problem in run.problems)


@pytest.mark.parametrize("lines", [40, 300])
def test_a_long_worksheet_which_runs_on_the_heads_rows_alone(lines):
    chain = ", ".join(f"a{n + 1}: 'max(a{n}, a{n} + 1)'" for n in range(lines))
    sheet = f"Worksheet: {{tax_unit: home, a0: yem, {chain}, rate: a{lines}, x_s: a{lines}}}"
    ends = 4000 + lines, 500 + lines
    assert results(sheet, shown="x_s, rate") == [[0, ends[0], 0, ends[1]], [*3 * ends[:1], ends[1]]]


def test_a_reform_sets_a_line():
    Path("reform.yaml").write_text("set: {levy/levy: 20% * yem}")
    sheet = "Worksheet: {tax_unit: home, levy: 10% * yem, x_s: levy + 1}"
    assert results(sheet, reforms=["reform.yaml"]) == [0, 801, 0, 101]


TAX = "Worksheet: {id: tax, tax_unit: home, due: 'if(flat, 15% * yem, 25% * max(0, yem - 1000))', x_s: x_s + due}"
CHOOSE = "Choose: {{choice_var: flat, option: [0, 1], {}, first_func: '@tax', last_func: '@tax', tax_unit: home}}"
START = "ArithOp: {formula: 7, output_var: x_s, tax_unit: home}"


@pytest.mark.parametrize(
    ("aim", "expected"),
    [
        ("minimise: x_s", [[1, 1, 1, 0], [0, 607, 0, 7]]),
        ("maximise: x_s", [[0, 0, 0, 1], [0, 757, 0, 82]]),
        ("minimise: yem", [[0, 0, 0, 0], [0, 757, 0, 7]]),
    ],
)
def test_choose_keeps_the_best_or_the_first_and_trials_leave_nothing(aim, expected):
    assert results(START, CHOOSE.format(aim), TAX, shown="flat, x_s") == expected


def test_nested_choices_try_every_pair():
    inner = (
        "Choose: {choice_var: b, option: [1, 2, 3], maximise: x_s, first_pol: rules, last_pol: rules, tax_unit: home}"
    )
    outer = inner.replace("var: b", "var: a").replace("1, 2, 3", "10, 20")
    assert results(outer, inner, "Worksheet: {tax_unit: home, x_s: 100 - abs(a + b - 22)}") == [0, 100, 0, 100]


def test_explain_shows_each_trial():
    run = tbsql.run(write(START, CHOOSE.format("minimise: x_s"), TAX), PEOPLE)
    told = "\n".join(tbsql.explain(run, household=1, variable="flat").tree)
    assert "x_s with the option 0 = 757" in told
    assert "x_s with the option 1 = 607" in told


def test_explain_tells_a_worksheet_a_line_at_a_time_and_as_one_function():
    sheet = "Worksheet: {tax_unit: home, a: yem / 2, b: a + 1, c: b, x_s: 2 * c}"
    told = "\n".join(tbsql.explain(tbsql.run(write(sheet), PEOPLE), household=2, variable="x_s", depth=1).tree)
    assert [
        line for line in ("x_s: 2 * c = 502", "c: b = 251", "b: a + 1 = 251", "a: yem / 2 = 250") if line not in told
    ] == []


def test_named_footnotes():
    notes = "footnotes: {Young: {agemax: 5}, capped: {uplim: 600}, bonus: {amount: 120#y}}"
    formula = "100 * nPersInUnit#young + yem#capped + amount#bonus"
    assert results(f"ArithOp: {{formula: {formula}, {notes}, output_var: x_s, tax_unit: home}}") == [0, 710, 0, 510]


@pytest.mark.parametrize(
    ("functions", "message"),
    [
        (["Worksheet: {tax_unit: home, x_s: later, later: 1}"], "later is no variable"),
        (["Worksheet: {tax_unit: home, a: 1}", "Worksheet: {tax_unit: home, a: 2, x_s: a}"], "a is already defined"),
        (["Worksheet: {tax_unit: home, $a: 1, x_s: 1}"], "cannot name a line"),
        (["Worksheet: {tax_unit: home, x_s: yem#yy}"], "no footnote or period #yy"),
        ([CHOOSE.format("minimise: x_s").replace("[0, 1]", "0"), TAX], "at least two options"),
        ([CHOOSE.format("minimise: x_s"), "Totals: {id: tax, agg: yem, tax_unit: home}"], "Totals cannot stand"),
        ([START, "Check: {description: Adults only., check_cond: dag >= 18, tax_unit: home}"], "Adults only.*13"),
    ],
)
def test_refusals(functions, message):
    with pytest.raises(tbsql.TbsqlError, match=message):
        results(*functions)


YEARLY = "period: year"
STATUS = """years: 2025:2027
indices: {$f: {2025: 100, 2026: 110, 2027: 121}}
categories: {status: {single: 1, joint: 2, widow: 5}}"""
LIMIT = "DefConst: {$limit: {by: status, index: $f, value: {2025: {joint: 200, other: 100}}}}"
READ = "Worksheet: {tax_unit: person, x_s: $limit}"


def test_yearly_rules_read_and_write_monthly_money():
    sheet = "Worksheet: {tax_unit: person, rate: yem, x_s: 'min(yem, 24000) + 1200#y + 10#m'}"
    expected = [[12000, 36000, 0, 6000], [1110, 2110, 110, 610]]
    assert results(sheet, shown="rate, x_s", heading=YEARLY) == expected


@pytest.mark.parametrize("value", ["3600", "3600#y", "300#m", "$a + 1200", "$a + 1200#y", "$a + 100#m"])
@pytest.mark.parametrize("old", ["2400", "{2025: 2400}", "{2025: 2400#y}", "{2025: 1200 + 100#m}"])
def test_every_way_to_change_a_yearly_amount(old, value):
    functions = f"DefConst: {{$a: {old}}}", "Worksheet: {tax_unit: person, x_s: $a}"
    assert results(*functions, heading=YEARLY, data=PEOPLE[3:], constants={"$a": value}) == [300]


def test_a_sweep_of_a_yearly_amount():
    system = write("DefConst: {$a: 2400#y}", "Worksheet: {tax_unit: person, x_s: $a}", heading=YEARLY)
    variants = {name: {"constants": {"$a": f"{amount}#y"}} for name, amount in zip("abc", (12, 24, 36), strict=True)}
    runs = tbsql.run_many(system, variants, PEOPLE)
    assert [run.persons.x_s[0] for run in runs] == pytest.approx([1, 2, 3])


def test_a_category_has_its_name_where_its_variable_is_read_or_written():
    sheet = "Worksheet: {tax_unit: home, x_s: status = joint, status: 'if(dag > 65, widow, single)'}"
    assert results(sheet, shown="x_s, status", heading=STATUS) == [[0, 1, 0, 0], [1, 1, 1, 5]]


@pytest.mark.parametrize(
    ("reform", "expected"),
    [
        ("description: none", [242, 121, 121]),
        ("set: {'$limit[single]': {2026: 300}}", [242, 330, 121]),
        ("set: {$limit: {2026: {joint: 500}}}", [550, 121, 121]),
        ("set: {$limit: {widow: {2027: 7}, other: {2026: 10}}}", [11, 11, 7]),
        ("set: {$limit: $limit * 2}", [484, 242, 242]),
        ("index: {'$limit[widow]': {2027: none}}", [242, 121, 110]),
        ("define: {$new: {by: status, value: {widow: 1, other: 2}}}\nset: {x_s/x_s: $new}", [2, 2, 1]),
    ],
)
def test_amounts_by_category_are_indexed_and_reformed(reform, expected):
    Path("reform.yaml").write_text(reform)
    system = tbsql.loader.systems.load_system(Path(write(LIMIT, READ, heading=STATUS)), year=2027)
    persons = tbsql.run(system, PEOPLE[:3].assign(status=[2, 1, 5]), reforms=["reform.yaml"]).persons
    assert list(persons.x_s) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("value", "options", "message"),
    [
        ("{joint: 1, single: 2}", {}, "no value for widow"),
        ("{jiont: 1, other: 2}", {}, "no category jiont.*joint"),
        ("{2024: {joint: 1, other: 2}, 2025: {single: 1}}", {}, "no value for joint here"),
        ("{joint: 1, other: 2}", {"constants": {"$limit[singel]": "3"}}, "no category singel.*single"),
        ("{joint: 1, other: 2}", {"data": PEOPLE.assign(status=[1, 1, 1, 7])}, r"status is none of 1 \(single\).*21"),
    ],
)
def test_every_person_needs_a_category_and_every_category_a_value(value, options, message):
    with pytest.raises(tbsql.TbsqlError, match=message):
        results(f"DefConst: {{$limit: {{by: status, value: {value}}}}}", READ, heading=STATUS, **options)


def test_show_gives_a_constant_by_category_as_it_is_written():
    assert "value: {joint: 200, other: 100}" in cli("show", write(LIMIT, READ, heading=STATUS), "rules").stdout


@pytest.mark.parametrize(
    ("heading", "functions", "said"),
    [
        (YEARLY, [START], "this system's are yearly"),
        (STATUS, [LIMIT, START.replace("7", "status = joint")], "no amounts by status.*no categories, such as joint"),
        ("", [CHOOSE.format("minimise: x_s"), TAX], "no function Choose.*no function Worksheet"),
        ("", [START.replace("7", "yem#cap, footnotes: {cap: {uplim: 1}}")], "footnotes have no names"),
    ],
)
def test_export_refuses_what_euromod_lacks(heading, functions, said):
    refusal = cli("export", write(*functions, heading=heading), "--out", "project", expect=1).stderr
    assert re.search(said, " ".join(refusal.split()))
