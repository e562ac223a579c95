"""How often the 95% intervals hold the truth, over repeated samples from a known population.

    python bench/report_coverage.py [--samples 400] [--households 1000] [--replicates 200]

The population is made here, and its true figures are worked out with NumPy, apart from tbsql. A sample draws
households with replacement from two strata, the smaller at twice the rate of the larger.
"""

import argparse
from collections import Counter

import numpy as np
import pandas as pd

from tbsql.store import open_store
from tbsql.store.macros import install

HOUSEHOLDS = 200_000
FIGURES = {
    "Gini": ("gini", "disposable", ""),
    "poverty rate": ("poverty_rate", "disposable", ""),
    "effect on the budget": ("total", "budget_balance", "change_"),
    "change in the Gini": ("gini", "disposable", "change_"),
    "change in the poverty rate": ("poverty_rate", "disposable", "change_"),
}


def population(random):
    """Log-normal earnings under a flat tax. The reform pays 80 a child, withdrawn at 4% of earnings."""
    homes = pd.DataFrame({"adults": random.integers(1, 3, HOUSEHOLDS), "children": random.poisson(0.6, HOUSEHOLDS)})
    homes["stratum"] = (random.random(HOUSEHOLDS) < 0.25).astype(int)
    homes["market"] = homes.adults * random.lognormal(7 - 0.3 * homes.stratum, 0.6)
    homes["baseline"] = 0.8 * homes.market + 100
    homes["reform"] = homes.baseline + np.maximum(0, 80 * homes.children - 0.04 * homes.market)
    return homes


def truth(homes):
    size = (homes.adults + homes.children).to_numpy()
    scale = 0.5 + 0.5 * homes.adults + 0.3 * homes.children
    before, after = (np.sort(np.repeat((homes[run] / scale).to_numpy(), size)) for run in ("baseline", "reform"))
    ginis = [(2 * np.arange(1, len(y) + 1) - len(y) - 1) @ y / (len(y) * y.sum()) for y in (before, after)]
    rates = [np.mean(y <= 0.6 * np.median(before)) for y in (before, after)]
    balance = 12 * (homes.baseline - homes.reform).sum()
    return dict(zip(FIGURES, (ginis[1], rates[1], balance, ginis[1] - ginis[0], rates[1] - rates[0]), strict=True))


def sample(homes, size, random):
    strata = [group for _, group in homes.groupby("stratum")]
    drawn = [
        group.sample(n, replace=True, random_state=random).assign(dwt=len(group) / n)
        for group, n in zip(strata, (size * 3 // 5, size * 2 // 5), strict=True)
    ]
    drawn = pd.concat(drawn, ignore_index=True).rename_axis("idhh").reset_index()
    persons = drawn.loc[drawn.index.repeat(drawn.adults + drawn.children)].reset_index(drop=True)
    member = persons.groupby("idhh").cumcount()
    persons[["market", "baseline", "reform"]] = persons[["market", "baseline", "reform"]].mul(member == 0, axis=0)
    return persons.assign(idperson=persons.index, dag=np.where(member < persons.adults, 40, 5))


def intervals(connection, persons, replicates, seed):
    connection.register("drawn", persons)
    for run in ("baseline", "reform"):
        columns = f"idhh, idperson, dwt, dag, stratum, market AS ils_origy, {run} AS ils_dispy"
        connection.execute(f"CREATE SCHEMA IF NOT EXISTS {run}")
        connection.execute(f"CREATE OR REPLACE TABLE {run}.persons AS SELECT {columns} FROM drawn")
    options = f"replicates := {replicates}, seed := {seed}, strata := 'stratum', parts := ['headline', 'amounts']"
    query = f"FROM statistics('reform', 'baseline', {options}) WHERE breakdown = 'all' AND variant = ''"
    return connection.execute(query).df().set_index(["indicator", "variable"]).sort_index()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    for name, default in (("samples", 400), ("households", 1000), ("replicates", 200)):
        parser.add_argument(f"--{name}", type=int, default=default)
    asked = parser.parse_args()
    random = np.random.default_rng(1)
    homes = population(random)
    true, covered = truth(homes), Counter()
    with open_store(None) as store:
        install(store.connection)
        for seed in range(asked.samples):
            found = intervals(store.connection, sample(homes, asked.households, random), asked.replicates, seed)
            for name, (indicator, variable, prefix) in FIGURES.items():
                row = found.loc[indicator, variable]
                covered[name] += bool(row[f"{prefix}low"] <= true[name] <= row[f"{prefix}high"])
    for name in FIGURES:
        print(f"{name:28} truth {true[name]:14.4f}  covered {covered[name] / asked.samples:.1%} (target 92 to 98%)")


if __name__ == "__main__":
    main()
