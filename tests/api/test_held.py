"""Held data answer as a fresh run and its report do."""

import pytest

import tbsql

SMALL = {"households": 600}
REFORM = {"from": 2027, "set": {"$tax_rate": "25%", "$bch_first": "150#m"}}


@pytest.fixture(scope="module")
def held():
    with tbsql.hold("teach", **SMALL) as held:
        yield held


@pytest.fixture
def file(tmp_path):
    (tmp_path / "reform.yaml").write_text("from: 2027\nset:\n  $tax_rate: 25%\n  $bch_first: 150#m\n")
    return tmp_path / "reform.yaml"


def test_every_headline_figure_is_the_full_reports(held, file):
    def figures(report):
        names = ("indicator", "variable", "variant", "breakdown", "category")
        return {
            (row["baseline"] is None, *map(row.get, names), part): row[part]
            for row in report.records(to_send=True)
            for part in ("value", "change", "relative_change")
            if row[part] is not None
        }

    found = held.headline(REFORM, year=2028)
    full = tbsql.compare("teach", file, year=2028, reforms_alone=False, **SMALL)
    ours, theirs = figures(found), figures(full)
    assert len(ours) > 80
    for key, figure in ours.items():
        assert figure == pytest.approx(theirs[key], rel=1e-8, abs=1e-9), key  # incomes are summed in millionths
    assert found.net_cost == pytest.approx(-full.to_dict()["in_depth"]["net_budget_effect"], rel=1e-9)
    assert found.gains[-1] < 0 < found.gains[0] and found.gini[1] < found.gini[0]
    assert "synthetic" in found.text()


def test_a_file_its_text_and_its_keys_give_a_fresh_runs_persons(held, file):
    fresh = tbsql.run("teach", reforms=[file], year=2028, **SMALL).persons
    for reform in (file, file.read_text(), REFORM):
        assert held.run(reform, year=2028).persons.equals(fresh)


def test_a_reform_comes_on_top_of_the_baselines_constants():
    with tbsql.hold("teach_2024", constants={"$bch_first": "200#m"}, households=50) as held:
        assert held.run("set: {$bch_first: $bch_first + 10#m}").scalars["$bch_first"] == 210
    with pytest.raises(tbsql.ModelError, match="no longer held"):
        held.run()


def test_a_reform_that_reaches_a_few_households_shows_no_figure(held):
    found = held.headline("shock: {who: idhh = 7, set: {yem: yem + 5000}}")
    assert found.net_cost is None and found.winners is None
    assert "fewer than" in found.text()


@pytest.mark.parametrize(
    "text",
    [
        "include: {}",
        "indices: {}",
        "reweight: {}",
        "swap: {{policy: a, from: {}}}",
        "swap: {{policy: a, from: teach, project: {}}}",
    ],
)
def test_a_reform_in_text_can_name_no_file(held, file, text):
    for path in (file, file.with_name("absent.yaml")):
        with pytest.raises(tbsql.ModelError, match="cannot name one"):
            held.system(text.format(path))


@pytest.mark.parametrize("system", ["teach", "pt_2003", "fr_1998"])
def test_every_parameter_can_be_set_under_its_name(system):
    listed = tbsql.parameters(system)
    assert listed.name.is_unique
    amounts = listed.dropna(subset="number")
    changed = tbsql.parameters(system, constants={row.name: f"77{row.suffix}" for row in amounts.itertuples()})
    assert set(changed.set_index("name").number[amounts.name]) == {77}


def test_one_household_before_and_after():
    parent = {"type": "lone_parent", "household": {"adult": {"yem": 3000}}}
    found = tbsql.household("teach_2024", parent, constants={"$bch_first": "120#m"})
    amounts = found.amounts.set_index("variable")
    assert list(amounts.loc["bch_s", ["before", "after"]]) == [
        80 + 100 + 40,
        120 + 100 + 40,
    ]  # two children, and a lone parent
    parts = amounts.drop("ils_dispy")
    assert (parts.factor * parts.after).sum() == pytest.approx(amounts.after["ils_dispy"])
    assert tbsql.explain(found.runs[-1], household=1, variable="bch_s").value[0] == 260


@pytest.mark.parametrize("value", [None, float("nan"), float("inf")])
def test_a_constant_that_is_no_amount_is_refused(held, value):
    with pytest.raises(tbsql.ModelError, match=rf"The value of \$tax_rate is {value}"):
        held.system(set={"$tax_rate": value})


def test_false_is_0_and_a_number_is_no_reform(held):
    assert not held.run(set={"$tax_rate": False}, year=2024).persons.tin_s.any()
    with pytest.raises(tbsql.ModelError, match="A reform is a file, not 0"):
        held.headline(0.2)


def test_a_budget_that_does_not_add_up_is_said(held):
    assert "does not add up" in held.headline("lists: {ils_dispy: {bch_s: +}}").text()  # paid once, and counted twice
    assert "does not add up" not in held.headline(REFORM, year=2028).text()
