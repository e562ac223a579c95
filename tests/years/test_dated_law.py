import re
from fractions import Fraction

import decade
import pytest
from decade import CPI, SYSTEM, YEARS, to_ten
from hypothesis import given
from hypothesis import strategies as st

import tbsql
from flatland import file, people
from tbsql.compiler.static_check import survey
from tbsql.errors import ModelError
from tbsql.language.amounts import parse_amount
from tbsql.language.reforms.parameters import constants, row_at
from tbsql.language.system import Dataset
from tbsql.language.years import in_year
from tbsql.loader.reforms.files import apply_reforms
from tbsql.loader.systems import dump_system, load_system, parse_system

TEXT = SYSTEM.read_text()


def edited(old, new):
    assert old in TEXT
    return file(TEXT.replace(old, new), "system.yaml")


def law(year, reform="", system=SYSTEM, **values):
    return apply_reforms(load_system(system, year=year), [file(reform)] if reform else [], values)


def row(system, name):
    return row_at(system, constants(system)[name][0])


def path_of(name, reform="", system=SYSTEM):
    """The constant's number in each year, as typed."""
    return [float(parse_amount(row(law(year, reform, system), name).value).number) for year in YEARS]


def said(system):
    return "\n".join(map(str, system.warnings))


@pytest.mark.parametrize("year", [2024, 2026, 2027, 2030])
def test_a_year_runs_its_own_law_on_uprated_data(year):
    persons = tbsql.run(load_system(SYSTEM, year=year), people([0], [3000]), income_year=2024).persons
    wage = 3000 * decade.wages(year)
    assert persons.tin_s.tolist() == pytest.approx([0, decade.rate(year) * (wage - decade.allowance(year) / 12)])
    assert persons.bsa_s.tolist() == pytest.approx([decade.benefit(year) + decade.bonus(year), decade.bonus(year)])


def test_indexation_from_a_fixed_base_and_from_last_years_amount():
    assert path_of("$allowance") == [decade.allowance(year) for year in YEARS]
    assert path_of("$benefit") == [decade.benefit(year) for year in YEARS]


@pytest.mark.parametrize(("rounding", "expected"), [("round_down", 1030), ("round_up", 1030), ("round", 1030)])
def test_a_last_bit_does_not_decide_the_rounding(rounding, expected):
    text = TEXT.replace("12345#y}, index: $f_cpi, round:", f"1000#y}}, index: $f_wage, {rounding}:").replace("5%", "3%")
    assert row(load_system(file(text, "system.yaml"), year=2025), "$allowance").value == f"{expected}#y"


@given(st.sampled_from(YEARS), st.sampled_from(YEARS))
def test_the_law_does_not_depend_on_the_income_year_or_on_the_year_first_loaded(year, other):
    system = load_system(SYSTEM, year=year)
    found = survey(system, Dataset("d", other)).constants
    assert found["$allowance"] == pytest.approx(decade.allowance(year) / 12)
    assert (found["$benefit"], found["$rate"]) == (decade.benefit(year), decade.rate(year))
    assert in_year(load_system(SYSTEM, year=other), year) == system == parse_system(dump_system(system))


def test_each_dated_value_has_its_source():
    assert [row(law(year), "$rate").source for year in (2027, 2028)] == ["Act of 2023", "Act of 2027"]


@pytest.mark.parametrize(
    ("reform", "name", "expected"),
    [
        ("set: {$rate: {2027: 21%, 2029: 23%}}", "$rate", [20, 20, 20, 21, 21, 23, 23]),
        ("from: 2025\nuntil: 2026\nset: {$rate: 30%}", "$rate", [20, 30, 30, 20, 22, 22, 22]),
        ("from: 2027\nset: {$rate: $rate + 1%}", "$rate", [20, 20, 20, 21, 23, 23, 23]),
        ("set: {$rate: 25%}", "$rate", [25] * 7),
        ("set: {'$rate[2030]': 25%}", "$rate", [20, 20, 20, 20, 22, 22, 25]),
        ("set: {$surtax: {2026: 2%, 2028: 0%}}", "$surtax", [0, 0, 2, 2, 0, 0, 0]),
        ("from: 2026\nmeasures: {a: {until: 2026, set: {$surtax: 1%}}, b: {from: 2030, set: {$surtax: 3%}}}",
         "$surtax", [0, 0, 1, 0, 0, 0, 3]),
    ],
)  # fmt: skip
def test_reforms_in_time(reform, name, expected):
    assert path_of(name, reform) == expected


def test_a_new_amount_is_indexed_onwards_and_a_freeze_is_not_made_up():
    before = [decade.allowance(year) for year in (2024, 2025, 2026)]
    new = "from: 2027\nset: {$allowance: 15000#y}\n"
    assert path_of("$allowance", new) == before + [to_ten(Fraction(15000 * CPI[y], 109)) for y in range(2027, 2031)]
    freeze = "index: {$allowance: {2028: none, 2030: $f_cpi}}"
    assert path_of("$allowance", new + freeze) == [*before, 15000, 15000, 15000, to_ten(Fraction(15000 * 117, 114))]
    held = decade.allowance(2027)
    assert path_of("$allowance", freeze) == [*before, held, held, held, to_ten(Fraction(held * 117, 114))]


def test_a_freeze_leaves_a_stated_value_and_says_so():
    freeze = "index: {$rate: {2027: none}}"
    assert "The law states a value of $rate" in said(law(2028, freeze))
    assert path_of("$rate", "set: {$rate: {2026: 20%}}\n" + freeze) == [20] * 7


def test_another_index_and_the_same_one():
    start = decade.allowance(2026)
    later = [to_ten(start * Fraction(103, 100) ** n) for n in (1, 2, 3, 4)]
    assert path_of("$allowance", "from: 2027\nindex: {$allowance: $f_wage}")[3:] == later
    assert path_of("$allowance", "from: 2027\nindex: {$allow*: $f_cpi}") == path_of("$allowance")


def test_a_relative_change_starts_from_that_years_amount():
    start = decade.allowance(2028) + 500
    found = path_of("$allowance", "from: 2028\nset: {$allowance: $allowance + 500#y}")
    assert found[4:] == [to_ten(Fraction(start * CPI[year], 112)) for year in (2028, 2029, 2030)]


def test_a_rate_of_growth_moves_later_years_and_the_amounts_that_follow_them():
    system = law(2030, "indices: {$f_cpi: {growth: {2029: 10%}}}")
    level = Fraction(112 * 11 * 117, 10 * 114)
    assert system.indices["$f_cpi"][2030] == pytest.approx(level)
    assert row(system, "$allowance").value == f"{to_ten(12345 * level / 100)}#y"


def test_a_series_may_be_shared_and_go_on_at_its_last_rate():
    file("$f_wage: {levels: {2024: 200}, growth: {2025: 10%}, then: last, source: a forecast}", "shared.yaml")
    text = re.sub(r"indices:\n  (.*)\n.*\n", r"indices:\n  - shared.yaml\n  - \1\n", TEXT)
    levels = load_system(file(text, "system.yaml")).indices["$f_wage"]
    assert levels == pytest.approx({year: 200 * 1.1 ** (year - 2024) for year in YEARS})


def test_weights_by_year():
    system = edited("spine:", "datasets: {survey: {income_year: 2024, weights: w<year> / 100}}\nspine:")
    frame = people([0], [0], w2025=[300, 400], w2027=[500, 600])
    for year, dataset, expected in ((2025, "survey", [3, 4]), (2027, "survey", [5, 6]), (2027, "other", [1, 1])):
        assert tbsql.run(load_system(system, year=year), frame, dataset=dataset).persons.dwt.tolist() == expected


@pytest.mark.parametrize(
    ("old", "new", "year", "message"),
    [
        ("2026", "2026", 2031, "covers 2024 to 2030, and cannot run 2031"),
        ("years: 2024:2030\n", "", 2025, "the law of 2026 alone"),
        ("years: 2024:2030", "years: 2027:2030", None, "not among its `years`"),
        ("years: 2024:2030", "years: soon", None, "not a range of years"),
        (", 2030: 117", "", 2030, r"\$allowance follows \$f_cpi, which has no value above 0 for 2030.*then"),
        (", then: 3%", "", 2027, r"\$f_wage has no value for 2027"),
        ("2026: 4%", "2027: 4%", None, "no value for 2026"),
        ("2026: 4%", "2026: 4", None, "must be a rate of growth"),
        ("{2024: 20%, ", "{2025: 20%, ", 2024, r"\$rate has no value in 2024"),
        ("{2024: 20%, ", "{2024-04-06: 20%, ", None, "is not a year"),
        ("{2024: 12345#y}", "12345#y", None, "its value has no year"),
        ("index: $f_cpi, round", "index: $f_cip, round", None, r"Did you mean \$f_cpi"),
        ("round: 10", "round: ten", None, "an amount above 0"),
        ("until: 2026", "until: 2024", None, "before it starts"),
    ],
)
def test_refusals(old, new, year, message):
    with pytest.raises(ModelError, match=message):
        load_system(edited(old, new), year=year)


def test_a_reformed_system_cannot_be_moved_to_another_year():
    with pytest.raises(ModelError, match="applied for 2026"):
        in_year(law(2026, "from: 2027\nset: {$rate: 1%}"), 2027)


RULE = "add: {to: benefit, functions: [{ArithOp: {%s, formula: 1, output_add_var: bsa_s, tax_unit: tu_person}}]}"


@pytest.mark.parametrize(
    ("reform", "message"),
    [
        ("from: 2027\nset: {$rate: 1%}", "reform starts in 2027, so it is not yet in force in 2026"),
        ("until: 2025\nset: {$rate: 1%}", "ends in 2025, so it is no longer in force in 2026"),
        ("set: {$rate: {2027: 1%}}", "The change to $rate starts in 2027"),
        ("index: {$allowance: {2027: none}}", "The change to $allowance starts in 2027"),
        (RULE % "from: 2027", "benefit/ArithOp[2] starts in 2027"),
        (RULE % "run_cond: GetSystemYear >= 2027 & dag > 1", "is not in force in 2026"),
    ],
)
def test_what_is_not_in_force_says_so(reform, message):
    (warning,) = law(2026, reform).warnings
    assert message in warning.message
    assert warning.caveat
    assert not law(2025 if "until" in reform else 2027, reform).warnings


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("$benefit", "$benefit + 5%", "$benefit * (1 + 5%)"),
        ("$benefit", "+5%", "$benefit * (1 + 5%)"),
        ("$benefit", "-5%", "$benefit * (1 - 5%)"),
        ("$benefit", "+20", "$benefit + 20"),
        ("$benefit", "$benefit * 5%", "$benefit * (1 + 5%)"),
        ("$benefit", "400#y", "400#m"),
        ("$rate", "$rate + 1", "write 1%"),
        ("$rate", "0.25%", "leave out the per cent sign"),
        ("$allowance", "$allowance + 1000", "write 1000#y"),
        ("$allowance", "1000 + $allowance", "write 1000#y"),
        ("$f_cpi[2026]", "1.03", "An index takes levels"),
        ("$f_cpi[2026]", "3%", "An index takes levels"),
    ],
)
def test_a_likely_slip_is_named(name, value, message):
    assert message in said(law(2026, **{name: value}))


@pytest.mark.parametrize(
    ("name", "value"),
    [("$benefit", "$benefit * 105%"), ("$benefit", "$benefit + 20"), ("$benefit", "4800#y"), ("$rate", "$rate - 0.01"),
     ("$rate", "$rate + 1%"), ("$rate", "0.25"), ("$allowance", "$allowance + 100#m"), ("$f_cpi[2026]", "110")],
)  # fmt: skip
def test_a_sound_change_is_not(name, value):
    assert not said(law(2026, **{name: value}))


@pytest.mark.parametrize("value", ["1200#m", "3600#q", "1200", "600#m + 7200#y"])
def test_an_amount_restated_in_another_period_is_rounded_to_the_same_money(value):
    reform = f"from: 2027\nset: {{$allowance: {value}}}"
    yearly = [12 * parse_amount(row(law(year, reform), "$allowance").value).monthly for year in (2028, 2030)]
    assert yearly == pytest.approx([to_ten(Fraction(14400 * CPI[year], CPI[2027])) for year in (2028, 2030)])


def test_rounding_survives_two_restatements_and_a_yearly_system():
    twice = "set: {$allowance: {2026: 1000#m, 2027: 14400#y}}"
    assert path_of("$allowance", twice)[-1] == to_ten(Fraction(14400 * CPI[2030], CPI[2027]))
    yearly = edited("year: 2026\n", "year: 2026\nperiod: year\n")
    monthly = path_of("$allowance", "from: 2027\nset: {$allowance: 1200#m}", yearly)[-1]
    assert 12 * monthly == pytest.approx(to_ten(Fraction(14400 * CPI[2030], CPI[2027])))


@pytest.mark.parametrize(
    ("reform", "advice"),
    [
        ("indices: {$f_cpi: {then: 4%}}", "Give the first year of the new rate"),
        ("from: 2027\nindex: {$allowance: frozen}", "For a freeze, write `none`"),
        ("set: {bonus/until: 2030}", "`switch` it on or off"),
    ],
)
def test_a_reform_in_time_that_cannot_be_meant_says_what_to_write(reform, advice):
    with pytest.raises(ModelError, match=advice):
        law(2028, reform)


def test_a_pattern_indexes_money_and_leaves_rates_and_ages():
    system = edited("$surtax: 0%", "$surtax: 0%\n          $age: 18\n          $cap: 109#m")
    reformed = law(2030, 'from: 2028\nindex: {"$*": $f_cpi}', system)
    assert [row(reformed, name).value for name in ("$rate", "$age", "$cap")] == ["22%", "18", "117#m"]
    assert "not taken for money, or indexed: $age." in said(reformed)
    assert "$rate" not in said(law(2030, 'from: 2027\nindex: {"$*": none}'))
    with pytest.raises(ModelError, match="names no amount of money"):
        law(2030, "from: 2028\nindex: {$ra*: $f_cpi}")


def test_a_freeze_written_after_a_relative_rise_says_that_it_comes_too_late():
    rise, freeze = "set: {$allowance: $allowance + 500#y}\n", "index: {$allowance: none}\n"
    late, early = (law(2029, f"from: 2027\n{edits}") for edits in (rise + freeze, freeze + rise))
    assert row(late, "$allowance").value == f"{decade.allowance(2027) + 500}#y"
    assert "write `index` before `set`" in said(late)
    assert row(early, "$allowance").value == f"{decade.allowance(2026) + 500}#y"
    assert not said(early)
