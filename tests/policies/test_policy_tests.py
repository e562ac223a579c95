"""What holds for every built-in system."""

import pytest

import tbsql
from tbsql.loader.systems import builtin_systems

pytestmark = pytest.mark.parametrize("system", builtin_systems())


def test_its_yaml_tests_pass(system):
    checks = tbsql.test(system)
    assert len(checks) > 10
    assert checks.passed.all(), checks[~checks.passed].to_string()


def test_every_instrument_has_recipients_in_its_synthetic_population(system):
    run = tbsql.run(system, households=5000)
    simulated = run.persons.filter(regex="^(?!sel_s).*_s$")  # sel_s is Elig's default flag, not an instrument
    assert simulated.shape[1] > 5
    assert [name for name in simulated if not simulated[name].any()] == []
    if system != "us":  # whose data sets say that the many rarer lines of its forms are 0
        assert run.simulation.missing == ()
