"""A loop whose text shows that it is too long is refused before its passes are lowered."""

from pathlib import Path

import pytest

import tbsql

MODEL = """\
system: xx
year: 2020
spine:
  - policy: definitions
    functions:
      - DefTu: {{name: tu, type: IND}}
      - DefConst: {{$n: 1000, $left: 3}}
      - Loop: {{loop_id: o, first_pol: a, last_pol: b, {}}}
      - Loop: {{loop_id: i, first_pol: b, last_pol: b, {}}}
  - policy: a
    functions: [DefConst: {{$left: $left - 1}}]
  - policy: b
    functions: [ArithOp: {{formula: 1, output_add_var: x_s, tax_unit: tu}}]
  - policy: output
    functions: [DefOutput: {{file: out, var: x_s, tax_unit: tu}}]
"""


def run(outer, inner):
    Path("system.yaml").write_text(MODEL.format(outer, inner))
    return tbsql.run("system.yaml", {"idhh": [1], "idperson": [1], "dwt": [1]})


@pytest.mark.parametrize(
    ("outer", "inner", "words"),
    [
        ("num_iterations: 1000", "num_iterations: $n", "would run 1,001,001 functions"),
        ("breakcond: loopcount_o >= $n", "breakcond: loopcount_i = 500", "would run 501,001 functions"),
        ("breakcond: $n < 5", "num_iterations: 1", "does not hold by then, whatever the data"),
    ],
)
def test_it_is_refused_at_once(outer, inner, words):
    with pytest.raises(tbsql.ModelError, match=words):
        run(outer, inner)


def test_a_loop_that_its_body_ends_still_runs():
    assert list(run("breakcond: $left <= 0", "num_iterations: 2").persons.x_s) == [6]
