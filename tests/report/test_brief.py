"""A brief on the flat tax, whose every figure can be worked out apart, in each of its formats."""

import csv
import html
import io
import re
import shlex
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import docx
import numpy as np
import pytest

import tbsql
from flatland import SYSTEM, benefits, crowd, file, people, tax, weights
from support import cli
from tbsql.analysis.brief.finding import money, rounded
from tbsql.analysis.fonts import missing_font

HOSTILE = "<script>alert(1)</script> &amp; #read(\"x\") 'q' $x$ *a* _b_ {{ 1 }} Ελλάδα Русский"
PACKAGE = f"""
description: >-
  {HOSTILE}
measures:
  "=Rate <b>#1</b>": {{set: {{$rate: 30%}}}}
  Allowance: {{set: {{$allowance: 8400#y}}}}
  Benefit: {{set: {{$benefit: 700#m}}}}
"""
PEOPLE = crowd(300)


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    package = tmp_path_factory.mktemp("brief") / "package.yaml"
    package.write_text(PACKAGE, encoding="utf-8")
    options = {"replicates": 20, "period": "year", "hide_under": 15, "responses": "substitution=0.2"}
    return tbsql.compare(SYSTEM, package, data=PEOPLE, template="brief", **options)


def table(report, title):
    (part,) = (part for part in report.brief.parts if part.title == title)
    return [list(line.cells) for line in part.bands[0].blocks[0].lines]


def charted(report, name):
    return list(csv.DictReader(io.StringIO(report.charts[name].csv())))


def gains():
    """Each household's, for a year."""
    taxes = (tax(PEOPLE.yem) - tax(PEOPLE.yem, 0.3, 700)).groupby(PEOPLE.idhh).sum()
    return 12 * (taxes + benefits(PEOPLE, 700) - benefits(PEOPLE))


def test_it_says_what_changes(report):
    assert [line[2:] for line in table(report, "What changes")] == [
        ["25%", "30%"],
        ["6,000 a year", "8,400 a year"],
        ["600 a month", "700 a month"],
    ]


def test_the_cost_and_the_winners(report):
    (total,) = (row for row in report.scorecard.rows if row.measure == "total")
    assert total.static == pytest.approx(gains() @ weights(PEOPLE))
    winners, losers = (np.average(sign * gains() > 1e-9, weights=weights(PEOPLE)) for sign in (1, -1))
    assert f"Of all households, {winners:.0%} gain and {losers:.0%} lose" in report.brief.finding
    assert "an assumed elasticity of 0.2 (substitution)" in " ".join(report.text().split())


@pytest.mark.parametrize("name", ["gains-in-cash", "gains-as-share"])
def test_the_stacked_measures_add_up_in_every_decile(report, name):
    rows = charted(report, name)
    assert {"'=Rate <b>#1</b>", "Allowance", "Benefit"} < {row["series"] for row in rows}
    for decile in range(1, 11):
        *parts, net = (float(row["value"] or 0) for row in rows if row["group"] == str(decile))
        assert sum(parts) == pytest.approx(net)


def test_the_deciles_gains_are_for_the_period_asked_for(report):
    figures = report.study.baseline.figures
    homes = {key.category: one.value for key, one in figures.items() if key[::3] == ("households", "decile")}
    nets = (row for row in charted(report, "gains-in-cash") if row["series"] == "Net gain")
    assert sum(float(row["value"]) * homes[row["group"]] for row in nets) == pytest.approx(gains() @ weights(PEOPLE))
    assert "a year" in report.charts["gains-in-cash"].unit


def test_a_measure_that_reaches_few_in_a_decile_is_not_shown_there(report):
    few = [one for one in report.scorecard.deciles if 0 < one.households < 15 and one.measure != "total"]
    shown = {(row["group"], row["series"].lstrip("'")): row["value"] for row in charted(report, "gains-in-cash")}
    assert few
    assert all(shown[str(one.decile), one.measure] == "" for one in few)


def test_example_families(report):
    (earnings, _, gain), *_ = (line[1:] for line in table(report, "Example families") if line[0] == "Single person")
    wage = float(earnings.replace(",", "")) / 12
    benefit = max(700 - 0.4 * wage, 0) - max(600 - 0.4 * wage, 0)
    assert float(gain.replace(",", "")) == pytest.approx(12 * (tax(wage) - tax(wage, 0.3, 700) + benefit), abs=0.5)


def test_each_family_has_a_thinner_line_than_the_one_under_it(report):
    paths = ElementTree.fromstring(report.charts["example-families"].svg()).iterfind(".//{*}path")
    widths = [float(one.get("stroke-width")) for one in paths if one.get("aria-roledescription") == "line mark"]
    assert len(widths) > 2
    assert max(np.diff(widths)) < -1


def test_text_stays_text_in_the_page_and_its_charts(report):
    page = report.html()
    assert not re.search("<script|<b>#1", page)
    assert HOSTILE in html.unescape(page)
    chart = ElementTree.fromstring(report.charts["gains-in-cash"].svg())
    assert "=Rate <b>#1</b>" in chart.itertext()


def test_text_stays_text_in_word(report):
    document = docx.Document(io.BytesIO(report.docx()))
    assert HOSTILE in [paragraph.text for paragraph in document.paragraphs]
    assert "=Rate <b>#1</b>" in [cell.text for one in document.tables for cell in one.columns[0].cells]
    headings = [paragraph.text for paragraph in document.paragraphs if paragraph.style.name == "Heading 1"]
    assert headings == [
        *("What changes", "What it costs", "Who gains and who loses", "Poverty and inequality"),
        *("Work incentives", "Example families", "Data and method"),
    ]


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler's pdftotext")
def test_text_stays_text_in_a_pdf_of_a_few_pages(report):
    text = subprocess.run(
        ["pdftotext", report.write("brief.pdf"), "-"], capture_output=True, check=True
    ).stdout.decode()
    assert HOSTILE in " ".join(text.split())
    assert text.count("\f") in (2, 3)


def test_a_reform_that_reaches_few_households_shows_nothing_of_them():
    frame = crowd(60).assign(yse=lambda rows: np.where(rows.idhh < 4, 5000.0, 0))
    reform = file("set: {'@flat/formula': $rate * (ils_earns - $allowance) + 0.1 * yse}")
    found = tbsql.compare(SYSTEM, reform, data=frame, template="brief", replicates=0)
    assert "too few households" in found.brief.finding
    assert table(found, "What it costs") == [["Total", "hidden"]]
    assert not found.charts


@pytest.mark.parametrize("method", ["shapley", "stacked"])
def test_a_part_that_comes_only_from_an_interaction_rests_on_its_own_households(method):
    """The surtax needs both measures, and only three households have the profits that it falls on."""
    frame = crowd(200).assign(yse=lambda rows: np.where(rows.idhh < 4, 5000.0, 0))
    reform = file(
        "define: {$on: 0}\nmeasures:\n"
        "  base: {set: {$on: 1, $sic: 12%}}\n"
        "  rate: {set: {'@flat/formula': $rate * (ils_earns - $allowance) + 0.1 * $on * yse}}"
    )
    found = tbsql.compare(SYSTEM, reform, data=frame, template="brief", replicates=0, method=method)
    reached = {
        name: sum(g.households for g in found.scorecard.deciles if g.measure == name) for name in ("base", "rate")
    }
    pays = frame.yem > 0 if method == "stacked" else (frame.yem > 0) | (frame.yse > 0)
    assert reached == {"base": frame.idhh[pays].nunique(), "rate": 3}
    assert table(found, "What it costs")[1] == ["Rate", "hidden"]


def test_one_earner_at_a_cliff_does_not_make_the_mean_rate():
    frame = people(*([wage] for wage in [*range(2000, 2029), 2999]))
    reform = file("set: {bsa_s/formula: 2000 * (ils_earns < 3000)}")
    found = tbsql.compare(SYSTEM, reform, data=frame, template="brief", replicates=0, hide_under=0)
    assert table(found, "Work incentives")[-1][1:3] == ["35.0%", f"{(29 * 0.35 + 1) / 30:.1%}"]


def test_regions_that_the_system_does_not_read():
    frame = PEOPLE.assign(drgn1=PEOPLE.idhh % 2 + 1, coast=PEOPLE.idhh % 3)
    gain = (tax(frame.yem) - tax(frame.yem, 0.3)).groupby(frame.idhh).sum()
    for by, name, count in ((None, "gains-by-region", 2), ("coast", "gains-by-coast", 3)):
        found = tbsql.compare(SYSTEM, constants={"$rate": "30%"}, data=frame, template="brief", replicates=0, by=by)
        groups = [gain.index % count == n for n in range(count)]
        expected = [np.average(gain[group], weights=weights(frame)[group]) for group in groups]
        assert sorted(float(row["value"]) for row in charted(found, name)) == pytest.approx(sorted(expected))


def test_characters_that_no_font_has_get_a_warning(report):
    assert report.missing_font() is None
    unknown = next((one for one in "中한\U00016fe1\U0001b170\U00030000" if missing_font(one)), None)
    assert unknown, "no machine has fonts for all of these"
    PEOPLE.head(80).to_csv("people.csv", index=False)
    words = ["--set", "$rate=30%", "--data", "people.csv", "--replicates", 0, "--title", f"Tax {unknown}"]
    result = cli("compare", SYSTEM, *words, "--template", "brief", "--output", "brief.pdf")
    assert f"No font on this machine has {unknown}" in result.stderr


def test_a_few_old_people_hide_only_their_own_poverty_rate():
    frame = crowd(100).assign(dag=lambda rows: np.where(rows.idhh < 4, 70, 40))
    found = tbsql.compare(SYSTEM, constants={"$rate": "30%"}, data=frame, template="brief", replicates=0)
    before = {line[0]: line[1] for line in table(found, "Poverty and inequality")}
    assert before["People of 65 or over"] == "hidden"
    assert before["Poverty rate"].endswith("%")


def test_the_command_at_the_foot_makes_the_same_brief():
    words = ["teach", "--set", "$tax_rate=20%", "--years", "2026:2027", "--households", 100, "--replicates", 0]
    cli("compare", *words, "--template", "brief", "--output", "brief.html")
    page = html.unescape(Path("brief.html").read_text("utf-8"))
    assert "2026 to 2027" in page
    command = shlex.split(re.search("<code>(.*)</code>", page)[1])
    assert sorted(command) == sorted(["tbsql", "compare", *map(str, words), "--template", "brief", *command[-2:]])


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["teach_2025", "--template", "brief"], "takes one system"),
        (["--set", "$tax_rate=20%", "--template", "brief", "--scale", "oecd"], "does not take --scale"),
        (["--set", "$tax_rate=20%", "--output", "report.pdf"], "Only a brief"),
    ],
)
def test_refusals(words, said):
    result = cli("compare", "teach_2024", *words, expect=2 if "report.pdf" in words else 1)
    assert said in result.stderr


def test_a_figure_has_the_digits_that_its_interval_supports():
    assert [rounded(1234.5, margin) for margin in (None, 40, 400, 40_000)] == ["1,230", "1,230", "1,200", "1,000"]
    assert money(-2.2371e9, "EUR", 0.5e9) == "EUR 2.2 billion"
    assert money(999_800, "") == "1.00 million"
