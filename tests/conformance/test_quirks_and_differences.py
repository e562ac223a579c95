"""Every row of "Quirks" and "What differs" in docs/euromod.md names cases, which hold the real engine's answer.

A case's first lines say what tbsql does with it. `python bench/differential.py record CASE` asks the engine again.
"""

import re

import numpy as np
import pandas as pd
import pytest
import yaml

import tbsql
from conformance.cases_on_disk import HERE, data_of, expected_of
from support import ROOT

PAGE = (ROOT / "docs/euromod.md").read_text("utf-8")
QUIRKS, DIFFERENCES = (sorted((HERE / folder).glob("*.yaml")) for folder in ("quirks", "differences"))
SAME_NUMBERS = ("fault_for_some",)  # only the messages differ


def run(case):
    keys = yaml.load(case.read_text("utf-8"), yaml.BaseLoader)
    if "project" not in keys:
        return tbsql.run(case, data_of(case))
    switches = dict([keys["switch"].split("=")] if "switch" in keys else [])
    return tbsql.run("XX_2020", project=case.with_suffix(""), addons=keys.get("addon"), switches=switches)


def stated(case, verb):
    return re.findall(rf"^# tbsql {verb}:? (.+)", case.read_text("utf-8"), re.M)


def assert_warns(case, result):
    for words in stated(case, "warns"):
        assert any(words in problem.message for problem in result.problems), words


@pytest.mark.parametrize(("heading", "cases"), [("Quirks", QUIRKS), ("What differs", DIFFERENCES)])
def test_every_row_names_a_case_and_every_case_has_a_row(heading, cases):
    section = PAGE.partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
    rows = [line for line in section.splitlines() if line.startswith("| ") and not line.endswith("| Case |")]
    named = [re.findall(r"`(\w+)`", row.rsplit("|", 2)[1]) for row in rows]
    assert all(named)
    assert not re.search(r"^[-*] ", section, re.M), "A list would escape this test."
    assert sorted(name for names in named for name in names) == [case.stem for case in cases]


@pytest.mark.parametrize("case", QUIRKS, ids=lambda case: case.stem)
def test_a_quirk_gives_euromods_answer(case):
    result = run(case)
    pd.testing.assert_frame_equal(result.table("out").astype(float), expected_of(case), rtol=0, atol=1e-9)
    assert_warns(case, result)


@pytest.mark.parametrize("case", DIFFERENCES, ids=lambda case: case.stem)
def test_a_difference_is_as_described(case):
    engine_refuses = (HERE / "expected" / f"{case.stem}.error").exists()
    if refusal := stated(case, "refuses"):
        with pytest.raises(tbsql.ModelError, match=re.escape(refusal[0])):
            run(case)
        assert engine_refuses or len(expected_of(case))
        return
    result = run(case)
    assert_warns(case, result)
    (gives,), got = stated(case, "gives"), result.table("out").astype(float)
    name, _, numbers = gives.partition(": ")
    np.testing.assert_array_equal(got[name], np.array(numbers.split(), float).squeeze())
    assert engine_refuses or got.equals(expected_of(case)) == (case.stem in SAME_NUMBERS)
