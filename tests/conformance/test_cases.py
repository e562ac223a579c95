"""The engine against the real EUROMOD engine's answers."""

from dataclasses import replace

import pandas as pd
import pytest

from conformance.cases_on_disk import ANSWERED, REFUSED, data_of, expected_of
from tbsql.api.options import parse
from tbsql.api.prepare import prepare
from tbsql.engine.job import Settings
from tbsql.engine.simulate import simulate
from tbsql.errors import ModelError


@pytest.mark.parametrize("how", ["staged", "steps", "chunks"])
@pytest.mark.parametrize("case", ANSWERED, ids=lambda case: case.stem)
def test_gives_euromods_answer(case, how):
    expected = expected_of(case)
    settings = Settings(steps=how == "steps", chunk_persons=len(expected) // 2 + 1 if how == "chunks" else None)
    got = (
        simulate(replace(prepare(case, data_of(case), parse({})), settings=settings))
        .outputs[0]
        .rows.whole()
        .to_pandas()
    )
    pd.testing.assert_frame_equal(got.astype(float), expected, rtol=1e-9, atol=1e-9)


@pytest.mark.parametrize("case", REFUSED, ids=lambda case: case.stem)
def test_refuses_what_euromod_refuses(case):
    with pytest.raises(ModelError) as refusal:
        simulate(prepare(case, data_of(case), parse({})))
    assert any(REFUSED[case].strip().lower() in f"{one.message} {one.hint}".lower() for one in refusal.value.problems)
    assert all(problem.position.line for problem in refusal.value.problems)
