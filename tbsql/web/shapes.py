"""What the HTTP API takes and gives, with the limits on what it takes."""

from datetime import UTC, datetime
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

REFORM_FILE = "reform.yaml"  # what the reform of a request is called
LONGEST_REFORM = 30_000  # characters

Year = Annotated[int, Field(ge=1900, le=2200)]
Name = Annotated[str, Field(min_length=1, max_length=200)]
Value = Annotated[str, Field(max_length=500)] | Annotated[float, Field(allow_inf_nan=False)]
Elasticity = Literal["substitution", "income", "participation", "taxable_income"]
Severity = Literal["error", "warning", "note"]


class Asked(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)


class Case(Asked):
    """A reform, and the law that it is set against."""

    reform: str = Field(
        default="", max_length=LONGEST_REFORM, description="A reform file's text.", examples=["set: {$tax_rate: 20%}"]
    )
    year: Year | None = Field(default=None, description="By default the system's own.")
    switches: dict[Name, bool] = Field(
        default={}, max_length=100, description="Extensions, for the baseline and the reform."
    )


class Costing(Case):
    years: str | None = Field(
        default=None, pattern=r"^[0-9]{4}:[0-9]{4}$", description="FIRST:LAST. By default `year` alone."
    )
    responses: dict[Elasticity, Value] = Field(
        default={}, description="Behavioural elasticities, as numbers or formulas."
    )


class FiguresJob(Case):
    """The headline figures."""

    kind: Literal["figures"]


class ScorecardJob(Costing):
    """Each measure's cost in each year."""

    kind: Literal["scorecard"]


class BalanceJob(Costing):
    """The value of a parameter at which the reform costs nothing. It holds from the first of the years."""

    kind: Literal["balance"]
    vary: Name
    between: Annotated[list[Value], Field(min_length=2, max_length=2)] | None = Field(
        default=None, description="By default from 0 to three times its value."
    )


class FileJob(Costing):
    """A file to download. A workbook is the full report on `year`, and `scorecard.xlsx` is of `years`."""

    kind: Literal["file"]
    file: Literal["brief.pdf", "brief.docx", "brief.html", "workbook.xlsx", "scorecard.xlsx"]


class StoreJob(Case):
    """Store the reform's run as NAME, and its baseline's as NAME_baseline."""

    kind: Literal["store"]
    name: str = Field(pattern=r"^[A-Za-z][A-Za-z0-9_]{0,59}$")
    replace: bool = False


AnyJob = FiguresJob | ScorecardJob | BalanceJob | FileJob | StoreJob


class HouseholdCase(Case):
    household: dict[Name, Annotated[dict[Name, Value], Field(max_length=50)]] = Field(
        min_length=1,
        max_length=16,
        description="Each member's inputs, by the member's name. Amounts are monthly unless they end in #y.",
        examples=[{"adult": {"dag": 40, "yem": 1500}, "child": {"dag": 6, "mother": "adult"}}],
    )


class BudgetCase(HouseholdCase):
    to: float = Field(gt=0, le=1e9, description="The first member's monthly earnings run from 0 to this.")


class ExplainCase(HouseholdCase):
    variable: Name = "ils_dispy"
    side: Literal["before", "after"] = Field(default="after", description="Under the baseline, or the reform.")


class Remark(BaseModel):
    severity: Severity = "error"
    message: str
    hint: str = ""
    file: str = ""
    line: int = 0


class Refusal(BaseModel):
    problems: list[Remark]


class Listed(BaseModel):
    name: str
    country: str
    years: str
    description: str


class Switchable(BaseModel):
    name: str
    description: str
    on: bool


class About(BaseModel):
    name: str
    country: str
    description: str
    year: int
    years: list[int]
    currency: str
    period: Literal["month", "year"] = Field(description="In which its reports give amounts.")
    policies: list[Switchable]
    extensions: list[Switchable]

    @property
    def money(self) -> str:
        return f"{self.currency or 'Amounts'} a {self.period}"

    @property
    def months(self) -> int:
        return 12 if self.period == "year" else 1


class Parameter(BaseModel):
    name: str = Field(description="As a reform's `set` takes it.")
    label: str
    policy: str
    value: str
    number: float | None = Field(description="If the value is one amount: the 20 of 20%.")
    suffix: str = Field(description="The amount's % or its period, such as #m.")
    unit: str
    how: str
    source: str
    position: str


class InYear(BaseModel):
    year: int
    value: str
    how: str
    source: str


class Pair(BaseModel):
    before: float | None
    after: float | None


class Figures(BaseModel):
    """Static figures. One that rests on too few households is null, and so is a change where there is no reform."""

    kind: Literal["figures"] = "figures"
    year: int
    currency: str
    net_cost: float | None = Field(description="A year's. A yield is negative.")
    gains: list[float | None] = Field(description="Each decile's change in mean equivalised income, as a share.")
    winners: float | None = Field(description="As a share of households.")
    losers: float | None
    poverty_rate: Pair
    gini: Pair
    caveats: list[str]
    problems: list[Remark]


class Row(BaseModel):
    label: str
    values: list[float | None]


class Table(BaseModel):
    title: str
    unit: str
    columns: list[str]
    rows: list[Row]


class Tables(BaseModel):
    """A report's main tables, in the units that they state. Rates are fractions, and a hidden figure is null."""

    title: str
    caveats: list[str]
    tables: list[Table]


class Cost(BaseModel):
    year: int
    measure: str = Field(description="The package is the measure `total`.")
    static: float | None
    behavioural: float | None
    net_cost: float | None


class Scorecard(Tables):
    kind: Literal["scorecard"] = "scorecard"
    scorecard: list[Cost]


class Balanced(BaseModel):
    kind: Literal["balance"] = "balance"
    value: str
    reform: str = Field(description="The reform with that value in it.")
    caveats: list[str]


class File(BaseModel):
    """GET /api/jobs/{id}/file gives it."""

    kind: Literal["file"] = "file"
    name: str
    content: bytes = Field(default=b"", exclude=True)


class Stored(BaseModel):
    kind: Literal["store"] = "store"
    runs: list[str]


Result = Figures | Scorecard | Balanced | File | Stored


class JobState(BaseModel):
    id: str
    state: Literal["waiting", "running", "done", "failed", "cancelled"]
    progress: float = Field(description="From 0 to 1.")
    result: Annotated[Result, Field(discriminator="kind")] | None
    problems: list[Remark] = Field(description="Why it failed.")


class Amount(BaseModel):
    variable: str
    label: str
    factor: float = Field(description="In disposable income: 1 for an income, -1 for a tax.")
    before: float
    after: float


class HouseholdResult(BaseModel):
    """Amounts are monthly. The last is disposable income."""

    amounts: list[Amount]
    caveats: list[str]
    problems: list[Remark]


class Point(BaseModel):
    earnings: float
    income: float
    marginal_rate: float | None


class Cliff(BaseModel):
    kind: str
    start: float
    end: float
    change: float
    cause: str


class Curve(BaseModel):
    points: list[Point]
    cliffs: list[Cliff]


class Budget(BaseModel):
    """Amounts are monthly."""

    before: Curve
    after: Curve
    caveats: list[str]


class Step(BaseModel):
    """A node of an explanation's tree."""

    node: int
    parent: int | None
    kind: str
    text: str
    value: float | None
    note: str
    file: str
    line: int | None


class StoredRun(BaseModel):
    run: str
    system: str
    year: int
    dataset: str
    synthetic: bool
    households: int
    created: Annotated[datetime, AfterValidator(lambda time: time.replace(tzinfo=UTC))]
