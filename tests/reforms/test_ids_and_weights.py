"""A person is (idhh, idperson), and weights count as they are, in every analysis."""

import pandas as pd
import pytest

import tbsql
from flatland import SYSTEM, benefits, crowd, file, people, weights

TARGETS = "targets: [{who: dag >= 50, total: 200}, {total: 400}]"
ANALYSES = {
    "metr": lambda frame: tbsql.run_metr(SYSTEM, frame, participation=True, constants={"$rate": 0.3}).tables,
    "gross": lambda frame: tbsql.run_gross(SYSTEM, frame, solve="yem", net="yem - tin_s", observed="net").tables,
    "reweight": lambda frame: tbsql.run_reweight(SYSTEM, frame, targets=file(TARGETS)).tables,
    "validate": lambda frame: {"all": tbsql.validate(SYSTEM, frame, simulated="yem - tin_s", reported="net").reported},
}


def sample():
    return crowd(40).assign(net=lambda frame: 0.8 * frame.yem)


def by_line(frame):
    return frame.assign(idperson=frame.idperson % 100)


def figures(tables):
    frames = {name: one if isinstance(one, pd.DataFrame) else one.to_pandas() for name, one in tables.items()}
    return {name: frame.drop(columns="idperson", errors="ignore") for name, frame in frames.items()}


@pytest.mark.parametrize("analysis", ANALYSES)
def test_numbering_persons_within_households_changes_nothing(analysis):
    unique, repeating = (figures(ANALYSES[analysis](frame)) for frame in (sample(), by_line(sample())))
    for name, frame in unique.items():
        pd.testing.assert_frame_equal(frame, repeating[name])


@pytest.mark.parametrize(("analysis", "table"), [("metr", "metr_change"), ("reweight", "margins"), ("validate", "all")])
def test_a_household_of_weight_0_changes_nothing(analysis, table):
    weightless = people([123], [9999]).assign(idhh=[901, 902], idperson=[1, 2], dwt=0.0, net=5.0)
    plain, padded = (figures(ANALYSES[analysis](frame)) for frame in (sample(), pd.concat([sample(), weightless])))
    pd.testing.assert_frame_equal(plain[table], padded[table])


def test_takeup_meets_its_caseload_where_person_ids_repeat():
    frame = by_line(crowd())
    found = tbsql.run_takeup(SYSTEM, frame, benefit="bsa_s", caseload=150)
    claims = found.run.households.query("bsa_s > 0").dwt.sum()
    assert weights(frame)[benefits(frame) > 0].sum() > 300
    assert claims == found.table["caseload"][0].as_py() == pytest.approx(150, abs=3.5)


def test_a_copy_keeps_its_draw_where_person_ids_repeat():
    frame, takeup = by_line(people(*([500] for _ in range(20)))), [file("takeup: {bsa_s: {rate: 50%}}")]
    claims = tbsql.run(SYSTEM, frame, reforms=takeup).persons.bsa_s > 0
    assert 0 < claims.sum() < 20
    assert tbsql.metr(SYSTEM, frame, base=takeup).metr_benefits.tolist() == pytest.approx((0.4 * claims).tolist())


def test_a_negative_weight_counts_as_it_is_with_a_caveat():
    frame = sample()
    frame.loc[frame.idhh == 3, "dwt"] = -2.0
    found = tbsql.run_reweight(SYSTEM, frame, targets=file(TARGETS))
    assert sum(found.table["dwt"].to_pylist()) == pytest.approx(400)
    assert any(problem.caveat and "negative" in problem.message for problem in found.problems)


def test_explain_names_a_person_whose_number_repeats():
    run = tbsql.run(SYSTEM, by_line(people([1000, 2000], [3000, 4000])))
    top = tbsql.explain(run, household=2, person=2, variable="tin_s").iloc[0]
    assert (top.idhh, top.idperson, top.value) == (2, 2, 0.25 * 3500)
