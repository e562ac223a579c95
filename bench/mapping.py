"""Time a mapping, and find its peak memory: python bench/mapping.py [--persons N]."""

import argparse
import resource
import subprocess
import sys
import tempfile
import time
from importlib.util import find_spec
from pathlib import Path

import duckdb

from tbsql.loader.microdata import open_microdata

AMOUNTS = [f"y{n}" for n in range(12)]
PERSONS = f"""
    SELECT 'H' || i // 3 AS home, i % 3 + 1 AS line, i % 3 + 1 AS relation, i % 2 + 1 AS sex, hash(i) % 90 AS age,
           {", ".join(f"hash({n}, i) % 500000 AS {name}" for n, name in enumerate(AMOUNTS))}
    FROM range($persons) AS persons(i)
"""
HOMES = (
    "SELECT 'H' || i AS home, 100 + i % 997 AS weight, i % 7 * 1200 AS rent FROM range($persons // 3 + 1) AS homes(i)"
)
MAPPING = f"""
join: {{file: homes.parquet, on: home}}
family: {{from: relation, head: 1, partner: 2, child: 3}}
columns:
  idhh: {{from: home, renumber: yes}}
  idperson: line
  dwt: weight
  dag: age
  dgn: {{from: sex, recode: {{1: 1, 2: 0}}}}
  ypr: {{from: rent, per: year, to: oldest}}
{"".join(f"  {name}: {{per: year}}{chr(10)}" for name in AMOUNTS)}
"""


def measure(file: str, mapping: str) -> None:
    started, data = time.perf_counter(), open_microdata(file, map=mapping)
    made = [name for name in data.columns if data.table.origin(name) and not name.startswith("dwt20")]
    rows = sum(len(batch) for batch in data.batches([*made, *{"dwt2026"}.intersection(data.columns)]))
    used = resource.getrusage(resource.RUSAGE_SELF)
    print(
        f"{Path(file).name}: {rows:,} persons, {len(made)} columns in {time.perf_counter() - started:.1f} s "
        f"({used.ru_utime + used.ru_stime:.1f} s of CPU), {used.ru_maxrss / 1e3:.0f} MB"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--persons", type=int, default=1_000_000)
    parser.add_argument("--measure", nargs=2, help=argparse.SUPPRESS)  # in a process of its own, for its memory
    options = parser.parse_args()
    if options.measure:
        return measure(*options.measure)
    with tempfile.TemporaryDirectory() as folder:
        for name, query in (("persons", PERSONS), ("homes", HOMES)):
            duckdb.sql(query.replace("$persons", str(options.persons))).write_parquet(f"{folder}/{name}.parquet")
        Path(folder, "map.yaml").write_text(MAPPING)
        cases = [(f"{folder}/persons.parquet", f"{folder}/map.yaml")]
        if (package := find_spec("taxcalc")) and package.origin:
            cases.append((str(Path(package.origin).with_name("cps.csv.gz")), "taxcalc-cps"))
        for case in cases:
            subprocess.run([sys.executable, __file__, "--measure", *case], check=True)
    return None


if __name__ == "__main__":
    main()
