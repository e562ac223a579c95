"""A page's state, which is the query of its address, as the questions that the API takes."""

import re
from collections.abc import Mapping
from typing import Any, TypeVar

from tbsql.web.remarks import Refused
from tbsql.web.shapes import About, Case

State = Mapping[str, str]
Question = TypeVar("Question", bound=Case)

YEARS_SHOWN = 5  # in a scorecard, until the visitor chooses

_SCHOOL_AGE, _SECONDARY_AGE, _PENSION_AGE = 6, 12, 65


def asked(kind: type[Question], state: State, /, **more: Any) -> Question:
    """`switch.NAME` and `response.NAME` are the entries of `switches` and `responses`."""
    given = {
        "reform": state.get("reform", ""),
        "year": state.get("year") or None,
        "switches": _under("switch", state),
        "responses": _under("response", state),
    }
    taken = {name: value for name, value in given.items() if name in kind.model_fields}
    return kind.model_validate(taken | more, strict=False)


def _under(prefix: str, state: State) -> dict[str, str]:
    return {key.partition(".")[2]: value for key, value in state.items() if value and key.startswith(f"{prefix}.")}


def window(state: State, about: About) -> tuple[int, int]:
    """The scorecard's years: from the one that is shown, to `until`."""
    until = state.get("until", "")
    last = int(until) if re.fullmatch("[0-9]{4}", until) else about.year + YEARS_SHOWN - 1
    return about.year, max(about.year, min(last, about.years[-1]))


def family_form(state: State, earnings: float) -> dict[str, str]:
    """The household's fields. Until they are changed, it is a couple with two children and one earner."""
    earnings = float(f"{earnings:.2g}")
    usual = {"age": "40", "earnings": f"{earnings:.0f}", "sex": "1", "partner": "on", "partner_age": "40"}
    usual |= {"partner_earnings": "0", "children": "6, 4", "more": "", "to": f"{4 * earnings:.0f}"}
    return {name: state.get(f"family.{name}", value) for name, value in usual.items()}


def members(form: Mapping[str, str], period: str) -> dict[str, dict[str, str | float]]:
    """The inputs that the fields stand for, coded as in the ready-made households. Amounts are typed in `period`."""
    is_couple, is_man = form["partner"] == "on", form["sex"] == "1"
    found = {"adult": _adult(form, "", period) | {"dgn": int(is_man), "dms": 1 + is_couple, "dhr": 1}}
    parents = {"father" if is_man else "mother": "adult"}
    if is_couple:
        found["adult"]["partner"] = "partner"
        found["partner"] = _adult(form, "partner_", period) | {"dgn": int(not is_man), "dms": 2}
        parents["mother" if is_man else "father"] = "partner"
    for count, text in enumerate(re.findall(r"[^\s,;]+", form["children"]), 1):
        age = number(text, "children", 0, 30)
        school = {"les": 6, "dec": 2 if age < _SECONDARY_AGE else 3} if age >= _SCHOOL_AGE else {"les": 0, "dec": 1}
        found[f"child{count}"] = {"dag": age, "dms": 1, **school, **parents}
    for pair in filter(str.strip, re.split(r"[,;\n]", form["more"])):
        if not (parts := re.fullmatch(r"\s*(?:(\w+)\.)?(\w+)\s*[=:]\s*(\S.*?)\s*", pair)):
            raise BadField("more", f"`{pair.strip()}` is not NAME=VALUE.", "Write, for instance, adult.poa=500.")
        if parts[1] and parts[1] not in found:
            raise BadField("more", f"There is no member {parts[1]}.", f"There are: {', '.join(found)}.")
        found[parts[1] or "adult"][parts[2]] = parts[3]
    return found


def _adult(form: Mapping[str, str], prefix: str, period: str) -> dict[str, str | float]:
    age = number(form[f"{prefix}age"], f"{prefix}age", 15, 120)
    earnings = number(form[f"{prefix}earnings"] or "0", f"{prefix}earnings", 0, 1e9)
    # The first adult stays an employee along the budget constraint, unless retired.
    is_working = earnings or (not prefix and age < _PENSION_AGE)
    work = {"les": 3, "lhw": 40, "loc": 4} if is_working else {"les": 4 if age >= _PENSION_AGE else 7}
    return {"dag": age, "yem": f"{earnings}#{period[0]}", **work}


def number(text: str, field: str, least: float, most: float) -> float:
    if re.fullmatch(r"[0-9]{1,12}(\.[0-9]{1,12})?", text.strip()) and least <= float(text) <= most:
        return float(text)
    raise BadField(field, f"`{text[:30]}` is not a number from {least:,.0f} to {most:,.0f}.")


class BadField(Refused):
    """Its message goes beside that field of the household's form."""

    def __init__(self, field: str, message: str, hint: str = "") -> None:
        super().__init__(422, message, hint)
        self.field = f"family.{field}"
