"""Changed copies of households get the results that the households themselves would."""

import pandas as pd
import pytest

import tbsql
from flatland import SYSTEM, crowd, file, people
from tbsql.analysis import probe
from tbsql.compiler.static_check import survey
from tbsql.language.system import Dataset
from tbsql.loader.systems import load_system

NET = {"solve": "yem", "net": "yem - tscee_s - tin_s", "observed": "net"}
SEED = "RandSeed: {seed: 3}"
TOTALS = "Totals: {agg: yem, varname_sum: $all, tax_unit: tu_individual}"
UNIT_LOOP = "UnitLoop: {loop_id: each, first_pol: benefit, last_pol: benefit, elig_unit: tu_individual}"


def taxing(formula, before="DefConst: {$unused: 1}"):
    extra = f"""- {before}
      - ArithOp: {{formula: "{formula}", output_add_var: tin_s, tax_unit: tu_individual}}
  - policy: benefit"""
    return file(SYSTEM.read_text().replace("- policy: benefit", "    " + extra), "system.yaml")


@pytest.mark.parametrize(
    ("formula", "before", "ties"),
    [
        ("idhh", "DefConst: {$a: 1}", set()),
        ("$all_yem", TOTALS, {"totals"}),
        ("rand", SEED, {"draws"}),
        ("0", UNIT_LOOP, set()),
        ("loopcount_each", UNIT_LOOP, {"passes"}),
    ],
)
def test_the_compiler_says_what_ties_households(formula, before, ties):
    assert survey(load_system(taxing(formula, before)), Dataset("data", 2020)).ties == ties


def test_a_copy_reads_its_own_idhh():
    frame = people([5000, 6000], [5000]).assign(idhh=[30, 30, 20])
    assert tbsql.metr(taxing("yem * idhh / 100"), frame).metr.tolist() == pytest.approx([0.65, 0.65, 0.55])


def test_a_copy_has_its_own_draws():
    frame, system = people(*([5000, 6000] for _ in range(5))), taxing("yem * rand", SEED)
    drawn = (tbsql.run(system, frame).persons.tin_s - 0.25 * (frame.yem - 500)) / frame.yem
    assert tbsql.metr(system, frame).metr.tolist() == pytest.approx((0.35 + drawn).tolist())


def test_batches_and_the_order_of_rows_change_nothing(monkeypatch):
    frame = crowd(40).assign(net=lambda frame: frame.yem * 0.7)
    whole = tbsql.metr(SYSTEM, frame, participation=True), tbsql.gross(SYSTEM, frame, **NET)
    monkeypatch.setattr(probe, "_BATCH_PERSONS", 30)
    monkeypatch.setattr(probe, "_PIECE_ROWS", 7)
    mixed = frame.sample(frac=1, random_state=1)
    pieced = tbsql.metr(SYSTEM, mixed, participation=True), tbsql.gross(SYSTEM, mixed, **NET)
    assert pieced[1].idperson.tolist() == mixed.idperson.tolist()
    for one, other in zip(whole, pieced, strict=True):
        pd.testing.assert_frame_equal(one, other.sort_values("idperson", ignore_index=True))


def test_weights_are_not_converted_as_money():
    system = file(SYSTEM.read_text() + "output_currency: euro\nexchange_rate: 10\n", "system.yaml")
    frame = people([100], [200], [300], [400], dwt=5.0)
    assert tbsql.metr(system, frame).dwt.tolist() == [5] * 4
    assert tbsql.takeup(system, frame, benefit="bsa_s", rate=1).caseload[0] == 20
    targets = file("targets: [{total: 40}]", "targets.yaml")
    assert tbsql.reweight(system, frame, targets=targets).dwt.tolist() == pytest.approx([10] * 4)
