"""Take confidential figures out, before anything is laid out from them.

A figure is confidential if it rests on too few households. It could often be found again as a total less its other
parts, so where a sum would give it away, the smallest other part is hidden too.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tbsql.analysis.statistics.figures import AFFECTED, BREAKDOWNS, Estimate, Figures, Key
from tbsql.analysis.statistics.labels import Labels
from tbsql.language.variables import is_simulated

HIDDEN = Estimate(hidden=True)

_OF_AMOUNTS = (
    "total",
    "mean_household",
    "mean_equivalised",
    "households_nonzero",
    "households_positive",
    "persons_positive",
)
_OF_GROUPS = ("persons", "households", "poverty_rate", "fgt1", "winners", "winners_share", "losers", "losers_share")
_OF_AGES = ("under_18", "from_65")  # variants that rest on only some of a group
_IDENTITIES = (
    ("disposable", "ils_origy", "ils_ben", "ils_tax", "ils_sicdy"),
    ("ils_origy", "ils_earns", "other_market"),
    ("ils_sicdy", "ils_sicee", "ils_sicse", "ils_sicot"),
    ("revenue", "ils_tax", "ils_sicdy", "ils_sicer", "ils_taxco"),
    ("expenditure", "ils_ben", "il_sf"),
    ("ils_ben", "ils_pen", "ils_benmt", "ils_bennt"),
    ("ils_ben", "ils_b1_bun", "ils_b2_bfaed", "ils_b2_bsaho", "ils_b2_penhl"),
    ("budget_balance", "revenue", "ils_sicct", "expenditure"),
)
# The list that the simulated instruments with each prefix add up to. The first prefix that fits decides.
_LISTS_OF = {"tscee": "ils_sicee", "tscse": "ils_sicse", "tscer": "ils_sicer", "t": "ils_taxsim", "": "ils_bensim"}


class Fact(NamedTuple):
    """Something about one group, which several figures may tell. The `topic` of the group itself is empty."""

    topic: str
    breakdown: str
    category: str


def sheltered(runs: Sequence[Figures], least: int, labels: Labels) -> list[dict[Key, Estimate]]:
    """Each run's figures, less those that rest on under `least` households, or would reveal one that does."""
    secrets = [_Secrets(figures, least, labels) for figures in runs]
    while any([one.spread() for one in secrets] + [one.follow(other) for one in secrets for other in secrets]):
        pass
    return [one.remainder() for one in secrets]


def without_changes(figures: Figures, baseline: Figures) -> dict[Key, Estimate]:
    """A change from a hidden figure would reveal it. So would every effect of a reform that reaches only a few."""
    reaches_few = figures.get(AFFECTED) == HIDDEN
    kept = {}
    for key, found in figures.items():
        if reaches_few and found.change != 0:
            kept[key] = HIDDEN
        elif baseline.get(key, HIDDEN) == HIDDEN:
            kept[key] = Estimate(found.value, found.households, found.se, hidden=found.hidden)
        else:
            kept[key] = found
    return kept


def _facts(key: Key) -> list[Fact]:
    """The fact that a figure tells, then those that it would reveal."""
    if key.indicator in _OF_AMOUNTS:
        topics = [key.variable]
    elif key.indicator in _OF_GROUPS and key.variant not in _OF_AGES:
        topics = [""]
    elif key.indicator == "simulated_share":
        topics = [f"{key.variable}sim", key.variable]
    elif key.indicator == "tax_burden":
        topics = [key.indicator, "ils_tax", "ils_sicdy", "ils_origy", "ils_ben"]
    elif key.indicator == "average_tax_rate":
        topics = [f"rate of {key.variable}", key.variable, "ils_origy", "ils_ben", "ils_sicer"]
    elif key.indicator in ("members_per_household", "share_of_group"):
        topics = [f"members {key.variable} {key.variant}"]
    elif key.indicator == "describe" and not key.variant[1:].isdigit():
        topics = [f"{key.variable} described", key.variable]
    else:
        topics = [f"{key[:3]}"]
    return [Fact(topic, key.breakdown, key.category) for topic in (*topics, "")]


class _Secrets:
    def __init__(self, figures: Figures, least: int, labels: Labels) -> None:
        self.figures, self.least = figures, least
        self.sizes: dict[Fact, int] = {}
        self.values: dict[Fact, list[float | None]] = defaultdict(list)
        for key, found in sorted(figures.items()):
            fact, size = _facts(key)[0], found.households or 0
            self.sizes[fact] = min(size, self.sizes.get(fact, size))
            if not key.indicator.startswith(("winners", "losers")):
                self.values[fact].append(found.value)
        self.hidden = {fact for fact, size in self.sizes.items() if size < least}
        self.over_groups = list(self._sums_over_groups(labels))
        self.over_topics = list(self._sums_over_topics())

    def is_hidden(self, fact: Fact) -> bool:
        return fact in self.hidden or fact._replace(topic="") in self.hidden

    def spread(self) -> bool:
        """Hide one more term of each sum that gives something away, and say whether there was any."""
        before = len(self.hidden)
        for terms, are_disjoint in [(t, True) for t in self.over_groups] + [(t, False) for t in self.over_topics]:
            sizes = [self.sizes[term] for term in terms if self.is_hidden(term) and any(self.values[term])]
            if sizes and (len(sizes) == 1 or (sum(sizes) if are_disjoint else max(sizes)) < self.least):
                self._hide_smallest(terms)
        return len(self.hidden) > before

    def _hide_smallest(self, terms: Sequence[Fact]) -> None:
        """The first term is the total, and goes last. A zero would hide nothing."""
        shown = [term for term in terms if not self.is_hidden(term) and any(self.values[term])]
        if shown:
            self.hidden.add(min(shown, key=lambda term: (term == terms[0], self.sizes[term], term)))

    def follow(self, other: "_Secrets") -> bool:
        """What a reform leaves unchanged must not be hidden in one run and shown in another."""
        same = {fact for fact in other.hidden - self.hidden if self.values.get(fact) == other.values[fact]}
        self.hidden |= same
        return bool(same)

    def _sums_over_groups(self, labels: Labels) -> Iterator[list[Fact]]:
        parents = {(group.breakdown, group.category): group.parent for group in labels.known_groups}
        parts: dict[tuple[Fact, str], list[Fact]] = defaultdict(list)
        for fact in self.sizes:
            parent = parents.get((fact.breakdown, fact.category))
            total = fact._replace(category=parent) if parent else Fact(fact.topic, "all", "all")
            if fact.breakdown not in ("all", "poor", "top"):
                parts[total, fact.breakdown].append(fact)
        # The groups themselves come first, since hiding one hides all that is said of it.
        for (total, _), terms in sorted(parts.items()):
            yield [total, *terms] if total in self.sizes else terms

    def _sums_over_topics(self) -> Iterator[list[Fact]]:
        topics = sorted({fact.topic for fact in self.sizes})
        identities: dict[str, list[str]] = defaultdict(list)
        for name in filter(is_simulated, topics):
            total = next(total for prefix, total in _LISTS_OF.items() if name.startswith(prefix))
            identities[total if total in topics else total.removesuffix("sim")].append(name)
        members = [[topic for topic in topics if topic.startswith(f"members {kind} ")] for kind in ("age", "les")]
        for group in sorted({fact[1:] for fact in self.sizes}):
            for identity in (*_IDENTITIES, *([total, *names] for total, names in identities.items()), *members):
                terms = [Fact(topic, *group) for topic in identity]
                if terms and terms[0] in self.sizes:
                    yield [term for term in terms if term in self.sizes]

    def remainder(self) -> dict[Key, Estimate]:
        """Even the name of a small group that the user chose may point to someone, so it goes too."""
        kept = {}
        for key, found in self.figures.items():
            facts = _facts(key)
            if key.breakdown in BREAKDOWNS or self.sizes.get(facts[-1], self.least) >= self.least:
                kept[key] = HIDDEN if any(fact in self.hidden for fact in facts) else found
        return kept
