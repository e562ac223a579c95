"""A tax-benefit system: a spine of policies, each a list of functions, each a list of parameters."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from tbsql.errors import NOWHERE, Position, Problem
from tbsql.language.reforms.targets import Targets
from tbsql.language.variables import is_monetary_by_name

Switch = Literal["on", "off", "n/a"]
Currency = Literal["euro", "national"]
Rounding = Literal["nearest", "up", "down"]
Period = Literal["month", "year"]

OTHER = "other"  # stands for each category that a constant does not name


@dataclass(frozen=True)
class Membership:
    """A part belongs to an extension: it runs only with it, or with `removes`, only without it."""

    extension: str  # its key in `System.extensions`
    removes: bool = False


@dataclass(frozen=True)
class Extension:
    """A named switch over many parts. In a loaded system, `switch` is the setting that was applied."""

    name: str
    switch: Switch = "off"
    description: str = ""
    id: str = ""
    is_global: bool = True  # a project's local extension cannot be switched where it is n/a


@dataclass(frozen=True)
class Stated:
    """A value that holds from its year until the next one's."""

    year: int
    value: str
    source: str = ""
    position: Position = NOWHERE
    step_scale: float = 1.0  # a law's rounding to 12 a year is to 1 a month, if a reform restates the amount so
    is_derived: bool = False  # worked out from the value that the law then had, as in `$a + 500`


@dataclass(frozen=True)
class Indexed:
    """From this year on, an amount rises each year with the index. With no index, it is frozen."""

    year: int
    index: str
    position: Position = NOWHERE


@dataclass(frozen=True)
class History:
    """A parameter over the years. Both lists are in order of year."""

    values: tuple[Stated, ...]
    indices: tuple[Indexed, ...] = ()
    lag: int = 0
    round_to: str = ""  # an amount
    rounding: Rounding = "nearest"
    chained: bool = False  # each year starts from the last one's rounded amount, not from the stated one


@dataclass(frozen=True)
class Span:
    """The first and the last year in which something is in force."""

    start: int = 0
    end: int = 9999
    switch: Switch | None = None  # a part's own, kept here while the year has it switched off

    def covers(self, year: int) -> bool:
        return self.start <= year <= self.end


@dataclass(frozen=True)
class Years:
    """The years that a system can run."""

    first: int
    last: int
    usual: int  # the one that runs if none is asked for
    pinned: bool = False  # a reform has been applied for the year that the system is in


@dataclass(frozen=True)
class Parameter:
    """One row of a function, as text. A footnote's name starts with `#_`, and its number is the group."""

    name: str
    value: str
    group: str = ""
    position: Position = NOWHERE
    id: str = ""  # in lower case, as ChangeParam names it: a GUID, or `@function.parameter[.group]`
    description: str = ""
    unit: str = ""
    source: str = ""
    extensions: tuple[Membership, ...] = ()
    precedence: int = 0  # of DefOutput's rows of one kind that yield the same column, the lowest places it
    history: History | None = None  # `value`, `source` and `position` are then those of the system's year
    by: str = ""  # of a constant by category: the variable, one of whose categories is this row's group


@dataclass(frozen=True)
class Function:
    kind: str
    parameters: tuple[Parameter, ...]
    position: Position = NOWHERE
    id: str = ""  # in lower case: a GUID, or `@label`
    switch: Switch = "on"
    description: str = ""
    extensions: tuple[Membership, ...] = ()
    span: Span | None = None


@dataclass(frozen=True)
class Policy:
    """A reference has no functions of its own: it runs those of the first other policy of its name."""

    name: str
    functions: tuple[Function, ...] = ()
    position: Position = NOWHERE
    id: str = ""
    switch: Switch = "on"
    description: str = ""
    is_reference: bool = False
    extensions: tuple[Membership, ...] = ()
    span: Span | None = None


@dataclass(frozen=True)
class Variable:
    name: str
    monetary: bool
    label: str = ""


@dataclass(frozen=True)
class Dataset:
    """What a system knows of a data set. With no currency, it is that of the parameters."""

    name: str
    income_year: int | None = None
    currency: Currency | None = None
    use_common_default: bool = False
    read_x_variables: bool = False
    switches: Mapping[str, Switch] = field(default_factory=dict, hash=False)  # of extensions, on this data set
    file: str = ""  # where it is kept; with `package`, inside that
    package: str = ""  # an installed distribution, perhaps with its version, as in `taxcalc==6.8.0`
    map: str = ""  # the mapping that reads the file
    caveats: tuple[str, ...] = ()
    coicop_version: str = ""
    text_columns: tuple[str, ...] = ()  # which every output passes on as they are


@dataclass(frozen=True)
class ReportStyle:
    """What a system's users expect of a report."""

    period: Period = "month"
    by: tuple[str, ...] = ()  # variables to break results down by
    household: str = "household"  # what a household of the data is called


@dataclass(frozen=True)
class Table:
    """A small table of numbers that a system reads, with column names in lower case."""

    columns: tuple[str, ...]
    rows: tuple[tuple[float, ...], ...]
    source: str = ""
    illustrative: bool = False


@dataclass(frozen=True)
class System:
    """The keys of every mapping are in lower case."""

    name: str
    year: int
    policies: tuple[Policy, ...]
    country: str = ""
    description: str = ""
    currency: Currency = "national"
    output_currency: Currency = "national"
    currency_label: str = ""  # of the output, for reports: EUR, ATS
    exchange_rate: float | None = None  # national units per euro
    head_income: str = "ils_origy"
    draws: Literal["euromod", "keyed"] = "euromod"
    variables: Mapping[str, Variable] = field(default_factory=dict)
    declares_all: bool = False  # as in a project, where a name that `variables` lacks is unknown
    indices: Mapping[str, Mapping[int, float]] = field(default_factory=dict)
    datasets: Mapping[str, Dataset] = field(default_factory=dict)
    tables: Mapping[str, Table] = field(default_factory=dict)
    extensions: Mapping[str, Extension] = field(default_factory=dict)
    default_dataset: str = ""  # the key in `datasets` to use when the user names no data: a project's best match
    position: Position = NOWHERE
    warnings: tuple[Problem, ...] = ()  # from reading it
    years: Years | None = None  # without them, it can run `year` alone
    period: Period = "month"  # of all money inside the spine. In data and in outputs it is always monthly.
    categories: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # each variable's codes, by name
    report: ReportStyle = ReportStyle()
    caveats: tuple[str, ...] = ()  # what every result must say
    extends: tuple[str, ...] = ()  # the files of the systems that it builds on, the nearest first
    targets: Mapping[str, Targets] = field(default_factory=dict)  # to rake a data set to, or under "" any

    @property
    def output_rate(self) -> float:
        """What an amount in the currency of the parameters is multiplied by in the output."""
        rate = 1.0 if self.output_currency == self.currency else self.exchange_rate or 1.0
        return 1 / rate if self.output_currency == "euro" else rate

    @property
    def months(self) -> int:
        """How many the system's period has."""
        return 12 if self.period == "year" else 1

    @property
    def usual_year(self) -> int:
        """Data that do not say otherwise are of this year, whichever year's law is run on them."""
        return self.years.usual if self.years else self.year

    def is_monetary(self, name: str) -> bool:
        return self.variables[name].monetary if name in self.variables else is_monetary_by_name(name)

    def caveats_on(self, dataset: Dataset) -> list[Problem]:
        """What every result of the system on these data must say."""
        return [Problem("note", text, caveat=True) for text in (*dataset.caveats, *self.caveats)]
