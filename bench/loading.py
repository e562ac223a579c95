"""Time the reading and checking of microdata: python bench/loading.py [--persons N]."""

import argparse
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import duckdb

from tbsql.engine.checks.faults import check_chunk
from tbsql.loader.microdata import open_microdata

POPULATION = """
    SELECT i // 3 + 1 AS idhh, idhh * 100 + i % 3 + 1 AS idperson,
           if(i % 3 = 2, 0, idhh * 100 + 2 - i % 3) AS idpartner, if(i % 3 = 2, idhh * 100 + 1, 0) AS idmother,
           if(i % 3 = 2, idhh * 100 + 2, 0) AS idfather, (hash(i) % 90)::DOUBLE AS dag, (i % 2)::DOUBLE AS dgn,
           100 + idhh % 997 / 4 AS dwt, 'region ' || idhh % 9 AS region, {amounts}
    FROM range($persons) AS persons(i)
""".format(amounts=", ".join(f"if(hash(i, {n}) % 4 = 0, hash({n}, i) % 500000 / 100, 0) AS y{n}" for n in range(21)))
USED = ["idhh", "idperson", "idpartner", "idmother", "idfather", "dag", "dgn", "dwt", *(f"y{n}" for n in range(12))]
FILES = {
    "tabs.txt": "DELIMITER '\t'",
    "tabs.txt.gz": "DELIMITER '\t'",
    "persons.parquet": "FORMAT parquet",
}


def read(path: str) -> None:
    start = time.process_time()
    rows = sum(len(batch) for batch in open_microdata(path).batches(USED))
    seconds = time.process_time() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    print(f"{Path(path).name:22} {rows:>12,} persons {seconds:6.2f} CPU s {peak:6.0f} MB at most")


def write(path: str, persons: int, settings: str) -> None:
    duckdb.execute(f"COPY ({POPULATION}) TO '{path}' ({settings})", {"persons": persons})


def check(persons: int) -> None:
    with duckdb.connect(config={"threads": 1}) as connection:
        numbered = f"SELECT *, (row_number() OVER ())::INTEGER AS pos, idhh::INTEGER AS hh FROM ({POPULATION})"
        connection.execute(f"CREATE TABLE chunk AS {numbered}", {"persons": persons})
        times = []
        for _ in range(5):
            start = time.process_time()
            findings = check_chunk(connection, "chunk", USED)
            times.append(time.process_time() - start)
    print(f"checking {persons:,} persons: {min(times) * 1e3:.1f} ms, {len(findings)} findings")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--persons", type=int, default=500_000)
    parser.add_argument("--large", type=int, default=10_000_000, help="persons in a further Parquet file")
    parser.add_argument("--read", help=argparse.SUPPRESS)
    parser.add_argument("--write", nargs=3, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.read:
        return read(arguments.read)
    if arguments.write:
        return write(arguments.write[0], int(arguments.write[1]), arguments.write[2])
    jobs = [(name, arguments.persons, settings) for name, settings in FILES.items()]
    with tempfile.TemporaryDirectory() as folder:
        # Each step has a process of its own, so that its peak memory is its own.
        for name, persons, settings in [*jobs, ("large.parquet", arguments.large, "FORMAT parquet")]:
            subprocess.run(
                [sys.executable, __file__, "--write", f"{folder}/{name}", str(persons), settings], check=True
            )
            subprocess.run([sys.executable, __file__, "--read", f"{folder}/{name}"], check=True)
    check(3)
    return check(120_000)


if __name__ == "__main__":
    main()
