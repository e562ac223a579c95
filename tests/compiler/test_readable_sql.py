"""`tbsql sql`: what a reader sees, and that it is still the run."""

import re
from pathlib import Path

import duckdb
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tbsql
import toy
from support import cli

SYSTEM = """\
system: xx
year: 2020
head_income: yem
spine:
  - policy: units_xx
    functions:
      - DefTu: {{name: tu_individual, type: IND}}
      - DefTu: {{name: tu_household, type: HH}}
      - DefConst: {{$rate: {{value: 20%, description: Basic rate, source: Section 4}}, $cap: 10000#y}}
  - policy: tin_xx
    description: Income tax, on wages
    functions:
{}
  - policy: bch_xx
    description: Child benefit
    functions:
      - ArithOp: {{formula: "if(dag < 18, 55, 0)", output_var: bch_s, tax_unit: tu_individual}}
      - DefVar: {{unused: 0}}
  - policy: output_xx
    functions:
      - DefOutput: {{file: out, var: [idhh, idperson, tin_s, bch_s], tax_unit: tu_individual}}
"""


def write(*functions):
    Path("xx.yaml").write_text(SYSTEM.format("\n".join(f"      - {function}" for function in functions)))
    Path("people.txt").write_text(toy.PEOPLE)
    return "xx.yaml", "people.txt"


def arithop(formula, more="", unit="tu_individual", variable="tin_s"):
    return f'ArithOp: {{formula: "{formula}", output_var: {variable}, tax_unit: {unit}{more}}}'


PAIRS = {
    "brackets stand only where they matter": (
        [arithop("((yem * 2) + dag) - (dag - 1) * (yem + 0.5)")],
        "yem * 2 + dag - (dag - 1) * (yem + 0.5) AS tin_s",
    ),
    "the order of a sum is kept": ([arithop("yem + (dag + dwt)")], "yem + (dag + dwt) AS tin_s"),
    "a yearly constant is made monthly by name": (
        [arithop("$rate * yem", ", uplim: $cap")],
        "least(getvariable('$rate') * yem, per_month(getvariable('$cap'))) AS tin_s",
    ),
    "so is a yearly number": ([arithop("yem - 10000#y")], "yem - per_month(10000) AS tin_s"),
    "a CASE has a line for each branch": (
        [arithop("if(dag >= 65, 0, if(yem > 900, yem, dwt))")],
        """CASE
           WHEN at_least(dag, 65) THEN 0
           WHEN more_than(yem, 900) THEN yem
           ELSE dwt
       END AS tin_s""",
    ),
    "two numbers alone stay doubles": ([arithop("if(dag >= 65, 0.1, 0.7)")], "THEN 0.1e0\n           ELSE 0.7e0"),
    "only the last value has the variable's name": (
        [arithop("yem * 2"), arithop("tin_s + 1", ", description: The surcharge")],
        """yem * 2 AS tin_s_step_1,
       -- The surcharge (ArithOp, xx.yaml:14)
       tin_s_step_1 + 1 AS tin_s""",
    ),
    "an input that changes is told from the data": (
        [arithop("yem * 2", variable="yem"), arithop("yem + 1")],
        "yem_in_data * 2 AS yem,",
    ),
    "a sum over a unit is named for both": (
        [arithop("yem * 2", unit="tu_household")],
        "sum(yem ORDER BY pos) AS household_yem",
    ),
    "a schedule has a column for each band": (
        [
            "SchedCalc: {base: yem, output_var: tin_s, tax_unit: tu_individual, "
            "groups: [{band_uplim: 500, band_rate: 0.1}, {band_rate: 0.3}]}"
        ],
        "tin_s_band_1 + tin_s_band_2 AS tin_s",
    ),
    "a table is named and headed by its policy": (
        [arithop("yem * 2")],
        "-- Income tax, on wages\n-- Policy tin_xx, xx.yaml:10\nCREATE OR REPLACE TEMP TABLE income_tax AS",
    ),
    "a constant comes with its source": ([arithop("$rate * yem")], '"$rate" = 0.2e0;  -- Basic rate; Section 4'),
}


@pytest.mark.parametrize("title", PAIRS)
def test_the_sql_of_a_function(title):
    functions, sql = PAIRS[title]
    assert sql in tbsql.script(*write(*functions), policy="tin_xx")


def result(script, query, inputs=None):
    with duckdb.connect() as connection:
        if inputs is not None:
            connection.execute('CREATE SCHEMA survey; CREATE TABLE survey."our people" AS FROM inputs')
        connection.execute(script)
        return connection.sql(query).fetchall()


def rows(run):
    return list(run.persons.itertuples(index=False, name=None))


def test_a_policy_is_printed_alone():
    text = cli("sql", write(arithop("$rate * yem"))[0], "--data", "people.txt", "--policy", "BCH_xx").stdout
    assert re.findall(r"CREATE OR REPLACE TEMP (?:TABLE|MACRO) (\w+)", text) == ["less_than", "child_benefit"]
    assert "$rate" not in text
    assert "Did you mean tin_xx?" in cli("sql", "xx.yaml", "--data", "people.txt", "--policy", "tinxx", expect=1).stderr


def test_a_variable_brings_only_what_it_needs():
    files = write(arithop("$rate * yem"))
    script = tbsql.script(*files, variable="tin_s")
    assert "child_benefit" not in script
    people = duckdb.sql("SELECT idhh, idperson, 0.2e0 * yem FROM read_csv('people.txt')").fetchall()
    assert result(script, "FROM tin_s") == people
    with pytest.raises(tbsql.ModelError, match="Did you mean tin_s"):
        tbsql.script(*files, variable="tinn_s")


@pytest.mark.parametrize("form", ["script", "macro", "select"])
def test_the_sql_reads_a_table_by_name_and_refuses_its_nulls(form):
    system, data = write(arithop("$rate * yem", unit="tu_household"))
    inputs = duckdb.sql("SELECT *, 0 AS idmother, 0 AS idfather FROM read_csv('people.txt')").df()
    text = tbsql.script(system, data_table="survey.our people", macro=form == "macro", select=form == "select")
    statements = {"script": (text, "FROM out"), "macro": (text, "FROM xx()"), "select": ("FROM range(0)", text)}[form]
    assert result(*statements, inputs) == rows(tbsql.run(system, data))
    with pytest.raises(duckdb.Error, match="yem has a NULL"):
        result(*statements, inputs.assign(yem=inputs.yem.mask(inputs.index == 1)))


@pytest.mark.parametrize("system", ["teach_2024", "pt_2003", "at_1998", "fr_1998", "ch_2007"])
def test_a_built_in_script_is_tidy_and_equals_the_run_to_the_last_bit(system):
    script = tbsql.script(system, households=150)
    assert not re.findall(r"\b(?:stage|row|v|is)_\d+\b|0\.08333", script)
    assert max(map(len, script.splitlines())) <= 125
    output = re.findall(r'CREATE OR REPLACE TABLE ("\w+")', script)[0]
    assert result(script, f"FROM {output}") == rows(tbsql.run(system, households=150))


NUMBERS = st.decimals("0.001", "99999", places=3).map(str) | st.sampled_from(["7", "1000#y", "0.123456789012345"])
FORMULAS = st.recursive(
    st.sampled_from(["yem", "dag", "$rate", "$cap"]) | NUMBERS,
    lambda part: (
        st.builds("({} {} {})".format, part, st.sampled_from("+-*"), part)
        | st.builds("({} / (1 + abs({})))".format, part, part)
        | st.builds("(-{})".format, part)
        | st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), part, part)
        | st.builds("if({} {} {}, {}, {})".format, part, st.sampled_from(["<", ">=", "=", "!="]), part, part, part)
    ),
    max_leaves=14,
)


@settings(max_examples=30)
@given(st.lists(FORMULAS, min_size=3, max_size=3))
def test_no_tidying_changes_a_bit(formulas):
    files = write(arithop(formulas[0]), arithop(f"tin_s * {formulas[1]} - {formulas[2]}"))
    assert result(tbsql.script(*files), "FROM out") == rows(tbsql.run(*files))


def test_a_macro_refuses_a_null_argument():
    text = tbsql.script(*write(arithop("$rate * yem", ", lowlim: 0")), macro=True)
    wages = duckdb.sql("SELECT sum(greatest(yem, 0)) FROM read_csv('people.txt')").fetchall()[0][0]
    assert result(text, "SELECT sum(tin_s) FROM xx(rate := 0.5)") == [(pytest.approx(wages / 2),)]
    with pytest.raises(duckdb.Error, match=r"\$rate is NULL"):
        result(text, "SELECT sum(tin_s) FROM xx(rate := getvariable('never_set'))")


@pytest.mark.parametrize("file", ["people.csv", "people.parquet"])
def test_a_script_refuses_a_blank_that_came_into_its_file_later(file):
    system, _ = write(arithop("$rate * yem", ", lowlim: 0"))
    duckdb.sql(f"COPY (FROM read_csv('people.txt')) TO '{file}'")
    text = tbsql.script(system, file)
    duckdb.sql(f"COPY (SELECT * REPLACE (nullif(yem, 0) AS yem) FROM read_csv('people.txt')) TO '{file}'")
    with pytest.raises(duckdb.Error, match="yem has a NULL"):
        result(text, "FROM out")


@pytest.mark.parametrize("data", [{"data": "people.txt"}, {"data_table": "people"}])
def test_no_script_leaves_out_the_raking_of_weights(data):
    system, _ = write(arithop("yem"))
    Path("rake.yaml").write_text("reweight: {targets: [{who: dag >= 0, total: 1000}]}")
    with pytest.raises(tbsql.ModelError, match="does not rake"):
        tbsql.script(system, reforms="rake.yaml", **data)


def test_a_table_that_is_no_known_data_set_is_warned_of():
    system, _ = write(arithop("yem"))
    Path(system).write_text(Path(system).read_text() + "datasets: {survey: {income_year: 2018}}")
    text, problems = tbsql.run_script(system, data_table="xx.inputs")
    assert "with incomes of 2020" in text and "data sets include survey" in str(problems[0])
    for named in ({"data_table": "xx.inputs", "dataset": "survey"}, {"data_table": "xx.survey"}):
        text, problems = tbsql.run_script(system, **named)
        assert "with incomes of 2018" in text and "--dataset" not in str(problems)


DATED = """\
system: isle
year: 2030
years: 2029:2031
indices: {$f_p: {levels: {2029: 100}, then: 2%}}
datasets: {folk: {income_year: 2029, best_match: yes}}
tables: {fares: {file: fares.csv, source: Ferry Order}}
variables: [yem]
spine:
  - policy: amounts
    functions:
      - DefConst: {$free: {value: {2029: 9000#y}, index: $f_p}, $child: 20#w}
      - DefTu: {name: tu, type: IND}
  - policy: uprating
    functions:
      - Uprate: {dataset: "*", yem: $f_p}
  - policy: tax
    functions:
      - ArithOp: {formula: yem - $free - $child, output_var: tin_s, tax_unit: tu}
  - policy: ferry
    from: 2031
    functions:
      - Lookup:
          {table: fares, range_column: age, range_value: dag, interpolation: step, value_column: fare,
           output_var: bfe_s, tax_unit: tu}
  - policy: out
    functions:
      - DefOutput: {file: out, var: [idhh, idperson, tin_s, bfe_s], tax_unit: tu}
"""


@pytest.fixture
def dated():
    Path("isle.yaml").write_text(DATED)
    Path("fares.csv").write_text("age,fare\n0,10\n65,25\n")
    return "isle.yaml"


@pytest.mark.parametrize(
    ("policy", "year", "shown"),
    [
        ("amounts", 2030, '"$free" = 9180e0;  -- a year; 9000#y of 2029, indexed by $f_p'),
        ("uprating", 2030, "by $f_p\n       yem_in_data * 1.02 AS yem"),
        ("tax", 2030, "getvariable('$child') * (365 / 12 / 7)"),
        ("ferry", 2030, "it is not in force in 2030"),
        ("ferry", 2031, "-- The table fares. Ferry Order\n-- c1: age from; c2: age below; c3: fare."),
    ],
)
def test_a_policy_is_read_without_data_and_says_where_its_numbers_come_from(dated, policy, year, shown):
    assert shown in tbsql.script(dated, policy=policy, year=year)


def test_a_rule_of_a_later_year_is_no_slip(dated):
    assert "read before" not in str(tbsql.check(dated).problems)
    Path(dated).write_text(DATED.replace("from: 2031", "switch: off"))
    assert "bfe_s is read before" in str(tbsql.check(dated).problems)
