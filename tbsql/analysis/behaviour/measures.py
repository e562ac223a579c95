"""Sharing out the behavioural cost of a package among its measures."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from tbsql.analysis.behaviour.responder import Effect, Responder
from tbsql.language.system import System
from tbsql.progress import in_steps, part


def by_measure(
    responder: Responder, measures: Sequence[int], build: Callable[[tuple[int, ...]], System], is_stacked: bool
) -> tuple[Effect, dict[int, float]]:
    """The package's effect, and each measure's cost. They add up. `build` makes the system with some measures.

    Each combination takes three passes, so a measure's cost is its mean over just two orders: first to last, and last
    to first. That is its Shapley value wherever measures interact only in pairs.
    """
    orders = [list(measures)] if is_stacked else [list(measures), list(reversed(measures))]
    steps = [
        (measure, tuple(sorted(order[:place])), tuple(sorted(order[: place + 1])))
        for order in orders
        for place, measure in enumerate(order)
    ]
    whole = tuple(measures)
    others = list(dict.fromkeys(after for _, _, after in steps if after != whole))

    def effect_of(chosen: tuple[int, ...]) -> Effect:
        return responder.effect(replace(responder.baseline, system=build(chosen)))

    with part(0, 1 / (1 + len(others))):
        effect = effect_of(whole)
    with part(1 / (1 + len(others)), 1):
        found = in_steps(lambda chosen: effect_of(chosen).figures.behavioural, others)
    costs = {(): 0.0, whole: effect.figures.behavioural, **dict(zip(others, found, strict=True))}
    shares = dict.fromkeys(measures, 0.0)
    for measure, before, after in steps:
        shares[measure] += (costs[after] - costs[before]) / len(orders)
    return effect, shares
