"""Signs that data which can be read still do not mean what a system takes them to mean."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from statistics import median

from tbsql.engine.checks.columns import Profile, profile_columns
from tbsql.errors import Problem
from tbsql.language.system import System
from tbsql.language.variables import is_monetary_by_name
from tbsql.loader.companions import companion
from tbsql.loader.microdata.labels import LOOKS_MISSING, looks_like_a_missing_code
from tbsql.synthetic import population

_ENOUGH_CASES = 10
_FAR_APART = 5


def suspicions(profiles: Mapping[str, Profile], system: System | None, said: Sequence[Problem]) -> list[Problem]:
    """`said` has the warnings from reading the data."""
    # Without a system, only a file in EUROMOD's layout tells money by its names.
    money = {name: profile for name, profile in profiles.items() if _is_money(name, system) and "idhh" in profiles}
    has_huge_code = any(problem.caveat and LOOKS_MISSING in problem.message for problem in said)
    found = [
        _missing_codes(profiles),
        _repeated_on_members(money),
        _weights_of_zero(profiles),
        _other_scale(money, system) if system and not has_huge_code else None,
    ]
    return [problem for problem in found if problem]


def _is_money(name: str, system: System | None) -> bool:
    if system and name in system.variables:
        return system.variables[name].monetary
    return is_monetary_by_name(name) and (system is not None or name.startswith(("y", "b", "p", "xmp", "xhc")))


def _missing_codes(profiles: Mapping[str, Profile]) -> Problem | None:
    ends = [(name, end) for name, profile in profiles.items() for end in {profile.lowest, profile.highest}]
    coded = [f"{name} ({end:.0f})" for name, end in ends if name[:2] != "id" and looks_like_a_missing_code(end)]
    if not coded:
        return None
    message = f"The lowest or highest value {LOOKS_MISSING} one in {', '.join(coded)}."
    return Problem("warning", message, hint="If so, list it under `missing` in a mapping file (--map).")


def _repeated_on_members(money: Mapping[str, Profile]) -> Problem | None:
    repeated = [
        name
        for name, profile in money.items()
        if profile.households_with_one_value >= max(_ENOUGH_CASES, 0.95 * profile.households_with_value)
    ]
    if not repeated:
        return None
    message = f"All members of a household have the same amount of {', '.join(repeated)}, and a system adds them up."
    return Problem(
        "warning", message, hint="If it is the household's total, say `to: oldest` in a mapping file (--map)."
    )


def _weights_of_zero(profiles: Mapping[str, Profile]) -> Problem | None:
    weights = profiles.get("dwt")
    if weights is None or weights.nonzero == weights.numbers:
        return None
    count = weights.numbers - weights.nonzero
    return Problem("warning", f"dwt is 0 for {count:,} of {weights.numbers:,} persons, who count in no total.")


def _other_scale(money: Mapping[str, Profile], system: System) -> Problem | None:
    """Set the amounts beside those of the system's synthetic population, which are monthly and in its currency."""

    if companion(system, "synthetic.yaml") is None:
        return None
    synthetic = population(system, 500, 1)
    shared = [name for name in money if name in synthetic.columns and money[name].positive >= _ENOUGH_CASES]
    usual = profile_columns((batch["idhh"], batch) for batch in synthetic.batches(["idhh", *shared]))
    ratios = [_mean_amount(money[name]) / _mean_amount(usual[name]) for name in shared if usual[name].positive]
    if not ratios or 1 / _FAR_APART < (ratio := median(ratios)) < _FAR_APART:
        return None
    message = f"Amounts are typically {ratio:.2g} times those of {system.name}'s synthetic population."
    currency = system.currency_label or "its own currency"
    hint = f"The system takes monthly amounts in {currency}: see `per` and `money_factor` in a mapping file (--map)."
    return Problem("warning", message, hint=hint)


def _mean_amount(profile: Profile) -> float:
    return profile.positive_total / profile.positive
