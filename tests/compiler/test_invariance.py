"""A person's results do not depend on how the work is divided, or on where their household stands in the file."""

import random
from pathlib import Path

import pandas as pd
import yaml
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import tbsql
from random_systems import INPUT_FILES, households, random_system
from tbsql.engine import scratch
from tbsql.engine.scratch import Scratch

PEOPLE = households(1, count=20)
IDS = ["idhh", "idperson"]


def shuffled(people, seed):
    """Households in another order. Within each, the order stays, since it settles ties for the head."""
    households = list(people.idhh.unique())
    random.Random(seed).shuffle(households)
    return people.sort_values("idhh", key=lambda ids: ids.map(households.index), kind="stable")


def by_id(system, people, **options):
    run = tbsql.run(system, people, **options)
    return run.table("out" if "out" in run.tables else "persons").sort_values(IDS, ignore_index=True, kind="stable")


def accepted(seed, positional):
    """A random system and its result, unless some person makes it fail. Under `steps` no function goes unchecked."""
    Path("system.yaml").write_text(yaml.safe_dump(random_system(seed, positional), sort_keys=False))
    for name, text in INPUT_FILES.items():
        Path(name).write_text(text)
    try:
        return by_id("system.yaml", PEOPLE, steps=True, threads=1)
    except tbsql.ModelError:
        return assume(False)


@settings(max_examples=6)
@given(seed=st.integers(0, 10**6), threads=st.integers(1, 3), chunk_persons=st.integers(12, 60))
def test_threads_chunks_and_steps_change_nothing(seed, threads, chunk_persons):
    expected = accepted(seed, positional=True)
    found = by_id("system.yaml", PEOPLE, threads=threads, chunk_persons=chunk_persons)
    pd.testing.assert_frame_equal(found, expected, check_exact=True)


@settings(max_examples=6)
@given(seed=st.integers(0, 10**6), order=st.integers(0, 99))
def test_the_order_of_households_changes_nothing(seed, order):
    """But for the last bits of a sum over everyone, which follows the file's order as it does in EUROMOD."""
    expected = accepted(seed, positional=False)
    found = by_id("system.yaml", shuffled(PEOPLE, order), chunk_persons=30)
    pd.testing.assert_frame_equal(found, expected, rtol=1e-9, atol=1e-9)


@settings(max_examples=2)
@given(order=st.integers(0, 99), threads=st.integers(1, 3), chunk_persons=st.integers(200, 900))
def test_a_country_with_keyed_draws_is_the_same_to_the_last_bit(order, threads, chunk_persons):
    people, options = tbsql.run("at_1998", households=400).table("inputs"), {"switches": {"takeup": True}}
    found = by_id("at_1998", shuffled(people, order), threads=threads, chunk_persons=chunk_persons, **options)
    pd.testing.assert_frame_equal(found, by_id("at_1998", people, threads=1, **options), check_exact=True)


def test_a_join_that_reorders_rows_is_noticed_and_changes_nothing(monkeypatch):
    expected = tbsql.run("teach", households=60).persons
    real, prepared = Scratch.prepare, []

    def reversing(self, name, statement):
        prepared.append(name)
        is_unsorted = statement.startswith("INSERT") and "LEFT JOIN" in statement and "ORDER BY pos" not in statement
        real(self, name, f"{statement} ORDER BY pos DESC" if is_unsorted else statement)

    monkeypatch.setattr(Scratch, "prepare", reversing)
    monkeypatch.setattr(scratch, "_idle", [])
    assert tbsql.run("teach", households=60).persons.equals(expected)
    assert prepared.count("order0") == 2
