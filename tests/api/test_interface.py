"""The public interface: it keeps all that a release had, and its types say what it takes and gives."""

import dataclasses
import inspect
import re
from functools import reduce
from pathlib import Path

import pytest
import yaml

import tbsql
import toy
from support import cli
from tbsql.analysis.statistics.choices import Choices
from tbsql.api import options
from tbsql.cli import options as flags
from tbsql.cli.app import load_command

RELEASED = yaml.safe_load(Path(__file__).with_name("released.yaml").read_text())


@pytest.mark.parametrize(("name", "recorded"), RELEASED["functions"].items())
def test_a_released_function_takes_what_it_took(name, recorded):
    found = inspect.signature(reduce(getattr, name.split("."), tbsql)).parameters
    parameters = {key: value for key, value in found.items() if key != "self"}
    kinds = {parameter.kind.name for parameter in parameters.values()}
    words = recorded.split()
    by_position = [word.rstrip("=") for word in recorded.partition("*")[0].split()]
    assert [key for key, one in parameters.items() if one.kind.name == "POSITIONAL_OR_KEYWORD"][
        : len(by_position)
    ] == by_position
    assert {word.rstrip("=") for word in words if "*" not in word} <= set(parameters)
    assert {key for key, one in parameters.items() if one.default is one.empty and "VAR" not in one.kind.name} <= set(
        words
    )
    assert "**" not in words or "VAR_KEYWORD" in kinds
    assert not re.search(r"\*\w", recorded) or "VAR_POSITIONAL" in kinds


@pytest.mark.parametrize(("name", "members"), RELEASED["classes"].items())
def test_a_released_class_keeps_its_members(name, members):
    found = getattr(tbsql, name)
    assert set(members.split()) <= {*dir(found), *inspect.get_annotations(found)}


@pytest.mark.parametrize(("name", "keywords"), RELEASED["options"].items())
def test_a_released_option_is_still_one(name, keywords):
    assert set(keywords.split()) <= set(getattr(tbsql, name).__annotations__)


@pytest.mark.parametrize(("name", "recorded"), RELEASED["commands"].items())
def test_a_released_command_keeps_its_flags(name, recorded):
    cli(name, "--help")
    assert set(recorded.split()) <= {
        flag for one in load_command(name).params for flag in (*one.opts, *one.secondary_opts)
    }


def public_functions():
    for name in tbsql.__all__:
        found = getattr(tbsql, name)
        members = inspect.getmembers(found, inspect.isfunction) if inspect.isclass(found) else [("", found)]
        yield from ((f"{name} {member}", function) for member, function in members if not member.startswith("_"))


def test_no_public_function_gives_any_or_takes_untyped_options():
    def is_vague(annotation):
        return annotation is inspect.Signature.empty or str(annotation) in ("Any", "typing.Any")

    vague = []
    for name, function in public_functions():
        signature = inspect.signature(function)
        keywords = [one.annotation for one in signature.parameters.values() if one.kind is one.VAR_KEYWORD]
        if is_vague(signature.return_annotation) or any(
            not str(one).startswith(("Unpack[", "typing.Unpack[", "*")) for one in keywords
        ):
            vague.append(name)
    assert vague == []


def test_every_option_is_in_one_group_and_has_a_flag():
    watching = set(options.WatchOptions.__annotations__)
    groups = [options.MODEL, options.READING, options.SYNTHETIC, options.DESTINATION, options.SETTINGS - watching]
    assert sorted(name for group in groups for name in group) == sorted(options.ALL - watching)
    assert set(flags.RUN_OPTIONS) == options.ALL - watching - {"spark", "profile"}
    choices = {field.name for field in dataclasses.fields(Choices)}
    assert set(flags.REPORT_OPTIONS) == set(options.ReportOptions.__annotations__) - watching == choices
    assert flags.DEFAULT_DB == options.DEFAULT_DB


@pytest.mark.parametrize(
    ("function", "idle"),
    [
        ("show", {"engine": "spark"}),
        ("variables", {"db": "study.duckdb"}),
        ("check", {"decimal": "comma"}),
        ("factors", {"households": 5}),
        ("diff", {"income_year": 2000}),
        ("lists", {"progress": print}),
    ],
)
def test_an_option_that_does_nothing_gets_a_warning(function, idle, caplog):
    getattr(tbsql, function)(toy.write()[0], constants={"$rate": 0.5}, **idle)
    said = [line for line in caplog.messages if "does nothing" in line]
    assert said == [f"warning: The option {next(iter(idle))} does nothing in this call of {function}."]


@pytest.mark.parametrize("command", ["check", "sql"])
def test_a_command_that_stores_nothing_warns_only_of_a_database_that_was_named(command, monkeypatch):
    monkeypatch.setenv("TBSQL_DB", "study.duckdb")
    assert "does nothing" not in cli(command, *toy.write()).stderr
    assert cli(command, *toy.write(), "--db", "study.duckdb").stderr.count("db does nothing") == 1


def test_python_gets_the_run_its_problems_and_every_table():
    found = tbsql.run_solve(toy.write()[0], "people.txt", constants={"$rate": 0.9}, vary="$rate", between=(0, 1))
    assert list(found.tables) == ["solve", "solve_trials"]
    assert found.run.scalars["$rate"] == pytest.approx(0.25)
    assert found.run.table("solve").value[0] == found.table["value"][0].as_py()


def test_csv_on_standard_output_holds_no_formula():
    cli("run", *toy.write(), "--name", "=1+1")
    assert cli("runs", "--format", "csv").stdout.splitlines()[1].startswith("'=1+1,")
    assert cli("query", 'SELECT run AS "@a", -1 AS b FROM runs', "--format", "csv").stdout == "'@a,b\n'=1+1,-1\n"


def test_burden_is_a_command_that_the_main_help_leaves_out():
    assert "burden" not in cli("--help").stdout
    assert "WORKBOOK" in cli("burden", "--help").stdout
