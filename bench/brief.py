"""What a one-year brief with four measures and responses costs, against a plain run. Both are whole commands.

python bench/brief.py [teach_2024 | at_1998] [--persons 12000] [--repeats 3]
"""

import argparse
import resource
import tempfile
from pathlib import Path

from timing import TBSQL, process

MEASURES = {
    "teach_2024": ("$tax_rate=17%", "$bch_first=120#m", "$bsa_taper=60%", "$sic_employee=7%"),
    "at_1998": ("$tin_rate2=21%", "$tin_rate4=44%", "$tin_limit2=160000#y", "$tin_credit_commuter=2000#y"),
}
RESPONSES = ("substitution=0.2", "income=-0.05", "participation=0.2")
PERSONS_A_HOUSEHOLD = 2.25


def timed(command, folder):
    """Seconds on the clock, and of CPU."""
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    seconds, _ = process([TBSQL, *command], folder)
    return seconds, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("system", nargs="?", default="teach_2024", choices=MEASURES)
    parser.add_argument("--persons", type=int, default=12_000)
    parser.add_argument("--repeats", type=int, default=3)
    given = parser.parse_args()
    common = [given.system, "--data", "people.txt"]
    brief = ["compare", *common, "--template", "brief", "--output", "brief.pdf"]
    brief += [f"--set={one}" for one in MEASURES[given.system]] + [f"--response={one}" for one in RESPONSES]
    with tempfile.TemporaryDirectory() as scratch:
        folder, households = Path(scratch), round(given.persons / PERSONS_A_HOUSEHOLD)
        timed(["synth", given.system, "--households", households, "--out", "people.txt"], folder)
        best = {}
        for name, command in {"run": ["run", *common], "brief": brief}.items():
            best[name] = [min(one) for one in zip(*(timed(command, folder) for _ in range(given.repeats)), strict=True)]
            print(f"{name:6}{best[name][0]:6.1f} s, {best[name][1]:5.1f} s of CPU", flush=True)
    clock, cpu = (slow / plain for plain, slow in zip(best["run"], best["brief"], strict=True))
    print(f"The brief takes {clock:.1f} times as long, and {cpu:.1f} times the CPU.")


if __name__ == "__main__":
    main()
