"""A study as JSON, in the shape of the Statistics Presenter's templates. What is undefined is null."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from tbsql.analysis.statistics.figures import Z95, Figures, Key, value_of
from tbsql.analysis.statistics.labels import Labels
from tbsql.analysis.statistics.study import Study, Subject

Tree = dict[str, Any]

CONCEPTS = ("original", "after_tax", "after_tax_with_pensions", "disposable")
POVERTY_LINES = (40, 50, 60, 70)
_FISCAL = (
    *("ils_origy", "ils_earns", "other_market", "revenue", "ils_tax", "ils_sicee", "ils_sicse", "ils_sicot"),
    *("ils_sicer", "ils_sicct", "expenditure", "ils_b1_bun", "ils_b2_bfaed", "ils_b2_bsaho", "ils_b2_penhl"),
    *("ils_benmt", "ils_bennt", "ils_pen", "il_sf"),
)
_IN_DEPTH = (
    *("s80s20", "d5_d1", "d9_d1", "theil", "social_welfare", "redistribution", "kakwani"),
    *("net_average_tax_rate", "reranking", "reynolds_smolensky", "poverty_deficit", "gini_of_poor"),
)
_DEVIATION = Key("mean_log_deviation")
_GROUPS = ("household_type", "les", "gender", "age")


def as_tree(study: Study) -> Tree:
    first = _Reader(study.baseline.figures, study.labels, study.breakdowns)
    tree: Tree = {"about": _about(study), "baseline": first.default()}
    tree["variable"] = {name: first.variable(name) for name in study.choices.variables}
    tree["in_depth"] = {"baseline": first.in_depth(study.choices.aversions)}
    reforms = {reform.name: _reform(study, reform) | _behaviour(reform) for reform in study.reforms}
    if len(reforms) == 1:
        (only,) = reforms.values()
        tree |= only | {"in_depth": tree["in_depth"] | only["in_depth"]}
    elif reforms:
        tree["reforms"] = reforms
    if study.choices.template == "multisystem":
        tree["systems"] = {
            subject.name: {"currency": subject.source.currency}
            | _Reader(subject.figures, study.labels, study.breakdowns).default()
            for subject in study.subjects
        }
    return tree | {"figures": list(records(study))}


def _behaviour(reform: Subject) -> Tree:
    """`scorecard` has the shape that it has over several years."""
    if not (found := reform.behaviour):
        return {}
    figures, year = found.figures._asdict(), reform.source.system and reform.source.system.year
    total = {
        "year": year,
        "measure": "total",
        **{name: figures[name] for name in ("static", "behavioural", "net_cost")},
    }
    return {"behaviour": figures, "assumptions": [one._asdict() for one in found.assumptions], "scorecard": [total]}


def records(study: Study) -> Iterator[Tree]:
    """One record for each figure that is not hidden."""
    for subject in study.subjects:
        names = {"run": subject.name, "baseline": study.baseline.name if subject.is_reform else None}
        for key, found in subject.figures.items():
            if found.value is not None:
                yield {
                    **names,
                    **key._asdict(),
                    "value": found.value,
                    **_interval("", found.value, found.se),
                    "change": found.change,
                    **_interval("change_", found.change, found.change_se),
                    "relative_change": found.relative_change,
                    "households": found.households,
                    "flagged": (found.households or 0) < study.choices.flag_under,
                }


def _interval(prefix: str, value: float | None, se: float | None) -> Tree:
    ends = (None, None) if value is None or se is None else (value - Z95 * se, value + Z95 * se)
    return {f"{prefix}se": se, f"{prefix}low": ends[0], f"{prefix}high": ends[1]}


def _about(study: Study) -> Tree:
    runs = [
        {"name": s.name, "currency": s.source.currency, "synthetic": s.source.synthetic, **s.source.about}
        for s in study.subjects
    ]
    said = {"caveats": list(map(str, study.caveats)), "problems": list(map(str, study.problems))}
    return {**said, "runs": runs, "options": vars(study.choices)}


def _reform(study: Study, reform: Subject) -> Tree:
    against = _Reader(reform.figures, study.labels, study.breakdowns)
    balance = reform.figures.get(Key("total", "budget_balance"))
    in_depth = {"reform": against.in_depth(study.choices.aversions), "net_budget_effect": balance and balance.change}
    for side in ("winners", "losers"):
        in_depth[side] = {
            "households": against.deciles(Key(side), empty=0.0),
            "share": against.deciles(Key(f"{side}_share")),
        }
    alone = {} if reform.alone is None else {"reform_alone": _Reader(reform.alone, study.labels, ()).default()}
    return alone | {"reform_against_baseline": against.default(), "in_depth": in_depth}


@dataclass(frozen=True)
class _Reader:
    figures: Figures
    labels: Labels
    chosen: Sequence[str]

    def get(self, key: Key, empty: float | None = None) -> float | None:
        value = value_of(self.figures, key)
        return empty if value is None else value

    def by(self, key: Key, breakdown: str, empty: float | None = None) -> Tree:
        groups = (
            self.labels.groups(breakdown, self.figures) if breakdown in self.chosen else self.labels.standard(breakdown)
        )
        return {group.category: self.get(key.of(breakdown, group.category), empty) for group in groups}

    def deciles(self, key: Key, empty: float | None = None) -> Tree:
        return self.by(key, "decile", empty) | {"all": self.get(key, empty)}

    def concepts(self, indicator: str, variant: str = "") -> Tree:
        return {concept: self.get(Key(indicator, concept, variant)) for concept in CONCEPTS}

    def means(self, key: Key) -> Tree:
        groups = {name: self.by(key, name) for name in ("decile", *_GROUPS, *self.chosen)}
        return {"all": self.get(key), "poor": self.get(key.of("poor", "poor")), **groups}

    def default(self) -> Tree:
        totals = {name: self.get(Key("total", name)) for name in _FISCAL}
        return {
            "median": self.get(Key("median")),
            "decile_cutoffs": {str(k): self.get(Key("decile_cutoff", variant=str(k))) for k in range(1, 10)},
            **{name: self.get(Key(name)) for name in ("poverty_line", "poverty_rate", "poverty_gap")},
            "gini": self.concepts("gini"),
            "s80s20": self.concepts("s80s20"),
            "fiscal_millions": {name: total and total / 1e6 for name, total in totals.items()},
            "mean_household_income": self.means(Key("mean_household")),
            "mean_equivalised_income": self.means(Key("mean_equivalised")),
            "poverty_rate_by": {name: self.by(Key("poverty_rate"), name) for name in (*_GROUPS, *self.chosen)},
            "population_share_by_decile": self.by(Key("persons", "", "share_of_all"), "decile", 0.0),
            "income_share_by_decile": self.by(Key("total", variant="share_of_all"), "decile", 0.0),
        }

    def variable(self, name: str) -> Tree:
        indicators = {"annual_amount": "total", "households": "households_positive", "persons": "persons_positive"}
        return {title: self.deciles(Key(indicator, name), 0.0) for title, indicator in indicators.items()}

    def in_depth(self, aversions: Sequence[float]) -> Tree:
        lines = [f"{kind}_{percent}" for kind in ("anchored", "floating") for percent in POVERTY_LINES]
        return {
            **{name: self.get(Key(name)) for name in _IN_DEPTH},
            "mean_log_deviation": self.get(_DEVIATION, self.get(_DEVIATION._replace(variant="zeros_ignored"))),
            "atkinson": {f"{e:g}": self.get(Key("atkinson", variant=f"{e:g}")) for e in aversions},
            "gini_gross": self.get(Key("gini", "gross", "with_negatives")),
            "gini_net": self.get(Key("gini", variant="with_negatives")),
            **{f"poverty_{line}": self.poverty(line) for line in lines},
            "tax_burden": self.deciles(Key("tax_burden", "")),
        }

    def poverty(self, line: str) -> Tree:
        amount = self.get(Key("poverty_line", variant=line))
        return {"line": amount, "rate": self.concepts("poverty_rate", line), "fgt1": self.concepts("fgt1", line)}
