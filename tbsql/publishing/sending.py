"""Work out what is to be published of some runs, and send it."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from tbsql.analysis.statistics.choices import Choices
from tbsql.analysis.statistics.sources import completed, from_run
from tbsql.analysis.statistics.study import Study, study
from tbsql.errors import Problem, log_problem
from tbsql.loader.microdata.opening import open_data
from tbsql.publishing.parcel import Parcel, PublishedRun
from tbsql.publishing.tables import RunTables, label_tables
from tbsql.publishing.targets import Target
from tbsql.store import Store
from tbsql.store.macros import REQUIRED, columns_of, provide
from tbsql.store.record import say_replaced


@dataclass(frozen=True)
class Published:
    place: str
    runs: tuple[str, ...]
    figures: int
    hidden: int
    problems: tuple[Problem, ...]


def send(
    store: Store,
    runs: Sequence[str],
    target: Target,
    choices: Choices,
    persons: bool = False,
    columns_from: object = None,
) -> Published:
    """Unless the template is `multisystem`, the first run is the others' baseline."""
    columns = {run: columns_of(store.connection, run) for run in runs}
    with_persons = [run for run in runs if persons and columns[run]]
    for run in with_persons:
        target.check_persons(run, columns[run])
    provide(store.connection)
    needed = {name for name in REQUIRED if name != "ils_dispy" or choices.income == name}
    baseline = None if choices.template == "multisystem" or len(runs) == 1 else runs[0]
    usable = [run for run in runs if run == baseline or needed <= set(columns[run])]
    whole = _study(store, usable, choices, columns_from) if usable else None
    sent = whole and whole.to_send()
    each = [RunTables(store, run, sent if run in usable else None, choices) for run in runs]
    parts = [
        PublishedRun(one.run, one.tables(target.persons_table(one.run)), one.persons)
        if one.run in with_persons
        else PublishedRun(one.run, one.tables(None))
        for one in each
    ]
    earlier = {row["run"].lower(): row for row in target.runs()}
    target.write(Parcel(parts, label_tables(store)))
    for one in each:
        if (row := earlier.get(one.run.lower())) and row["id"] != one.record["id"]:
            say_replaced(row, one.record, "published run")
    now = {**earlier, **{one.run.lower(): {**one.record, "baseline_id": None} for one in each}}
    _say_stranded(earlier.values(), now.values(), "replaced")
    figures = sum(len(part.tables["indicators"]) + len(part.tables["results"]) for part in parts)
    known = sum(found.value is not None for one in (whole.subjects if whole else ()) for found in one.figures.values())
    hidden = known + sum(len(one.results) for one in each) - figures
    return Published(str(target), tuple(runs), figures, hidden, (*_remarks(each), *(whole.problems if whole else ())))


def take_back(runs: Sequence[str], target: Target) -> list[str]:
    earlier = target.runs()
    gone = target.withdraw(runs)
    _say_stranded(earlier, [row for row in earlier if row["run"] not in gone], "withdrawn")
    return gone


def _say_stranded(earlier: Iterable[Mapping[str, Any]], now: Collection[Mapping[str, Any]], how: str) -> None:
    """Warn of the published runs whose changes are measured from a baseline that is no longer there."""
    ids = {row["id"] for row in now}
    for baseline in (row for row in earlier if row["id"] not in ids):
        if left := [row["run"] for row in now if row.get("baseline_id") == baseline["id"]]:
            message = f"The changes published for {', '.join(left)} are still against the {how} {baseline['run']}."
            problem = Problem("warning", message, hint="Publish them again with --baseline, or withdraw them.")
            log_problem(problem)


def _study(store: Store, runs: Sequence[str], choices: Choices, columns_from: object) -> Study:
    extra = None if columns_from is None else open_data(columns_from, {})
    sources = [completed(store.connection, from_run(store.connection, run), choices, extra) for run in runs]
    return study(store.connection, sources, choices)


def _remarks(each: Sequence[RunTables]) -> list[Problem]:
    """On the runs that are in no study."""
    outside = [one for one in each if one.sent is None]
    lacking = [one.run for one in outside if not one.results]
    return [
        *(problem for one in outside for problem in one.caveats),
        *(Problem("warning", f"{run} has no indicators, which need {', '.join(REQUIRED)}.") for run in lacking),
    ]
