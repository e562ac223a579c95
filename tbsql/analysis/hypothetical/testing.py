"""Run policy tests, in as few simulations as give each test the result that it would have alone."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tbsql.analysis.hypothetical.bench import Bench, Values
from tbsql.errors import ModelError, Problem, TbsqlError, did_you_mean
from tbsql.loader.hypothetical.cases import Case, Expectation


@dataclass(frozen=True)
class Check:
    COLUMNS = ("file", "line", "test", "variable", "member", "expected", "actual", "passed")

    case: Case
    expected: Expectation
    actual: float  # NaN if the system dropped the member

    @property
    def passed(self) -> bool:
        # The second term forgives only the last bits of a double.
        return abs(self.actual - self.expected.value) <= self.case.tolerance + 1e-14 * abs(self.expected.value)

    def row(self) -> tuple[object, ...]:
        expected = self.expected
        where = (expected.position.file, expected.position.line, self.case.name)
        return (*where, expected.variable, expected.member, expected.value, self.actual, self.passed)


def run_cases(bench: Bench, cases: Sequence[Case]) -> list[Check]:
    if problems := [problem for case in cases for problem in _unknown_names(bench, case)]:
        raise ModelError(dict.fromkeys(problems))
    if bench.is_interdependent:
        batches = [[number] for number in range(len(cases))]
    else:
        batches = bench.batches([case.household for case in cases])
    return [check for batch in batches for check in _run_together(bench, [cases[number] for number in batch])]


def _unknown_names(bench: Bench, case: Case) -> Iterator[Problem]:
    yield from bench.unknown_inputs(case.household)
    known = {*bench.survey.inputs, *bench.survey.reads, *bench.survey.writes, *bench.survey.lists, "idhh", "idperson"}
    for expected in case.expected:
        if expected.variable not in known:
            message = f"{bench.system.name} neither reads nor writes {expected.variable}."
            yield Problem("error", message, expected.position, hint=did_you_mean(expected.variable, known))


def _run_together(bench: Bench, cases: Sequence[Case]) -> list[Check]:
    names = [expected.variable for case in cases for expected in case.expected]
    try:
        results = bench.values([case.household for case in cases], names)
    except TbsqlError as error:
        if len(cases) > 1:  # halve the batch until the test at fault is alone
            half = len(cases) // 2
            return _run_together(bench, cases[:half]) + _run_together(bench, cases[half:])
        blame = Problem("error", f"The test `{cases[0].name}` cannot be simulated.", cases[0].position)
        raise type(error)([blame, *error.problems]) from None
    return [
        Check(case, expected, _actual(expected, members))
        for case, members in zip(cases, results, strict=True)
        for expected in case.expected
    ]


def _actual(expected: Expectation, members: dict[str, Values]) -> float:
    values = [row[expected.variable] for name, row in members.items() if expected.member in (None, name)]
    return math.fsum(values) if values else math.nan
