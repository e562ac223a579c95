"""What each variable is to the public budget, by the standard lists that hold it. Net cost is defined here."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from tbsql.language import spine
from tbsql.language.amounts import parse_amount
from tbsql.language.system import System

Terms = Mapping[str, float]  # a sum of variables or lists, each with its factor

_HOUSEHOLD_CONTRIBUTIONS = ("ils_sicee", "ils_sicse", "ils_sicot")
_BENEFITS = ("ils_pen", "ils_benmt", "ils_bennt")
_INDIRECT = re.compile(r"^t(va|co|ex)|\b(VAT|GST|value.added|excise|sales tax|consumption)", re.IGNORECASE)
_PRIVATE = ("y", "x", "$")  # EUROMOD's names of market incomes and of spending, and constants


def added(*sums: tuple[float, Terms]) -> dict[str, float]:
    total: dict[str, float] = defaultdict(float)
    for sign, terms in sums:
        for name, factor in terms.items():
            total[name] += sign * factor
    return {name: factor for name, factor in total.items() if abs(factor) > 1e-12}


def _once(*sums: Terms) -> dict[str, float]:
    """A variable that several lists hold counts once. Two lists may still hold half of it each."""
    most: dict[str, float] = {}
    for terms in sums:
        most |= {name: max(most.get(name, 1), abs(factor)) for name, factor in terms.items()}
    total = added(*((1, terms) for terms in sums))
    return {name: max(-most[name], min(most[name], factor)) for name, factor in total.items()}


@dataclass(frozen=True)
class Ledger:
    """A system's accounts, each as a sum of variables."""

    entries: Mapping[str, Terms]  # of each income list, as they are written

    @classmethod
    def of(cls, system: System) -> "Ledger":
        """A list whose factors only the compiler can work out is taken as one variable."""
        lists: dict[str, Mapping[str, float | None]] = {}
        for _, function in spine.running(system, "defil"):
            rows = reversed(spine.entries(function))  # the first entry of a name counts
            lists.setdefault("".join(spine.written(function)), {row.name.lower(): _factor(row.value) for row in rows})
        known = {name: terms for name, terms in lists.items() if None not in terms.values()}
        return cls({name: {entry: factor or 0 for entry, factor in terms.items()} for name, terms in known.items()}
                   | {name: {name: 1} for name in lists.keys() - known.keys()})  # fmt: skip

    @cached_property
    def _flattened(self) -> dict[tuple[str, bool], Terms]:
        return {}

    def variables(self, name: str, once: bool = False) -> Terms:
        """What a list reaches, with the net factors. Nothing if there is no such list."""
        if name in self.entries and (name, once) not in self._flattened:
            self._flattened[name, once] = {name: 1}  # so that a list that holds itself ends here
            parts = [added((factor, self._reach(entry, once))) for entry, factor in self.entries[name].items()]
            net = _once(*parts) if once else added(*((1, part) for part in parts))
            self._flattened[name, once] = {variable: 0.0 for part in parts for variable in part} | net
        return self._flattened.get((name, once), {})

    def _reach(self, name: str, once: bool = False) -> Terms:
        return self.variables(name, once) if name in self.entries else {name: 1}

    def _side(self, whole: str, parts: Iterable[str] = ()) -> Terms:
        """A list, and whatever else the lists that are meant to be its parts hold."""
        return {**_once(*(self.variables(part, once=True) for part in parts)), **self.variables(whole, once=True)}

    @cached_property
    def _taken(self) -> Terms:
        taxes = (self._side(name) for name in ("ils_tax", "ils_taxco", "ils_sicer"))
        return _once(*taxes, self._side("ils_sicdy", _HOUSEHOLD_CONTRIBUTIONS))

    @cached_property
    def _given(self) -> Terms:
        return _once(self._side("ils_ben", _BENEFITS), self._side("il_sf"))

    @cached_property
    def unlisted(self) -> Terms:
        """What reaches disposable income through no standard list, and is taken to come from the budget."""
        listed = {*self._taken, *self._given, *self.variables("ils_origy"), *self.variables("ils_sicct")}
        income = self.variables("ils_dispy").items()
        return {name: sign for name, sign in income if sign and name not in listed and not name.startswith(_PRIVATE)}

    @cached_property
    def expenditure(self) -> Terms:
        return _once(self._given, {name: sign for name, sign in self.unlisted.items() if sign > 0})

    @cached_property
    def revenue(self) -> Terms:
        """A credit that is both a negative tax and a benefit is spending alone."""
        taxes = {name: sign for name, sign in self._taken.items() if sign * self._given.get(name, 0) >= 0}
        return _once(taxes, {name: -sign for name, sign in self.unlisted.items() if sign < 0})

    @cached_property
    def balance(self) -> Terms:
        """Net cost is the fall in this."""
        return added((1, _once(self.revenue, self._side("ils_sicct"))), (-1, self.expenditure))

    @cached_property
    def outside_income(self) -> Terms:
        """Taxes on consumption that households pay out of their disposable income."""
        return {name: sign for name, sign in self._side("ils_taxco").items() if name not in self.variables("ils_dispy")}

    @cached_property
    def unreconciled(self) -> Terms:
        """What households get beyond market income, less what the budget and employers give. It should be nothing."""
        income = self.variables("ils_dispy")
        market = self.variables("ils_origy") or {name: sign for name, sign in income.items() if name[0] in _PRIVATE}
        employers = added((1, _once(self._side("ils_sicer"), self._side("ils_sicct"))), (-1, self._side("il_sf")))
        return added((1, income), (-1, self.outside_income), (-1, market), (1, self.balance), (-1, employers))

    @property
    def has_both_sides(self) -> bool:
        return "ils_tax" in self.entries and not self.entries.keys().isdisjoint(("ils_ben", *_BENEFITS))

    def instruments(self) -> set[str]:
        """Every variable that is paid or received."""
        return {*self.variables("ils_dispy"), *self._taken, *self._given, *self.variables("ils_sicct")}

    def needs(self) -> list[str]:
        """The lists and variables that an output must have for every account, and to say why they do not add up."""
        sums = (*self.accounts().values(), self.unreconciled, self.outside_income)
        return list(dict.fromkeys(name for terms in sums for name in terms if not name.startswith("$")))

    def accounts(self, columns: Collection[str] | None = None) -> dict[str, Terms]:
        """Each account that can be had as a sum of these columns, or by default of any lists and variables.

        Each starts from the lists that should make it up, and corrects them by single variables. So the reconciliation
        is a check on the figures too, and not only on the lists as they are written.
        """

        def lists(sign: float, *names: str) -> tuple[float, Terms]:
            return sign, {name: 1 for name in names if name in self.entries and (columns is None or name in columns)}

        contributions = lists(1, "ils_sicdy")[1] or lists(1, *_HOUSEHOLD_CONTRIBUTIONS)[1]
        revenue = added(lists(1, "ils_tax", "ils_taxco", "ils_sicer"), (1, contributions))
        spending = added((1, lists(1, "ils_ben")[1] or lists(1, *_BENEFITS)[1]), lists(1, "il_sf"))
        by_lists = added((1, revenue), lists(1, "ils_sicct"), (-1, spending))
        by_income = added(lists(1, "ils_origy", "ils_sicer", "ils_sicct"), lists(-1, "ils_dispy", "il_sf"))
        found = {
            "revenue": self._corrected(self.revenue, [revenue], columns),
            "expenditure": self._corrected(self.expenditure, [spending], columns),
            "balance": self._corrected(self.balance, [by_lists, by_income], columns),
            "unreconciled": self._corrected(self.unreconciled, [added((1, by_lists), (-1, by_income)), {}], columns),
        }
        return {name: terms for name, terms in found.items() if terms is not None and self.instruments()}

    def _corrected(self, wanted: Terms, starts: Iterable[Terms], columns: Collection[str] | None) -> Terms | None:
        for start in starts:
            missed = added((1, wanted), *((-sign, self._reach(name)) for name, sign in start.items()))
            if all(not name.startswith("$") if columns is None else name in columns for name in missed):
                return added((1, start), (1, missed))
        return None


def has_indirect_taxes(system: System) -> bool:
    """Whether `ils_tax`, which is meant for direct taxes, holds one on consumption, by its name or its label."""
    taxes = Ledger.of(system).variables("ils_tax")
    labels = (f"{name} {system.variables[name].label if name in system.variables else ''}" for name in taxes)
    return any(map(_INDIRECT.search, labels))


def _factor(text: str) -> float | None:
    amount = parse_amount(text)
    return amount.monthly if amount else {"+": 1.0, "-": -1.0}.get(text.strip())
