"""All that a brief is written from."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from tbsql.analysis.brief.changes import Edit, edits
from tbsql.analysis.costing.scorecard import TOTAL, Scorecard
from tbsql.analysis.costing.window import Package
from tbsql.analysis.hypothetical.examples import Examples, examples
from tbsql.analysis.incentives.earners import Trial
from tbsql.analysis.incentives.metr import work_incentives
from tbsql.analysis.report.layout import Tabulator
from tbsql.analysis.report.scorecard import Layout
from tbsql.analysis.statistics.study import Study, Subject
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Problem
from tbsql.language.system import System
from tbsql.loader.systems.browsing.difference import differences
from tbsql.progress import part


class Measure(NamedTuple):
    name: str  # as the scorecard has it
    label: str
    description: str
    year: int  # the first in which it changes the law, to which `edits` refer
    edits: Sequence[Edit]
    start: int  # as its file says, or 0


class Work(NamedTuple):
    """`rates` are the rows of `metr_change`. A system without earnings has neither they nor examples."""

    rates: Sequence[Mapping[str, Any]] = ()
    examples: Examples | None = None
    problems: Sequence[Problem] = ()


@dataclass(frozen=True)
class Evidence:
    """`study` compares the whole package with its baseline in one year, that of `system`."""

    system: System
    title: str
    description: str
    measures: Sequence[Measure]
    scorecard: Scorecard
    study: Study
    work: Work
    command: str

    @cached_property
    def t(self) -> Tabulator:
        """The study's figures, without those that are confidential."""
        return Tabulator(self.study.to_send())

    @cached_property
    def card(self) -> Layout:
        """Likewise the scorecard's."""
        return Layout(self.scorecard, self.study.choices, hides=True)

    @property
    def reform(self) -> Subject:
        return self.t.study.reforms[0]

    @property
    def noun(self) -> str:
        return "package" if len(self.measures) > 1 else "reform"

    @property
    def when(self) -> str:
        """What to add to a heading, where there are several years."""
        return f" in {self.system.year}" if len(self.scorecard.years) > 1 else ""


def year_to_show(card: Scorecard) -> int:
    """The first year in which as many measures have an effect as ever do."""
    active = {(row.year, row.measure) for row in card.rows if row.static and row.measure != TOTAL}
    return max(card.years, key=lambda year: (sum(year == one for one, _ in active), -year))


def measures_of(packages: Sequence[Package]) -> Iterator[Measure]:
    """Each measure as it is in its first year, against the law with the measures before it."""
    for n, measure in enumerate(packages[0].measures):
        first = next((package for package in packages if n in package.in_force), packages[0])
        laws = first.system(first.everything[:n]), first.system(first.everything[: n + 1])
        found, changed = edits(*laws), {one.parameter.partition(" ")[0].lower() for one in differences(*laws)}
        # A --set has no name of its own, nor has one that `solve` wrote to a file.
        is_bare = found and (measure.name.startswith("$") or changed == {f"${measure.name}"})
        label = found[0].label if is_bare else measure.name.replace("_", " ")
        label = label[:1].upper() + label[1:]
        yield Measure(measure.name, label, measure.description, first.baseline.year, found, measure.span.start)


def work_under(baseline: Job, reform: Job) -> Work:
    try:
        with part(0, 0.6):
            found = work_incentives(reform, Trial(), baseline, is_bounded=True)
    except ModelError as error:
        return Work(problems=[_left_out("Work incentives and example families", error)])
    rates = found.tables["metr_change"].to_pylist() if "metr_change" in found.tables else []
    wage = found.tables["metr_summary"].to_pylist()[-1]["earnings"] / reform.system.output_rate
    try:
        with part(0.6, 1):
            return Work(rates, examples(baseline, reform.system, wage), found.problems)
    except ModelError as error:
        return Work(rates, None, [*found.problems, _left_out("Example families", error)])


def _left_out(what: str, error: ModelError) -> Problem:
    return Problem("warning", f"{what} are left out of the brief. {error.problems[0].message}")
