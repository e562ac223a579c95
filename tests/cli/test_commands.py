"""run, query, runs, check and systems, as a user types them."""

import json
import shlex
from pathlib import Path

import pandas as pd
import pytest

import toy
from support import cli


@pytest.fixture
def stored():
    return cli("run", *toy.write())


def test_a_built_in_system_runs_with_no_data_and_its_hints_work():
    result = cli("run", "teach_2024", "--households", 200, "--name", "my run", "--db", "my study.duckdb")
    assert "synthetic" in result.stdout
    assert "Gini" in result.stdout
    hints = result.stdout.partition("Next:")[2].strip().splitlines()
    assert len(hints) == 2
    for hint in hints:
        cli(*shlex.split(hint)[1:])


def test_a_run_says_which_inputs_the_data_lack():
    toy.write()
    Path("people.txt").write_text("idhh\tidperson\tdwt\tdag\tyem\n1\t1\t1\t40\t100\n")
    assert "yse" in cli("run", "teach_2024", "--data", "people.txt").stderr


def test_profile_names_policies_and_stages():
    said = cli("run", *toy.write(), "--profile").stdout
    by_policy, _, by_stage = said.partition("CPU time by policy")[2].partition("CPU time by stage")
    assert "\ntax " in by_policy
    assert "100.0%" in by_stage


def test_query_prints_text_csv_and_json(stored):
    query = "SELECT idperson, tin_s FROM toy.persons WHERE idhh = 7"
    assert cli("query", query).stdout.split()[:2] == ["idperson", "tin_s"]
    assert cli("query", query, "--format", "csv").stdout == "idperson,tin_s\n701,250.0\n702,125.005\n"
    assert json.loads(cli("query", query, "--format", "json").stdout)[1] == {"idperson": 702, "tin_s": 125.005}


def test_a_rate_keeps_its_digits_beside_money(stored):
    assert cli("query", "SELECT unnest([1 / 3, 2000 / 3]) AS value").stdout.split()[2:] == ["0.3333", "666.67"]


def test_query_keeps_columns_of_one_name_apart(stored):
    assert json.loads(cli("query", "SELECT 1 AS a, 2 AS a", "--format", "json").stdout) == [{"a": 1, "a_2": 2}]


def test_query_reads_a_file_and_writes_one(stored):
    Path("homes.sql").write_text("SELECT yem FROM households;", encoding="utf-16")
    cli("query", "homes.sql", "--run", "toy", "--output", "homes.parquet")
    assert list(pd.read_parquet("homes.parquet").yem) == [1500.02, 0, 3000]


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["FROM toy.person"], "persons"),
        (["SELEC 1"], "SELEC"),
        ([" "], "empty"),
        (["DROP TABLE toy.out"], "cannot change"),
        (["FROM persons", "--run", "tyo"], "toy"),
        (["FROM runs", "--db", "other.duckdb"], "no database other.duckdb"),
    ],
)
def test_a_bad_query_is_refused_and_changes_nothing(stored, words, said):
    assert said in cli("query", *words, expect=1).stderr
    assert len(toy.plain("FROM toy.out")) == 5
    assert not Path("other.duckdb").exists()


def test_runs_says_what_made_each(stored):
    cli("run", *toy.write(), "--set", "$rate=0.5")
    assert cli("runs").stdout.splitlines()[-1].endswith("$rate=0.5")
    listed = json.loads(cli("runs", "--format", "json").stdout)
    assert [(row["run"], row["options"].get("constants")) for row in listed] == [
        ("toy", None),
        ("toy_changed", {"$rate": "0.5"}),
    ]


def test_check_needs_no_data_and_lists_the_inputs():
    said = cli("check", toy.write()[0]).stdout
    assert "yem" in said.partition("Required inputs:")[2]
    assert not Path("tbsql.duckdb").exists()


def test_check_gives_every_error_at_once():
    system = Path(toy.write()[0])
    system.write_text(
        system.read_text()
        .replace("* $rate", "* $rat")
        .replace("ils_dispy], tax_unit: tu_person", "ils_dispy], tax_unit: tu_persn")
    )
    result = cli("check", system, expect=1)
    assert "toy.yaml:17" in result.stderr
    assert "Did you mean $rate?" in result.stderr
    assert "Did you mean tu_person?" in result.stderr
    assert "2 errors" in result.stdout


def test_check_warns_of_a_tax_that_nobody_pays():
    system = Path(toy.write()[0])
    system.write_text(system.read_text().replace("ils_origy: +, ils_tax: -", "ils_origy: +"))
    assert "tin_s" in cli("check", system).stderr
    cli("check", system, "--strict", expect=1)


def test_systems_lists_the_built_in_ones():
    listed = {row["system"]: row["year"] for row in json.loads(cli("systems", "--format", "json").stdout)}
    assert listed.items() >= {"pt_2003": 2003, "at_1998": 1998, "fr_1998": 1998, "ch_2007": 2007}.items()
