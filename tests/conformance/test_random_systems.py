"""The random systems that bench/differential.py sets beside EUROMOD leave no part of its language out."""

import re
from collections import defaultdict

import pytest

from random_systems import random_system
from tbsql.language.catalogue import FOOTNOTES, FUNCTIONS
from tbsql.language.formulas import CALLS
from tbsql.language.query_names import QUERY_NAMES
from tbsql.loader.euromod.expressible import OWN_FUNCTIONS

NOT_IN_EUROMOD = {("break", "run_cond"), ("changeparam", "run_cond")}


@pytest.fixture(scope="module")
def used():
    policies = (policy for seed in range(2000) for policy in random_system(seed)["spine"])
    functions = (function for policy in policies for function in policy.get("functions", ()))
    return [(kind.lower(), body) for function in functions for kind, body in function.items()]


def test_every_function_is_drawn_with_every_parameter(used):
    drawn = defaultdict(set)
    for kind, body in used:
        drawn[kind] |= {name.lower() for group in (body, *body.get("groups", ())) for name in group}
    kinds = FUNCTIONS.keys() - set(map(str.lower, OWN_FUNCTIONS))
    assert {(kind, name) for kind in kinds for name in FUNCTIONS[kind].parameters - drawn[kind]} == NOT_IN_EUROMOD


def test_every_footnote_query_and_call_is_drawn(used):
    notes = {name for _, body in used for note in body.get("footnotes", {}).values() for name in note}
    assert FOOTNOTES - notes == {"key"}
    words = set(re.findall(r"\w+", str(used).lower()))
    assert {QUERY_NAMES[word] for word in words & QUERY_NAMES.keys()} == set(QUERY_NAMES.values())
    assert words >= CALLS.keys()
