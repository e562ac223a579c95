"""All the figures that a report is laid out from."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from tbsql.analysis.statistics import checks
from tbsql.analysis.statistics.choices import Choices
from tbsql.analysis.statistics.figures import Figures, Key, breakdowns_of, descriptions, estimates, replicated, value_of
from tbsql.analysis.statistics.labels import Labels, read_labels
from tbsql.analysis.statistics.secrecy import sheltered, without_changes
from tbsql.analysis.statistics.sources import PersonsTable, with_zeros
from tbsql.errors import Position, Problem

if TYPE_CHECKING:
    from duckdb import DuckDBPyConnection as Connection


@dataclass(frozen=True)
class Subject:
    """A run and its figures. Those of a reform are in the baseline's frame: its weights, deciles and line."""

    source: PersonsTable
    figures: Figures
    is_reform: bool = False
    alone: Figures | None = None  # a reform's figures in a frame of its own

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
    problems: Sequence[Problem]

    @property
    def baseline(self) -> Subject:
        return self.subjects[0]

    @property
    def reforms(self) -> list[Subject]:
        return [subject for subject in self.subjects if subject.is_reform]

    def to_send(self) -> Study:
        """The same without confidential figures. Nothing that is laid out from it can hold them."""
        shown = sheltered([subject.figures for subject in self.subjects], self.choices.hide_under, self.labels)
        subjects = [
            Subject(
                subject.source, without_changes(figures, shown[0]) if subject.is_reform else figures, subject.is_reform
            )
            for subject, figures in zip(self.subjects, shown, strict=True)
        ]
        return replace(self, subjects=subjects)


def study(
    connection: Connection, sources: Sequence[PersonsTable], choices: Choices, reforms_alone: bool = False
) -> Study:
    paired = choices.template != "multisystem"
    instruments = list(dict.fromkeys(name for source in sources for name in source.instruments))
    problems: list[Problem] = []
    if paired:
        simulated = [name for name in choices.variables if any(name in source.columns for source in sources)]
        expected = list(dict.fromkeys([*instruments, *simulated]))
        problems += checks.absent_variables(sources, expected)
        sources = [with_zeros(source, expected) for source in sources]
    problems += list(_check(connection, sources, choices, paired, reforms_alone))
    subjects, baseline_table = [], None
    for source in sources:
        baseline = sources[0] if baseline_table else None
        table, figures = _figures(connection, source, baseline, baseline_table, choices, instruments)
        alone = None
        if baseline and reforms_alone:
            alone = _figures(connection, source, None, None, _plain(choices), ())[1]
        subjects.append(Subject(source, figures, baseline is not None, alone))
        baseline_table = baseline_table or (table if paired else None)
    labels = read_labels(connection, sources, choices.income)
    problems += [problem for subject in subjects for problem in _oddities(subject)]
    return Study(subjects, choices, labels, list(breakdowns_of(sources[0], choices).values()), instruments, problems)


def _plain(choices: Choices) -> Choices:
    return replace(choices, replicates=0, strata=None, cluster=None, by=(), variables=(), describe=())


def _check(
    connection: Connection, sources: Sequence[PersonsTable], choices: Choices, paired: bool, reforms_alone: bool
) -> Iterator[Problem]:
    for source in sources:
        is_reform = paired and source is not sources[0]
        checks.check_source(connection, source, choices, is_frame=not is_reform or bool(choices.describe))
        if is_reform:
            yield from checks.check_pair(connection, sources[0], source)
        else:
            yield from checks.lonely_strata(connection, source, choices)
        if is_reform and reforms_alone and (choices.among or choices.scale_column):
            checks.check_source(connection, source, _plain(choices), is_frame=True)
    yield from checks.absent_columns(sources)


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
    table = replicated(connection, source, baseline, choices, [*choices.variables, *unchosen])
    figures = estimates(connection, table, baseline_table, breakdowns_of(baseline or source, choices))
    kept = {key: found for key, found in figures.items() if key.breakdown == "all" or key.variable not in unchosen}
    return table, kept | descriptions(connection, source, choices)


def _oddities(subject: Subject) -> Iterator[Problem]:
    where = Position(subject.name)
    if value_of(subject.figures, Key("decile_cutoff", variant="9")) is None:
        message = "There are too few different incomes to make ten deciles. What needs the missing ones is left out."
        yield Problem("warning", message, where)
    if value_of(subject.figures, Key("gini")) is None:
        yield Problem("warning", "Total income is 0, so inequality is undefined.", where)
