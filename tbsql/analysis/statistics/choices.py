"""What a user can choose about a report."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from typing import Any

from tbsql.errors import Problem, TbsqlError, did_you_mean
from tbsql.language.amounts import parse_amount

TEMPLATES = ("default", "multisystem", "brief")
CONVENTIONS = ("euromod", "eurostat")
SCALES = {
    "modified_oecd": "modified OECD (1, 0.5, 0.3)",
    "eurostat": "modified OECD (1, 0.5, 0.3), by Eurostat's formula",
    "oecd": "OECD (1, 0.7, 0.5)",
    "square_root": "square root of household size",
    "per_capita": "per capita",
    "none": "none",
}
PERIODS = {"week": 12 * 7 / 365, "month": 1.0, "year": 12.0}  # in months
_LISTS = ("by", "variables", "describe", "aversions", "labels", "currency")


@dataclass(frozen=True)
class Choices:
    """`income`, `among`, `by`, `describe`, `strata` and `cluster` are columns or SQL expressions over persons."""

    template: str = "default"
    convention: str = "euromod"
    income: str = "ils_dispy"
    scale: str = "modified_oecd"  # a name, three numbers, or a column
    poverty_line: str | float = "60%"  # a share of the median, or an amount
    floating: bool = False  # each reform has a line of its own
    among: str | None = None
    by: Sequence[str] = ()
    variables: Sequence[str] = ()
    describe: Sequence[str] = ()
    threshold: float = 0  # like the line, in the report's period
    period: str | None = None  # of amounts that are shown; by default the system's, or a month
    aversions: Sequence[float] = (0.25, 0.5, 1, 1.5)
    replicates: int = 0
    seed: int = 1
    strata: str | None = None
    cluster: str | None = None
    flag_under: int = 50
    hide_under: int = 20
    title: str | None = None
    labels: Sequence[str] = ()  # of the runs, in order
    currency: Sequence[str] = ()  # of output files: one for all, or one for each run

    def __post_init__(self) -> None:
        _check_among("template", self.template, TEMPLATES)
        _check_among("convention", self.convention, CONVENTIONS)
        _check_among("period", self.period or "month", list(PERIODS))
        if problems := [Problem("error", fault) for fault, is_so in self._faults() if is_so]:
            raise TbsqlError(problems)
        self.line()

    def _faults(self) -> Iterable[tuple[str, object]]:
        for name in ("threshold", "replicates", "seed", "flag_under", "hide_under"):
            yield f"--{name.replace('_', '-')} must be a number from 0 up.", not 0 <= getattr(self, name) < 2**40
        yield "--replicates must be 2 or more; 200 is usual.", self.replicates == 1
        yield (
            "The first number of --scale must be above 0.",
            self.scale.count(",") == 2 and re.match(r"[0. ]*,", self.scale),
        )
        yield "--aversion must be a number from 0 to 10.", any(not 0 <= e <= 10 for e in self.aversions)
        yield (
            "--strata and --cluster need --replicates, such as 200.",
            (self.strata or self.cluster) and not self.replicates,
        )
        yield "--floating is for a line that is a share of the median.", self.floating and self.line()[1] is not None

    def line(self) -> tuple[float, float | None]:
        """The poverty line's share of the median, and its monthly amount if it is absolute."""
        found = parse_amount(str(self.poverty_line))
        if found and found.suffix == "%" and 0 < found.number < 1000:
            return found.value, None
        if found and found.suffix != "%" and found.number > 1:  # 0.6 is far more likely to be a share than an amount
            return 0.6, found.monthly if found.period else found.value / self.months
        hint = "Give a share of the median, as 60%, or an amount, as 720#m or 8640#y."
        raise TbsqlError(f"--poverty-line {self.poverty_line} is unclear. {hint}")

    @property
    def months(self) -> float:
        return PERIODS[self.period or "month"]

    @property
    def a_period(self) -> str:
        return f"a {self.period or 'month'}"

    @property
    def scale_column(self) -> str | None:
        return (
            None
            if self.scale in SCALES or re.fullmatch(",".join([r" *(\d+\.?\d*|\.\d+) *"] * 3), self.scale)
            else self.scale
        )

    def expressions(self) -> list[tuple[str, str]]:
        """Each piece of SQL that the user gave, after its option."""
        single = {"--income": self.income, "--scale": self.scale_column, "--among": self.among}
        single |= {"--strata": self.strata, "--cluster": self.cluster}
        repeated = [("--by", text) for text in self.by] + [("--describe", text) for text in self.describe]
        return [(flag, text) for flag, text in single.items() if text is not None] + repeated

    def in_words(self, has_reforms: bool) -> dict[str, str]:
        share, amount = self.line()
        anchor = "the baseline's" if has_reforms and not self.floating else "each run's own"
        design = "".join(
            f", {name} {text}" for name, text in (("strata", self.strata), ("clusters", self.cluster)) if text
        )
        words = {
            "Convention": {"euromod": "EUROMOD's", "eurostat": "Eurostat's"}[self.convention],
            "Income": self.income,
            "Equivalence scale": SCALES.get(self.scale, self.scale),
            "Poverty line": f"{amount * self.months:,.2f} {self.a_period}"
            if amount
            else f"{100 * share:g}% of {anchor} median equivalised income",
            "Population": f"persons with {self.among}, and their households" if self.among else "everyone",
            "Gains and losses": f"more than {self.threshold:g} {self.a_period}, equivalised" if self.threshold else "",
            "Sampling error": f"{self.replicates} bootstrap replicates of households, seed {self.seed}{design}"
            if self.replicates
            else "not estimated",
        }
        return {name: text for name, text in words.items() if text}


def choose(**options: Any) -> Choices:
    """Choices from keywords, where None means the default, and a list may be given as its one item."""
    known = [field.name for field in fields(Choices)]
    for name in options:
        _check_among("option", name, known)
    given = {name: value for name, value in options.items() if value is not None}
    for name in set(_LISTS) & set(given):
        items = [given[name]] if isinstance(given[name], str | float | int) else given[name]
        items = [item.strip().lower() for item in items] if name == "variables" else items
        given[name] = tuple(items if name in ("labels", "currency") else dict.fromkeys(items))
    return Choices(**given)


def _check_among(what: str, word: str, known: Sequence[str]) -> None:
    if word not in known:
        hint = did_you_mean(word, known) or f"The {what}s are: {', '.join(known)}."
        raise TbsqlError(f"A report has no {what} {word}.", hint=hint)
