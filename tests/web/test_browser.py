"""Each job of the app, done in Chromium. The figures on screen are set against the command line's."""

import json
import re
import shlex
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlencode

import openpyxl
import pytest

pytest.importorskip("fastapi", reason="needs the extra `app`")

from playwright.sync_api import expect, sync_playwright

import tbsql
from support import SHARED, cli, shared

pytestmark = pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")

SMALL = ("--households", "400")
PATIENCE = 120_000  # milliseconds, for a busy machine
expect.set_options(timeout=PATIENCE)


@contextmanager
def serving(folder, *words):
    command = [sys.executable, "-m", "tbsql", "serve", *map(str, words), "--port", "0"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield re.search(r"http://127.0.0.1:\d+", process.stdout.readline())[0]
        finally:
            process.terminate()


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return tmp_path_factory.mktemp("app") / "tbsql.duckdb"


@pytest.fixture(scope="module")
def app(db):
    with serving(db.parent, *SMALL, "--db", db) as address:
        yield address


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def page(browser):
    """No script may fail, and nothing may be asked of another machine."""
    faults = []
    with browser.new_context(viewport={"width": 1366, "height": 800}) as context:
        context.set_default_timeout(PATIENCE)
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("request", lambda one: re.match("(blob:)?http://127.0.0.1:", one.url) or faults.append(one.url))
        yield context.new_page()
    assert not faults


def done(page, part, status="done"):
    page.locator(f"[data-part={part}][data-status={status}], [data-action={part}][data-status={status}]").wait_for(
        state="attached"
    )


def type_in(page, label, text):
    field = page.get_by_role("textbox", name=label, exact=True)
    field.fill(text)
    field.press("Enter")


def cards(page):
    done(page, "figures")
    return dict(zip(*(page.locator(f".cards {one}").all_inner_texts() for one in ("dt", ".big")), strict=True))


def printed_cards(*words):
    """As the first block of figures that `tbsql compare` prints."""
    lines = re.findall(r"(?m)^  ((?:Net|Households that|Change in|Poverty rate|Gini).*?)  +(\S+)", cli(*words).stdout)
    return {label: figure.replace("-", "−") for label, figure in lines[:6]}


def saved(page, button):
    with page.expect_download() as waiting:
        page.get_by_role("button", name=button, exact=True).click()
    waiting.value.save_as(waiting.value.suggested_filename)
    return Path(waiting.value.suggested_filename)


def as_the_command_says(page):
    """Save the reform, and run the command that the page gives for it."""
    assert saved(page, "Save the file") == Path("reform.yaml")
    done(page, "changes")
    return shlex.split(page.locator(".command").first.text_content())[1:]


def fits_a_phone(page):
    page.set_viewport_size({"width": 380, "height": 700})
    return page.evaluate("document.documentElement.scrollWidth") <= 380


def test_a_reform_from_the_first_visit_to_its_file(page, app):
    page.goto(app)
    page.get_by_role("link", name=re.compile("^teach Teachland")).click()
    assert "Poverty rate" in cards(page)
    expect(page.locator(".strip")).to_contain_text("synthetic")
    page.select_option("#until", "2027")

    page.get_by_role("searchbox").fill("flat tax")
    expect(page.locator(".parameter")).to_have_count(1)
    page.locator(".parameter summary").click()
    expect(page.locator(".history")).to_contain_text(re.compile(r"2024\s*15%.*2025\s*16%", re.S))
    page.get_by_role("slider").press("PageUp")  # a tenth of the way from 0 to 32%
    expect(page.locator(".change input").first).to_have_value("19.2")
    page.get_by_label("Income tax rate: its first year").select_option("2027")
    expect(page.locator("#year")).to_have_value("2027")
    page.get_by_text("Policies and extensions").click()
    page.get_by_role("switch", name="bch_teach").uncheck()
    page.get_by_label("bch_teach: its measure").fill("<b>no</b> benefit")
    page.keyboard.press("Enter")
    expect(page.locator("#text")).to_have_value(re.compile("benefit"))

    shown, command = cards(page), as_the_command_says(page)
    assert len(shown) == 6 and shown == printed_cards(*command)
    done(page, "scorecard")
    rows = json.loads(cli("compare", "teach", "reform.yaml", *SMALL, "--years", "2027:2027", "--format", "json").stdout)
    on_screen = page.locator("#scorecard tbody").first.locator("tr").all_inner_texts()
    assert [row.split("\t")[:2] for row in on_screen] == [
        [row["measure"].replace("total", "Total"), f"{row['net_cost'] / 1e6:,.1f}".replace("-", "−")]
        for row in rows["scorecard"]
    ]
    assert fits_a_phone(page)

    page.get_by_role("button", name="Start again").click()
    expect(page.locator(".change")).to_have_count(0)
    page.go_back()
    expect(page.locator(".change")).to_have_count(2)
    page.reload()
    assert cards(page) == shown


def test_a_bad_value_is_marked_at_its_field_and_loses_nothing(page, app):
    page.goto(f"{app}/systems/teach_2024")
    Path("mine.yaml").write_bytes("# für Montag\r\nset: {$bch_first: 150#m}\r\n".encode("utf-16"))
    page.set_input_files("#open", "mine.yaml")
    expect(page.locator(".change")).to_have_count(1)
    before = cards(page)

    type_in(page, "Income tax rate", "2o%")
    done(page, "figures", "failed")
    expect(page.locator(".parameter.wrong")).to_have_count(1)
    expect(page.locator(".parameter.wrong")).to_contain_text(re.compile("Income tax rate.*2o", re.S))
    expect(page.locator("[data-slot=cards]")).to_have_class("old")
    expect(page.locator("#text")).to_have_value("# für Montag\nset: {$bch_first: 150#m, $tax_rate: 2o%}\n")

    page.get_by_role("button", name="Reset Income tax rate").click()
    assert cards(page) == before and not page.locator(".wrong").count()

    type_in(page, "Ceiling for contributions", "70 000")
    expect(page.locator("#text")).to_have_value(re.compile("70000#y"))
    type_in(page, "Ceiling for contributions", "70.000")
    expect(page.locator('.parameter[data-name="$sic_ceiling"] .said')).to_contain_text("Did you mean 70000?")
    type_in(page, "Title", "Family package")
    expect(page.locator("#text")).to_have_value(re.compile("reform: Family package"))


def test_a_late_answer_never_lands_and_tabs_keep_apart(page, app):
    other = page.context.new_page()
    other.goto(f"{app}/systems/teach_2024?{urlencode({'reform': 'set: {$tax_rate: 10%}'})}")
    theirs = cards(other)
    page.goto(f"{app}/systems/teach_2024")
    cards(page)
    late = []
    page.route("**/parts/figures", lambda route: late.append(route), times=1)
    with page.expect_request("**/parts/figures"):
        type_in(page, "Income tax rate", "10")
    expect(page.locator("[data-slot=cards]")).to_have_class("old")
    with page.expect_event("requestfailed", lambda request: request.url.endswith("figures")):
        type_in(page, "Income tax rate", "30")
    assert "Net gain to the budget" in cards(page) and len(late) == 1
    assert "Net cost" in theirs and cards(other) == theirs


def test_balancing_with_responses_and_keeping_the_results(page, app, db):
    page.goto(f"{app}/systems/teach_2024?{urlencode({'reform': 'set: {$bch_first: 200#m}'})}")
    page.get_by_text("Behavioural responses").first.click()
    type_in(page, "Substitution elasticity", "0.2")
    page.get_by_text("Balance the budget").click()
    page.get_by_label("By changing").fill("$tax_rate")
    page.get_by_label("Between").fill("15")
    page.get_by_label("and", exact=True).fill("20")
    page.get_by_role("button", name="Balance", exact=True).click()
    expect(page.locator(".change")).to_have_count(2)
    found = json.loads(cli(*as_the_command_says(page), "--format", "json").stdout)["behaviour"]
    assert found["behavioural"] > 1e6 and abs(found["net_cost"]) < 1e4
    done(page, "scorecard")
    expect(page.locator("#scorecard")).to_contain_text(f"{found['behavioural'] / 1e6:,.1f}")

    type_in(page, "Substitution elasticity", "")
    assert saved(page, "Brief, PDF").read_bytes().startswith(b"%PDF")
    assert "Headline" in openpyxl.load_workbook(saved(page, "Workbook")).sheetnames

    shown = cards(page)
    cli("run", "teach_2024", *SMALL, "--db", db, "--name", "beside")  # the app holds no lock
    page.get_by_label("Store it as a run named").fill("beside")
    page.get_by_role("button", name="Store").click()
    expect(page.locator("#keep")).to_contain_text("There is already a run beside")
    page.get_by_label("Store it as a run named").fill("balanced")
    page.get_by_role("button", name="Store").click()
    page.get_by_role("link", name="Compare them").click()
    page.get_by_label("beside as the baseline").check()
    done(page, "comparison")
    expect(page.locator("h2")).to_have_text("balanced compared with beside")
    assert page.locator(".cards .big").all_inner_texts() == list(shown.values())
    assert fits_a_phone(page)


def test_a_household_down_to_the_line_of_the_model(page, app):
    page.goto(f"{app}/systems/teach_2024?{urlencode({'reform': 'set: {$bch_first: 120#m}'})}")
    page.get_by_role("link", name="Household").click()
    page.get_by_role("switch", name="A spouse").uncheck()
    type_in(page, "Their ages", "6, four")
    expect(page.locator(".wrong .said")).to_contain_text("`four` is not a number")
    type_in(page, "Their ages", "6")
    done(page, "amounts")
    expect(page.locator("#a-bch_s td")).to_have_text(["120.00", "160.00", "+40.00"])  # with 40 for a lone parent
    done(page, "budget")
    expect(page.locator("[data-slot=budget] h3")).to_have_text(
        ["Budget constraint", "Marginal rate", "Gain from the reform", "Cliffs"]
    )

    page.locator("#a-bch_s .before").click()
    expect(page.locator(".tree summary").first).to_contain_text("= 120")
    assert fits_a_phone(page)
    page.locator(".tree summary", has_text="component 1").locator("a").click()
    expect(page.locator("#here")).to_contain_text("comp_perElig: $bch_first")
    page.get_by_role("link", name="Reform", exact=True).click()
    expect(page.locator(".change")).to_have_count(1)


def test_reading_a_model_while_it_is_edited(page, tmp_path):
    shutil.copytree(tbsql.builtin_systems()["teach"].parent, tmp_path / "mine")
    file = tmp_path / "mine" / "child_benefit.yaml"
    with serving(tmp_path, "mine/system.yaml", *SMALL) as app:
        page.goto(f"{app}/systems/teach/model/lists")
        page.locator("#ils_dispy").get_by_role("link", name="bch_s").click()
        page.locator("#writes").get_by_role("link", name="bch_teach").click()
        rules, sql = page.locator(".code").all()
        expect(sql).to_contain_text("getvariable('$bch_first')")
        assert fits_a_phone(page)

        text = file.read_text()
        file.write_text(text.replace("output_var: bch_s", "output_var: [bch_s"))
        expect(page.locator("h1")).to_have_text("The model has an error")
        expect(page.locator(".problem:visible").first).to_contain_text(re.compile(r"child_benefit.yaml:1\d"))
        file.write_text(text.replace("Child benefit by birth order", "<i>Edited</i>").replace("$bch_first", "77"))
        expect(rules).to_contain_text("<i>Edited</i>")
        expect(sql).to_contain_text("77")
        page.get_by_role("link", name="Spine").click()
        expect(page.locator(".spine")).to_contain_text("<i>Edited</i>")


def test_an_extension_is_on_both_sides(page, app):
    page.goto(f"{app}/systems/pt_2003?{urlencode({'reform': 'set: {$nmw: 450#m}'})}")
    page.get_by_text("Policies and extensions").click()
    page.get_by_role("switch", name="takeup").last.click()
    command = as_the_command_says(page)
    assert "--switch" in command and cards(page) == printed_cards(*command)


@shared
def test_a_euromod_project(page, tmp_path):
    with serving(tmp_path, "BRA_2019", "--project", SHARED / "public" / "brasmod", *SMALL) as app:
        page.goto(app)
        field = page.locator('.parameter[data-name="tscee_bra/SchedCalc[1]/band_rate[1]"] .field input')
        field.wait_for()
        page.get_by_role("searchbox").fill("tscee rate")
        field.select_text()  # and the list changes around it
        expect(page.locator(".parameter", has_text="tin_bra")).to_have_count(0)
        page.keyboard.type("0.1")
        expect(page.locator(".change input").first).to_have_value("0.1")
        assert cards(page) == printed_cards(*as_the_command_says(page))
