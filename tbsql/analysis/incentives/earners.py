"""What a household loses when one of its earners earns a little more, or stops work."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from tbsql.analysis.probe import HERE, WEIGHT, Asked, Batch, Probe, with_inputs
from tbsql.engine.job import Job
from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language import spine
from tbsql.language.reforms import generated
from tbsql.language.reforms.shocks import Shock, apply_shock
from tbsql.language.system import Parameter, System
from tbsql.language.variables import is_simulated

_RISE, _IDLE = "tbsql_rise", "tbsql_idle"  # the share by which a person's earnings rise, and 1 if they stop work


@dataclass(frozen=True)
class Trial:
    """The changes that are tried on each earner. `out_of_work` has formulas for what else changes when work stops."""

    step: float = 0.03
    earnings: Sequence[str] = ()
    participation: bool = False
    out_of_work: Mapping[str, str] = field(default_factory=dict)
    flag: str = ""  # the option that gave all these, if they are not options of their own

    def __post_init__(self) -> None:
        if not (math.isfinite(self.step) and self.step > -1 and abs(self.step) >= 1e-9):
            raise ModelError(
                f"The step must be a fraction of earnings other than 0 and above -1, not {self.step}. 3% is 0.03."
            )

    @property
    def stops_work(self) -> bool:
        return self.participation or bool(self.out_of_work)


class Earners:
    """Earnings change after uprating and shocks, for one earner of a household at a time."""

    def __init__(self, job: Job, trial: Trial, formulas: Mapping[str, Asked]) -> None:
        if "ils_dispy" not in spine.definitions(job.system, "defil"):
            hint = "Define disposable income under that name."
            raise ModelError(f"{job.system.name} has no list ils_dispy.", hint=hint)
        self.trial = trial
        total, self.parts = earnings_of(job, trial)
        asked = {"earnings": Asked(total, HERE), "income": Asked("ils_dispy"), "weight": WEIGHT}
        asked["is_earner"] = Asked(" | ".join(f"({name} > 0)" for name in self.parts), HERE, is_money=False)
        system = _with_changes(job.system, self.parts, trial)
        self.probe = Probe(replace(job, system=system), asked | dict(formulas), [_RISE, _IDLE], is_multiplied=True)

    def measure(self, batch: Batch, parts: Sequence[str] = ()) -> None:
        """Fill the tables of `earners.sql.j2`. `parts` are formulas that disposable income is made of."""
        batch.run_as_is()
        batch.bench.do("earners.ask_changes", step=self.trial.step, stops_work=self.trial.stops_work)
        batch.run()
        batch.bench.do("earners.rates", parts=parts)

    def require_some(self, count: int) -> None:
        if not count:
            raise ModelError(f"Nobody in the data has earnings: {' and '.join(self.parts)} are never above 0.")

    def doubts(self, without_rate: int) -> list[Problem]:
        found = []
        if without_rate:
            message = f"{without_rate:,} earners have no rate: the system overwrites the change in their earnings."
            found.append(Problem("warning", message, caveat=True))
        if "totals" in self.probe.ties:
            message = "The system uses totals over households. They move too, as one earner in each has a rise."
            hint = "Fix what the totals decide with --set, or with a take-up rate."
            found.append(Problem("warning", message, hint=hint, caveat=True))
        return found


def earnings_of(job: Job, trial: Trial) -> tuple[str, list[str]]:
    """The formula for a person's earnings, and the variables in it that a rise applies to."""
    lists = spine.definitions(job.system, "defil")
    names, at = [name.lower() for name in trial.earnings], Position(trial.flag or "--earnings")
    known = {*job.data.columns, *job.system.variables, *lists}
    for name in (name for name in names if name not in known):
        raise ModelError(f"There is no variable or list {name}.", at, did_you_mean(name, known))
    names = names or (["ils_earns"] if "ils_earns" in lists else [name for name in ("yem", "yse") if name in known])
    parts = [part for name in names for part in _members(job.system, name) if not is_simulated(part)]
    if not parts:
        option = f"{trial.flag} earnings=NAME" if trial.flag else "--earnings"
        hint = f"Define ils_earns, or name the input variables with {option}."
        raise ModelError(f"It is not clear what earnings are in {job.system.name}.", hint=hint)
    return " + ".join(names), list(dict.fromkeys(parts))


def _members(system: System, name: str, inside: frozenset[str] = frozenset()) -> list[str]:
    place = spine.definitions(system, "defil").get(name)
    if place is None or name in inside:
        return [name] if place is None and not name.startswith("$") else []
    rows = [row for row in spine.entries(spine.function_at(system, place)) if not row.value.strip().startswith("-")]
    return [member for row in rows for member in _members(system, row.name.lower(), inside | {name})]


def _with_changes(system: System, parts: Sequence[str], trial: Trial) -> System:
    system = with_inputs(system, [_RISE, _IDLE])
    raised = [generated.calculate(name, f"{name} + {_RISE} * max({name}, 0)", HERE) for name in parts]
    system = generated.change_data(system, "rise", [*generated.person_unit(system, HERE), *raised], HERE)
    if not trial.stops_work:
        return system
    at = Position(trial.flag or "--out-of-work")
    values = dict.fromkeys(parts, "0") | {name.lower(): value for name, value in trial.out_of_work.items()}
    rows = tuple(Parameter(name, value, position=at) for name, value in values.items())
    return apply_shock(system, Shock(rows, "out_of_work", who=f"{_IDLE} = 1", position=at))
