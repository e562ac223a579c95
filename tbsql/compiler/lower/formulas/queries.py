"""Queries: questions about a person within a unit, or about the run."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from tbsql.compiler.ir import ops, templating
from tbsql.compiler.ir.steps import Step
from tbsql.compiler.ir.units import Unit
from tbsql.compiler.ir.values import FALSE, ONE, TRUE, ZERO, Value, constant, named
from tbsql.compiler.lower.formulas.reading import Reach, reach_of, read_formula
from tbsql.compiler.lower.model import Model
from tbsql.compiler.lower.scope import Scope
from tbsql.language.patterns import matches_dataset
from tbsql.language.system import Parameter

_FLAGS = {
    "IsPartner": "partner",
    "IsDepChild": "depchild",
    "IsOwnChild": "ownchild",
    "IsOwnDepChild": "owndepchild",
    "IsLooseDepChild": "loosedepchild",
    "IsDepParent": "depparent",
    "IsDepRelative": "deprelative",
    "IsLoneParentOfDepChild": "loneparent",
}
_FAMILY = ("idperson", "idpartner", "idmother", "idfather")

Reader = Callable[[Scope, Parameter], Value]  # evaluates a footnote, which may hold queries in its turn


@dataclass(frozen=True)
class Query:
    scope: Scope
    name: str
    notes: Step
    at: Parameter
    formula: Reader
    own_value: Reader

    @property
    def unit(self) -> Unit:
        return self.scope.unit

    def note(self, name: str) -> Parameter:
        if note := self.notes.get(name):
            return note
        hint = f"Write {self.name}#1, and give footnote 1 its {name}."
        raise self.scope.step.error(f"{self.name} needs a footnote with #_{name.capitalize()}.", self.at, hint)

    def bound(self, note: Parameter) -> Value:
        model, step = self.scope.model, self.scope.step
        if reach_of(model, read_formula(model, step, note)) is Reach.PERSONAL:
            raise step.error(f"#_{note.name} of {self.name} must be a number or a constant, not {note.value}.", note)
        return self.formula(self.scope, note)

    def of_age(self) -> Value:
        bounds = [(sign, note) for sign, name in ((">=", "agemin"), ("<=", "agemax")) if (note := self.notes.get(name))]
        return ops.both(
            *(ops.compare(sign, self.scope.variable("dag"), self.bound(note), True) for sign, note in bounds)
        )

    def code(self, macro: str, *variables: str) -> Value:
        return templating.value(f"queries.{macro}", "flag", *map(self.scope.variable, variables))

    def family(self) -> dict[str, Any]:
        return {name: self.scope.variable(name) for name in _FAMILY}

    def in_household(self) -> "Query":
        return replace(self, scope=replace(self.scope, unit=self.scope.model.numbering.household, outside=True))


def ask(query: Query) -> Value:
    scope, name = query.scope, query.name
    """Each member's answer."""
    if name in _FLAGS:
        return scope.unit.flag(_FLAGS[name])
    return named(_ANSWERS[name](query), name.lower())


def _if_in_data(query: Query, *tests: tuple[str, str]) -> Value:
    """Use the first of these columns that the data have."""
    model = query.scope.model
    for column, macro in tests:
        if column in model.names.columns or column in model.usage.writes:
            if column != tests[0][0]:
                model.warn(query.scope.step, f"The data lack {tests[0][0]}, so {query.name} uses {column}.", query.at)
            return query.code(macro, column)
    model.usage.inputs.setdefault(tests[0][0])
    model.warn(query.scope.step, f"The data lack {tests[0][0]}, so {query.name} never holds.", query.at)
    return FALSE


def _is_head(query: Query) -> Value:
    if query.scope.has_unit:
        return query.unit.is_head
    query.scope.model.quirk(query.scope.step, "there is no unit here, so nobody is head.", query.at, "Add a #_Level.")
    return FALSE


def _is_parent(query: Query, among: Value = TRUE) -> Value:
    if among is FALSE:
        return FALSE
    return query.unit.over_members("queries.is_parent", "flag", among, **query.family())


def _is_parent_of_dep_child(query: Query) -> Value:
    unit, loose = query.unit, query.unit.flag("loosedepchild")
    cares_for_loose = ops.both(
        ops.either(unit.is_head, unit.flag("partner")), ops.compare(">", unit.count(loose), ops.number(loose), True)
    )
    return ops.either(_is_parent(query, unit.flag("depchild")), cares_for_loose)


def _children_of_couple(query: Query, among: Value, loose_too: bool) -> Value:
    among = ops.both(among, query.of_age())
    return query.unit.over_members("queries.children_of_couple", "number", among, loose_too, **query.family())


def _is_n_to_m_child(query: Query) -> Value:
    first, last = (ops.apply("round", query.bound(query.note(name))) for name in "nm")
    if (last.number or 0) < max(first.number or 0, 1) and None not in (first.number, last.number):
        query.scope.model.quirk(query.scope.step, "#_M is below #_N or 1, and is raised to that.", query.note("m"))
    last = ops.greatest(ops.greatest(first, ONE), last)
    is_child, rank = query.unit.flag("depchild"), ONE
    if query.unit.type != "ind":
        order = (query.scope.variable(name) for name in ("dag", "idperson"))
        rank = named(query.unit.over_members("queries.child_rank", "number", is_child, *order), "child_rank")
    return ops.both(is_child, ops.compare(">=", rank, first, True), ops.compare("<=", rank, last, True))


def _has_best_value(query: Query, best: str) -> Value:
    unit, value = query.unit, ops.number(query.own_value(query.scope, query.note("val")))
    if unit.type == "ind":
        return TRUE
    contends = TRUE
    if query.notes.boolean("adults_only"):
        contends = ops.either(unit.is_adult, ops.negation(unit.any(unit.is_adult)))
    has_best = ops.compare("=", value, unit.aggregate(f"aggregates.{best}", "number", value, contends), exact=True)
    if not query.notes.boolean("unique"):
        return has_best
    idperson = query.scope.variable("idperson")
    return ops.compare("=", idperson, unit.aggregate("aggregates.min", "id", idperson, ops.both(contends, has_best)))


def _income_of(query: Query, *links: str) -> Value:
    query = query.in_household()
    income = ops.number(query.own_value(query.scope, query.note("income")))
    if not links:
        return query.unit.over_members("queries.income_of_children", "number", income, query.of_age(), **query.family())
    total, family = ZERO, query.family()
    for link in links:
        arguments = (income, family[link], family["idperson"], query.unit.numbering.pos)
        part = income if link == "idperson" else query.unit.over_members("queries.income_of", "number", *arguments)
        total = ops.add(total, part)
    return total


def _members(query: Query, *flags: str) -> Value:
    return query.unit.count(ops.either(*map(query.unit.flag, flags)))


def _has_partner(query: Query) -> Value:
    return query.code("is_positive", "idpartner")


_ANSWERS: dict[str, Callable[[Query], Value]] = {
    "IsHeadOfTu": _is_head,
    "IsMarried": lambda q: q.code("is_married", "dms"),
    "IsWithPartner": _has_partner,
    "IsCohabiting": lambda q: q.code("is_cohabiting", "idpartner", "dms"),
    "IsInEducation": lambda q: q.code("is_in_education", "dec", "les"),
    "IsDisabled": lambda q: _if_in_data(q, ("ddi", "is_positive"), ("ddilv", "is_positive")),
    "IsCivilServant": lambda q: _if_in_data(q, ("lcs", "is_civil_servant")),
    "IsBlueColl": lambda q: q.code("is_blue_collar", "loc"),
    "IsParent": lambda q: _is_parent(q.in_household()),
    "IsLoneParent": lambda q: ops.both(_is_parent(q.in_household()), ops.negation(_has_partner(q))),
    "IsParentOfDepChild": _is_parent_of_dep_child,
    "nPersInUnit": lambda q: q.unit.count(q.of_age()),
    "nAdultsInTu": lambda q: q.unit.count(ops.both(q.unit.is_adult, q.of_age())),
    "nDepChildrenInTu": lambda q: q.unit.count(ops.both(q.unit.flag("depchild"), q.of_age())),
    "nLooseDepChildrenInTu": lambda q: _members(q, "loosedepchild"),
    "nDepParentsInTu": lambda q: _members(q, "depparent"),
    "nDepRelativesInTu": lambda q: _members(q, "deprelative"),
    "nDepParentsAndRelativesInTu": lambda q: _members(q, "depparent", "deprelative"),
    "nChildrenOfCouple": lambda q: _children_of_couple(q.in_household(), TRUE, loose_too=False),
    "nDepChildrenOfCouple": lambda q: _children_of_couple(
        q, ops.either(q.unit.flag("depchild"), q.unit.flag("loosedepchild")), loose_too=True
    ),
    "IsNtoMchild": _is_n_to_m_child,
    "HasMaxValInTu": lambda q: _has_best_value(q, "max"),
    "HasMinValInTu": lambda q: _has_best_value(q, "min"),
    "GetPartnerIncome": lambda q: _income_of(q, "idpartner"),
    "GetCoupleIncome": lambda q: _income_of(q, "idperson", "idpartner"),
    "GetMotherIncome": lambda q: _income_of(q, "idmother"),
    "GetFatherIncome": lambda q: _income_of(q, "idfather"),
    "GetParentsIncome": lambda q: _income_of(q, "idmother", "idfather"),
    "GetOwnChildrenIncome": _income_of,
}


def about_run(query: Query) -> Value:
    scope, name, model = query.scope, query.name, query.scope.model
    answers: dict[str, Callable[[], float]] = {
        "GetSystemYear": lambda: model.system.year,
        "GetDataIncomeYear": lambda: model.dataset.income_year or 0,
        "GetExchangeRate": lambda: exchange_rate(model, scope.step),
        "IsParamCurrencyEuro": lambda: model.system.currency == "euro",
        "IsOutputCurrencyEuro": lambda: model.system.output_currency == "euro",
        "IsUsedDatabase": lambda: matches_dataset(query.note("databasename").value, model.dataset.name),
        "IsDataVariable": lambda: _is_data_variable(model, query.note("variablename").value),
        "GetDataCOICOPVersion": lambda: 0,
    }
    return constant(answers[name]())


def _is_data_variable(model: Model, name: str) -> bool:
    if name in model.names.columns:  # so that a stored run keeps the column, and gives this answer again
        model.usage.inputs.setdefault(name)
    return name in model.names.header or name in model.names.columns


def exchange_rate(model: Model, step: Step) -> float:
    if not model.system.exchange_rate:
        model.warn(step, "The system has no exchange rate, so 1 is used.", hint="Give it an exchange_rate.")
    return model.system.exchange_rate or 1.0
