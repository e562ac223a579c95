"""What ten years of a reform cost against one, in time and memory.

python bench/years.py [SYSTEM] [--households 100000] [--repeats 3]

SYSTEM is teach, on a synthetic population in a text file, or us, on its own data. Each is timed as a whole command,
against `compare` for one year and against a scorecard of one year. The best of the repeats counts.
"""

import argparse
import tempfile
from pathlib import Path

from timing import TBSQL, process

REFORMS = {
    "teach": "from: 2026\nset: {$tax_rate: 17%, $bch_first: 120#m}\nindex: {$surtax_threshold: {2027: none}}\n",
    "us": "from: 2026\nset: {$top_rate: 39.6%, $ctc_amount: 3000#y}\n",
}
CASES = {
    "compare, one year": ("--year", "2026"),
    "scorecard, one year": ("--years", "2026:2026"),
    "scorecard, ten years": ("--years", "2026:2035"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("system", nargs="?", default="teach", choices=REFORMS)
    parser.add_argument("--households", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=3)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder, data = Path(scratch), []
        (folder / "reform.yaml").write_text(REFORMS[given.system])
        if given.system == "teach":
            process([TBSQL, "synth", "teach", "--households", given.households, "--out", "people.txt"], folder)
            data = ["--data", "people.txt", "--income-year", "2024"]
        best = {}
        for name, years in CASES.items():
            command = [TBSQL, "compare", given.system, "reform.yaml", *years, *data]
            seconds, megabytes = map(min, zip(*(process(command, folder) for _ in range(given.repeats)), strict=True))
            best[name] = seconds, megabytes
            print(f"{name:22}{seconds:7.1f} s{megabytes:7.0f} MB")
    ten = best.pop("scorecard, ten years")
    for name, one in best.items():
        print(f"Ten years against {name}: {ten[0] / one[0]:.1f} times the time, {ten[1] / one[1]:.2f} times the memory")


if __name__ == "__main__":
    main()
