"""A plan that is used again with other amounts, and held data that skip stages, give what compiling afresh gives."""

from pathlib import Path

import pandas as pd
import pytest
import yaml
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import tbsql
from random_systems import INPUT_FILES, households, random_system
from tbsql.compiler import reuse
from tbsql.compiler.ir.amounts import Tape
from tbsql.engine import simulate
from tbsql.engine.scratch import Scratch

PEOPLE = households(1, count=12)

# An amount in every kind of place: a unit's definition, bands, a run_cond, a total, a loop's length, who is dropped.
SYSTEM = """\
system: open
year: 2020
spine:
  - policy: all
    functions:
      - DefConst: {$child_age: 18, $low: 500#m, $high: 24000#y, $rate: 20%, $switch: 2, $passes: 2, $old: 70}
      - DefConst: {$grant: 30#w, $double: $rate * 2, $top: "max($low, $high)"}
      - DefTu: {name: tu_person, type: IND}
      - DefTu: {name: tu_family, type: SUBGROUP, members: partner & owndepchild, depchildcond: dag < $child_age}
      - DefIl: {name: ils_origy, yem: +}
      - DefIl: {name: ils_dispy, yem: +, bch_s: +, bsa_s: +, tin_s: -}
      - SchedCalc:
          base: yem
          groups:
            - {band_uplim: $low, band_rate: 0}
            - {band_uplim: $top, band_rate: $rate}
            - {band_rate: $double}
          output_var: tin_s
          tax_unit: tu_family
      - Totals: {varname_sum: $sum, agg_var: tin_s, tax_unit: tu_person}
      - Loop: {loop_id: again, first_func: "@grant", last_func: "@grant", num_iterations: $passes}
      - ArithOp:
          id: grant
          formula: nDepChildrenInTu * $grant + $sum_tin_s / 1000
          output_add_var: bch_s
          tax_unit: tu_family
      - ArithOp: {run_cond: $switch > 2, formula: bch_s / ($switch - 3), output_var: bsa_s, tax_unit: tu_family}
      - DropUnit: {drop_cond: dag > $old, drop_cond_who: all, tax_unit: tu_family}
      - DefOutput: {file: out, var: [idhh, idperson, tin_s, bch_s, bsa_s], il: ils_dispy, tax_unit: tu_person}
"""
VALUES = {
    "$child_age": ["10", "25", "0"],
    "$low": ["600#m", "0#m", "3000#m"],
    "$high": ["30000#y", "12#y"],
    "$rate": ["25%", "0.5", "0", "1"],
    "$switch": ["1.5", "3", "4"],
    "$passes": ["3", "1"],
    "$old": ["40", "200"],
    "$grant": ["45#w", "-5#w"],
}


def reforms_of(values):
    optional = {name: st.sampled_from(choices) for name, choices in values.items()}
    few = st.lists(st.sampled_from(list(values)), min_size=1, max_size=2, unique=True)
    return st.lists(
        few.flatmap(lambda names: st.fixed_dictionaries({n: optional[n] for n in names})), min_size=3, max_size=5
    )


def outcome(run):
    try:
        done = run()
    except tbsql.ModelError as error:
        return sorted(problem.message for problem in error.problems), None, None
    table = done.table("out" if "out" in done.tables else "persons")
    return sorted(problem.message for problem in done.problems), done.record.simulation.scalars, table


def afresh(run):
    """With every amount written into the SQL, and no plan remembered."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(simulate, "plans_for", reuse.compile_systems)
        return outcome(run)


def assert_same(found, expected):
    assert found[0] == expected[0]
    assert found[1] == pytest.approx(expected[1], rel=0, abs=0, nan_ok=True)
    if expected[2] is not None:
        pd.testing.assert_frame_equal(found[2], expected[2], check_exact=True)


def check_sequence(reforms):
    with tbsql.hold("system.yaml", PEOPLE, chunk_persons=35) as held:
        assume(outcome(held.run)[2] is not None)
        for reform in reforms:
            expected = afresh(lambda reform=reform: tbsql.run("system.yaml", PEOPLE, constants=reform))
            assert_same(outcome(lambda reform=reform: held.run(set=reform)), expected)


@settings(max_examples=5)
@given(reforms_of(VALUES))
def test_held_data_give_a_fresh_runs_results_after_any_reforms(reforms):
    Path("system.yaml").write_text(SYSTEM)
    check_sequence(reforms)


@settings(max_examples=2)
@given(st.integers(0, 10**6), reforms_of({"$c1": ["260#m", "1#m", "9000#m"], "$c2": ["100#y", "9900#y"], "$on": ["2"]}))
def test_so_do_random_systems(seed, reforms):
    Path("system.yaml").write_text(yaml.safe_dump(random_system(seed, positional=True), sort_keys=False))
    for name, text in INPUT_FILES.items():
        Path(name).write_text(text)
    check_sequence(reforms)


def test_a_new_amount_needs_no_new_plan_and_held_data_skip_what_it_cannot_reach(monkeypatch):
    Path("system.yaml").write_text(SYSTEM)
    emptied = []
    with tbsql.hold("system.yaml", PEOPLE) as held:
        before = held.run().table("out")
        monkeypatch.setattr(reuse, "compile_systems", None)
        real = Scratch.empty
        monkeypatch.setattr(Scratch, "empty", lambda self, *names: (emptied.append(len(names)), real(self, *names)))
        assert held.run(set={"$grant": "45#w"}).table("out").bch_s.sum() > before.bch_s.sum()
        late, emptied[:] = sum(emptied), []
        held.run(set={"$child_age": "10"})
    assert 0 < late < sum(emptied)


def test_a_changeparam_still_overrules_a_constant_that_is_set():
    change = "      - ChangeParam: {groups: [{param_id: '@amounts.$grant', param_newval: 30#w}]}\n"
    system = SYSTEM.replace("DefConst: {$grant", "DefConst: {id: amounts, $grant") + change
    Path("system.yaml").write_text(system)
    before = tbsql.run("system.yaml", PEOPLE).table("out")
    Path("system.yaml").write_text(system.replace("$grant: 30#w", "$grant: 45#w"))
    assert tbsql.run("system.yaml", PEOPLE).table("out").equals(before)


def test_a_tape_holds_only_while_its_questions_get_the_same_answers():
    tape = Tape()
    low, high = tape.open(2.0), tape.open(10.0)
    width = max(high - low, 1.0) / 4
    assert tape.replay([3.0, 15.0])[width.name] == 3.0
    assert tape.replay([3.0, 3.5]) is None
    float(low)
    assert tape.replay([3.0, 15.0]) is None
    assert tape.replay([2.0, 14.0])[width.name] == 3.0
