"""Extensions that overlap in every way, against the answers of the real engine (3.8.9)."""

import random

import pytest
from xml_projects import add, part, row, system, write_project

from tbsql.errors import ModelError
from tbsql.language.spine import running, values
from tbsql.loader.systems import load_system

# Its tin_s for each seed. Two bits tell of each function whether it ran, and whether with its last parameter.
ANSWERS = [
    2199031644160,
    9437184,
    185441655463936,
    35184372088832,
    4432406249472,
    105553116266496,
    139619991552,
    34376515616,
    32800,
    140874927308832,
    536871040,
    4294967296,
    17179869200,
    256,
    41919015026696,
    0,
    34363933696,
    0,
    43981010894848,
    34359885824,
    149533581377600,
    4194304,
    137582231552,
    8589971456,
]


def tangled_project(seed):
    rng = random.Random(seed)
    extensions = {name: rng.choice(["on", "off", "n/a"]) for name in "ABC"}

    def members():
        return {name: rng.random() < 0.4 for name in "ABC" if rng.random() < 0.3}

    def function(number):
        values = row("val", "0"), row("val", 4**number), row("val", 2 * 4**number, members=members())
        rows = *values, row("output_add_var", "tin_s"), row("tax_unit", "tu_i")
        return part("Max", *rows, Switch=rng.choice(["on", "on", "off", "switch", "n/a"]), members=members())

    def policy(number):
        functions = [function(3 * number + rank) for rank in range(3)]
        switch = rng.choice(["on", "on", "off", "toggle", "n/a"])
        return part(f"p{number}_xx", *functions, Switch=switch, members=members())

    return write_project("project", system(*map(policy, range(8))), extensions=extensions)


def total(loaded):
    functions = [function for _, function in running(loaded) if function.kind == "Max"]
    return sum(max(map(int, values(function, "val"))) for function in functions)


@pytest.mark.parametrize(("seed", "answer"), list(enumerate(ANSWERS)))
def test_votes_of_overlapping_extensions(seed, answer):
    assert total(load_system("XX_2020", project=tangled_project(seed))) == answer


def switched(setting, **options):
    write_project("project", system(part("a_xx", add("1"), members={"CBS": False})), extensions={"CBS": setting})
    return load_system("XX_2020", project="project", **options)


@pytest.mark.parametrize("name", ["CBS", "cbs", "Long CBS"])
def test_the_user_beats_the_default(name):
    assert switched("off").policies[1].switch == "off"
    assert switched("off", switches={name: True}).policies[1].switch == "on"


def test_a_local_extension_that_is_absent_stays_so_aloud():
    loaded = switched("n/a", switches=["CBS=on"])
    assert loaded.policies[1].switch == "off"
    assert "CBS=on is ignored" in str(loaded.warnings[0])


@pytest.mark.parametrize(
    ("switches", "said"),
    [(["CBX=on"], "no extension CBX. Did you mean CBS"), (["CBS=of"], "on or off"), (["CBS=on", "cbs=off"], "both")],
)
def test_a_misspelt_switch_is_an_error(switches, said):
    with pytest.raises(ModelError, match=said):
        switched("off", switches=switches)
