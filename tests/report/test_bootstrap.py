"""Standard errors, against the formulas of sampling theory. bench/report_coverage.py measures coverage."""

import numpy as np
import pandas as pd
import pytest

import tbsql
from tbsql.analysis.statistics import figures

MEAN = "WHERE indicator = 'mean_equivalised'"


@pytest.fixture(scope="module")
def sample():
    """Four strata that differ, of 15 clusters that differ, of 4 households."""
    random = np.random.default_rng(2)
    ids = np.arange(240)
    income = 1000 + 400 * (ids // 60) + random.normal(0, 150, 60)[ids // 4] + random.normal(0, 80, 240)
    columns = {"idhh": ids, "idperson": ids, "dwt": 50, "dag": 40, "ils_dispy": income}
    return pd.DataFrame(columns | {"layer": ids // 60, "psu": ids // 4 % 15})


def error_of_mean(sample, strata, clusters):
    totals = sample.groupby([strata, clusters]).ils_dispy.sum().groupby(level=0)
    return np.sqrt((totals.var() * totals.size()).sum()) / len(sample)


@pytest.mark.parametrize(
    ("design", "strata", "clusters"),
    [
        ("", "dag", "idhh"),
        (", strata := 'layer'", "layer", "idhh"),
        (", strata := 'layer', cluster := 'psu'", "layer", "psu"),
    ],
)
def test_the_error_of_a_mean_follows_the_design(ask, sample, design, strata, clusters):
    (found,) = ask(
        f"FROM statistics('r', replicates := 400, parts := ['headline']{design}) {MEAN}", r=sample
    ).itertuples()
    assert found.value == pytest.approx(sample.ils_dispy.mean())
    assert found.se == pytest.approx(error_of_mean(sample, strata, clusters), rel=0.1)
    assert found.high - found.low == pytest.approx(2 * 1.96 * found.se, rel=1e-4)


def test_a_change_is_resampled_in_pairs(ask, sample):
    reform = sample.assign(ils_dispy=sample.ils_dispy * 1.01).iloc[::-1]
    query = f"FROM statistics('r', 'b', replicates := 50, parts := ['headline']) {MEAN}"
    (found,) = ask(query, b=sample, r=reform).itertuples()
    assert found.change_se == pytest.approx(found.se / 101)
    assert found.relative_change_se == pytest.approx(0, abs=1e-9)


def test_only_the_seed_decides_the_draws(ask, sample):
    query = "SELECT se FROM statistics('r', replicates := 10, seed := {}, parts := ['headline']) " + MEAN
    first = ask(query.format(1), r=sample).se[0]
    assert ask(query.format(1), r=sample.sample(frac=1, random_state=1)).se[0] == first
    assert ask(query.format(2), r=sample).se[0] != first


def test_batches_of_replicates_give_what_one_query_does(ask, sample, monkeypatch):
    monkeypatch.setattr(figures, "ROWS_AT_A_TIME", 240 * 6)
    batched = tbsql.report(sample, replicates=10).figures.query("indicator == 'gini' and variant == ''")
    whole = ask("FROM inequality('r', replicates := 10) WHERE indicator = 'gini' AND variant = ''", r=sample)
    assert list(batched.se) == list(whole.se)
    assert whole.se[0] > 0


def test_a_stratum_of_one_cluster_is_warned_of_and_a_blank_one_refused(sample):
    lonely = sample.assign(layer=sample.layer.where(sample.idhh >= 4, 9))
    report = tbsql.report(lonely, replicates=2, strata="layer", cluster="psu")
    assert "The stratum 9 has one cluster" in str(report.problems)
    with pytest.raises(tbsql.DataError, match="--cluster psu is blank for the household 7"):
        tbsql.report(sample.assign(psu=sample.psu.where(sample.idhh != 7)), replicates=2, cluster="psu")


def test_the_figures_are_the_same_when_memory_is_short(sample, monkeypatch):
    reform = sample.assign(ils_dispy=sample.ils_dispy + 30 * sample.psu)
    options = {"by": "layer", "memory_limit": "1GB"}
    roomy = tbsql.report(sample, reform, **options).figures
    monkeypatch.setattr(figures, "_BYTES_A_ROW", 10**9 // len(sample))
    pd.testing.assert_frame_equal(tbsql.report(sample, reform, **options).figures, roomy, check_exact=True)
    with pytest.raises(tbsql.TbsqlError, match="dwt is over a billion"):
        tbsql.report(sample.assign(dwt=2e9), **options)
