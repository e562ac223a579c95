"""The behavioural cost of a higher top rate in `us`, beside Tax-Calculator's. It needs the extra `us`.

python bench/behaviour_us.py

Tax-Calculator's side calls the function behind `tc --behavior`. Its definitions are then changed to tbsql's, one at a
time, to show where the difference comes from.
"""

import copy
import logging
from functools import partial

import behresp
import taxcalc

import tbsql

YEAR, RATE, ELASTICITY = 2026, 0.396, 0.25
EARNINGS = ("e00200", "e00900", "e02100")  # wages, business and farm income; p is the first filer's, s the spouse's
RICH = 300_000  # adjusted gross income a year. Nobody with less reaches the top bracket, so the rest need not run.


def show(title, static, behavioural):
    print(f"{title:70}{static / 1e9:8.2f}{behavioural / 1e9:8.2f}{(static + behavioural) / 1e9:8.2f}", flush=True)


def rich_units():
    model = taxcalc.Calculator(taxcalc.Policy(), taxcalc.Records.cps_constructor(exact_calculations=True))
    model.advance_to_year(YEAR)
    model.calc_all()
    units = model.dataframe(sorted(taxcalc.Records(data=None).USABLE_READ_VARS))
    return units[model.array("c00100") > RICH].reset_index(drop=True)


def calculator(units, changes):
    policy = taxcalc.Policy()
    policy.implement_reform(changes)
    model = taxcalc.Calculator(policy, taxcalc.Records(units, start_year=YEAR, exact_calculations=True))
    model.calc_all()
    return model


def earnings(model, person):
    return sum(model.array(kind + person).clip(0) for kind in EARNINGS)


def with_changes(model, changes):
    """A copy with these amounts added to its inputs. Each is a person's, and goes into the couple's total too."""
    changed = copy.deepcopy(model)
    for name, amount in changes.items():
        changed.incarray(name, amount)
        changed.incarray(name[:-1], amount)
    changed.calc_all()
    return changed


def raised(model, shares):
    """Each person's earnings of every kind, by their share."""
    names = {kind + person: share for kind in EARNINGS for person, share in shares.items()}
    return with_changes(model, {name: share * model.array(name).clip(0) for name, share in names.items()})


def kept_by(model, person):
    """The share of a 3% rise that the household keeps. It does not pay the employer's half of the payroll tax."""
    paid = [one.array("combined") - one.array("ptax_was") / 2 for one in (model, raised(model, {person: 0.03}))]
    return 1 - (paid[1] - paid[0]) / (0.03 * earnings(model, person)).clip(1e-9)


def theirs():
    units = rich_units()
    before, after = calculator(units, {}), calculator(units, {"II_rt7": {YEAR: RATE}})
    weights, taxes = units.s006.to_numpy(), after.array("combined").copy()
    static = weights @ (before.array("combined") - taxes)

    def costed(title, responded):
        show(title, static, weights @ (taxes - responded))

    def change(kept):
        return ELASTICITY * (kept(after) / kept(before) - 1) * before.array("c04800")

    costed("Tax-Calculator", behresp.response(before, after, {"sub": ELASTICITY, "inc": 0, "cg": 0})[1].combined)
    amount = change(lambda model: 1 - model.mtr("e00200p")[2].clip(max=0.99))
    costed(
        "  with the whole change in the first filer's wages", with_changes(after, {"e00200p": amount}).array("combined")
    )
    total = (earnings(before, "p") + earnings(before, "s")).clip(1e-9)
    shares = dict.fromkeys("ps", (amount / total).clip(-1, 1))
    costed("  in the couple's earnings instead, and no more than those", raised(after, shares).array("combined"))
    shares = {person: (change(partial(kept_by, person=person)) / total).clip(-1, 1) for person in "ps"}
    costed("  and with each earner's own rate, as metr defines it", raised(after, shares).array("combined"))


def ours():
    run = tbsql.run("us", year=YEAR)
    rich = run.households.query(f"12 * tinagi_s > {RICH}").idhh
    inputs = run.table("inputs")
    options = {"data": inputs[inputs.idhh.isin(rich)], "dataset": "taxcalc_cps", "year": YEAR}
    joint = {"taxable_income": ELASTICITY, "joint_tax_base": "tinty_s"}
    for title, responses in {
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
