"""Counting whole steps of a yearly amount, though amounts are monthly."""

from pathlib import Path

import pandas as pd
import pytest

import tbsql
from tbsql.loader.euromod.whole_steps import written_out

SYSTEM = """\
system: steps
year: 2025
spine:
  - policy: p
    functions:
      - DefTu: {{name: tu, type: IND}}
      - ArithOp: {{formula: "{}", output_var: n_s, tax_unit: tu}}
      - DefOutput: {{file: out, var: [idhh, idperson, n_s], tax_unit: tu}}
"""


def run(formula, yearly_cents):
    Path("steps.yaml").write_text(SYSTEM.format(formula))
    ids = range(1, len(yearly_cents) + 1)
    people = pd.DataFrame({"idhh": ids, "idperson": ids, "dwt": 1, "yem": [cents / 1200 for cents in yearly_cents]})
    return tbsql.run("steps.yaml", people)


@pytest.mark.parametrize("form", [str, written_out])
@pytest.mark.parametrize(("start", "step"), [(60_000, 200), (400_000, 1000), (0, 0.01), (5_000_000, 1), (0, 100_000)])
def test_steps_are_those_of_integer_arithmetic(start, step, form):
    above = [round(step * 100) * k + cent for k in (*range(-3, 100), 10**6) for cent in (-1, 0, 1)]
    cents, arguments = [start * 100 + one for one in above], f"(yem - {start}#y, {step}#y)"
    counts = run(form(f"whole_steps{arguments} + Started_Steps {arguments} / 1024"), cents).persons.n_s
    assert list(counts) == [one // round(step * 100) - (-one // round(step * 100)) / 1024 for one in above]


def test_calls_are_written_out_within_each_other():
    formula = written_out("2 * started_steps(whole_steps(max(yem, 0), 200#y), min(3, 4))")
    assert "steps" not in formula
    assert list(run(formula, [200_000]).persons.n_s) == [8]


@pytest.mark.parametrize(
    ("formula", "warns"),
    [
        ("floor((yem - 60000#y) / 200#y)", True),
        ("ceiling((60000#y - yem) / 200#y)", True),
        ("if(yem < 0, floor((yem - 60000#y) / 200#y), 0)", False),
        ("floor(yem / 777#y) + ceiling(yem - yem)", False),
        ("whole_steps(yem - 60000#y, 200#y)", False),
    ],
)
def test_floor_warns_only_where_a_last_bit_decides(formula, warns):
    assert any("whole_steps" in problem.hint for problem in run(formula, [6_100_000]).problems) == warns


def test_a_step_of_zero_is_a_division_by_zero():
    result = run("5 + whole_steps(100, yem)", [0])
    assert list(result.persons.n_s) == [0]
    assert any("divides by zero" in problem.message for problem in result.problems)
