"""The other tables of the Statistics Presenter and of In-depth Analysis."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tbsql.analysis.report.findings import GROUPS
from tbsql.analysis.report.layout import Exhibit, Line, Tabulator
from tbsql.analysis.report.numbers import COUNT, INDEX, MONEY, PERCENT, RATIO, Style
from tbsql.analysis.statistics.figures import PERCENTILES, Key, value_of
from tbsql.analysis.statistics.presenter import CONCEPTS, POVERTY_LINES

# Each line of the budget, and how far it is indented.
_BUDGET = {
    **{"ils_origy": 0, "ils_earns": 1, "other_market": 1, "revenue": 0, "ils_tax": 1, "ils_sicee": 1, "ils_sicse": 1},
    **{
        "ils_sicot": 1,
        "ils_sicer": 1,
        "ils_taxco": 1,
        "ils_sicct": 0,
        "expenditure": 0,
        "ils_pen": 1,
        "ils_benmt": 1,
        "ils_bennt": 1,
    },
    **{"il_sf": 1, "budget_balance": 0, "disposable": 0, "unreconciled": 0},
}
_FUNCTIONS = ("ils_b1_bun", "ils_b2_bfaed", "ils_b2_bsaho", "ils_b2_penhl", "il_sf")
_INCOMES = ("disposable", "ils_origy", "ils_earns", "ils_ben", "ils_tax", "ils_sicdy")


def _lines(t: Tabulator, indicator: str, variables: Sequence[str], style: Style, variant: str = "") -> list[Line]:
    return [Line(t.study.labels.variable(name), Key(indicator, name, variant), style) for name in variables]


def _named(t: Tabulator, indicator: str, style: Style, after: str = "") -> Line:
    return Line(t.study.labels.indicators[indicator] + after, Key(indicator), style)


def _is_used(t: Tabulator, variable: str) -> bool:
    """Rows of zeros for the optional lists would only be noise."""
    optional = variable in (*_FUNCTIONS, "ils_sicot", "ils_sicct", "ils_taxco")
    if variable == "unreconciled":
        return not all(reform.reconciliation.adds_up for reform in t.study.reforms)
    return not optional or any(value_of(s.figures, Key("total", variable)) != 0 for s in t.study.subjects)


def _breakdowns(t: Tabulator) -> list[tuple[str, str]]:
    return [(name, t.study.labels.breakdown(name)) for name in ("decile", *GROUPS, *t.study.breakdowns)]


def budget(t: Tabulator) -> Iterator[Exhibit]:
    items = [name for name in _BUDGET if _is_used(t, name)]
    totals, homes = (
        [line._replace(depth=_BUDGET[line.key.variable]) for line in _lines(t, indicator, items, style)]
        for indicator, style in (("total", t.total_style), ("households_nonzero", COUNT))
    )
    yield replace(t.compared("Budget", "Market income, revenue and spending", t.yearly(), totals, True), is_key=True)
    totals = _lines(t, "total", t.study.instruments, t.total_style)
    yield replace(t.compared("Instruments", "Simulated taxes and benefits", t.yearly(), totals, True), is_key=True)
    totals = _lines(t, "total", [name for name in _FUNCTIONS if _is_used(t, name)], t.total_style)
    yield t.compared("Spending by function", "Spending by function", t.yearly(), totals, True)
    homes = [line for line in homes if line.key.variable not in ("budget_balance", "unreconciled")]
    yield t.compared("Payers and recipients", "Households that pay or receive each item", "Households", homes, True)
    homes = _lines(t, "households_nonzero", t.study.instruments, COUNT)
    yield t.compared(
        "Instruments' households", "Households that pay or receive each instrument", "Households", homes, True
    )


def inequality(t: Tabulator) -> Iterator[Exhibit]:
    lines = [
        line._replace(label=f"{name}: {line.label[0].lower()}{line.label[1:]}")
        for name, indicator, style in (("Gini", "gini", INDEX), ("S80/S20", "s80s20", RATIO))
        for line in _lines(t, indicator, CONCEPTS, style)
    ]
    lines += [_named(t, name, RATIO) for name in ("d5_d1", "d9_d1")]
    lines += [
        Line(f"Atkinson index, aversion {e:g}", Key("atkinson", variant=f"{e:g}"), INDEX)
        for e in t.study.choices.aversions
    ]
    lines += [_named(t, name, INDEX) for name in ("theil", "mean_log_deviation", "redistribution")]
    lines += [_named(t, "social_welfare", t.money, f", {t.a_period}")]
    table = t.compared("Inequality", "Indices of inequality", "Of equivalised income, over persons", lines)
    yield replace(table, is_key=True, notes=list(_surprises(t)))
    lines = [
        Line("Gini index of gross income", Key("gini", "gross", "with_negatives"), INDEX),
        Line("Gini index of net income", Key("gini", variant="with_negatives"), INDEX),
        _named(t, "kakwani", INDEX),
        _named(t, "net_average_tax_rate", PERCENT),
        *(_named(t, name, INDEX) for name in ("reranking", "reynolds_smolensky")),
    ]
    yield t.compared("Progressivity", "Progressivity and redistribution", "Negative incomes are kept", lines)
    lines = [Line(f"Top of decile {k}", Key("decile_cutoff", variant=str(k)), t.money) for k in range(1, 10)]
    lines += [_named(t, "poverty_line", t.money)]
    yield t.compared("Cut-offs", "Each run's own decile cut-offs", f"{t.periodic()}, equivalised", lines, True)


def _surprises(t: Tabulator) -> Iterator[str]:
    """What a reader would otherwise take for a mistake."""
    runs, choices = [subject.figures for subject in t.study.subjects], t.study.choices
    if choices.convention == "euromod" and any(Key("s80s20", "original") in figures for figures in runs):
        yield "S80/S20 always compares the fifths of disposable income, so a reform can move that of market income."


def poverty(t: Tabulator) -> Iterator[Exhibit]:
    lines = [_named(t, "poverty_line", t.money, f", {t.a_period}")]
    lines += [_named(t, name, PERCENT) for name in ("poverty_rate", "poverty_gap", "fgt1")]
    lines += [_named(t, name, INDEX) for name in ("fgt2", "gini_of_poor")]
    lines += [_named(t, "poverty_deficit", t.total_style, f" ({t.yearly()})")]
    yield t.compared("Depth of poverty", "The depth of poverty", "Of equivalised income, over persons", lines)
    kinds = (
        {"anchored": "the baseline's median", "floating": "each run's own median"}
        if t.study.reforms
        else {"floating": "the median"}
    )
    for kind, median in kinds.items():
        for indicator, name in (("poverty_rate", "Poverty rate"), ("fgt1", "Mean poverty gap")):
            lines = [line for percent in POVERTY_LINES for line in _at_line(t, indicator, kind, percent)]
            yield t.compared(f"{name}, {kind}", f"{name}, at shares of {median}", "By income concept", lines)
    for breakdown, words in _breakdowns(t)[1:]:
        lines = t.by_group(breakdown, Key("fgt1"), PERCENT)
        yield t.compared(f"Gap by {words}", f"Mean poverty gap, by {words}", "FGT(1), as a share of the line", lines)


def _at_line(t: Tabulator, indicator: str, kind: str, percent: int) -> Iterator[Line]:
    yield Line(f"Line at {percent}%, {t.a_period}", Key("poverty_line", variant=f"{kind}_{percent}"), t.money)
    yield from (line._replace(depth=1) for line in _lines(t, indicator, CONCEPTS, PERCENT, f"{kind}_{percent}"))


def incomes(t: Tabulator) -> Iterator[Exhibit]:
    means = (("mean_household", "Household", "for each household"), ("mean_equivalised", "Equivalised", "equivalised"))
    for breakdown, words in _breakdowns(t):
        for indicator, name, _ in means if len(t.study.subjects) > 1 else ():
            lines = t.by_group(breakdown, Key(indicator), t.money)
            yield t.compared(f"{name} by {words}", f"Mean {name.lower()} income, by {words}", t.periodic(), lines, True)
        for indicator, name, per in means:
            variant = "equivalised" if name == "Equivalised" else ""
            lines = _lines(t, indicator, _INCOMES, t.money)
            lines += [
                Line(f"Simulated share of {what}", Key("simulated_share", variable, variant), PERCENT)
                for what, variable in (("benefits", "ils_ben"), ("taxes", "ils_tax"))
            ]
            title, unit = f"The parts of {name.lower()} income, by {words}", f"{t.periodic(t.study.baseline)}, {per}"
            yield t.crossed(f"{name} parts by {words}", title, unit, t.study.baseline, breakdown, lines)
    lines = _lines(t, "total", _INCOMES, PERCENT, "share_of_all")
    yield t.crossed(
        "Shares by decile", "Each decile's share of the totals", "Not equivalised", t.study.baseline, "decile", lines
    )


def gains(t: Tabulator) -> Iterator[Exhibit]:
    lines = [
        Line(label.format(verb), Key(indicator.format(side), variant=variant), style)
        for side, verb in (("winners", "gain"), ("losers", "lose"))
        for label, indicator, variant, style in (
            ("Households that {}", "{}", "", COUNT),
            ("Share of households that {}", "{}_share", "", PERCENT),
            ("Share of persons who {}", "{}_share", "of_persons", PERCENT),
        )
    ]
    for reform in t.study.reforms:
        for breakdown, words in _breakdowns(t):
            yield t.crossed(
                f"Gain and lose by {words}", f"Numbers who gain and lose, by {words}", "", reform, breakdown, lines
            )


def taxes(t: Tabulator) -> Iterator[Exhibit]:
    named = t.study.labels.variable("ils_tax")
    measures = (
        (
            "Taxpayers",
            f"Households that pay {named.lower()}",
            "Households",
            Key("households_nonzero", "ils_tax"),
            COUNT,
        ),
        ("Total tax", named, t.yearly(), Key("total", "ils_tax"), t.total_style),
        (
            "Mean tax",
            f"Mean {named.lower()} for each household",
            t.periodic(),
            Key("mean_household", "ils_tax"),
            t.money,
        ),
        ("Tax burden", "Tax burden", "Taxes and contributions over gross income", Key("tax_burden", ""), PERCENT),
    )
    for name, title, unit, key, style in measures:
        for breakdown, words in _breakdowns(t):
            lines = t.by_group(breakdown, key, style)
            yield t.compared(f"{name} by {words}", f"{title}, by {words}", unit, lines, not style.percent)


def composition(t: Tabulator) -> Iterator[Exhibit]:
    measures = (
        (
            "Members",
            "members_per_household",
            "Members of each decile's households, by {}",
            "Persons for each household",
            RATIO,
        ),
        ("Spread", "share_of_group", "Each {} group's spread over the deciles", "Share of the group", PERCENT),
    )
    for name, indicator, title, unit, style in measures:
        for breakdown in ("les", "age"):
            words = t.study.labels.breakdown(breakdown)
            lines = [
                Line(g.label, Key(indicator, breakdown, g.category), style) for g in t.groups(breakdown, totals=False)
            ]
            yield t.crossed(f"{name} by {words}", title.format(words), unit, t.study.baseline, "decile", lines)


def variables(t: Tabulator) -> Iterator[Exhibit]:
    for subject in t.study.subjects:
        for name in t.study.choices.variables:
            lines = [
                Line(t.yearly(subject), Key("total", name), t.total_style),
                Line("Share of the total", Key("total", name, "share_of_all"), PERCENT),
            ]
            for who in ("households", "persons"):
                lines += [
                    Line(who.capitalize(), Key(f"{who}_positive", name), COUNT),
                    Line(f"Share of these {who}", Key(f"{who}_positive", name, "share_of_all"), PERCENT),
                    Line(f"Share of the decile's {who}", Key(f"{who}_positive", name, "share_of_group"), PERCENT),
                ]
            title, unit = f"{t.study.labels.variable(name)}, by decile", "Households and persons with an amount above 0"
            yield replace(t.crossed(f"{name} by decile", title, unit, subject, "decile", lines), is_key=True)


def distributions(t: Tabulator) -> Iterator[Exhibit]:
    statistics = [
        ("Persons", "persons", COUNT),
        ("Mean", "mean", MONEY),
        ("Standard deviation", "standard_deviation", MONEY),
    ]
    statistics += [(f"P{percent}", f"p{percent}", MONEY) for percent in PERCENTILES]
    breakdowns = [*t.study.breakdowns, *(text for text in t.study.choices.by if text == "les")] or ["all"]
    for subject in t.study.subjects:
        for text in t.study.choices.describe:
            lines = [Line(label, Key("describe", text, statistic), style) for label, statistic, style in statistics]
            for breakdown in breakdowns:
                title = f"The distribution of {text}"
                title += "" if breakdown == "all" else f", by {t.study.labels.breakdown(breakdown)}"
                table = t.crossed(f"Describe {text}", title, "Weighted, over persons", subject, breakdown, lines)
                notes = [] if t.study.choices.months == 1 else ["Money is monthly here, as it is stored."]
                yield replace(table, is_key=True, notes=notes)
