"""The finding in a few sentences, and its key figures. None has more digits than its interval supports."""

import math
from collections.abc import Iterator

from tbsql.analysis.brief.blocks import KeyFigure
from tbsql.analysis.brief.evidence import Evidence
from tbsql.analysis.costing.scorecard import TOTAL
from tbsql.analysis.report.layout import Entry
from tbsql.analysis.report.numbers import INDEX, PERCENT
from tbsql.analysis.statistics.figures import Key

POVERTY, CHILD_POVERTY, GINI = Key("poverty_rate"), Key("poverty_rate", variant="under_18"), Key("gini")
BALANCE = Key("total", "budget_balance")

_MOST_DIGITS = 3
_SIZES = ((1e12, " trillion"), (1e9, " billion"), (1e6, " million"), (1, ""))
_TENTHS = ("poorest", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "richest")


def rounded(value: float, margin: float | None = None) -> str:
    """To the first digit of its standard error, which is about half its margin, and to three digits at most."""
    if not value:
        return "0"
    first = math.floor(math.log10(abs(value)))
    last = max(first - _MOST_DIGITS + 1, min(first, math.floor(math.log10(margin / 2))) if margin else -99)
    return f"{round(value, -last):,.{max(0, -last)}f}"


def money(amount: float, currency: str, margin: float | None = None) -> str:
    size, word = _size(amount)
    amount = max(abs(amount), size) if word else amount
    return f"{currency} {rounded(abs(amount) / size, margin and margin / size)}{word}".strip()


def _size(amount: float) -> tuple[float, str]:
    return next((pair for pair in _SIZES if abs(amount) >= 0.9995 * pair[0]), _SIZES[-1])


def is_unclear(change: Entry) -> bool:
    """Its interval holds 0."""
    return abs(change.value or 0) <= (change.margin or 0)


def net_cost(e: Evidence) -> Entry:
    """In the year that is shown, with any responses. Its interval is that of the static cost."""
    static = e.t.change(e.reform, BALANCE, e.t.total_style)
    row = next(row for row in e.scorecard.rows if (row.year, row.measure) == (e.system.year, TOTAL))
    is_hidden = static.hidden or e.card.cost(row, "net_cost").hidden
    return Entry(static.style, hidden=True) if is_hidden else Entry(static.style, row.net_cost, static.se)


def finding(e: Evidence) -> str:
    if net_cost(e).hidden:
        return f"The {e.noun} reaches too few households in the sample for its effects to be shown."
    return " ".join(filter(None, [_cost(e), _gains(e), _poverty(e)]))


def _cost(e: Evidence) -> str:
    cost, card, currency = net_cost(e), e.scorecard, e.scorecard.currency
    value, span = cost.value or 0, e.when or " a year"
    responding = ", once people respond" if card.responses else ""
    if not is_unclear(cost):
        yearly = f"{'costs' if value > 0 else 'raises'} about {money(value, currency, cost.margin)}{span}"
    elif cost.margin:
        furthest = money(abs(value) + cost.margin, currency, cost.margin)
        yearly = f"is about neutral for the budget{e.when}, to within {furthest}"
        yearly += "" if e.when else " a year"
    else:
        yearly = f"costs nothing{e.when}"
    if not e.when or not (whole := card.total()):
        return f"The {e.noun} {yearly}{responding}."
    margin = (cost.margin or 0) * (len(card.years) if is_unclear(cost) else abs(whole / value))
    in_all = f"{'costs' if whole > 0 else 'raises'} about {money(whole, currency, margin)}"
    is_part = (whole > 0) == (value > 0) and not is_unclear(cost)
    yearly = f"including {money(value, currency, cost.margin)}{span}" if is_part else f"and {yearly}"
    return f"The {e.noun} {in_all} from {card.years[0]} to {card.years[-1]}{responding}, {yearly}."


def _share(entry: Entry) -> str:
    value = entry.value or 0
    return "under 1%" if 0 < value < 0.005 else "over 99%" if 0.995 <= value < 1 - 1e-9 else f"{value:.0%}"


def _gains(e: Evidence) -> str:
    winners, losers = (e.t.level(e.reform, Key(f"{side}_share"), PERCENT) for side in ("winners", "losers"))
    if winners.value is None or losers.value is None:
        return ""
    if not (winners.value or losers.value):
        return "No household's disposable income changes."
    gain = f"{_share(winners)} gain" if winners.value else "none gain"
    lose = f"{_share(losers)} lose" if losers.value else "none lose"
    totals = (gain for gain in e.scorecard.deciles if (gain.year, gain.measure) == (e.system.year, TOTAL))
    ranked = sorted((one for one in totals if math.isfinite(one.share)), key=lambda one: one.share)
    ends = [
        f"the {_TENTHS[one.decile - 1]} tenth {verb} most ({abs(one.share):.1%})"
        for verb, sign, end in (("gains", 1, ranked[-1:]), ("loses", -1, ranked[:1]))
        for one in end
        if sign * one.share >= 0.0005 and not e.card.gain(one).hidden
    ]
    most = f"; relative to income, {' and '.join(ends)}" if ends else ""
    return f"Of all households, {gain} and {lose}{most}."


def _poverty(e: Evidence) -> str:
    subjects = {"poverty": POVERTY, "child poverty": CHILD_POVERTY, "inequality": GINI}
    changes = {name: e.t.change(e.reform, key, PERCENT) for name, key in subjects.items()}
    known = {name: change for name, change in changes.items() if change.value is not None}
    clear = [
        f"{name} {'rises' if (change.value or 0) > 0 else 'falls'}{'' if name == 'inequality' else _by(change)}"
        for name, change in known.items()
        if not is_unclear(change)
    ]
    unclear = [name for name, change in known.items() if is_unclear(change)]
    clauses = [joined(clear, "and"), unclear and f"there is no clear change in {joined(unclear, 'or')}"]
    first, points, rest = "; ".join(clause for clause in clauses if clause).partition(" percentage points")
    sentence = first + points + rest.replace(" percentage points", " points")
    return sentence and f"{sentence[0].upper()}{sentence[1:]}."


def _by(change: Entry) -> str:
    points = abs(100 * (change.value or 0))
    margin = max(0.2, 100 * (change.margin or 0))
    return " slightly" if points < 0.05 else f" by about {rounded(points, margin).removesuffix('.0')} percentage points"


def joined(words: list[str], last: str) -> str:
    return f" {last} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))


def _interval(value: float, margin: float | None) -> str:
    """One that holds 0 is given by its ends, since the figure above it is not its middle."""
    if not margin:
        return ""
    size, word = _size(max(abs(value), margin))
    low, high, half = (rounded(amount / size, margin / size) for amount in (value - margin, value + margin, margin))
    return f", ± {half}{word}" if abs(value) > margin else f", {low} to {high}{word}".replace("-", "−")


def key_figures(e: Evidence) -> Iterator[KeyFigure]:
    cost, currency = net_cost(e), e.scorecard.currency
    if cost.value is None:
        return
    label = "Net gain to the budget" if cost.value < 0 and not is_unclear(cost) else "Net cost"
    label += e.when if e.reform.reconciliation.adds_up else " (does not add up)"
    amount = "About 0" if is_unclear(cost) else money(cost.value, "", cost.margin)
    yield KeyFigure(label, amount, f"{currency} a year{_interval(cost.value, cost.margin)}".strip())
    for side, verb in (("winners", "gain"), ("losers", "lose")):
        share, count = (e.t.level(e.reform, Key(indicator), PERCENT) for indicator in (f"{side}_share", side))
        if share.value is not None and count.value is not None:
            number = money(count.value, "", count.value / 10)
            yield KeyFigure(
                f"Households that {verb}", _share(share).capitalize(), f"{number} households" if count.value else ""
            )
    after, before = (e.t.level(subject, POVERTY, PERCENT) for subject in (e.reform, e.t.study.baseline))
    if after.value is not None and before.value is not None:
        yield KeyFigure("Poverty rate", after.text, f"from {before.text}")
    elif (gini := e.t.level(e.reform, GINI, INDEX)).value is not None:
        yield KeyFigure("Gini index", gini.text, "")
