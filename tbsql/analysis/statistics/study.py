"""All the figures that a report is laid out from."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from duckdb import DuckDBPyConnection as Connection

from tbsql.analysis.statistics import caveats, checks
from tbsql.analysis.statistics.behaviour import Behaviour, stored_behaviour
from tbsql.analysis.statistics.caveats import Reconciliation
from tbsql.analysis.statistics.choices import Choices
from tbsql.analysis.statistics.figures import (
    AFFECTED,
    Estimate,
    Figures,
    Key,
    breakdowns_of,
    descriptions,
    estimates,
    replicated,
)
from tbsql.analysis.statistics.labels import Labels, read_labels
from tbsql.analysis.statistics.secrecy import HIDDEN, sheltered, without_changes
from tbsql.analysis.statistics.sources import PersonsTable, ask, with_zeros
from tbsql.errors import Problem, ranked
from tbsql.language.system import ReportStyle
from tbsql.progress import part
from tbsql.sql import quote

_GAP = Key("total", "unreconciled")


@dataclass(frozen=True)
class Subject:
    """A run and its figures. Those of a reform are in the baseline's frame: its weights, deciles and line."""

    source: PersonsTable
    figures: Figures
    is_reform: bool = False
    alone: Figures | None = None  # a reform's figures in a frame of its own
    reconciliation: Reconciliation = field(default_factory=Reconciliation)
    remarks: Sequence[Problem] = ()  # on its statistics, and on setting it against its baseline
    behaviour: Behaviour | None = None  # what responses add to a reform's cost. All of `figures` are static.

    @property
    def problems(self) -> list[Problem]:
        return [*self.reconciliation.problems(self.name, self.source.currency), *self.source.problems, *self.remarks]

    @property
    def name(self) -> str:
        return self.source.name


@dataclass(frozen=True)
class Study:
    subjects: Sequence[Subject]
    choices: Choices
    labels: Labels
    breakdowns: Sequence[str]  # those that the user chose
    instruments: Sequence[str]
    remarks: Sequence[Problem]  # on all the runs

    @property
    def problems(self) -> list[Problem]:
        """All that there is to say of the figures, with the caveats first."""
        return ranked([*(problem for subject in self.subjects for problem in subject.problems), *self.remarks])

    @property
    def caveats(self) -> list[Problem]:
        return [problem for problem in self.problems if problem.caveat]

    def caveats_on(self, name: str) -> list[Problem]:
        """A reform's figures rest on its baseline's too."""
        own = next(subject for subject in self.subjects if subject.name == name)
        said = [*own.problems, *(self.baseline.problems if own.is_reform else ())]
        return [problem for problem in ranked(said) if problem.caveat]

    @property
    def baseline(self) -> Subject:
        return self.subjects[0]

    @property
    def reforms(self) -> list[Subject]:
        return [subject for subject in self.subjects if subject.is_reform]

    @property
    def household(self) -> str:
        """What a household of these data is called."""
        words = {s.source.system.report.household if s.source.system else "household" for s in self.subjects}
        return words.pop() if len(words) == 1 else "household"

    def to_send(self) -> Study:
        """The same without confidential figures. Nothing that is laid out from it can hold them."""
        shown = sheltered([subject.figures for subject in self.subjects], self.choices.hide_under, self.labels)
        pairs = zip(self.subjects, shown, strict=True)
        return replace(
            self, subjects=[_to_send(subject, figures, shown[0], self.choices.hide_under) for subject, figures in pairs]
        )


def _to_send(subject: Subject, figures: Figures, baseline: Figures, hide_under: int) -> Subject:
    found = subject.reconciliation
    return replace(
        subject,
        figures=without_changes(figures, baseline) if subject.is_reform else figures,
        alone=None,
        behaviour=subject.behaviour and subject.behaviour.to_send(hide_under, figures.get(AFFECTED) == HIDDEN),
        reconciliation=found.without_amounts() if HIDDEN in map(figures.get, (AFFECTED, _GAP)) else found,
    )


def study(
    connection: Connection, sources: Sequence[PersonsTable], choices: Choices, reforms_alone: bool = False
) -> Study:
    choices = _in_style(connection, sources, choices)
    paired = choices.template != "multisystem"
    instruments = list(dict.fromkeys(name for source in sources for name in source.instruments))
    problems: list[Problem] = []
    if paired:
        simulated = [name for name in choices.variables if any(name in source.columns for source in sources)]
        expected = list(dict.fromkeys([*instruments, *simulated]))
        problems += checks.absent_variables(sources, expected)
        sources = [with_zeros(source, expected) for source in sources]
    problems += checks.absent_columns(sources)
    baselines = [sources[0] if paired and source is not sources[0] else None for source in sources]
    remarks = [list(_check(connection, *pair, choices, reforms_alone)) for pair in zip(sources, baselines, strict=True)]
    subjects, baseline_table = [], None
    for number, (source, baseline, said) in enumerate(zip(sources, baselines, remarks, strict=True)):
        with part(number / len(sources), (number + 1) / len(sources)):
            table, figures = _figures(connection, source, baseline, baseline_table, choices, instruments)
        alone = None
        if baseline and reforms_alone:
            alone = _figures(connection, source, None, None, _plain(choices), ())[1]
        said += caveats.doubts(connection, [key.variable for key in figures if key.indicator == "doubt"])
        figures = {key: found for key, found in figures.items() if key.indicator != "doubt"}
        reconciled = _reconciled(connection, baseline, source) if baseline else Reconciliation()
        behaviour = stored_behaviour(connection, source) if baseline else None
        balance = figures.get(Key("total", "budget_balance"), Estimate())
        if behaviour and not behaviour.is_of(balance.change, balance.value):
            message = f"The responses in {source.name} are for another baseline, or other people, and are left out."
            behaviour, said = None, [*said, Problem("warning", message, caveat=True)]
        subjects.append(Subject(source, figures, baseline is not None, alone, reconciled, said, behaviour))
        baseline_table = baseline_table or (table if paired else None)
    labels = read_labels(connection, sources, choices.income)
    return Study(subjects, choices, labels, list(breakdowns_of(sources[0], choices).values()), instruments, problems)


def _in_style(connection: Connection, sources: Sequence[PersonsTable], choices: Choices) -> Choices:
    """With what the system's users expect, where this user has not chosen. One group alone is no breakdown."""
    style = sources[0].system.report if sources[0].system else ReportStyle()
    shared = (name for name in style.by if all(name in source.columns for source in sources))
    usual = [name for name in shared if ask(connection, "tried", sources[0].relation, quote(name), None)[0][0] > 1]
    return replace(choices, period=choices.period or style.period, by=choices.by or tuple(usual))


def _plain(choices: Choices) -> Choices:
    return replace(choices, replicates=0, strata=None, cluster=None, by=(), variables=(), describe=())


def _check(
    connection: Connection, source: PersonsTable, baseline: PersonsTable | None, choices: Choices, reforms_alone: bool
) -> Iterator[Problem]:
    checks.check_source(connection, source, choices, is_frame=not baseline or bool(choices.describe))
    yield from caveats.other_unit(source.system)
    if not baseline:
        yield from checks.lonely_strata(connection, source, choices)
        return
    yield from checks.check_pair(connection, baseline, source)
    yield from caveats.differences(connection, baseline, source)
    if reforms_alone and (choices.among or choices.scale_column):
        checks.check_source(connection, source, _plain(choices), is_frame=True)


def _figures(
    connection: Connection,
    source: PersonsTable,
    baseline: PersonsTable | None,
    baseline_table: str | None,
    choices: Choices,
    instruments: Sequence[str],
) -> tuple[str, Figures]:
    """An instrument that was not chosen as a variable has only its total and its households."""
    unchosen = [name for name in instruments if name in source.columns and name not in choices.variables]
    unchosen = [] if choices.template == "brief" else unchosen
    table = replicated(connection, source, baseline, choices, [*choices.variables, *unchosen])
    figures = estimates(connection, table, baseline_table, breakdowns_of(baseline or source, choices))
    kept = {key: found for key, found in figures.items() if key.breakdown == "all" or key.variable not in unchosen}
    return table, kept | descriptions(connection, source, choices)


def _reconciled(connection: Connection, baseline: PersonsTable, reform: PersonsTable) -> Reconciliation:
    if "ils_dispy" not in baseline.columns or "ils_dispy" not in reform.columns:
        return Reconciliation()
    budgets = caveats.budget_of(connection, baseline), caveats.budget_of(connection, reform, baseline)
    return caveats.reconcile(connection, baseline, reform, *budgets)
