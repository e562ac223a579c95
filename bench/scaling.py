#!/usr/bin/env python3
"""How tbsql's time and memory grow on the system of make.py. It needs no EUROMOD. Linux only.

scaling.py [memory] [startup] [persons] [functions] [threads] [sweep] [amounts] [held]      Default: all of them.
"""

import argparse
import json
import multiprocessing
import re
import sys
import tempfile
from functools import partial
from pathlib import Path
from statistics import median
from timeit import timeit

import make
import yaml
from timing import TBSQL, best_warm, process

import tbsql

REPEATS = 3


def write_system(folder, system):
    (folder / "system.yaml").write_text(yaml.safe_dump(system, sort_keys=False, width=200))
    return folder / "system.yaml"


def warm(folder, persons=120_000, system=None, **options):
    path, people = write_system(folder, system or make.system(300, seed=1)), make.population(persons, seed=1)
    return best_warm(lambda data: tbsql.run(path, data, dataset="people", **options).persons, people, REPEATS)[0]


def side_by_side(count):
    """That many systems of 300 functions in one spine, each with names, units and amounts of its own."""
    system = make.system(300, seed=1)
    *spine, output = system["spine"]
    for copy in range(1, count):
        text = json.dumps(make.system(300, seed=1 + copy)["spine"])
        text = re.sub(r"\b(i_|ils?_|tu_)(\w+)", rf"\1c{copy}_\2", text)
        text = re.sub(r"(\$\w+)", rf"\1_c{copy}", re.sub(r"\b(?!sel_s)(\w+)(_s|_xx)\b", rf"\1c{copy}\2", text))
        *policies, last = json.loads(text)
        del policies[0]["functions"][0]  # Uprate
        spine += policies
        for key, names in last["functions"][0]["DefOutput"].items():
            own = output["functions"][0]["DefOutput"]
            own[key] = list(dict.fromkeys([*own[key], *names])) if isinstance(names, list) else own[key]
    return system | {"spine": [*spine, output]}


def show(title, first, second):
    print(f"{title:58}{first:7.2f} s against{second:6.2f} s: {first / second:4.1f} times", flush=True)


def persons(folder):
    show("1,200,000 persons against 120,000", warm(folder, persons=1_200_000), warm(folder))


def functions(folder):
    for size in (12_000, 120_000):
        usual = warm(folder, size)
        show(f"Ten systems of 300 functions against one, {size:,} persons", warm(folder, size, side_by_side(10)), usual)
    show(
        "One system of 3,000 against 300, 12,000 persons",
        warm(folder, 12_000, make.system(3000, 1)),
        warm(folder, 12_000),
    )


def threads(folder):
    show("One thread against two, 120,000 persons", warm(folder, threads=1), warm(folder, threads=2))


def sweep(folder):
    """The constant is the first that the spine's last tenth defines: a benefit's amount, which later ones count."""
    system = make.system(300, seed=1)
    spine = [function for policy in system["spine"] for function in policy["functions"]]
    name = next(name for function in spine[-len(spine) // 10 :] for name in function.get("DefConst", ()))
    path, variants = write_system(folder, system), [{name: 1000 + 100 * k} for k in range(20)]
    for size in (12_000, 120_000):
        people = make.population(size, seed=1)
        single, _ = best_warm(lambda data: tbsql.run(path, data, dataset="people").persons, people, REPEATS)
        many, tables = best_warm(
            lambda data: [run.persons for run in tbsql.run_many(path, variants, data, dataset="people")],
            people,
            REPEATS,
        )
        assert len({table.ils_dispy.sum() for table in tables}) == len(variants)
        show(f"20 variants against one run, {size:,} persons", many, single)


def new_values(system, last_share):
    """For each constant that this last share of the spine defines, a value 3% higher."""
    spine = [function for policy in system["spine"] for function in policy["functions"]]
    for function in spine[-round(len(spine) * last_share) :]:
        for name, value in function.get("DefConst", {}).items():
            number, sign, period = str(value).partition("#")
            yield {name: f"{float(number) * 1.03}{sign}{period}"}


def in_turns(title, first, second, changes):
    """Each change is timed once, beside a repeated run. The medians count."""
    times = [(timeit(partial(first, change), number=1), timeit(second, number=1)) for change in changes]
    show(title, *map(median, zip(*times, strict=True)))


def amounts(folder):
    system, people = make.system(300, seed=1), make.population(12_000, seed=1)
    path = write_system(folder, system)

    def run(constants=None):
        return tbsql.run(path, people, dataset="people", constants=constants).persons

    run()
    in_turns("A new amount against a repeated run, 12,000 persons", run, run, new_values(system, 1))


def held(folder):
    system = make.system(300, seed=1)
    path = write_system(folder, system)
    for size in (12_000, 120_000):
        people = make.population(size, seed=1)
        with tbsql.hold(path, people, dataset="people") as data:
            data.headline()
            in_turns(
                f"Held data and headline against a run, {size:,} persons",
                lambda change, data=data: data.headline(set=change).net_cost,
                lambda people=people: tbsql.run(path, people, dataset="people").persons,
                list(new_values(system, 1 / 4))[:: 1 if size < 100_000 else 4],
            )


def write_register(path):
    make.population(10_000_000, seed=1).to_parquet(path, index=False, row_group_size=122_880)


def memory(folder):
    write_system(folder, make.system(300, seed=1))
    # In a process of its own, since a child's peak memory starts from its parent's.
    writer = multiprocessing.Process(target=write_register, args=(folder / "people.parquet",))
    writer.start()
    writer.join()
    command = [TBSQL, "run", "system.yaml", "--data", "people.parquet", "--memory-limit", "2GB"]
    seconds, megabytes = process(command, folder)
    print(f"{'10,000,000 persons with --memory-limit 2GB':58}{seconds:7.2f} s, with a peak of {megabytes:,.0f} MB")


def startup(folder):
    commands = [TBSQL, "--help"], [sys.executable, "-c", "import typer, rich"]
    times = [min(process(command, folder)[0] for _ in range(20)) for command in commands]
    show("tbsql --help against importing typer and rich", *times)


if __name__ == "__main__":
    measures = {one.__name__: one for one in (memory, startup, persons, functions, threads, sweep, amounts, held)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME")
    names = parser.parse_args().names or list(measures)
    if unknown := set(names) - set(measures):
        parser.error(f"There is no measure {', '.join(sorted(unknown))}.")
    for name in (name for name in measures if name in names):
        with tempfile.TemporaryDirectory() as temporary:
            measures[name](Path(temporary))
