"""Random numbers: EUROMOD's stream for each household, or draws keyed by id."""

import re
from dataclasses import replace

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.population import PopulationQuery
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.values import ONE, ZERO, Value, named
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.language import spine
from tbsql.language.formulas import Name
from tbsql.language.system import Parameter, System

SEED, DRAWN = "#seed", "#drawn"  # kept like variables, for each household
_RAND = re.compile(r"(?<![\w$])rand(?!\w)", re.IGNORECASE)


def has_keyed_draws(system: System) -> bool:
    """Whether a run may make any. A ChangeSwitch can turn on what is off."""
    rows = (row for policy in system.policies for function in policy.functions for row in function.parameters)
    if system.draws != "keyed" and not any("#_" in row.name and spine.name_of(row) == "#_key" for row in rows):
        return False  # as for most systems, and every run asks
    functions = (
        spine.functions(system) if spine.running(system, "changeswitch", "changeparam") else spine.running(system)
    )
    return any(
        spine.name_of(row) == "#_key" or (system.draws == "keyed" and _RAND.search(row.value))
        for _, function in functions
        for row in function.parameters
    )


def restart(model: Model, step: Step | None, seed: int) -> None:
    """RandSeed."""
    model.draws = replace(model.draws, seed=seed, counts={})
    if model.system.draws == "euromod":
        key = f"{SEED} {model.steps.index(step) if step in model.steps else ''}"
        if key not in model.names.values:  # seeds go to the households present the first time
            model.names.values[key] = _household_seeds(model, seed)
        model.names.values[SEED], model.names.values[DRAWN] = model.names.values[key], ZERO


def _household_seeds(model: Model, seed: int) -> Value:
    numbering = model.numbering
    query = templating.text("functions/randseed.household_numbers")
    numbers = PopulationQuery.on(
        query, {"is_first": numbering.is_first}, numbering.pos, per_row=True, tie="draws"
    ).result("household_number")
    return named(templating.value("functions/randseed.household_seed", "id", seed, numbers), "seed")


def draw(scope: Scope, name: Name, notes: Step, at: Parameter) -> Value:
    if name.name == "draw":
        return _keyed(scope, notes.text("key"))
    if scope.model.system.draws == "keyed":
        return _keyed(scope, _place(scope, name, at))
    if scope.model.units.forming:
        hint = "Draw into a variable first, or run with --draws keyed."
        raise scope.step.error("tbsql cannot follow EUROMOD's stream of rand while it forms units.", at, hint)
    return _from_stream(scope)


def _keyed(scope: Scope, key: str) -> Value:
    # The key's bytes are written out, since the text of a value loses its white space.
    ids = [scope.variable(name) for name in ("idhh", "idperson") if name != "idhh" or scope.model.draws.by_household]
    return named(templating.value("functions/randseed.keyed", "number", key.encode().hex(), ids), "draw")


def _place(scope: Scope, name: Name, at: Parameter) -> str:
    """Name the draw by what a reform elsewhere leaves alone: the seed, the policy, and the variable written."""
    step, counts = scope.step, scope.model.draws.counts
    target = step.text("output_var") or step.text("output_add_var") or step.kind
    place = f"{scope.model.draws.seed} {step.policy.lower()} {target} {at.name} {at.group} {name}"
    counts[place] = counts.get(place, 0) + (not scope.effects.is_repeat)
    return f"{place} {counts[place]}"


def _from_stream(scope: Scope) -> Value:
    model, unit, effects = scope.model, scope.unit, scope.effects
    if SEED not in model.names.values:
        model.warn(
            scope.step, "rand is used before any RandSeed, so the seed is 1.", hint="EUROMOD's draws would vary."
        )
        restart(model, None, 1)
    index, taken = ops.add(effects.first_draw, effects.draws), ONE
    if scope.per_member:
        earlier = unit.sum_before(
            ONE, ops.choose(unit.is_head, ZERO, ops.add(unit.member_order, ONE)), model.numbering.pos
        )
        index, taken = ops.add(index, earlier), unit.count()
    effects.draws = ops.add(effects.draws, ops.choose(scope.gate, taken, ZERO))
    value = templating.value("functions/randseed.from_stream", "number", model.names.values[SEED], index, scope.gate)
    effects.drawn.append(value)
    return named(value, "rand")
