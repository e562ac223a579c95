"""`households`, `test` and `explain`: what a system does to single households, made up or real."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

import pyarrow as pa

from tbsql.analysis.explain.nodes import as_table
from tbsql.analysis.explain.parting import Parting
from tbsql.analysis.explain.story import Story
from tbsql.analysis.hypothetical.bench import INCOME, Bench
from tbsql.analysis.hypothetical.budget import budgets
from tbsql.analysis.hypothetical.constraints import BudgetConstraints
from tbsql.analysis.hypothetical.testing import Check, run_cases
from tbsql.api.options import (
    DEFAULT_DB,
    DESTINATION,
    MODEL,
    SETTINGS,
    FilePath,
    Options,
    RunOptions,
    SystemLike,
    parse,
    watched,
)
from tbsql.api.prepare import prepare, recipe_of
from tbsql.api.resolve import resolve_system, with_some_dataset
from tbsql.api.results import Answer, Run, short_form
from tbsql.api.scenarios import IS_SYNTHETIC, Scenario, analysing, check_destination, conclude, run_one
from tbsql.errors import ModelError, Problem, StoreError
from tbsql.language.system import System
from tbsql.loader.companions import companion
from tbsql.loader.hypothetical.cases import Case, read_cases
from tbsql.loader.hypothetical.grid import Grid, read_grid
from tbsql.loader.systems.browsing import outline
from tbsql.progress import in_steps

if TYPE_CHECKING:
    import pandas as pd

DEPTH = 2
_WAGES_SHOWN = 2  # the default axis ends at this many mean wages


@watched
def households(
    system: SystemLike,
    spec: FilePath | Mapping[str, Any] | None = None,
    *,
    types: Sequence[str] = (),
    axes: Sequence[Mapping[str, Any]] = (),
    everyone: Mapping[str, str | float] | None = None,
    min_jump: float | None = None,
    **options: Unpack[RunOptions],
) -> BudgetConstraints:
    """Simulate hypothetical households along one or two axes.

    `spec` is a YAML file or its content; `types`, `axes` and `everyone` stand in for its keys.
    With `reforms` or `constants`, the system without them is simulated too, as the baseline.
    """
    parsed = parse(options, "households", MODEL | DESTINATION | SETTINGS)
    overrides = {"households": types, "axes": axes, "everyone": everyone}
    source = spec if isinstance(spec, Mapping) else Path(spec) if spec else {}
    benches = _before_and_after(system, parsed)
    baseline = next(iter(benches.values()))
    grid = read_grid(source, {key: value for key, value in overrides.items() if value}, baseline.system.categories)
    grid = grid if grid.axes else _along_earnings(grid, baseline)
    with analysing():
        found = BudgetConstraints(tuple(in_steps(lambda name: budgets(name, benches[name], grid, min_jump), benches)))
    if parsed.destination.db or parsed.destination.out:
        _store(found, system, parsed)
    return found


@dataclass(frozen=True)
class Family:
    """One household under a system, and then under its reform if there is one. In each run its `idhh` is 1."""

    amounts: pd.DataFrame  # `variable`, `label`, its `factor` in disposable income, and monthly `before` and `after`
    runs: tuple[Run, ...]
    problems: tuple[Problem, ...]


@watched
def household(system: SystemLike, described: str | Mapping[str, Any], **options: Unpack[RunOptions]) -> Family:
    """The taxes and benefits of one made-up household, with runs that `explain` takes.

    `described` is a ready-made type, or an item of `households` in a file: `{"household": {"adult": {"dag": 40}}}`.
    """
    import pandas as pd

    parsed = parse(options, "household", MODEL | SETTINGS)
    benches = list(_before_and_after(system, parsed).values())
    (members,) = read_grid({"households": [described]}, {}, benches[0].system.categories).households.values()
    totals = [bench.income_of(members) for bench in benches]
    factors = {name: factor for bench in benches for name, factor in bench.parts_of_income.items()} | {INCOME: 1.0}
    labels = {INCOME: "Disposable income"} | outline.labels(benches[-1].system)
    rows = [
        (name, labels.get(name, ""), factor, totals[0].get(name, 0.0), totals[-1].get(name, 0.0))
        for name, factor in factors.items()
    ]
    runs = tuple(run_one(Scenario(system, bench.job([members]), parsed)) for bench in benches)
    said = tuple(dict.fromkeys(problem for run in runs for problem in run.problems if problem != IS_SYNTHETIC))
    return Family(pd.DataFrame(rows, columns=["variable", "label", "factor", "before", "after"]), runs, said)


def typical_wage(system: SystemLike, **options: Unpack[RunOptions]) -> float | None:
    """A month's earnings to start a made-up household from: the `wage` of the system's recipe, if it has one."""
    recipe = recipe_of(resolve_system(system, parse(options, "typical_wage", MODEL).model))
    return recipe.wage if recipe else None


def _before_and_after(system: SystemLike, options: Options) -> dict[str, Bench]:
    """By name: the system without `reforms` and `constants`, and then with them if there are any."""
    model = options.model
    baseline = _bench(system, "households", options.with_model(reforms=(), constants={}))
    if not (model.reforms or model.constants):
        return {baseline.system.name: baseline}
    changes = [Path(file).stem for file in model.reforms]
    changes += [f"{name}={value}" for name, value in model.constants.items()]
    reform = _bench(system, "households", options)
    baseline.inputs |= reform.inputs  # a reform may read an input that its baseline does not
    return {baseline.system.name: baseline, " + ".join([baseline.system.name, *changes]): reform}


def _along_earnings(grid: Grid, bench: Bench) -> Grid:
    recipe = recipe_of(bench.system)
    if recipe is None:
        raise ModelError("Say what varies, and how far: --vary yem=0:5000, or `axes` in the file.")
    axis = {"variable": "yem", "to": _WAGES_SHOWN * recipe.wage}
    return replace(grid, axes=read_grid({"axes": [axis]}, {}).axes)


def _store(found: BudgetConstraints, system: SystemLike, options: Options) -> None:
    """Store the last system's run, in which household n is the nth of its rows in the table."""
    last = found.results[-1]
    scenario = Scenario(system, last.bench.job(last.households()), options)
    scenario = scenario.named(options.destination.name or f"{last.bench.system.name}_households")
    check_destination([scenario])
    table = found.table.assign(idhh=found.table.groupby("system").cumcount() + 1)
    gains = {"gains": found.difference} if found.results[1:] else {}
    conclude(scenario, {"budget": table, "cliffs": found.cliffs, **gains}, found.problems)


def _bench(system: SystemLike, dataset: str, options: Options) -> Bench:
    """The system as these options resolve it, ready for households that are yet to come."""
    model = options.model
    if not model.dataset and (loaded := resolve_system(system, model)).declares_all:
        # The data set's name decides the model's defaults and extensions, but amounts are typed in the system's money.
        name = with_some_dataset(system, model, loaded).default_dataset or dataset
        job = prepare(system, {"idhh": [1]}, options.with_model(dataset=name))
        typed = replace(job.dataset, income_year=model.income_year or job.system.year, currency=None)
        return Bench(job.system, typed, job.settings)
    job = prepare(system, {"idhh": [1]}, options.with_model(dataset=model.dataset or dataset))
    known = job.system.datasets.get(job.dataset.name.lower())
    year = options.model.income_year or (known and known.income_year) or job.system.year  # typed in that year's money
    return Bench(job.system, replace(job.dataset, income_year=year), job.settings)


def test(system: SystemLike, *paths: FilePath, only: str | None = None, **options: Unpack[RunOptions]) -> pd.DataFrame:
    """Run the policy tests in `paths`, by default those in `tests/` beside the system's file.

    Return a row for each value checked. `only` keeps the tests whose name or file contains it.
    """
    import pandas as pd

    return pd.DataFrame(map(Check.row, run_test(system, *paths, only=only, **options)), columns=list(Check.COLUMNS))


test.__test__ = False  # type: ignore[attr-defined]  # or pytest would collect it wherever it is imported


@watched
def run_test(
    system: SystemLike, *paths: FilePath, only: str | None = None, **options: Unpack[RunOptions]
) -> list[Check]:
    """As `test`, with each value's case and expectation."""
    parsed = parse(options, "test", MODEL | SETTINGS)
    resolved = resolve_system(system, parsed.model)
    cases = read_cases(map(Path, paths or [_default_folder(resolved)]), resolved.categories)
    if only:
        cases = [case for case in cases if only.lower() in f"{case.name}\n{Path(case.position.file).name}".lower()]
        if not cases:
            raise ModelError(f"No test has `{only}` in its name or its file's.")
    alike: dict[str, list[Case]] = defaultdict(list)
    for case in cases:
        alike[repr(case.options)].append(case)

    def run_group(group: list[Case]) -> list[Check]:
        model = parsed.model.plus(parse(group[0].options).model)  # a test's own options come on top of the caller's
        return run_cases(_bench(system, "test", replace(parsed, model=model)), group)

    found = [check for checks in in_steps(run_group, alike.values()) for check in checks]
    order = {id(case): number for number, case in enumerate(cases)}
    return sorted(found, key=lambda check: order[id(check.case)])


def _default_folder(resolved: System) -> Path:
    folder = companion(resolved, "tests")
    if folder is None:
        hint = "Name the files or folders that hold them."
        raise ModelError(f"There is no folder tests beside the file of {resolved.name}.", hint=hint)
    return folder


def run_explain(
    run: Run | str,
    other: Run | str | None = None,
    *,
    household: int,
    variable: str = "ils_dispy",
    person: int | None = None,
    depth: int | None = DEPTH,
    db: FilePath = DEFAULT_DB,
) -> Answer:
    """How a household's variable came about, with a row for each node of a tree; with two runs, where they first part.

    A run is a `Run`, or the name of one in `db`. `depth` is the number of functions to go back, and None is all.
    To see the tree: `print("\\n".join(frame.tree))`.
    """
    runs = [one if isinstance(one, Run) else Run.open(one, Path(db)) for one in (run, other) if one is not None]
    idhh, idperson = _id("household", household), None if person is None else _id("person", person)
    stories = [Story(one.record, idhh, variable.strip().lower(), idperson) for one in runs]
    if len(stories) == 1:
        root, tree = stories[0].tell(depth)
        roots, trees = [root], [tree]
    else:
        parting = Parting(stories[0], stories[1], depth)
        roots, trees = parting.tell(), parting.trees
    problems = [IS_SYNTHETIC] if any(one.job.data.synthetic for one in runs) else []
    problems += [problem for story in stories for problem in story.warnings(roots)]
    if any(tree.is_cut for tree in trees):
        problems.append(Problem("note", "Functions marked … are not opened.", hint="Raise --depth, or give --all."))
    table = as_table(roots, idhh)
    return Answer(table, [*problems, *_store_explanation(runs[-1], table)])


def _id(what: str, given: object) -> int:
    """A row of a DataFrame gives its ids as floats."""
    if isinstance(given, float) and given.is_integer() and abs(given) < 2**53:
        return int(given)
    if not hasattr(given, "__index__") or abs(given.__index__()) >= 2**63:
        raise ModelError(f"The {what} must be given by its id, a whole number, not {given!r}.")
    return int(given.__index__())


def _store_explanation(run: Run, table: pa.Table) -> list[Problem]:
    """A database that can only be read, as while a BI tool has it open, can still be explained."""
    try:
        run.add_tables({"explanation": table})
    except StoreError as refusal:
        return [Problem("note", f"The explanation is not stored. {refusal}")]
    return []


def _with_whole_ids(found: Answer) -> pd.DataFrame:
    """Columns of whole numbers that have gaps must not become floats."""
    frame: pd.DataFrame = found.table.to_pandas(integer_object_nulls=True)
    return frame.astype(dict.fromkeys(("parent", "idperson", "line"), "Int64"))


explain = short_form(run_explain, _with_whole_ids)
