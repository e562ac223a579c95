"""The most memory that the analyses hold on a large population, under a memory limit.

python bench/analysis_memory.py [SYSTEM] [--households 450000] [--memory-limit 500MB] [--only compare report]
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

TBSQL = Path(sys.executable).with_name("tbsql")
NET = "yem - ils_sicee - tin_s"


def measured(*words: str | Path) -> str:
    process = subprocess.Popen([TBSQL, *words], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"tbsql {words[0]} failed.")
    return f"{usage.ru_maxrss * 1024 / 1e6:6,.0f} MB, {usage.ru_utime + usage.ru_stime:6.1f} s of CPU"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("system", nargs="?", default="teach_2024")
    parser.add_argument("--households", default="450000")
    parser.add_argument("--memory-limit", default="500MB")
    parser.add_argument("--set", default="$bch_first=120#m", help="the reform that compare makes")
    parser.add_argument("--only", nargs="+", help="some of the commands; report needs compare")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        data, db = Path(folder, "people.parquet"), Path(folder, "runs.duckdb")
        measured("synth", arguments.system, "--households", arguments.households, "--output", data)
        limits = ["--db", db, "--memory-limit", arguments.memory_limit]
        common = [arguments.system, "--data", data, *limits]
        commands = {
            "run": common,
            "compare": [*common, "--set", arguments.set, "--name", "before"],
            "report": ["before", "before_changed", *limits],
            "metr": [*common, "--participation"],
            "gross": [*common, "--solve", "yem", "--net", NET, "--observed", "yem"],  # the wages are taken to be net
        }
        for name in arguments.only or commands:
            print(f"{name:8}", measured(name, *commands[name]), flush=True)


if __name__ == "__main__":
    main()
