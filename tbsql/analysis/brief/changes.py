"""What a measure changes in the law, in a reader's words: each parameter by its label, from and to."""

from collections.abc import Iterator
from textwrap import shorten
from typing import NamedTuple

from tbsql.language import spine
from tbsql.language.amounts import Amount, parse_amount
from tbsql.language.reforms.parameters import constants, row_at
from tbsql.language.system import Function, Policy, System
from tbsql.loader.systems.browsing.difference import Difference, differences
from tbsql.loader.systems.browsing.outline import title

_PERIODS = {"#m": "a month", "#y": "a year", "#q": "a quarter", "#w": "a week", "#d": "a day"}
_LONGEST_FORMULA, _LONGEST_LABEL = 40, 110
NOTHING = "–"
NEW_RULE = ("present rule", "new rule")  # from and to, where a formula is too long to show


class Edit(NamedTuple):
    label: str
    before: str
    after: str


def edits(before: System, after: System) -> list[Edit]:
    """A rule that comes or goes is one line. So is a constant, wherever it stands."""
    found = list(differences(before, after))
    whole = {(one.policy, one.function) for one in found if one.parameter == "switch" and one.change != "changed"}
    policies = {policy.name: policy for system in (before, after) for policy in system.policies}
    lines: list[Edit] = []
    for one in found:
        if one.parameter.startswith("$") and one.parameter.partition(" ")[0].lower() in constants(after):
            lines.append(_constant(before, after, one))
        elif one.parameter == "switch" and not (one.function and (one.policy, "") in whole):
            lines += _rule(after, policies.get(one.policy), one)
        elif not {(one.policy, ""), (one.policy, one.function)} & whole:
            lines += _other(before, after, policies.get(one.policy), one)
    return list(dict.fromkeys(lines))


def _constant(before: System, after: System, change: Difference) -> Edit:
    name, _, group = change.parameter.partition(" ")
    places = [(system, place) for system in (before, after) for place in constants(system).get(name.lower(), ())]
    rows = [row_at(*where) for where in places]
    system, place = places[0]
    around = spine.function_at(system, place).description or system.policies[place.policy].description
    label = next((row.description for row in rows if row.description), f"{around} ({name})" if around else name)
    category = group.strip("[]").replace("_", " ") if rows[0].by else ""
    period = next((f" {words}" for words in _PERIODS.values() if rows[0].unit.endswith(words)), "")
    values = (text + period if text[-1].isdigit() else text for text in _values(change.a, change.b))
    return Edit(_short(label) + (f", {category}" if category else ""), *values)


def _rule(system: System, policy: Policy | None, change: Difference) -> Iterator[Edit]:
    functions = _functions(policy, change.function)
    calculating = [one for one in functions if not spine.is_kind(one, "defconst", "defvar", "defil", "deftu")]
    written = (system.variables.get(name) for function in calculating for name in spine.written(function))
    labels = [variable.label for variable in written if variable and variable.label]
    described = [function.description for function in functions if function.description and change.function]
    label = _short(next(filter(None, [*described, policy.description if policy else "", *labels[-1:]]), change.policy))
    if change.change == "changed":
        yield Edit(label, *("applies" if switch == "on" else "none" for switch in (change.a, change.b)))
    elif calculating:
        amounts = (parse_amount(row.value) for function in calculating for row in function.parameters)
        stated = dict.fromkeys(_amount(amount) for amount in amounts if amount and amount.suffix)
        yield Edit(label, "none", ", ".join(stated) or "new rule") if change.b else Edit(label, "applies", "abolished")


def _other(before: System, after: System, policy: Policy | None, change: Difference) -> Iterator[Edit]:
    """Declaring a new benefit and putting it in its list are no news."""
    functions = _functions(policy, change.function)
    name = change.parameter.lower()
    if change.change == "moved" or name.startswith("variable ") or change.parameter == "switch":
        return
    if functions and spine.is_kind(functions[0], "defil"):
        if any(name in spine.written(one) for _, one in spine.functions(before)) or not name.endswith("_s"):
            member = after.variables[name].label if name in after.variables else ""
            holder = functions[0].description or "".join(spine.written(functions[0]))
            words = {"": "not counted", "+": "counted", "-": "deducted"}
            yield Edit(_short(f"{member or name}, in {holder}"), *(words.get(v, v) for v in (change.a, change.b)))
        return
    if not name.startswith("index ") or name.endswith(str(after.year)):
        around = next((one.description for one in (*functions, policy) if one and one.description), "")
        label = ": ".join(filter(None, [_short(around) or change.policy, change.parameter.replace("_", " ")]))
        yield Edit(label, *_values(change.a, change.b))


def _functions(policy: Policy | None, named: str) -> list[Function]:
    """All of a policy's, or the one that a difference names, as in `#2 BenCalc bch_s`."""
    every = policy.functions if policy else ()
    return [function for function in every if not named or title(function) == named.partition(" ")[2]]


def _values(before: str, after: str) -> tuple[str, str]:
    """A rate is a percentage on both sides if it is on one."""
    amounts = [parse_amount(text) for text in (before, after)]
    is_rate = any(amount and amount.suffix == "%" for amount in amounts)
    old, new = (
        _amount(amount, is_rate) if amount else _formula(text)
        for amount, text in zip(amounts, (before, after), strict=True)
    )
    return NEW_RULE if "a formula" in (old, new) and before and after else (old, new)


def _formula(text: str) -> str:
    return NOTHING if not text else text if len(text) <= _LONGEST_FORMULA else "a formula"


def _amount(amount: Amount, is_rate: bool = False) -> str:
    if amount.suffix == "%" or (is_rate and not amount.suffix):
        return f"{100 * amount.value:.4g}%"
    number = f"{amount.value:,.2f}".removesuffix(".00") if abs(amount.value) >= 10 else f"{amount.value:.4g}"
    return f"{number} {_PERIODS.get(amount.period, amount.period)}".strip()


def _short(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else shorten(label, _LONGEST_LABEL, placeholder="…")
