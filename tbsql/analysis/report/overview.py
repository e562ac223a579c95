"""What `Held.headline` returns: the first page of a report, and its main figures by name."""

from tbsql.analysis.report import findings
from tbsql.analysis.report.document import Document, compose
from tbsql.analysis.report.result import Report
from tbsql.analysis.statistics.figures import Estimate, Key
from tbsql.analysis.statistics.study import Study


class Headline(Report):
    """A short report. In every form of it, a figure that rests on too few households is hidden, and is None here."""

    def __init__(self, study: Study) -> None:
        super().__init__(study.to_send())

    def document(self, to_send: bool = False) -> Document:
        """A report's other tables would only repeat these few figures."""
        return compose(self.study, (findings.headline_figures, findings.by_decile, findings.winners_and_losers))

    @property
    def net_cost(self) -> float | None:
        """A year's. A yield is negative."""
        change = self._figure(Key("total", "budget_balance")).change
        return change and -change

    @property
    def gains(self) -> list[float | None]:
        """The change in each decile's mean equivalised income, as a share of the baseline's, from the poorest up."""
        return [self._figure(Key("mean_equivalised").of("decile", str(n))).relative_change for n in range(1, 11)]

    @property
    def winners(self) -> float | None:
        """As a share of households."""
        return self._figure(Key("winners_share")).value

    @property
    def losers(self) -> float | None:
        return self._figure(Key("losers_share")).value

    @property
    def poverty_rate(self) -> tuple[float | None, float | None]:
        """Before and after, at the baseline's line."""
        return self._figure(Key("poverty_rate"), 0).value, self._figure(Key("poverty_rate")).value

    @property
    def gini(self) -> tuple[float | None, float | None]:
        """Before and after."""
        return self._figure(Key("gini"), 0).value, self._figure(Key("gini")).value

    def _figure(self, key: Key, run: int = -1) -> Estimate:
        return self.study.subjects[run].figures.get(key, Estimate())
