"""What is told of each kind of function: its unit, its parameters in order, its bands or components, its limits."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, zip_longest

from tbsql.analysis.explain.calls import Call, Term
from tbsql.analysis.explain.nodes import Node, figure
from tbsql.analysis.explain.sheet import agree
from tbsql.analysis.explain.terms import Setting
from tbsql.language.history import origin_of
from tbsql.language.system import OTHER

_LIMITS = ("lowlim", "uplim", "threshold")
_ROUNDINGS = ("round_to", "round_down", "round_up")
_CHANGE_IN_PLACE = ("uprate", "scale", "ilvarop")


def gives_to_head(call: Call) -> bool:
    return "lowlim" in call.step.signature.single or call.step.kind == "cumulativesum"


def is_skipped(at: Setting) -> bool:
    """By its run_cond."""
    conditions = [term for term in at.call.terms if term.role == "run_cond"]
    others = [term for term in at.call.terms if term.role != "run_cond"]
    if others and not at.call.step.signature.has_entries:
        return bool(conditions) and not any(map(at.values, others))
    return not all(map(at.value, conditions))


def builds_on_earlier(at: Setting, name: str) -> bool:
    """Whether the variable's earlier value is still part of it afterwards."""
    step = at.call.step
    adds = step.text("output_add_var") == name and not step.get("output_var")
    is_kept = step.kind == "allocate" and at.value(at.find("who_must_be_elig")) == 0
    is_set = step.kind == "initvars" and not any(at.values(term) for term in at.call.terms if term.role == name)
    return adds or is_kept or is_set or step.kind in _CHANGE_IN_PLACE or is_skipped(at)


def account(at: Setting, name: str) -> list[Node]:
    """How this call came to the value that it wrote."""
    nodes = [at.node(term) for term in at.call.terms if term.role == "run_cond" and at.values(term)]
    if is_skipped(at):
        return nodes
    return [*_unit(at), *nodes, *_ACCOUNTS.get(at.call.step.kind, _calculation)(at, name)]


def _unit(at: Setting) -> Iterator[Node]:
    units, name = at.call.units, at.call.step.text("tax_unit")
    if not units.is_personal:
        roles = {"head": units.is_head} | units.roles
        held = {person: [role for role, cells in roles.items() if cells[person]] for person in at.members}
        members = ", ".join(f"{person} {' and '.join(own)}".strip() for person, own in held.items())
        position = at.history.model.units.definitions[name].function.position
        yield Node("unit", f"{name}: {members}", position=position, person=at.members[0])


def _calculation(at: Setting, name: str) -> Iterator[Node]:
    terms = [term for term in at.call.terms if term.role != "run_cond"]
    if not terms:
        yield from _what_it_reads(at, name)
    components, bands = iter(_components(at, terms)), iter(_bands(at, terms))
    for term in terms:
        if term.role in ("comp_cond", "band_rate", "band_amount"):
            yield from filter(None, [next(components if term.role == "comp_cond" else bands)])
        elif at.values(term) and not term.role.startswith(("comp_", "band", "count", "unlimited", "#_")):
            yield from _step(at, term)


def _step(at: Setting, term: Term) -> Iterator[Node]:
    if term.role == "who_must_be_elig":
        node = at.node(term)
        node.children = [at.origin(at.call.step.text("elig_var", "sel_s"), at.call.turn, at.members)]
        yield node
    elif term.role in _LIMITS:
        if term.role != "lowlim" or at.call.terms.index(term) > _index_of_result(at):  # withdraw_end reads it too
            yield _limit(at, term, at.value(at.find("result", "before limits")))
    elif term.role in _ROUNDINGS:
        yield Node("rounding", f"rounded by {term.role} {term.text}", at.value(term), position=term.position)
    elif term.role != "result":
        yield at.node(term)
    elif term.text == "before withdrawal" or (term.text == "before limits" and _is_changed_later(at)):
        yield Node("result", term.text, at.value(term))
    elif term.text == "final" and at.call.step.get("output_add_var"):
        yield Node("result", "added", at.value(term))


def _index_of_result(at: Setting) -> int:
    return next(index for index, term in enumerate(at.call.terms) if term.text == "before limits")


def _is_changed_later(at: Setting) -> bool:
    return not agree(at.value(at.find("result", "before limits")) or 0, at.value(at.find("result", "final")) or 0)


def _limit(at: Setting, term: Term, before: float | None) -> Node:
    node, limit = at.node(term), at.value(term)
    node.kind = "limit"
    if before is not None and limit is not None:
        bites = before > limit if term.role.endswith("uplim") else before < limit
        if term.role == "threshold":
            bites = bites and at.value(at.find("result", "after the threshold")) != before
        node.remark(f"bites on {figure(before)}" if bites and not agree(before, limit) else "does not bite")
    return node


def _components(at: Setting, terms: Sequence[Term]) -> Iterator[Node | None]:
    own = [term for term in terms if term.role.startswith(("comp_", "count"))]
    starts = [index for index, term in enumerate(own) if term.role == "comp_cond"]
    for number, (start, end) in enumerate(pairwise([*starts, len(own)]), 1):
        condition, count, amount, *limits = own[start:end]
        if not at.values(condition):
            yield None
        elif not at.values(amount):
            node = at.node(condition)
            node.text = f"component {number}, {node.text}"
            yield node
        else:
            parts = [at.node(condition), at.node(amount), *(_limit(at, one, at.value(amount)) for one in limits)]
            times = f"{figure(at.value(count) or 0)} time{'' if at.value(count) == 1 else 's'}"
            yield Node("component", f"component {number}, {times}", position=condition.position, children=parts)


def _bands(at: Setting, terms: Sequence[Term]) -> Iterator[Node | None]:
    """A band's upper limit is worked out just before its rate, and the first band's lower limit before both."""
    own = [term for term in terms if term.role.startswith("band_")]
    parts = [term for term in terms if term.role == "band"]
    groups = at.call.step.groups("band_rate", "band_amount", "band_lowlim", "band_uplim")
    lower = own.pop(0) if own and groups[0].get("band_lowlim") else None
    for index in range(len(groups) if own else 0):
        upper = own.pop(0) if own[0].role.endswith("lim") else None
        rate = own.pop(0)
        yield _band(at, index, (lower, upper), rate, parts[index] if parts else None) if at.values(rate) else None
        lower = upper


def _band(at: Setting, index: int, limits: tuple[Term | None, Term | None], rate: Term, part: Term | None) -> Node:
    low, high = map(at.value, limits)
    span = f"from {figure(low or 0)}" + ("" if high is None else f" to {figure(high)}")
    how = f"{'at' if rate.role == 'band_rate' else 'amount'} {figure(at.value(rate) or 0)}"
    node = Node("band", f"band {index + 1}, {span}, {how}", at.value(part), position=rate.position)
    taxable = _taxable(at)
    if part is None and taxable is not None and (low or 0) <= taxable and (high is None or taxable < high):
        node.remark("the base lies here, so this applies to all of it")
    if node.value or node.note:
        node.children = [at.node(term) for term in (*limits, rate) if term and term.parts]
    return node


def _taxable(at: Setting) -> float | None:
    """The base as the bands see it. It is not known where round_base changes it."""
    base, quotient = at.value(at.find("base")), at.value(at.find("quotient")) if at.find("quotient") else 1
    return base / quotient if base is not None and quotient and not at.call.step.get("round_base") else None


def _what_it_reads(at: Setting, name: str) -> Iterator[Node]:
    if at.call.step.kind == "cumulativesum":
        yield Node("note", "It adds up over the whole population, in order.")
    else:
        yield Node("note", "Its units run one after another, which leaves no trace of its steps. Before it:")
    for read in at.history.reads(at.call.step):
        yield at.origin(read, at.call.turn, list(at.call.units.key))


def _entry(at: Setting, name: str) -> Iterator[Node]:
    """A function that sets many variables, each perhaps under conditions."""
    if rows := [row for row in at.call.step.all(name) if row.by]:
        yield from _by_category(at, name, rows[0].by)
        return
    for term, following in zip_longest(at.call.terms, at.call.terms[1:]):
        is_own = term.role == name or (term.role == "condition" and following and following.role == name)
        if is_own and at.values(term):
            yield at.node(term)


def _by_category(at: Setting, name: str, variable: str) -> Iterator[Node]:
    """Of a constant's rows, the last that the person came to is theirs."""
    term = [term for term in at.call.terms if term.role == name and at.values(term)][-1]
    code, node = at.value(at.find("category", variable)), at.node(term)
    system = at.history.model.system
    category = next((label for label, one in system.categories[variable].items() if one == code), "")
    node.remark(category)
    rows = at.call.step.function.parameters
    by_group = {row.group: row for row in rows if row.name.lower() == name}
    if (row := by_group.get(category.lower()) or by_group.get(OTHER)) and row.history:
        node.remark("; ".join(filter(None, (origin_of(row, system.year), row.source))))
    yield from (node, at.origin(variable, at.call.turn, at.members))


def _trials(at: Setting, name: str) -> Iterator[Node]:
    return (Node("result", term.text, at.value(term)) for term in at.call.terms if term.role == "trial")


def _list_formula(at: Setting, name: str) -> Iterator[Node]:
    formulas = [term for term in at.call.terms if term.role == "formula"]
    if formulas:
        yield at.node(dict(zip(reversed(at.call.writes), reversed(formulas), strict=False))[name])


def _factor(at: Setting, name: str) -> Iterator[Node]:
    step, person = at.call.step, at.members[0]
    conditions = iter(term for term in at.call.terms if term.role == "factor_condition")
    for group in step.groups():
        for entry in group.entries:
            condition = next(conditions) if group.get("factor_condition") else None
            if entry.name == name:
                children = [at.node(condition)] if condition else []
                yield Node("parameter", f"{name}: {entry.value}", position=entry.position, children=children)
    if before := at.history.value(name, at.call.turn, person):
        yield Node("result", "factor in all", at.call.writes[name][person] / before)


def _copied(at: Setting, name: str) -> Iterator[Node]:
    """A copy's name is that of its original with a postfix."""
    step, history = at.call.step, at.history
    label = step.text("postfix") or step.text("postloop")
    source = name.rpartition(f"_{label}")[0] if step.kind == "store" else f"{name}_{label}{step.text('iteration')}"
    for persons in (at.members, *(units.members(at.members[0]) for units in history.units.values())):
        total = history.total(source, at.call.turn, persons)  # in a UnitLoop, a head gets the sum over a unit
        if total is not None and agree(total, at.call.writes[name][at.members[0]]):
            yield at.origin(source, at.call.turn, persons)
            return


_ACCOUNTS: dict[str, Callable[[Setting, str], Iterator[Node]]] = {
    **dict.fromkeys(("defconst", "defvar", "initvars", "setdefault", "worksheet"), _entry),
    "choose": _trials,
    **dict.fromkeys(("uprate", "scale"), _factor),
    **dict.fromkeys(("store", "restore"), _copied),
    "ilarithop": _list_formula,
    "ilvarop": lambda at, name: _calculation(at, name) if at.find("operand") else iter(()),
}
