"""What is too deep, too long or circular is refused by name, and docs/limits.md gives the limits that hold."""

import re
from importlib import import_module
from pathlib import Path

import pytest

import tbsql
from support import ROOT, cli

LIMITS = {
    "Length of a formula": "language.formulas.MAX_LENGTH",
    "Depth of a formula": "language.formulas.MAX_DEPTH",
    "Footnotes within footnotes": "compiler.lower.formulas.evaluate.MAX_FOOTNOTE_DEPTH",
    "Lists within lists": "compiler.lower.lists.MAX_NESTING",
    "Units defined through other units": "compiler.lower.formation.MAX_UNIT_NESTING",
    "Includes within includes": "loader.systems.spine.MAX_INCLUDE_DEPTH",
    "Includes in one system": "loader.systems.spine.MAX_INCLUDES",
    "Depth of YAML": "loader.yaml_files.compose.MAX_DEPTH",
    "Values repeated by YAML aliases": "loader.yaml_files.compose.MAX_ALIASED_NODES",
    "Passes of one loop": "compiler.lower.loops.sizes.MAX_PASSES",
    "Loops within loops": "compiler.passes.loops.MAX_LOOP_NESTING",
    "Functions run, over all passes": "compiler.lower.loops.sizes.MAX_TURNS",
    "Members of a household": "engine.households.MAX_HOUSEHOLD",
}


@pytest.mark.parametrize("title", LIMITS)
def test_the_docs_give_the_limit_that_holds(title):
    module, name = LIMITS[title].rsplit(".", 1)
    stated = re.search(rf"^\| {title} \| ([0-9,]+)", (ROOT / "docs" / "limits.md").read_text("utf-8"), re.MULTILINE)
    assert int(stated[1].replace(",", "")) == getattr(import_module(f"tbsql.{module}"), name)


def adding(*functions):
    return "      - DefTu:", "".join(f"      - {function}\n" for function in functions) + "      - DefTu:"


def formula(text, footnotes="[]"):
    return "formula: tin_s / 10", f"formula: '{text}', footnotes: {footnotes}"


def loop(name, end):
    return f"Loop: {{loop_id: {name}, first_pol: bch_xx, last_pol: bch_xx, {end}}}"


def chain(depth):
    return [f"DefIl: {{name: il_{n}, {f'il_{n + 1}' if n < depth else 'yem'}: +}}" for n in range(1, depth + 1)]


REFUSALS = {
    "il_a -> il_b -> il_c -> il_a": adding(*(f"DefIl: {{name: il_{a}, il_{b}: +}}" for a, b in ("ab", "bc", "ca"))),
    "nested deeper than the limit of 100": adding(*chain(150)),
    "nested deeper than the limit of 64": formula("(" * 70 + "1" + ")" * 70),
    "Footnotes refer to themselves": formula("yem#1", "[uplim: yem#1]"),
    "footnote refers to itself": formula("amount#1", "[amount: amount#1 + 1]"),
    "at most 1,000 passes": adding(loop("a", "num_iterations: 1e9")),
    "has not ended after the limit of 1,000 passes": adding(loop("a", "breakcond: loopcount_a < 0")),
    "Loops are nested deeper than the limit of 20": adding(*(loop(f"a{n}", "num_iterations: 1") for n in range(22))),
}


@pytest.mark.parametrize("said", REFUSALS)
def test_a_refusal_names_its_cause_and_place(model, said):
    errors = cli("run", model(REFUSALS[said]), "--data", "people.txt", expect=1).stderr
    assert re.search(rf"error: system.yaml:\d+: .*{re.escape(said)}", errors)


@pytest.mark.parametrize(
    ("changes", "answer"),
    [
        ([formula("abs(" * 63 + "yem" + ")" * 63)], 1100),
        ([formula("(1 + " * 31 + "yem" + ")" * 31)], 1131),
        ([formula(" + ".join(["yem"] * 2000))], 2_200_000),
        ([adding(*chain(100)), formula("il_1")], 1100),
    ],
)
def test_what_is_just_within_a_limit_runs(model, changes, answer):
    assert tbsql.run(model(*changes), data="people.txt").persons.bch_s[0] == answer


def test_a_household_above_the_limit(model):
    system = model()
    Path("people.txt").write_text("idhh\tidperson\tyem\n" + "".join(f"9\t{n}\t1\n" for n in range(1, 2002)))
    assert "idhh 9 has 2,001 members" in cli("run", system, "--data", "people.txt", expect=1).stderr


def test_an_item_that_reaches_a_list_by_two_paths_is_shown_with_both(model):
    said = cli("check", model(("ils_origy: +, tin_s", "ils_origy: +, yem: +, tin_s")))
    assert "counts twice: ils_dispy -> ils_origy -> yem and ils_dispy -> yem" in said.output
