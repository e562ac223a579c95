"""The workbook and the page: what they show, and what they must not."""

import html
import io
import os
import re
import shutil
import subprocess
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

import tbsql

SCRIPT, FORMULA = "<script>document.title='ran'</script>", "=1+1"
SECRET = 7777  # the income of each of the 19 households of Tinyville


@pytest.fixture(scope="module")
def report(frames):
    """Three copies of the fixture's households, in regions of 19, 35, 346 and 800."""
    outputs = []
    for frame in frames:
        persons = pd.concat(
            [frame.assign(idhh=frame.idhh + 400 * k, idperson=frame.idperson + 10**6 * k) for k in range(3)]
        )
        persons["region"] = np.select(
            [persons.idhh <= 19, persons.idhh <= 54, persons.idhh <= 400], ["Tinyville", "Smallville", SCRIPT], FORMULA
        )
        persons.loc[persons.idhh <= 19, "ils_dispy"] = np.where(
            persons.idhh[persons.idhh <= 19].duplicated(), 0, SECRET
        )
        persons["brare_s"] = np.where(persons.idperson == persons.idperson.max(), 4321.0, 0)
        outputs.append(persons)
    return tbsql.report(
        *outputs, by="region", labels=[FORMULA, SCRIPT], title=SCRIPT, currency="EUR", replicates=5, reforms_alone=False
    )


@pytest.fixture(scope="module")
def content(report):
    return report.xlsx()


@pytest.fixture(scope="module")
def book(content):
    return openpyxl.load_workbook(io.BytesIO(content))


@pytest.fixture(scope="module")
def page(report):
    return report.html()


def row_of(sheet, label):
    return next(row for row in sheet.iter_rows() if row[0].value == label)


def test_the_analyst_sees_the_small_group_flagged(report):
    assert re.search(rf"Tinyville +{SECRET:,}\.00\*", report.text(full=True))


def test_nothing_of_a_small_group_is_in_any_part_of_either_file(content, page):
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        everything = page + "".join(package.read(name).decode() for name in package.namelist())
    assert "Smallville" in everything
    assert "Tinyville" not in everything
    assert not re.search(r"(?<![\d.])7,?777(?!\d)", everything)


def test_a_second_group_is_hidden_so_that_subtraction_fails(book):
    sheet = book["Household by region"]
    assert [cell.value for cell in row_of(sheet, "Smallville")[1:5]] == ["hidden"] * 4
    assert isinstance(row_of(sheet, FORMULA)[1].value, float)
    assert not [row for row in book["All figures"].values if "Smallville" in row]


def test_an_instrument_of_one_household_is_hidden(book):
    assert {cell.value for cell in row_of(book["Instruments"], "brare_s")[1:]} == {"hidden"}
    assert not [row for row in book["All figures"].values if "brare_s" in row]


def test_no_figure_that_is_sent_rests_on_under_twenty_households(book):
    heading, *rows = list(book["All figures"].values)[3:]
    sizes = {row[heading.index("households")]: row[heading.index("flagged")] for row in rows}
    assert 20 <= min(sizes) < 25
    assert all(flagged == (size < 50) for size, flagged in sizes.items())


def test_a_hidden_part_cannot_be_had_from_its_list(report):
    sent = report.study.to_send().baseline.figures
    parts = ("ils_ben", "ils_pen", "ils_benmt", "ils_bennt")
    hidden = [
        [
            name
            for name in parts
            if (found := sent["total", name, "", "decile", str(decile)]).hidden or found.value is None
        ]
        for decile in range(1, 11)
    ]
    assert any(hidden)
    assert all(len(names) != 1 for names in hidden)


def test_the_effects_of_a_reform_that_reaches_one_household_are_hidden(frames):
    before = frames[0][["idhh", "idperson", "dwt", "dag", "ils_dispy"]]
    after = before.assign(ils_dispy=before.ils_dispy + 5000 * (before.idperson == 101))
    report = tbsql.report(before, after, reforms_alone=False)
    assert "changes the income of fewer than 50 sampled households" in report.text()
    sent = report.study.to_send().reforms[0].figures
    assert {found.change for found in sent.values()} == {0, None}
    assert sent["total", "disposable", "", "all", "all"].hidden


def test_a_stack_is_never_drawn_without_its_hidden_parts(frames):
    partial, whole = (tbsql.report(frames[0], hide_under=least).html() for least in (20, 0))
    assert 'class="chart columns stacked"' in whole
    assert 'class="chart columns stacked"' not in partial
    assert "Some sources are hidden" in partial


def test_the_limits_can_be_moved(frames):
    small = frames[0][frames[0].idhh <= 12]
    report = tbsql.report(small)
    income = f"{report.to_dict()['baseline']['mean_equivalised_income']['all']:,.2f}"
    assert income not in report.html()
    shown = tbsql.report(small, hide_under=0, flag_under=0).html()
    assert income in shown
    assert 'class="flagged"' not in shown


def test_the_workbook_has_real_numbers_formats_and_charts(book, content, expected):
    sheet = book["Budget"]
    _, before, after, change, _ = row_of(sheet, "Direct taxes")
    taxes = [3 * expected[run]["fiscal_millions"]["ils_tax"] for run in ("baseline", "reform_alone")]
    assert [before.value, after.value, change.value] == pytest.approx([*taxes, taxes[1] - taxes[0]])
    assert before.number_format.startswith("#,##0.0")
    assert row_of(book["Poverty by age"], "All")[1].number_format.startswith("#,##0.0%")
    assert sheet["A2"].value == "EUR million a year"
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        assert len([name for name in package.namelist() if name.startswith("xl/charts/chart")]) >= 10


def test_text_stays_text_in_the_workbook(book):
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {SCRIPT, FORMULA} <= {cell.value for cell in cells}
    assert not [cell for cell in cells if cell.data_type == "f"]


def test_the_page_needs_nothing_else_and_says_what_made_it(page):
    assert not re.search(r"<script|<link|<img|src=|url\(|https?:", page)
    order = [
        page.index(f"<h2>{title}")
        for title in ("Headline", "Income by decile", "Winners", "The make-up", "Poverty by group")
    ]
    assert order == sorted(order)
    assert "5 bootstrap replicates of households, seed 1" in page


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_the_page_in_a_browser_wide_and_narrow(page):
    """Frames give exact widths. The page's own ban on scripts is lifted, so that one that got in would run."""
    inner = html.escape(re.sub(r'<meta http-equiv="Content-Security-Policy"[^>]*>', "", page))
    measure = """onload = () => document.body.textContent = [...document.querySelectorAll("iframe")].map(frame => {
        const page = frame.contentDocument, marks = [...page.querySelectorAll(".chart .mark-rect path")];
        const bars = marks.map(mark => mark.getBoundingClientRect());
        return [page.documentElement.scrollWidth <= frame.clientWidth, page.title, page.querySelector("h1").textContent,
                bars.filter(bar => bar.width > 2 && bar.height > 2).length > 150].join("|")
    }).join("~")"""
    frames = "".join(f'<iframe width="{width}" srcdoc="{inner}"></iframe>' for width in (1280, 360))
    Path("frames.html").write_text(f"<meta charset=utf-8><script>{measure}</script>{frames}", encoding="utf-8")
    flags = [
        "--headless",
        *["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0),  # it will not start as root otherwise
        "--no-first-run",
        "--disable-component-update",
        "--disable-gpu",
        "--disable-background-networking",
        "--user-data-dir=profile",
    ]
    done = subprocess.run(
        ["chromium", *flags, "--dump-dom", Path("frames.html").resolve().as_uri()],
        capture_output=True,
        text=True,
        timeout=180,
    )
    seen = html.unescape(re.search(r"<body>(.*)</body>", done.stdout, re.S)[1])
    assert seen.split("~") == [f"true|{SCRIPT}|{SCRIPT}|true"] * 2
