"""What a costing with responses says."""

from typing import NamedTuple

_AMOUNTS = (
    "static",
    "behavioural",
    "net_cost",
    "cost_of_earnings",
    "cost_of_participation",
    "earnings",
    "earnings_change",
)


class ResponseFigures(NamedTuple):
    """Amounts are yearly, and a cost is positive. Numbers of people are weighted."""

    static: float
    behavioural: float
    net_cost: float
    cost_of_earnings: float  # the part of `behavioural` that comes from what people in work earn
    cost_of_participation: float  # the part from people entering and leaving work
    earnings: float  # under the reform, before any response
    earnings_change: float
    earners: float
    employment_change: float
    responding: float
    at_cap: float  # earners with a tax rate at the cap
    at_limit: float  # earners whose change is held to 100%
    households: float  # sampled households in which someone responds
    households_at_cap: float
    households_at_limit: float

    def deflated(self, prices: float) -> "ResponseFigures":
        return self._replace(**{name: getattr(self, name) / prices for name in _AMOUNTS})


class Assumption(NamedTuple):
    assumption: str
    value: str
    meaning: str

    def __str__(self) -> str:
        return f"{self.meaning}: {self.value}"
