"""What `tbsql run --profile` prints."""

from collections import defaultdict
from collections.abc import Mapping

import tbsql
from tbsql.cli.printing import print_table, say

MOST_ROWS = 20


def print_profile(run: tbsql.Run, phases: Mapping[str, float]) -> None:
    _print_shares("Elapsed time", "phase", list(phases.items()))
    stages, policies = defaultdict[str, float](float), defaultdict[str, float](float)
    for timing in run.simulation.timings:
        stages[_label(timing.stage, timing.policies)] += timing.seconds
        for policy, seconds in _seconds_by_policy(timing.seconds, timing.policies).items():
            policies[policy] += seconds
    _print_shares("CPU time by policy", "policy", _largest(policies))
    _print_shares("CPU time by stage", "stage", _largest(stages))


def _seconds_by_policy(seconds: float, shares: Mapping[str, float]) -> Mapping[str, float]:
    whole = sum(shares.values())
    return {policy: seconds * share / whole for policy, share in shares.items()} if whole else {"(no policy)": seconds}


def _label(stage: str, shares: Mapping[str, float]) -> str:
    policies = sorted(shares, key=lambda policy: -shares[policy])
    more = f" and {len(policies) - 3} more" if len(policies) > 3 else ""
    return f"{stage} ({', '.join(policies[:3])}{more})" if policies else stage


def _largest(seconds: Mapping[str, float]) -> list[tuple[str, float]]:
    ranked = sorted(seconds.items(), key=lambda item: -item[1])
    rest = ranked[MOST_ROWS:]
    return ranked[:MOST_ROWS] + ([(f"{len(rest)} others", sum(time for _, time in rest))] if rest else [])


def _print_shares(title: str, heading: str, rows: list[tuple[str, float]]) -> None:
    whole = sum(seconds for _, seconds in rows)
    shares = [(name, seconds, seconds / (whole or 1)) for name, seconds in [*rows, ("total", whole)]]
    say()
    print_table([heading, "seconds", "share"], shares, title=title, formats={"seconds": ".3f", "share": ".1%"})
