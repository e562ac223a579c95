"""Shocks to the data, and incomplete take-up. Both become ordinary functions, on keyed draws."""

from collections.abc import Sequence
from dataclasses import dataclass

from tbsql.errors import NOWHERE, ModelError, Position, did_you_mean
from tbsql.language import spine
from tbsql.language.reforms import generated
from tbsql.language.reforms.addresses import locate
from tbsql.language.spine import Place, function_at
from tbsql.language.system import Function, Parameter, Policy, System


@dataclass(frozen=True)
class Shock:
    """New values for the variables of those who meet `who`, or of a random `share` of them."""

    values: tuple[Parameter, ...]
    name: str = "data"
    who: str = ""
    share: str = ""
    key: str = ""
    after: str = ""
    position: Position = NOWHERE


@dataclass(frozen=True)
class Takeup:
    """Entitled units claim a benefit with the probability `rate`, or until their weights reach `caseload`."""

    benefit: str
    rate: str = ""
    caseload: str = ""
    unit: str = ""
    key: str = ""
    position: Position = NOWHERE

    @property
    def draw_key(self) -> tuple[str, str, str]:
        return ("#_key", self.key or f"takeup_{self.benefit.lower()}", "1")


def apply_shock(system: System, shock: Shock) -> System:
    """Every formula reads the values from before the shock."""
    at, hit = shock.position, spine.unused_name(system, f"i_shock_{shock.name}")
    news = {f"{hit}_{row.name.lower()}": row for row in shock.values}
    new = [*generated.person_unit(system, at), generated.new_variables(dict.fromkeys((hit, *news), False), at)]
    new.append(generated.test(hit, shock.who or "1", at))
    if shock.share:
        key = ("#_key", shock.key or hit.removeprefix("i_"), "1")
        new.append(generated.calculate(hit, f"{hit} * (draw#1 < ({shock.share}))", at, key))
    for name, row in news.items():
        new.append(generated.calculate(name, f"if({hit}, {row.value}, {row.name})", row.position))
    new += [generated.calculate(row.name, name, row.position) for name, row in news.items()]
    if not shock.after:
        return generated.change_data(system, shock.name, new, at)
    place = locate(system, shock.after, at)
    if not place.is_policy:
        return spine.insert_after(system, place, new)
    policy = Policy(spine.unused_name(system, generated.SHOCK + shock.name), tuple(new), at)
    return spine.splice_policies(system, place.policy + 1, place.policy + 1, [policy])


def apply_takeup(system: System, takeup: Takeup) -> System:
    """It acts straight after the benefit is worked out, so that later means tests see what is really paid."""
    at, benefit = takeup.position, takeup.benefit.lower()
    place, unit = last_writer(system, takeup)
    claims = spine.unused_name(system, f"i_claims_{benefit.removesuffix('_s')}")
    new = [*generated.person_unit(system, at), generated.new_variables({claims: True}, at)]
    if takeup.caseload:
        new += _up_to_caseload(takeup, claims, unit)
    else:
        new.append(generated.calculate(claims, f"draw#1 < ({takeup.rate})", at, takeup.draw_key, unit=unit))
    new.append(generated.calculate(benefit, f"{benefit} * {claims}#1", at, ("#_level", unit, "1"), note="Take-up"))
    return spine.insert_after(system, place, new)


def _up_to_caseload(takeup: Takeup, claims: str, unit: str) -> Sequence[Function]:
    """Units claim in the order of their draws, for as long as that brings the caseload nearer."""
    at, draw, weight, so_far = takeup.position, f"{claims}_draw", f"{claims}_weight", f"{claims}_so_far"
    running_sum = [("summingvar", weight), ("outputvar", so_far), ("tax_unit", unit), ("sortingvar", draw, "1")]
    return [
        generated.new_variables(dict.fromkeys((draw, weight, so_far), True), at),
        generated.calculate(draw, "draw#1", at, takeup.draw_key, unit=unit),
        generated.calculate(weight, f"dwt * ({takeup.benefit} > 0)", at, unit=unit),
        spine.make("CumulativeSum", at, [*running_sum, ("summingabsolute", "yes")]),
        generated.calculate(claims, f"{so_far} - {weight} / 2 <= ({takeup.caseload})", at, unit=unit),
    ]


def last_writer(system: System, takeup: Takeup) -> tuple[Place, str]:
    """The last function that writes the benefit, and the unit that claims it: by default that function's."""
    writers = {name: place for place, function in spine.running(system) for name in spine.written(function)}
    place = writers.get(takeup.benefit.lower())
    units = spine.values(function_at(system, place), "tax_unit") if place else []
    if not (place and units):
        hint = did_you_mean(takeup.benefit, writers) or "Take-up applies to a benefit that the system works out."
        raise ModelError(f"No function of {system.name} works out {takeup.benefit}.", takeup.position, hint)
    known = spine.definitions(system, "deftu")
    if takeup.unit and takeup.unit.lower() not in known:
        hint = did_you_mean(takeup.unit, known)
        raise ModelError(f"{system.name} has no assessment unit {takeup.unit}.", takeup.position, hint)
    return place, takeup.unit or _claiming_unit(system, place, takeup.benefit.lower())


def _claiming_unit(system: System, place: Place, benefit: str) -> str:
    """An earlier take-up of the same benefit ends on persons, and says nothing of who claims."""
    members = system.policies[place.policy].functions[: place.function + 1]
    units = [unit for one in members if benefit in spine.written(one) for unit in spine.values(one, "tax_unit")]
    return next((unit for unit in reversed(units) if unit != generated.PERSON), generated.PERSON)
