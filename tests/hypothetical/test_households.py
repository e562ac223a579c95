import io
import re
from pathlib import Path

import pandas as pd
import pytest

import tbsql
from support import ROOT, cli
from tbsql.analysis.hypothetical.examples import examples

# A tax of 20%; 50 that stops at 1,000.37; 300 withdrawn at 90% from 1,500; and 2 that starts at 2,500.
TRAPS = """
system: traps
year: 2020
spine:
  - policy: all
    functions:
      - DefTu: {name: tu, type: HH}
      - DefIl: {name: ils_origy, yem: +}
      - DefIl: {name: ils_dispy, yem: +, tin_s: -, ba_s: +, bb_s: +, bc_s: +}
      - ArithOp: {formula: 20% * yem, output_var: tin_s, tax_unit: tu}
      - ArithOp: {formula: 50 * (yem <= 1000.37), output_var: ba_s, tax_unit: tu}
      - ArithOp: {formula: 300 - 90% * (yem - 1500), lowlim: 0, uplim: 300, output_var: bb_s, tax_unit: tu}
      - ArithOp: {formula: 2 * (yem >= 2500), output_var: bc_s, tax_unit: tu}
      - DefOutput: {file: out, var: idhh, tax_unit: tu}
"""
KEPT = 0.92 * 0.85  # of a wage in the teaching country, after contributions and tax


@pytest.mark.parametrize("steps", [200, 37])
def test_jumps_are_placed_to_the_cent_whatever_the_steps(steps):
    Path("traps.yaml").write_text(TRAPS)
    axis = {"variable": "yem", "to": 3000, "steps": steps}
    cliff, falling, rise = tbsql.households("traps.yaml", types=["single"], axes=[axis]).cliffs.itertuples()
    assert (cliff.kind, cliff.cause, falling.kind, rise.kind) == ("cliff", "ba_s -50.00", "over 100%", "jump up")
    assert (cliff.start, cliff.change, cliff.recovered_at) == pytest.approx(
        (1000.37, -50, 1000.37 + 50 / 0.8), abs=0.01
    )
    assert (falling.start, falling.end) == pytest.approx((1500, 1500 + 300 / 0.9), abs=3)
    assert falling.marginal_rate == pytest.approx(1.1, abs=0.002)
    assert (rise.end, rise.change) == pytest.approx((2500, 2), abs=0.01)


def test_a_row_of_equal_jumps_is_found_though_each_step_holds_several():
    Path("traps.yaml").write_text(TRAPS.replace("2 * (yem >= 2500)", "2 * floor((yem + 30) / 100)"))
    axis = {"variable": "yem", "to": 900, "steps": 3}
    found = tbsql.households("traps.yaml", types=["single"], axes=[axis]).cliffs
    assert list(found.end) == pytest.approx(list(range(70, 900, 100)), abs=0.02)


def test_the_difference_that_a_reform_makes_and_its_new_cliffs():
    Path("traps.yaml").write_text(TRAPS)
    Path("new.yaml").write_text("set: {bc_s/formula: 30 * (yem < 400)}")
    found = tbsql.households(
        "traps.yaml", types=["single"], axes=[{"variable": "yem", "to": 3000}], reforms=["new.yaml"]
    )
    assert found.difference.set_index("x").gain[[0, 600, 3000]].tolist() == pytest.approx([30, 0, -2])
    (new,) = found.new_cliffs.itertuples()
    assert (new.end, new.change) == pytest.approx((400, -30), abs=0.01)


def test_example_families():
    baseline, reform = (tbsql.run("teach_2024", households=5, constants=one).job for one in ({}, {"$tax_rate": "20%"}))
    families = {family.name: family for family in examples(baseline, reform.system, wage=2012).families}
    assert families["Single person"][1:] == pytest.approx((2000, 2000 * KEPT, 2000 * 0.92 * 0.8, -2000 * 0.92 * 0.05))
    assert len(families) == 4


def test_kinks_are_not_jumps():
    found = tbsql.households("teach_2024", types=["single"], min_jump=0)
    assert found.cliffs.empty
    points = found.table.set_index("x")
    assert points.ils_dispy[[0, 500, 2000]].tolist() == pytest.approx([600, 600 + 500 * KEPT / 4, 2000 * KEPT])
    assert points.marginal_rate[[500, 2000]].tolist() == pytest.approx([1 - KEPT / 4, 1 - KEPT])


def test_hours_and_a_second_axis_from_a_file():
    table = tbsql.households("teach_2024", ROOT / "examples" / "households.yaml").table
    end = table[table.x == 45].set_index(["household", "x2"])
    wage = 14 * 45 * 365 / 7 / 12
    assert end.ils_dispy["lone_parent"].tolist() == pytest.approx([wage * KEPT + 220 + extra for extra in (0, 212.5)])
    assert end.ils_dispy["Couple with a pensioner", 0] == pytest.approx(wage * KEPT + 700 * 0.85)


def test_a_reform_is_set_against_its_baseline_and_stored():
    reform = ROOT / "examples" / "tutorial" / "03_supplement.yaml"
    words = ["--type", "lone_parent", "--vary", "adult.yem=0:1000:20", "--reform", reform, "--db", "h.duckdb"]
    cliffs = pd.read_csv(io.StringIO(cli("households", "teach_2024", *words, "--format", "csv").stdout))
    assert cliffs[["system", "kind"]].values.tolist() == [["teach_2024 + 03_supplement", "cliff"]]
    assert (cliffs.end[0], cliffs.change[0]) == pytest.approx((200, -150), abs=0.01)
    run = tbsql.open_run("teach_2024_households", "h.duckdb")
    both = run.sql(
        "SELECT x, h.yem, h.bch_s FROM budget JOIN households AS h USING (idhh) WHERE system <> 'teach_2024'"
    )
    assert sorted(both.values.tolist()) == [[x, x, 370 if x < 200 else 220] for x in range(0, 1001, 50)]


def test_an_age_takes_whole_numbers():
    table = tbsql.households("teach_2024", types=["single"], axes=[{"variable": "dag", "from": 63, "to": 66}]).table
    assert table[["x", "poanc_s"]].values.tolist() == [[63, 0], [64, 0], [65, 400], [66, 400]]
    assert table.marginal_rate.isna().all()


def test_charts():
    spec = {
        "households": [{"name": "</script><b>", "type": "lone_parent"}],
        "axes": [{"variable": "yem", "to": 2000, "steps": 4}],
    }
    found = tbsql.households("teach_2024", spec)
    for kind in ("png", "svg", "html"):
        found.save(f"chart.{kind}")
    assert Path("chart.png").read_bytes().startswith(b"\x89PNG")
    assert all(text in Path("chart.svg").read_text() for text in (">Social assistance<", "Marginal rate"))
    page = Path("chart.html").read_text()
    assert "</script><b>" not in page
    assert not re.search(r"<script[^>]+src=", page)


@pytest.mark.parametrize(
    ("words", "code", "said"),
    [
        (["--type", "singel"], 1, "Did you mean single"),
        (["--vary", "yemm=0:10"], 1, "Did you mean yem"),
        (["--vary", "yem=10:0"], 1, "from a lower to a higher"),
        (["--vary", "partner.yem=0:10"], 1, "single has no member partner"),
        (["--vary", "yem=0:10", "--vary", "yem=1,2"], 1, "two different"),
        (["--vary", "yem"], 2, "yem=0:5000"),
        (["--hourly-wage", "10"], 2, "lhw"),
        (["--output", "chart.pdf"], 1, ".png, .svg or .html"),
    ],
)
def test_a_wrong_request(words, code, said):
    assert said in cli("households", "teach_2024", *words, expect=code).stderr
