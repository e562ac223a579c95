"""The behavioural cost of a higher top rate in `us`, beside Tax-Calculator's. It needs the extra `us`.

python bench/behaviour_us.py

Tax-Calculator's side calls the function behind `tc --behavior`. Its definitions are then changed to tbsql's, one at a
time, to show where the difference comes from.
"""

import copy
import logging

import behresp
import numpy as np
import taxcalc

import tbsql

YEAR, RATE, ELASTICITY = 2026, 0.396, 0.25
RICH = 300_000  # adjusted gross income a year. Nobody with less reaches the top bracket, so the rest need not run.


def show(title, static, behavioural):
    print(f"{title:70}{static / 1e9:8.2f}{behavioural / 1e9:8.2f}{(static + behavioural) / 1e9:8.2f}", flush=True)


def calculator(changes):
    policy = taxcalc.Policy()
    policy.implement_reform(changes)
    model = taxcalc.Calculator(policy, taxcalc.Records.cps_constructor(exact_calculations=True))
    model.advance_to_year(YEAR)
    model.calc_all()
    return model


def theirs():
    before, after = calculator({}), calculator({"II_rt7": {YEAR: RATE}})
    weights, taxes = before.array("s006"), after.array("combined").copy()
    static = weights @ (before.array("combined") - taxes)
    _, responded = behresp.response(before, after, {"sub": ELASTICITY, "inc": 0, "cg": 0})
    show("Tax-Calculator", static, weights @ (taxes - responded.combined))

    def in_wages(title, of_compensation, is_limited):
        kept = [
            1 - one.mtr("e00200p", wrt_full_compensation=of_compensation)[2].clip(max=0.99) for one in (before, after)
        ]
        change = ELASTICITY * (kept[1] / kept[0] - 1) * before.array("c04800")
        earnings = sum(before.array(name).clip(0) for name in ("e00200", "e00900", "e02100"))
        model = copy.deepcopy(after)
        for name in ("e00200", "e00200p"):
            model.incarray(name, np.clip(change, -earnings, earnings) if is_limited else change)
        model.calc_all()
        show(f"  {title}", static, weights @ (taxes - model.array("combined")))

    in_wages("with the whole change made in wages", True, False)
    in_wages("and marginal rates on wages, not on the employer's cost", False, False)
    in_wages("and no more change than there are earnings", False, True)


def ours():
    run = tbsql.run("us", year=YEAR)
    rich = run.households.query(f"12 * tinagi_s > {RICH}").idhh
    inputs = run.table("inputs")
    options = {"data": inputs[inputs.idhh.isin(rich)], "dataset": "taxcalc_cps", "year": YEAR}
    joint = {"taxable_income": ELASTICITY, "joint_tax_base": "tinty_s"}
    for title, responses in {
        "tbsql, taxable_income, on a step of 0.01%": joint | {"step": 0.0001},
        "tbsql, taxable_income": joint,
        "tbsql, substitution": {"substitution": ELASTICITY},
    }.items():
        (row,) = tbsql.sweep(
            "us", {"$top_rate": [RATE]}, indicators="net_cost", responses=responses, **options
        ).itertuples()
        show(title, row.static, row.behavioural)


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    print(f"{'Cost in billions of dollars':70}  static response  total")
    theirs()
    ours()
