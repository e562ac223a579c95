"""Who belongs to which unit: EUROMOD's passes over a household, done for all households at once.

A round takes the pool, the people not yet placed. A trial pass and ExtHeadCond choose its head, a real pass with
that head sets the flags, and the members leave the pool. HH and IND units need no more than one round.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.recurrence import Rounds
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.units import FLAGS, Unit
from tbsql.compiler.ir.values import FALSE, NOBODY, ONE, TRUE, ZERO, Value, constant, current_graph, named
from tbsql.compiler.lower.formulas import evaluate
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.compiler.lower.units.rules import UnitRules, read_rules

_PASS_FLAGS = FLAGS[:-1]
_DEPENDENTS = ("depchild", "owndepchild", "loosedepchild", "depparent", "deprelative")


@dataclass
class _Links:
    """Each person's partner link, which is set when they are first an anchor with a partner, and never replaced.

    The partner may have left the pool, so a link is kept as the partner's values.
    """

    rounds: Rounds | None = None
    earlier: dict[Value, Value] = field(default_factory=dict)
    made: list[tuple[Value, Callable[[Value], Value]]] = field(default_factory=list)  # an anchor's row, and their match

    def read(self, value: Value, row: Value, of_row: Callable[[Value], Value]) -> Value:
        """The value of the person whom the link of `row` points to, or NULL."""
        value = ops.number(value) if value.type == "flag" else value
        if self.rounds and value not in self.earlier:
            self.earlier[value] = self.rounds.state(f"link{len(self.earlier)}", ops.only_if(FALSE, value))
        known = [of_row(self.earlier[value])] if self.rounds else []
        known += [ops.only_if(ops.compare("=", anchor, row), match(value)) for anchor, match in self.made]
        return ops.first_known(*known) if known else ops.only_if(FALSE, value)

    def changes(self, pos: Value) -> dict[str, Value]:
        return {state.sql: self.read(value, pos, lambda own: own) for value, state in self.earlier.items()}


@dataclass
class _Pass:
    """The pool as an ordered list. Its first person, by `anchor_order`, is the anchor."""

    base: Scope
    rules: UnitRules
    pool: Unit
    links: _Links
    anchor_order: Value
    is_trial: bool = False

    def of_anchor(self, value: Value) -> Value:
        return value if value.rows < 0 else self._named(self.pool.first(value, self.anchor_order), "head", value)

    def _named(self, value: Value, name: str, of: Value | None = None) -> Value:
        whose = current_graph().names.get(of, "pos" if of is self.pool.numbering.pos else "") if of else ""
        return named(value, "_".join(filter(None, ("trial" if self.is_trial else "", name, whose))))

    def prefixed(self, prefix: str, value: Value) -> Value:
        if prefix == "head":
            return self.of_anchor(value)
        linked = self.links.read(value, self.of_anchor(self.pool.numbering.pos), self.of_anchor)
        return ops.nan_if_null(self._named(linked, "linked_partner", value))

    def test(self, flag: str, own_money: bool = True) -> Value:
        scope = replace(self.base, unit=self.pool, own_money=own_money, prefixed=self.prefixed)
        return evaluate.condition(scope, self.rules.conditions[flag])

    def run(self) -> Unit:
        for flag in _PASS_FLAGS:
            holds = self.test(flag)
            value = self._partner(holds) if flag == "partner" else self._child(holds) if flag == "depchild" else holds
            self.pool = replace(self.pool, flags={**self.pool.flags, flag: self._named(value, f"is_{flag}")})
        return self.pool

    def _partner(self, matches: Value) -> Value:
        pool, pos = self.pool, self.pool.numbering.pos
        order = pos if pool.is_head is FALSE else named(ops.choose(pool.is_head, constant(-1), pos), "head_first_order")
        self.links.made.append(
            (self.of_anchor(pos), lambda value: self._named(pool.first(value, order, matches), "partner", value))
        )
        if self.rules.multiple_partners == "allow" or pool.type == "ind":
            return matches
        is_first = ops.compare("=", order, self._named(pool.first(order, order, matches), "first_partner"))
        if self.rules.multiple_partners == "warn" and not self.is_trial:
            message = "More than one person meets PartnerCond; only the first is the partner."
            replace(self.base, per_member=True).warn_if(ops.both(matches, ops.negation(is_first)), message)
        return ops.both(matches, ops.either(is_first, pool.flag("partner")))

    def _child(self, meets: Value) -> Value:
        as_head = self.pool.is_head if self.rules.no_child_if_head else FALSE
        as_partner = self.pool.flag("partner") if self.rules.no_child_if_partner else FALSE
        return ops.both(meets, ops.negation(ops.either(as_head, as_partner)))


def form(model: Model, definition: Step, households: Value) -> tuple[Unit, set[str]]:
    """The unit that a DefTu defines, and the variables that decide it. Units that it reads form in `households`."""
    scope = Scope(model, definition, model.numbering.person, model.reached, households)
    return _form(scope), scope.effects.reads


def _form(scope: Scope) -> Unit:
    rules = read_rules(scope.model, scope.step)
    if rules.type == "ind":
        links = _Links()
        unit = _Pass(scope, rules, scope.unit, links, scope.unit.key).run()
        return replace(unit, link=links.read(unit.key, unit.key, lambda own: own))
    unit = _household(scope, rules) if rules.type == "hh" else _subgroups(scope, rules)
    finished = replace(scope, unit=unit, own_money=True, prefixed=unit.related)
    return replace(
        unit, flags={**unit.flags, "loneparent": evaluate.condition(finished, rules.conditions["loneparent"])}
    )


def _choose_head(scope: Scope, rules: UnitRules, pool: Unit, links: _Links) -> tuple[Unit, Value]:
    """Run the trial pass. Return the pool with its trial flags and its head, and the order that puts the head first."""
    pos = pool.numbering.pos
    trial = _Pass(scope, rules, pool, links, pos, is_trial=True)
    pool = trial.run()
    is_candidate = trial.test("exthead", own_money=False)
    if rules.stop_if_no_head:
        message = f"Nobody meets ExtHeadCond, so the unit {scope.step.text('name')} has no head."
        replace(scope, per_member=True).fail_if(
            ops.negation(pool.any(is_candidate)), message, hint="See StopIfNoHeadFound."
        )
    own = replace(scope, per_member=True, for_head=False, own_money=True)
    income = evaluate.operand(own, evaluate.single_name(own, rules.head_income), rules.head_income)
    ahead = pool.numbering.household.over_members(
        "units.ahead", "id", income, scope.variable("dag"), pos, may_be_nan=False
    )
    order = named(templating.value("units.head_order", "id", named(ahead, "people_ahead"), is_candidate), "head_order")
    head = named(pool.first(pos, order), "head_pos")
    return replace(pool, is_head=named(ops.compare("=", pos, head), "is_head")), order


def _household(scope: Scope, rules: UnitRules) -> Unit:
    pool, order = _choose_head(scope, rules, replace(scope.model.numbering.household, is_head=FALSE), _Links())
    links, pos = _Links(), pool.numbering.pos
    unit = _Pass(scope, rules, replace(pool, flags={}), links, order).run()
    return replace(unit, link=links.read(pos, pos, lambda own: own))


def _subgroups(scope: Scope, rules: UnitRules) -> Unit:
    numbering = scope.model.numbering
    pos, rounds = numbering.pos, Rounds("pool", numbering.pos, scope.model.faults)
    flags = {flag: rounds.state(flag, FALSE) for flag in _PASS_FLAGS}
    links = _Links(rounds)
    pool, order = _choose_head(
        scope, rules, Unit("subgroup", numbering, rounds.state("pool", numbering.hh), FALSE, flags=flags), links
    )
    pool = _Pass(scope, rules, pool, links, order).run()
    joins = ops.either(pool.is_head, *map(pool.flag, rules.members))
    member_order = constant(len(rules.members))
    for index, flag in reversed(list(enumerate(rules.members))):
        member_order = ops.choose(pool.flag(flag), constant(index), member_order)
    if rules.assign_children or rules.assign_partners:
        joins = _with_those_brought(scope, rules, pool, joins)
    changes = {
        "key": pool.first(pos, order),
        "member_order": member_order,
        "link": links.read(pos, pos, lambda own: own),
    }
    for name, start in (("key", pos), ("member_order", ZERO), ("link", NOBODY)):
        rounds.state(name, start)
    changes |= {"order": ops.add(rounds.state("order", ZERO), ONE), **pool.flags, **links.changes(pos)}
    formed = rounds.finish(changes, done=named(joins, "joins"))
    columns = (formed[name] for name in ("order", "member_order", "link"))
    is_head = ops.compare("=", pos, formed["key"])
    return Unit("subgroup", numbering, formed["key"], is_head, *columns, flags={flag: formed[flag] for flag in flags})  # type: ignore[misc, arg-type]


def _with_those_brought(scope: Scope, rules: UnitRules, pool: Unit, joins: Value) -> Value:
    """Dependents bring their partners or their dependent children, who are then dependents too."""
    rounds = Rounds("dependents", pool.numbering.pos, scope.model.faults)
    is_member = rounds.state("is_member", joins)
    is_dependent = rounds.state("is_dependent", ops.both(joins, ops.either(*map(pool.flag, _DEPENDENTS))))
    inner = replace(pool, key=rounds.state("family", pool.key))
    ids: dict[str, Any] = {name: scope.variable(name) for name in ("idperson", "idpartner", "idmother", "idfather")}
    as_child = pool.flag("depchild") if rules.assign_children else FALSE
    as_partner = TRUE if rules.assign_partners else FALSE
    is_brought = inner.over_members("units.is_brought", "flag", is_dependent, as_partner, as_child, **ids)
    is_new = ops.both(ops.negation(is_member), is_brought)
    changes = {"is_member": ops.either(is_member, is_new), "is_dependent": ops.either(is_dependent, is_new)}
    return rounds.finish(changes, done=ops.negation(inner.any(is_new)))["is_member"]
