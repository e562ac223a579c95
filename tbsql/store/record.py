"""A run as the database knows it: its tables, and what made them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from uuid import uuid4

from tbsql.engine.job import Job
from tbsql.engine.simulation import Output, Simulation
from tbsql.errors import Problem, log_problem
from tbsql.names import distinct
from tbsql.store.names import RUN_TABLES


@dataclass(frozen=True)
class RunRecord:
    name: str
    job: Job
    simulation: Simulation
    options: Mapping[str, Any] = field(default_factory=dict)  # as JSON can hold them
    added: Mapping[str, Any] = field(default_factory=dict)  # the tables of analyses, to be stored with it
    id: str = field(default_factory=lambda: uuid4().hex)
    parts: Path | None = None  # where a run on Spark keeps its files; beside the database by default


def output_tables(simulation: Simulation) -> dict[str, Output]:
    """Each output under its table's name: that of its file, numbered if the run's schema has another use for it."""
    persons = simulation.persons
    wanted = [output.file.replace("\0", "") or "output" for output in simulation.outputs]
    is_itself = persons is not None and persons.file.lower() == "persons"
    names = distinct(wanted, taken=[name for name in RUN_TABLES if not (is_itself and name == "persons")])
    return dict(zip(names, simulation.outputs, strict=True))


def renamed_outputs(simulation: Simulation) -> list[Problem]:
    return [
        Problem("warning", f"The output {output.file} is the table {table}, since its own name has another use.")
        for table, output in output_tables(simulation).items()
        if table != output.file
    ]


def say_replaced(earlier: Mapping[str, Any], now: Mapping[str, Any], what: str = "run") -> None:
    """`earlier` and `now` are rows of `runs`."""
    said = f"This replaces the {what} {earlier['run']} of {earlier['created']:%Y-%m-%d %H:%M} UTC"
    problem, hint = Problem("note", f"{said}."), "To keep both next time, use --name."
    if any(earlier[key] != now[key] for key in ("data", "synthetic", "persons", "households")):
        size = f", with {earlier['persons']:,} persons" if earlier["persons"] else ""  # a scorecard keeps none
        data = f"{earlier['data']}{size}"
        problem = Problem("warning", f"{said}, which was on other data: {data}.", hint=hint)
    elif any(earlier[key] != now[key] for key in ("system", "year")):
        problem = Problem("warning", f"{said}, which was of {earlier['system']} in {earlier['year']}.", hint=hint)
    log_problem(problem)
