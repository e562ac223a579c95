"""CPU seconds of small commands, where starting up is most of the work.

python bench/startup.py                  the tbsql on PATH
python bench/startup.py OLD/bin/tbsql    also another one, to compare with
"""

import resource
import subprocess
import sys
import tempfile

COMMANDS = ("--help", "systems", "show pt_2003", "check pt_2003", "run pt_2003 --households 100", "runs")
REPEATS = 3


def seconds(program: str, command: str, folder: str) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([program, *command.split()], cwd=folder, capture_output=True, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


if __name__ == "__main__":
    for program in ("tbsql", *sys.argv[1:]):
        print(f"{program}, the least of {REPEATS}:")
        with tempfile.TemporaryDirectory() as folder:
            for command in COMMANDS:
                print(f"  {command:30} {min(seconds(program, command, folder) for _ in range(REPEATS)):.2f}")
