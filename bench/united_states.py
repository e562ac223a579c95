"""Time `us` beside Tax-Calculator on the CPS file. It needs the extra `us`.

python bench/united_states.py one-year | ten-years    # whole commands, which cost a reform and tabulate it by decile
python bench/united_states.py repeated                # one year of current law again, in a process that has run it
"""

import json
import logging
import sys
import tempfile
import time
from pathlib import Path

from timing import TBSQL, process

YEARS = {"one-year": (2029, 2029), "ten-years": (2027, 2036)}
OURS = "set: {$top_rate: {2027: 39.6%}, $ctc_amount: {2028: 3000}, $ss_wage_base: {2029: 300000}}"
THEIRS = {"II_rt7": {"2027": 0.396}, "CTC_c": {"2028": 3000}, "SS_Earnings_c": {"2029": 300000}}


def commands(first, last):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "reform.yaml").write_text(OURS)
        (folder / "reform.json").write_text(json.dumps(THEIRS))
        options = ["--numyears", last - first + 1, "--reform", "reform.json", "--exact", "--tables"]
        theirs = process([TBSQL.with_name("tc"), "cps.csv", first, *options], folder)
        ours = process([TBSQL, "compare", "us", "reform.yaml", "--years", f"{first}:{last}"], folder)
    print(f"Tax-Calculator: {theirs[0]:.1f} s, {theirs[1]:.0f} MB. tbsql: {ours[0]:.1f} s, {ours[1]:.0f} MB.")
    print(f"Speed ratio {theirs[0] / ours[0]:.2f}, memory ratio {theirs[1] / ours[1]:.2f}")


def best_repeat(run):
    times = []
    for _ in range(4):
        start = time.perf_counter()
        run()
        times.append(time.perf_counter() - start)
    return min(times[1:])


def repeated():
    """Each has its data in memory and its rules compiled."""
    import taxcalc

    import tbsql

    logging.disable(logging.WARNING)
    inputs = tbsql.run("us", year=2026).table("inputs")
    ours = best_repeat(lambda: tbsql.run("us", inputs, dataset="taxcalc_cps", year=2026).persons)
    model = taxcalc.Calculator(taxcalc.Policy(), taxcalc.Records.cps_constructor(exact_calculations=True))
    model.advance_to_year(2026)
    theirs = best_repeat(model.calc_all)
    print(f"Tax-Calculator's calc_all: {theirs:.2f} s. tbsql.run: {ours:.2f} s. Speed ratio {theirs / ours:.2f}")


if __name__ == "__main__":
    if sys.argv[1:] == ["repeated"]:
        repeated()
    elif len(sys.argv) == 2 and sys.argv[1] in YEARS:
        commands(*YEARS[sys.argv[1]])
    else:
        sys.exit(__doc__)
