"""What each pass does to the SQL: titled spines, and how often a piece of SQL stands in their scripts."""

import re
from pathlib import Path

import pytest

import tbsql
import toy

SYSTEM = """\
system: xx
year: 2020
head_income: yem
spine:
  - policy: test
    functions:
      - DefTu: {{name: person, type: IND}}
      - DefTu: {{name: home, type: HH}}
      - DefTu: {{name: couple, type: SUBGROUP, members: Partner}}
{}
      - DefOutput: {{file: out, var: [a_s, b_s], tax_unit: person}}
"""


def arithop(variable, formula, unit="person", more=""):
    return f"ArithOp: {{formula: {formula}, output_var: {variable}, tax_unit: {unit}{more}}}"


B = arithop("b_s", "0")
CASES = {
    "constants are folded": ([arithop("a_s", "yem * (2 + 3)"), B], {"yem * 5": 1, "+ 3": 0}),
    "a period is applied before the run": ([arithop("a_s", "yem + 1200#y"), B], {"+ 100": 1, "1200": 0}),
    "equal expressions are one": ([arithop("a_s", "yem * 7"), arithop("b_s", "yem * 7")], {"* 7": 1}),
    "a sum is shared": (
        [arithop("a_s", "yem * 2", "home"), arithop("b_s", "yem * 3", "home")],
        {"sum(": 1},
    ),
    "a sum is taken again once its variable changes": (
        [arithop("a_s", "yem * 2", "home"), arithop("yem", "yem + 1"), arithop("b_s", "yem * 3", "home")],
        {"sum(": 2},
    ),
    "what no output needs is dropped": ([arithop("c_s", "yem * 7"), arithop("a_s", "yem"), B], {"* 7": 0}),
    "what is overwritten is dropped": ([arithop("a_s", "yem * 7"), arithop("a_s", "yem * 8"), B], {"* 7": 0, "* 8": 1}),
    "a function whose run_cond is false is dropped": (
        [arithop("a_s", "yem * 8"), arithop("a_s", "yem * 7", more=", run_cond: 1 = 2"), B],
        {"* 7": 0, "* 8": 1},
    ),
    "a unit that nothing uses is not formed": ([arithop("a_s", "yem"), B], {"GROUP BY": 0, "RECURSIVE": 0}),
    "a unit is formed once": (
        [arithop("a_s", "yem * 2", "couple"), arithop("b_s", "a_s * 3", "couple")],
        {"RECURSIVE": 1},
    ),
}


def body(functions):
    """The script from its first stage on, without comments."""
    Path("system.yaml").write_text(SYSTEM.format("\n".join(f"      - {function}" for function in functions)))
    Path("people.txt").write_text(toy.PEOPLE)
    script = tbsql.script("system.yaml", "people.txt")
    return re.sub("--.*", "", script.split('ORDER BY "new row";')[1])


@pytest.mark.parametrize("title", CASES)
def test_the_sql(title):
    functions, counts = CASES[title]
    sql = body(functions)
    assert {piece: sql.count(piece) for piece in counts} == counts


def test_sums_that_do_not_depend_on_each_other_share_a_scan():
    def scans(formula):
        first = [arithop("x_s", "yem * 2"), arithop("a_s", "x_s", "home")]
        scans = body([*first, arithop("y_s", formula), arithop("b_s", "y_s", "home")]).split("GROUP BY")
        return sum("sum(" in scan for scan in scans)

    assert (scans("yem * 3"), scans("yem * 3 + a_s")) == (1, 2)


def test_only_steps_check_a_function_that_no_output_needs():
    body([arithop("c_s", "sqrt(-1 - yem)"), arithop("a_s", "yem"), B])
    assert list(tbsql.run("system.yaml", "people.txt").table("out").a_s) == toy.WAGES
    with pytest.raises(tbsql.ModelError, match="ArithOp"):
        tbsql.run("system.yaml", "people.txt", steps=True)
