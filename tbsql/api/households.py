"""`households`, `test` and `explain`: what a system does to single households, made up or real."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

import pyarrow as pa

from tbsql.analysis.explain.nodes import as_table
from tbsql.analysis.explain.parting import Parting
from tbsql.analysis.explain.story import Story
from tbsql.analysis.hypothetical.bench import Bench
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
from tbsql.api.prepare import prepare, recipe_of, resolve_system, with_some_dataset
from tbsql.api.results import Answer, Run, as_frame
from tbsql.api.scenarios import IS_SYNTHETIC, Scenario, analysing, check_destination, conclude
from tbsql.errors import ModelError, Problem, StoreError
from tbsql.language.system import System
from tbsql.loader.companions import companion
from tbsql.loader.hypothetical.cases import Case, read_cases
from tbsql.loader.hypothetical.grid import Grid, read_grid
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
    model = parsed.model
    overrides = {"households": types, "axes": axes, "everyone": everyone}
    source = spec if isinstance(spec, Mapping) else Path(spec) if spec else {}
    baseline = _bench(system, "households", parsed.with_model(reforms=(), constants={}))
    grid = read_grid(source, {key: value for key, value in overrides.items() if value}, baseline.system.categories)
    benches = {baseline.system.name: baseline}
    if model.reforms or model.constants:
        changes = [Path(file).stem for file in model.reforms]
        changes += [f"{name}={value}" for name, value in model.constants.items()]
        reform = _bench(system, "households", parsed)
        baseline.inputs |= reform.inputs  # a reform may read an input that its baseline does not
        benches[" + ".join([baseline.system.name, *changes])] = reform
    grid = grid if grid.axes else _along_earnings(grid, baseline)
    with analysing():
        found = BudgetConstraints(tuple(in_steps(lambda name: budgets(name, benches[name], grid, min_jump), benches)))
    if parsed.destination.db or parsed.destination.out:
        _store(found, system, parsed)
    return found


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
        raise ModelError(Problem("error", f"There is no folder tests beside the file of {resolved.name}.", hint=hint))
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


explain = as_frame(run_explain, "explain", nullable=("parent", "idperson", "line"))
