import contextlib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import tbsql
from support import cli
from tbsql.analysis.hypothetical import bench
from tbsql.loader.hypothetical.arithmetic import calculate

OWN = """
system: own
year: 2020
variables: {lhw: {monetary: no}}
spine:
  - policy: all
    functions:
      - DefTu: {name: tu, type: IND}
      - %s
      - ArithOp: {formula: "%s", output_var: out_s, tax_unit: tu}
      - DefOutput: {file: out, var: idperson, tax_unit: tu}
"""


def checked(tests, system="teach_2024", **options):
    Path("tests.yaml").write_text(tests)
    return tbsql.test(system, "tests.yaml", **options)


def own(function, formula):
    Path("own.yaml").write_text(OWN % (function, formula))
    return "own.yaml"


@pytest.fixture
def simulations(monkeypatch):
    jobs, simulate = [], bench.simulate
    monkeypatch.setattr(bench, "simulate", lambda job: jobs.append(job) or simulate(job))
    return jobs


def test_a_failure_says_where_and_by_how_much():
    Path("t.yaml").write_text(
        "- {name: Right, household: {dag: 40, yem: 1000}, expected: {tscee_s: 80}}\n"
        "- name: A cent out\n  household: {ann: {dag: 40, yem: 1000}}\n  expected:\n    tscee_s: {ann: 80.01}\n"
    )
    assert cli("test", "teach_2024", "t.yaml", expect=1).stdout.splitlines() == [
        "FAILED t.yaml:5: A cent out",
        "  tscee_s of member ann is 80, not 80.01 (-0.01)",
        "Tests: 1 passed, 1 failed. Values checked: 2.",
    ]
    assert "1 passed, 0 failed" in cli("test", "teach_2024", "t.yaml", "--only", "right").stdout
    assert "No test has" in cli("test", "teach_2024", "t.yaml", "--only", "nothing", expect=1).stderr


def test_tests_with_the_same_options_share_a_simulation(simulations):
    checks = checked(
        """
everyone: {dag: 40}
tests:
  - {name: a, household: {yem: 1000}, expected: {tscee_s: 80, il_taxable: 920}}
  - {name: b, household: {yem: 1000}, set: {$sic_employee: 10%}, expected: {tscee_s: 100}}
  - {name: c, household: [{yse: 100}, {dag: 70}], expected: {poanc_s: [0, 400]}}
"""
    )
    assert checks.test.tolist() == list("aabcc")
    assert checks.passed.all()
    assert len(simulations) == 2


def test_totals_are_over_the_test_alone():
    system = own("Totals: {agg: yem, varname_sum: $all, tax_unit: tu}", "$all_yem")
    tests = [f"- {{name: t, household: {{dag: 1, yem: {yem}}}, expected: {{out_s: {yem}}}}}\n" for yem in (5, 7)]
    assert checked("".join(tests), system).passed.tolist() == [True, True]


@pytest.mark.parametrize(("formula", "value"), [("idhh * 10", 10), ("idperson", 101)])
def test_each_test_has_the_ids_that_it_would_have_alone(formula, value):
    test = f"- {{name: t, household: {{dag: 40}}, expected: {{out_s: {value}}}}}\n"
    assert checked(3 * test, own("DefConst: {$a: 1}", formula)).passed.tolist() == [True] * 3


def test_another_test_s_input_does_not_hide_a_default():
    system = own('SetDefault: {dataset: "*", lhw: 40}', "lhw")
    tests = """
- {name: given, household: {dag: 1, lhw: 10}, expected: {out_s: 10}}
- {name: default, household: {dag: 1}, expected: {out_s: 40}}
"""
    assert checked(tests, system).passed.tolist() == [True, True]


def test_a_member_who_is_dropped_fails():
    system = own("DropUnit: {drop_cond: dag < 5, tax_unit: tu}", "0")
    checks = checked("- {name: t, household: [{dag: 30}, {dag: 1}], expected: {out_s: [0, 0]}}", system)
    assert checks.passed.tolist() == [True, False]


def test_the_test_that_breaks_a_formula_is_named():
    tests = [f"- {{name: t{yem}, household: {{dag: 1, yem: {yem}}}, expected: {{out_s: 2}}}}\n" for yem in (4, -1, 4)]
    with pytest.raises(tbsql.TbsqlError, match=r"tests\.yaml:2: The test `t-1`"):
        checked("".join(tests), own("DefConst: {$a: 1}", "sqrt(yem) * $a"))


@pytest.mark.parametrize(
    ("household", "expected", "said"),
    [
        ("{dag: 40, yemm: 1}", "{tin_s: 0}", "no input yemm. Did you mean yem"),
        ("{dag: 40}", "{tinn_s: 0}", "neither reads nor writes tinn_s. Did you mean tin_s"),
        ("{yem: 1}", "{tin_s: 0}", "has no age"),
        ("{dag: 40}", "{}", "expects nothing"),
        ("{dag: 40}", "{tin_s: }", "does not work out"),
        ("{dag: 40}", "{tin_s: [0, 0]}", "2 values for 1 members"),
        ("{ann: {dag: 40}}", "{tin_s: {anne: 0}}", "Did you mean ann"),
        ("{dag: 40, yem: $pension}", "{tin_s: 0}", "does not work out"),
        ("{dag: 40, tin_s: 5}", "{tin_s: 0}", "cannot be an input"),
        ("{dag: 40, idpartner: 2}", "{tin_s: 0}", "partner, mother and father"),
        ("[{dag: 40, partner: 1}]", "{tin_s: 0}", "no other member"),
        ("[{dag: 40, partner: 3}, {dag: 40, partner: 3}, {dag: 40}]", "{tin_s: 0}", "whose partner is 1"),
        ("[{dag: 40, idperson: 7}, {dag: 40}]", "{tin_s: 0}", "different idperson"),
        ("[]", "{tin_s: 0}", "from 1 to 99 members"),
    ],
)
def test_a_mistake_in_a_test(household, expected, said):
    with pytest.raises(tbsql.ModelError, match=rf"tests\.yaml:\d: .*{said}"):
        checked(f"- name: t\n  household: {household}\n  expected: {expected}\n")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1200#y", 100),
        ("600 / 12#y", 600),
        ("(100 + 20)#Y * 5%", 0.5),
        ("max(1, 2^3) − 08", 0),
        ("7#w", 365 / 12),
        ("1.05e2", 105),
    ],
)
def test_arithmetic(text, value):
    assert calculate(text) == pytest.approx(value)


@pytest.mark.parametrize("text", ["1,000", "1 000", "1,5", "yem", "1/0", "9^9^9", "5 % 2", "min(1)", "1#x", ""])
def test_what_is_not_arithmetic(text):
    with pytest.raises(ValueError):
        calculate(text)


@given(st.text("0123456789.+-*/^%#ymin(), e\0", max_size=12))
def test_any_text_is_a_number_or_refused(text):
    with contextlib.suppress(ValueError):
        assert isinstance(calculate(text), float)
