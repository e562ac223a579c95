"""Worksheet, Choose, Check and named footnotes, which EUROMOD lacks: the expected values are worked by hand."""

from pathlib import Path

import pandas as pd
import pytest

import tbsql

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
