"""Each quirk of EUROMOD that docs/euromod.md lists gets a warning, with its place."""

from pathlib import Path

import pytest

import tbsql

PEOPLE = "idhh\tidperson\tidpartner\tdwt\tdag\tyem\n1\t1\t2\t1\t40\t1000\n1\t2\t1\t1\t30\t0\n"
MODEL = """\
system: xx
year: 2020
head_income: yem
spine:
  - policy: definitions
    functions:
      - DefTu: {{name: tu, type: IND}}
      - DefConst: {{$c: 5}}
      - InitVars: {{x_s: 1, y_s: 1}}
  - policy: quirk
    functions: [{}]
  - policy: a
    functions: [ArithOp: {{formula: 1, output_add_var: y_s, tax_unit: tu}}]
  - policy: b
    functions: [ArithOp: {{formula: 1, output_add_var: y_s, tax_unit: tu}}]
  - policy: output
    functions: [DefOutput: {{file: out, var: [x_s, y_s], tax_unit: tu}}]
"""
TO = "output_var: x_s, tax_unit: tu"


def loop(name, policy, passes=2):
    return f"Loop: {{loop_id: {name}, first_pol: {policy}, last_pol: {policy}, num_iterations: {passes}}}"


QUIRKS = {
    "gives no remainder": rf"ArithOp: {{formula: yem \ 7, {TO}}}",
    "loses its period": f"ArithOp: {{formula: yem * 1#y, {TO}}}",
    "limits on the constant": f"ArithOp: {{formula: $c#1, footnotes: [uplim: 1], {TO}}}",
    "even outside the limits": f"ArithOp: {{formula: yem, threshold: 9, uplim: $c, {TO}}}",
    "is not rounded": f"ArithOp: {{formula: 0.5 - yem, round_to: 1, {TO}}}",
    "do_average_rates does nothing": f"SchedCalc: {{base: yem, do_average_rates: yes, groups: [band_rate: 1], {TO}}}",
    "keeps its value": f"Allocate: {{share: yem, who_must_be_elig: one, {TO}}}",
    "value of its last definition": "DefConst: {run_cond: $c > 9, $d: 1}",
    "is not restarted": f"{loop('outer', 'a')}, {loop('inner', 'a')}",
    "right after a skipped loop": f"{loop('first', 'a', 0)}, {loop('second', 'b')}",
    "without varname_decile": "Totals: {agg: yem, varname_quintile: $m, tax_unit: tu}",
    "ascending all the same": (
        "CumulativeSum: {summingvar: yem, groups: [{sortingvar: dag, sortingasc: no}], outputvar: x_s, tax_unit: tu}"
    ),
    "RandSeed ignores its run_cond": "RandSeed: {run_cond: $c > 9, seed: 3}",
    "RandSeed ignores its false run_cond": "RandSeed: {run_cond: 1 = 0, seed: 3}",
    "give the same draws": "RandSeed: {seed: 202402291639}",
    "nobody is head": "InitVars: {x_s: IsHead}",
    "whatever its level": "DefConst: {groups: [$d: 0, {condition: yem#1 > 0, $d: 1}], footnotes: [level: tu]}",
    "Totals ignores footnotes": (
        "Totals: {agg: yem, varname_sum: $s, incl_cond: yem#1 > 0, footnotes: [uplim: 0], tax_unit: tu}"
    ),
    "is raised to that": f"ArithOp: {{formula: IsNtoMchild#1, footnotes: [{{n: 2, m: 1}}], {TO}}}",
    "is money, so it is the sum": (
        'DefTu: {name: hh, type: HH, depchildcond: "head:yem > 0"}, '
        "ArithOp: {formula: nDepChildrenInTu, output_var: x_s, tax_unit: hh}"
    ),
}


def problems_of(functions):
    Path("people.txt").write_text(PEOPLE)
    Path("system.yaml").write_text(MODEL.format(functions))
    return tbsql.run("system.yaml", data="people.txt").problems


@pytest.mark.parametrize("words", QUIRKS)
def test_a_quirk_is_warned_of(words):
    found = [problem for problem in problems_of(QUIRKS[words]) if words in problem.message]
    assert [(one.severity, one.policy, one.position.line) for one in found] == [("warning", "quirk", 11)]
    assert found[0].message.startswith("As in EUROMOD")


def test_a_model_without_quirks_has_no_such_warning():
    assert not [one for one in problems_of(f"ArithOp: {{formula: yem / 7, {TO}}}") if "EUROMOD" in one.message]


def test_a_name_that_bencalc_would_break_is_refused():
    groups = "groups: [{comp_cond: 1, comp_pertu: $base_rate}]"
    with pytest.raises(tbsql.ModelError, match=r"even within \$base_rate"):
        problems_of(f"DefConst: {{$base_rate: 1}}, BenCalc: {{base: yem, {groups}, {TO}}}")
