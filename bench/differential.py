"""Run seeded random systems on tbsql and on EUROMOD's engine, and shrink those that differ.

    bench/install-euromod
    python bench/differential.py run 0 2000                  seeds 0 to 1999; keeps found/seed_N.yaml unless they agree
    python bench/differential.py shrink found/seed_17.yaml   writes a small system and its data to found/seed_17_small
    python bench/differential.py compare CASE.yaml ...       any system with an output `out`
    python bench/differential.py record CASE.yaml ...        writes the engine's file and messages into ../expected

A system runs on the data set that its `datasets` names first, else on `households`: a .txt beside it or in ../data.
The two agree if the verdict is `same`, `both_refuse`, or `known`: tbsql says that it meets a difference which
docs/euromod.md lists. Where the engine crashes there is nothing to compare.
"""

import argparse
import copy
import gc
import io
import json
import logging
import os
import re
import select
import shutil
import subprocess
import tempfile
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd
import yaml

from random_systems import INPUT_FILES, households, random_system
from tbsql import run
from tbsql.errors import TbsqlError
from tbsql.language.system import Dataset
from tbsql.loader.euromod.export import country_code, project_files
from tbsql.loader.systems.system import read_written

KNOWN = ("IsStatic", "EUROMOD may see the new one")
INDICES = ["$exchangerate", "$hicp"]  # the engine always has these, and a vargroup finds them
SETTINGS = {"switch": "EXTENSION_SWITCH0", "public_only": "IGNORE_PRIVATE"}
AGREE = ("same", "both_refuse", "known")
NULL_POINTER = "Error: Object reference not set to an instance of an object."  # a crash, which the engine survives
PATIENCE = 300  # seconds, before the engine counts as stuck
RUNS_PER_PROCESS = 400  # the engine never frees a project


@dataclass(frozen=True)
class Answer:
    file: str | None  # the text of the output `out`, or None if the engine refuses
    messages: list[str]


class Engine:
    """EUROMOD's engine, kept warm in a child process."""

    def __init__(self, python):
        self.python, self.child, self.runs = python, None, 0

    def ask(self, case):
        """Return None if the engine crashes or hangs."""
        with tempfile.TemporaryDirectory() as folder:
            project = Path(folder, "project")
            request = copy_project(case, project) if "project" in read_yaml(case) else write_project(case, project)
            if self.child is None:
                command = [self.python, Path(__file__).with_name("euromod_engine.py")]
                pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.DEVNULL}
                self.child = subprocess.Popen(
                    command, text=True, env={"DOTNET_PROCESSOR_COUNT": "1", **os.environ}, **pipes
                )
            print(json.dumps(request), file=self.child.stdin, flush=True)
            line = self.child.stdout.readline() if select.select([self.child.stdout], [], [], PATIENCE)[0] else ""
            self.runs += 1
            if not line or self.runs % RUNS_PER_PROCESS == 0:
                self.stop()
            if not line:
                return None
            (has_run, messages), file = json.loads(line), project / "Output" / "out.txt"
            return Answer(file.read_text("utf-8-sig") if has_run and file.exists() else None, messages)

    def stop(self):
        if self.child:
            self.child.kill()
            self.child.communicate()
            self.child = None


def data_of(case):
    name = next(iter(read_yaml(case).get("datasets", {})), "households")
    return next(path for folder in (".", "../data") if (path := case.parent / folder / f"{name}.txt").exists())


def write_project(case, folder):
    """The system as it is written, so that the engine applies placeholders, switches and changes for itself."""
    system, data = read_written(case), data_of(case)
    with data.open() as file:
        columns = file.readline().replace(",", " ").split()
    dataset = system.datasets.get(data.stem, Dataset(data.stem))
    declared = [name for name in columns if not (dataset.read_x_variables and re.fullmatch(r"xs?[0-9]+", name))]
    for name, text in project_files([system], [dataset], declared).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    (folder / "Output").mkdir()
    Path(f"{folder}\\").symlink_to(folder)  # DefInput's RepByEMPath ends in a backslash, even on Linux
    for file in case.parent.glob("*.txt"):
        (folder / file.name).symlink_to(file.resolve())
    return [str(folder), country_code(system), system.name, str(data.resolve()), {}]


def copy_project(case, folder):
    """A case that YAML cannot hold names a project, with the system XX_2020 and the data `people`."""
    keys = read_yaml(case)
    shutil.copytree(case.parent / keys["project"], folder)
    (folder / "XMLParam/Addons").symlink_to("AddOns")  # the engine asks for both spellings
    (folder / "Output").mkdir()
    settings = {name: keys[key] for key, name in SETTINGS.items() if key in keys}
    settings |= {"ADDON0": f"{keys['addon']}|{keys['addon']}"} if "addon" in keys else {}
    return [str(folder), "XX", "XX_2020", str(folder / "Input" / "people.txt"), settings]


def judge(engine, case):
    """Return a verdict and its detail."""
    if (answer := engine.ask(case)) is None:
        return "engine_crash", ""
    try:
        result = run(case, data_of(case), threads=1).record.simulation
    except TbsqlError as error:
        said = " | ".join(problem.message for problem in error.problems)
        verdict = "both_refuse" if answer.file is None else "known" if is_known(said) else "TBSQL_REFUSES"
        return verdict, said
    except Exception as error:
        return "TBSQL_CRASH", f"{type(error).__name__}: {error}"
    if answer.file is None and NULL_POINTER in answer.messages:
        return "engine_crash", NULL_POINTER
    if answer.file is None:
        return "ENGINE_REFUSES", " | ".join(line for line in answer.messages if not line.startswith("Warning"))
    if (output := next((output for output in result.outputs if output.file == "out"), None)) is None:
        return "DIFFER", "tbsql has no output"
    expected = pd.read_csv(io.StringIO(answer.file), sep="\t", dtype=float)
    detail = difference(output.rows.whole().to_pandas(), expected, output.decimals)
    said = " ".join(problem.message for problem in result.problems)
    return "same" if not detail else "known" if is_known(said) else "DIFFER", detail


def is_known(said):
    return any(words in said for words in KNOWN)


def difference(got, expected, decimals):
    got, expected = (one.rename(columns=str.lower).drop(columns=INDICES, errors="ignore") for one in (got, expected))
    if len(got) != len(expected):
        return f"rows: {len(got)}, and the engine has {len(expected)}"
    for name in (name for name in expected if name in got):
        ours, theirs = got[name].to_numpy(float), expected[name].to_numpy(float)
        close = np.isclose(ours, theirs, rtol=1e-9, atol=1e-6 + 0.5 / 10**decimals, equal_nan=True)
        if len(wrong := np.flatnonzero(~close)):
            return f"{name}: {len(wrong)} rows; row {wrong[0] + 1} is {ours[wrong[0]]}, not {theirs[wrong[0]]}"
    if odd := set(got) ^ set(expected):
        return f"columns: only tbsql has {sorted(odd & set(got))}, only the engine {sorted(odd & set(expected))}"
    moved = [(ours, theirs) for ours, theirs in zip(got, expected, strict=True) if ours != theirs]
    return f"order: (tbsql, engine) has {moved[:6]}" if moved else ""


class PlainDumper(yaml.CSafeDumper):
    yaml_implicit_resolvers = {}  # noqa: RUF012 (every value is text, so none needs quotes to stay so)

    def ignore_aliases(self, data):
        return True


PlainDumper.add_representer(int, lambda dumper, number: dumper.represent_str(str(number)))


def read_yaml(path):
    return yaml.load(path.read_text(encoding="utf-8"), yaml.CBaseLoader)


def write_yaml(system, path):
    path.write_text(yaml.dump(system, sort_keys=False, default_flow_style=None, width=150, Dumper=PlainDumper))


def paths(node, depth, here=()):
    """The paths of all parts that lie `depth` levels below the node, last first."""
    if depth == 0:
        yield here
    elif isinstance(node, dict | list):
        for key in reversed(list(node) if isinstance(node, dict) else range(len(node))):
            yield from paths(node[key], depth - 1, (*here, key))


def without(system, path):
    smaller = node = copy.deepcopy(system)
    for key in path[:-1]:
        node = node[key]
    del node[path[-1]]
    return smaller


def gist(detail):
    """What stays of a verdict's detail while the system shrinks. The engine's errors start with a function's number."""
    return re.sub(r"^Error:[\s0-9.]*", "", detail).split(":")[0][:25]


@dataclass(frozen=True)
class Shrinking:
    """Drops output columns, policies, functions, parameters and households while the verdict stays."""

    engine: Engine
    target: Path
    verdict: tuple[str, str]
    system: dict
    data: pd.DataFrame

    NEEDED = ("tax_unit", "name", "type", "output_var", "formula", "file", "elig_cond", "share", "seed", "ndecimals")

    def tried(self, **change):
        """The smaller case if it fails in the same way, and else this one."""
        smaller = replace(self, **change)
        if "rand " in str(smaller.system) and "RandSeed" not in str(smaller.system["spine"][0]):
            return self
        smaller.write()
        verdict, detail = judge(self.engine, self.target)
        is_alike = verdict == self.verdict[0] and gist(detail) == gist(self.verdict[1])
        return smaller if is_alike else self

    def write(self):
        write_yaml(self.system, self.target)
        self.data.to_csv(self.target.with_name(f"{next(iter(self.system['datasets']))}.txt"), sep="\t", index=False)

    def smallest(self):
        case = self
        for columns in (["idperson", self.verdict[1].split(":")[0]], ["idperson"]):
            system = copy.deepcopy(case.system)
            system["spine"][-1]["functions"][-1]["DefOutput"].update(var=columns, il=[], groups=[], vargroup=[])
            case = case.tried(system=system)
        while len(ids := case.data.idhh.unique()) > 1:
            halves = (case.tried(data=case.data[case.data.idhh.isin(half)]) for half in np.array_split(ids, 2))
            if (half := next((half for half in halves if half is not case), None)) is None:
                break
            case = half
        for depth in (1, 3, 3, 5):
            for path in list(paths(case.system["spine"], depth, ("spine",))):
                if path[-1] not in self.NEEDED and (depth < 5 or "DefIl" not in path):
                    case = case.tried(system=without(case.system, path))
        return case


def shrink(engine, case):
    target = case.parent / f"{case.stem}_small" / "system.yaml"
    write_inputs(target.parent)
    data = pd.read_csv(data_of(case), sep="\t")
    Shrinking(engine, target, judge(engine, case), read_yaml(case), data).smallest().write()
    print(target, *judge(engine, target), target.read_text(), sep="\n")


def write_inputs(folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in INPUT_FILES.items():
        (folder / name).write_text(text)


def run_seeds(engine, seeds, folder):
    write_inputs(folder)
    tally, row, longest = Counter(), 0, 0
    for seed in seeds:
        case, system = folder / f"seed_{seed}.yaml", random_system(seed)
        (dataset,) = system["datasets"]
        if not (data := folder / f"{dataset}.txt").exists():
            households(dataset).to_csv(data, sep="\t", index=False)
        write_yaml(system, case)
        verdict, detail = judge(engine, case)
        tally[verdict] += 1
        row = row + 1 if verdict in AGREE else row if verdict == "engine_crash" else 0
        longest = max(longest, row)
        print(seed, verdict, " ".join(detail.split())[:300], flush=True)
        if verdict == "same":
            case.unlink()
    print(f"{dict(tally)}; at most {longest} in a row agree")
    return all(verdict in (*AGREE, "engine_crash") for verdict in tally)


def record(engine, case):
    """Give the case's DefOutput enough `ndecimals`, since its file is what is kept."""
    answer, stem = engine.ask(case) or Answer(None, ["Error: A crash."]), case.parent.parent / "expected" / case.stem
    said = [re.sub(r"\S*[/\\]", "", line) for line in answer.messages if "not found (zero is used" not in line]
    if answer.file is not None:
        stem.with_suffix(".tsv").write_text(answer.file)
    if said or answer.file is None:
        stem.with_suffix(".error" if answer.file is None else ".warnings").write_text("\n".join([*said[:8], ""]))


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("command", choices=["run", "shrink", "compare", "record"])
    parser.add_argument("words", nargs="+")
    parser.add_argument("--out", type=Path, default=Path("found"))
    parser.add_argument("--engine", type=Path, default=Path.home() / ".cache/euromod/python")
    args = parser.parse_intermixed_args()
    logging.getLogger("tbsql").setLevel(logging.ERROR)
    gc.set_threshold(200_000)  # compiling makes many small objects, and little garbage
    engine = Engine(args.engine)
    try:
        if args.command == "run":
            raise SystemExit(0 if run_seeds(engine, range(*map(int, args.words)), args.out) else 1)
        for case in map(Path, args.words):
            if args.command == "compare":
                print(case.stem, *judge(engine, case), flush=True)
            else:
                (shrink if args.command == "shrink" else record)(engine, case)
    finally:
        engine.stop()


if __name__ == "__main__":
    main()
