"""What all commands share: help, completion, exit codes and printing."""

import json
import math
import os
import shlex
import subprocess
import sys

import pytest

import toy
from support import cli
from tbsql.cli.app import COMMANDS, load_command
from tbsql.cli.printing import print_problems, print_table
from tbsql.errors import Problem

NAMES = [name for group in COMMANDS.values() for name in group]


def python(code, **environment):
    done = subprocess.run([sys.executable, "-c", code], env=os.environ | environment, capture_output=True, text=True)
    assert "Traceback" not in done.stderr
    return done.stdout


@pytest.mark.parametrize("name", NAMES)
def test_each_command_has_an_example_whose_options_exist(name):
    examples = [line.strip() for line in cli(name, "--help").stdout.partition("Example")[2].splitlines()]
    own = [shlex.split(line, comments=True) for line in examples if line.startswith(f"tbsql {name}")]
    flags = {flag for option in load_command(name).params for flag in (*option.opts, *option.secondary_opts)}
    assert own
    assert {word for line in own for word in line if word.startswith("--")} <= flags


def test_help_imports_nothing_heavy():
    code = (
        "import atexit, sys; from tbsql.cli.app import app; atexit.register(lambda: print(*sys.modules)); app(['-h'])"
    )
    said = python(code)
    assert all(f"  {name} " in said for name in NAMES)
    assert not {"duckdb", "pandas", "pyarrow", "numpy", "jinja2", "rich"} & set(said.split())


@pytest.mark.parametrize(
    ("typed", "offered"), [("tbsql swe", "sweep"), ("tbsql run pt_", "pt_2003"), ("tbsql run x --inc", "--income-year")]
)
def test_the_shell_completes(typed, offered):
    asked = {"_TBSQL_COMPLETE": "complete_bash", "COMP_WORDS": typed, "COMP_CWORD": str(typed.count(" "))}
    assert python("from tbsql.cli.app import app; app(prog_name='tbsql')", **asked).split() == [offered]


@pytest.mark.parametrize(
    "words",
    [
        ["--nothing"],
        ["--set", "=0.3"],
        ["--set", "$rate=1", "--set", "$RATE=2"],
        ["--switch", "takeup"],
        ["--threads", "0"],
        ["--memory-limit", "2"],
        ["--engine", "stata"],
    ],
)
def test_a_wrong_call_exits_with_2(words):
    assert words[0] in cli("run", *toy.write(), *words, expect=2).stderr


def test_a_refusal_exits_with_1_and_prints_no_result():
    result = cli("run", toy.write()[0], "--data", "nowhere.txt", expect=1)
    assert "nowhere.txt" in result.stderr
    assert not result.stdout


def test_a_message_is_one_line_and_commands_no_terminal(capsys):
    print_problems([Problem("error", "[bold]" + "word " * 60 + "\x1b[2J")])
    assert capsys.readouterr().err == "error: [bold]" + "word " * 60 + "\\x1b[2J\n"


def test_a_table_as_text_aligns_numbers_and_keeps_ids_whole(capsys):
    print_table(["id", "name", "rate"], [(987654321987654321, "a\nb", 0.25), (7, None, None)])
    assert capsys.readouterr().out.splitlines() == [
        "                id  name    rate",
        "------------------  ----  ------",
        "987654321987654321  a\\nb  0.2500",
        "                 7",
    ]


def test_json_has_no_nan(capsys):
    print_table(["x"], [(math.nan,), (0.1 + 0.2,)], "json")
    assert json.loads(capsys.readouterr().out) == [{"x": None}, {"x": 0.1 + 0.2}]


@pytest.mark.parametrize(
    ("command", "needless"),
    [
        ("show", {"duckdb", "pyarrow", "tbsql.compiler"}),
        ("check", {"duckdb", "pyarrow"}),
    ],
)
def test_a_command_on_a_model_starts_without_the_engine(command, needless):
    code = "import atexit, sys; from tbsql.cli.app import app; atexit.register(lambda: print(*sys.modules))"
    assert not needless & set(python(f"{code}; app(['{command}', 'teach_2024'])").split())
