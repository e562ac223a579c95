"""What tbsql says when it refuses a model or an input, or warns about one."""

import logging
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal


@dataclass(frozen=True)
class Position:
    """Where something was written. Line 0 means that it has no line, as with an option."""

    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


NOWHERE = Position()
MOST_REMARKS = 6  # on one file, that a run prints in full

_CASES = re.compile(r"\d (case|person|household|unit)s?\b|idperson \d|idhh \d")


@dataclass(frozen=True)
class Problem:
    """One finding about a model or its data: the cause in `message`, the likely fix in `hint`.

    A caveat undermines a result's figures, so it goes with every report, table and file that is made from them.
    """

    severity: Literal["error", "warning", "note"]
    message: str
    position: Position = NOWHERE
    policy: str = ""
    function: str = ""
    hint: str = ""
    caveat: bool = False

    def __str__(self) -> str:
        inside = ", ".join(part for part in (self.policy and f"policy {self.policy}", self.function) if part)
        said = " ".join(part for part in (self.message, self.hint) if part)
        return ": ".join(part for part in (str(self.position), inside, said) if part)


class TbsqlError(Exception):
    """A refusal that the user can act on. The command prints it without a traceback."""

    def __init__(
        self, problems: str | Problem | Iterable[Problem], position: Position = NOWHERE, hint: str = ""
    ) -> None:
        """Give the cause in words, with its place and the likely fix; or else whole problems."""
        if isinstance(problems, str):
            problems = Problem("error", problems, position, hint=hint)
        self.problems: tuple[Problem, ...] = (problems,) if isinstance(problems, Problem) else tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class ModelError(TbsqlError):
    """A system, reform or option cannot be run."""


class DataError(TbsqlError):
    """Microdata or a table cannot be used as they are."""


class StoreError(TbsqlError):
    """A database cannot be opened, read or written."""


class RunGone(StoreError):
    """A stored run has since been replaced or removed."""


class Cancelled(TbsqlError):
    """The caller set its `cancel` event, and the work stopped."""


def errors_in(problems: Iterable[Problem]) -> list[Problem]:
    return [problem for problem in problems if problem.severity == "error"]


def raise_errors(problems: Iterable[Problem], kind: type[TbsqlError] = ModelError) -> None:
    if errors := errors_in(problems):
        raise kind(errors)


def ranked(problems: Iterable[Problem]) -> list[Problem]:
    """Each once: errors, caveats, other warnings and notes. Of each kind, remarks on a model's wording come last."""
    order = {"error": 0, "warning": 2, "note": 3}
    return sorted(dict.fromkeys(problems), key=lambda p: (min(order[p.severity], 3 - 2 * p.caveat), _is_wording(p)))


def digest(problems: Iterable[Problem]) -> list[Problem]:
    """Ranked, with one note in place of a file's many remarks on wording, which are the same on every run."""
    said = ranked(problems)
    counts = Counter(problem.position.file for problem in said if _is_wording(problem))
    crowded = {file: count for file, count in counts.items() if count > MOST_REMARKS}
    kept = [problem for problem in said if not (_is_wording(problem) and problem.position.file in crowded)]
    hint = "tbsql check lists them, and so does the table run_problems."
    return kept + [
        Problem("note", f"There are {count} more remarks on how this model is written.", Position(file), hint=hint)
        for file, count in crowded.items()
    ]


def _is_wording(problem: Problem) -> bool:
    """It is about a line of a policy, and counts no cases in the data at hand."""
    is_mild = problem.severity != "error" and not problem.caveat
    return is_mild and bool(problem.policy and problem.position.line) and not _CASES.search(problem.message)


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """Return a hint that names the known word closest to `word`, or nothing if none is close."""
    spellings = {name.lower(): name for name in known}
    close = get_close_matches(word.lower(), spellings, n=1, cutoff=0.65)
    return f"Did you mean {spellings[close[0]]}?" if close else ""


def log_problem(problem: Problem) -> None:
    logging.getLogger("tbsql").warning("%s: %s", problem.severity, problem, extra={"problem": problem})
