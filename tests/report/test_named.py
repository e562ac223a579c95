import math

import pyarrow as pa
import pytest

from tbsql import TbsqlError
from tbsql.analysis.statistics.named import indicators


@pytest.fixture(scope="module")
def tables(frames):
    return [pa.Table.from_pandas(frame) for frame in reversed(frames)]


def test_named_indicators_are_the_real_engines(tables, expected):
    against, in_depth = expected["reform_against_baseline"], expected["in_depth"]
    wanted = {
        "net_cost": -in_depth["net_budget_effect"],
        "revenue": 1e6 * against["fiscal_millions"]["revenue"],
        "total:ils_pen": 1e6 * against["fiscal_millions"]["ils_pen"],
        "gini": against["gini"]["disposable"],
        "poverty_rate": against["poverty_rate"],
        "poverty_gap": against["poverty_gap"],
        "floating_poverty_rate": expected["reform_alone"]["poverty_rate"],
        "winners": in_depth["winners"]["share"]["all"],
    }
    assert indicators(*tables, list(wanted)) == pytest.approx(wanted)


def test_without_lists_the_cost_is_the_rise_in_disposable_income(tables, frames):
    bare = [table.select(["idhh", "idperson", "dwt", "ils_dispy"]) for table in tables]
    found = indicators(*bare, ["net_cost", "revenue"])
    assert found["net_cost"] == pytest.approx(12 * frames[0].dwt @ (frames[1].ils_dispy - frames[0].ils_dispy))
    assert math.isnan(found["revenue"])


def test_an_unknown_name(tables):
    with pytest.raises(TbsqlError, match="Did you mean poverty_rate"):
        indicators(*tables, ["povertyrate"])
