"""`tbsql sql`: the cases again, as scripts and macros for plain DuckDB."""

import duckdb
import pandas as pd
import pytest

import tbsql
from conformance.cases_on_disk import ANSWERED, data_of, expected_of
from support import cli

NEEDS_PYTHON = {
    "special_rand": "rand",
    "special_unitloop": "UnitLoop",
    "special_added_members_are_not_void": "UnitLoop",
    "special_order_of_repeated_parameters": "UnitLoop",
    "special_scale_spoils_void": "UnitLoop",
    "special_loop_until": "breakcond",
    "special_loop_on_changing_totals": "breakcond",
}
IN_PLAIN_SQL = [case for case in ANSWERED if not case.stem.startswith(tuple(NEEDS_PYTHON))]
CASES = {case.stem: case for case in ANSWERED}


def executed(script, query):
    with duckdb.connect() as connection:
        connection.execute(script)
        return connection.sql(query).df()


@pytest.mark.parametrize("case", IN_PLAIN_SQL, ids=lambda case: case.stem)
def test_a_script_gives_euromods_answer(case):
    got = executed(tbsql.script(case, data_of(case)), "FROM out")
    pd.testing.assert_frame_equal(got.astype(float), expected_of(case), rtol=1e-9, atol=1e-9)


@pytest.mark.parametrize("case", IN_PLAIN_SQL[::3], ids=lambda case: case.stem)
def test_a_macro_gives_euromods_answer(case):
    got = executed(tbsql.script(case, data_of(case), macro=True), "FROM xx_2020()")
    pd.testing.assert_frame_equal(got.astype(float), expected_of(case), rtol=1e-9, atol=1e-9)


def test_a_macro_takes_constants_in_their_own_period():
    case = CASES["bencalc_child_rank_and_withdrawal"]
    script = tbsql.script(case, data_of(case), macro=True)
    got = executed(script, "FROM xx_2020(bch_first := 100, bch_other := 0) WHERE idperson = 101")
    assert got.bch_s[0] == pytest.approx(100 * 365 / 12 / 7 - 0.1 * (2500.5 + 900 - 1000))


def test_a_constant_that_shapes_the_plan_is_no_argument():
    case = CASES["special_loop_nested"]
    assert "passes" not in tbsql.script(case, data_of(case), macro=True).partition("AS TABLE")[0]


@pytest.mark.parametrize(("start", "word"), NEEDS_PYTHON.items())
def test_what_needs_python_is_refused_by_name(start, word):
    case = next(case for case in ANSWERED if case.stem.startswith(start))
    assert word in cli("sql", case, "--data", data_of(case), expect=1).stderr


@pytest.mark.parametrize(("macro", "query"), [(False, "FROM out"), (True, "FROM xx_2020()")])
def test_plain_sql_stops_at_an_error_too(macro, query):
    case = CASES["minmax_values"].with_name("error_units_no_head_found.yaml")
    with pytest.raises(duckdb.Error, match="has no head"):
        executed(tbsql.script(case, data_of(case), macro=macro), query)


@pytest.mark.parametrize("options", [(), ("--steps",)])
def test_a_built_in_systems_script_holds_its_synthetic_people(options):
    got = executed(cli("sql", "pt_2003", *options).stdout, "FROM persons")
    pd.testing.assert_frame_equal(got, tbsql.run("pt_2003").persons, rtol=1e-12, atol=1e-9)


def test_real_people_are_never_written_into_a_script():
    case = CASES["minmax_values"]
    with pytest.raises(tbsql.DataError, match="Parquet"):
        tbsql.script(case, pd.read_csv(data_of(case), sep="\t"))
