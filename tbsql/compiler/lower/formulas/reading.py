"""From a parameter's text to the formula that is evaluated: amounts pasted, literals put in, periods applied."""

import re
from enum import IntEnum
from functools import partial

from tbsql.compiler.ir.steps import OpenParameter, Step
from tbsql.compiler.lower.categories import codes_for
from tbsql.compiler.lower.model import Model
from tbsql.language import formulas
from tbsql.language.formulas import PERIODS, Apply, Chain, Formula, FormulaError, Name, Number
from tbsql.language.query_names import GLOBAL_QUERIES, QUERY_NAMES
from tbsql.language.system import Parameter

_AMOUNT = re.compile(r"(?<![\w$])amount#0*([0-9]+|[a-z]\w*)")
_MAX_PASTES = 10


class Reach(IntEnum):
    STATIC = 0  # known before the data are read
    GLOBAL = 1  # the same for everyone
    PERSONAL = 2


def read_formula(model: Model, step: Step, parameter: Parameter, is_condition: bool = False) -> Formula:
    try:
        opened = parameter.formula if isinstance(parameter, OpenParameter) else None
        tree = opened or formulas.parse(_paste_amounts(step, parameter), braces=is_condition)
        if re.search(r"}#[0-9]", parameter.value):
            model.warn(step, "A footnote after a brace applies to each name inside it.", parameter)
        tree = _with_codes(model, step, parameter, tree) if model.system.categories else tree
        tree = formulas.map_names(tree, partial(_substitute, model, step, parameter))
    except FormulaError as error:
        shown = parameter.value if len(parameter.value) < 200 else f"{parameter.value[:200]}..."
        raise step.error(f"{parameter.name} cannot be read: {shown}.", parameter, str(error)) from None
    if "\\" in parameter.value:
        model.quirk(step, "\\ divides; it gives no remainder.", parameter, "For one, write a - b * floor(a / b).")
    return _Periods(model, step, parameter).apply(tree)


def _with_codes(model: Model, step: Step, at: Parameter, tree: Formula) -> Formula:
    """A category's name stands for its code in a formula that reads or writes its variable."""
    written = (at.name, step.text("output_var"), step.text("choice_var"))
    codes = codes_for(model, {*written, *(name.name for name in formulas.names_in(tree))})
    return formulas.map_names(tree, lambda name: Number(codes[name.name]) if name.name in codes else name)


def reach_of(model: Model, formula: Formula) -> Reach:
    return max((_reach(model, name.name) for name in formulas.names_in(formula)), default=Reach.STATIC)


def _reach(model: Model, name: str) -> Reach:
    if QUERY_NAMES.get(name) in GLOBAL_QUERIES:
        return Reach.STATIC
    is_unknown_constant = name.startswith("$") and name not in model.names.monetary  # refused when it is read
    return Reach.GLOBAL if name in model.names.constants or is_unknown_constant else Reach.PERSONAL


def _amount(step: Step, at: Parameter, numbers: tuple[str, ...]) -> str:
    amount = step.footnotes(numbers).get("amount")
    if amount is None:
        raise step.error(f"amount#{numbers[0]} needs a footnote {numbers[0]} with an amount.", at)
    return amount.value


def _paste_amounts(step: Step, parameter: Parameter) -> str:
    text = parameter.value
    for _ in range(_MAX_PASTES):
        text, pasted = _AMOUNT.subn(lambda match: _amount(step, parameter, (match[1],)), text)
        if not pasted or len(text) > formulas.MAX_LENGTH:
            return text
    raise step.error("An amount's footnote refers to itself.", parameter)


def _substitute(model: Model, step: Step, at: Parameter, name: Name) -> Formula:
    for note in name.footnotes:
        if not (note.isdigit() or step.footnotes((note,)).parameters):
            raise FormulaError(f"There is no footnote or period #{note}.")
    if name.name == "amount" and name.footnotes:  # the footnote stood after a bracket
        amount = formulas.parse(_amount(step, at, name.footnotes))
        return formulas.map_names(
            amount, lambda one: one if one.name == "amount" else _substitute(model, step, at, one)
        )
    if name.name in model.names.literals and not name.prefix:
        model.usage.read(name.name, step)
        return Number(model.names.literals[name.name], name.period)
    if name.name == "$exchangerate" and name.name not in model.names.constants:
        return Name("getexchangerate")
    if name.period:
        hint = "A period converts only a number: multiply or divide instead."
        model.warn(step, f"The period in {name.name}#{name.period} is ignored.", at, hint)
    return name


class _Periods:
    def __init__(self, model: Model, step: Step, at: Parameter) -> None:
        self.model, self.step, self.at = model, step, at

    def apply(self, formula: Formula, sheltered: bool = False) -> Formula:
        if isinstance(formula, Number) and formula.period:
            scale = 1.0 if formula.period.endswith("r") else self.step.scale
            return Number(formula.value * (PERIODS[formula.period] * self.model.system.months) * scale)
        is_product = isinstance(formula, Chain) and formula.rest[0][0] in "*/\\"
        if is_product and not sheltered:
            formula = self._lose_periods(formula)  # type: ignore[arg-type]
        sheltered = sheltered or isinstance(formula, Apply)
        formula = formulas.map_parts(formula, lambda part: self.apply(part, sheltered))
        return _merge_factors(formula) if is_product and isinstance(formula, Chain) else formula

    def _lose_periods(self, product: Chain) -> Chain:
        """EUROMOD drops a factor of 1, and its period with it, unless another number multiplies it next."""
        factors = [("*", product.first), *product.rest]
        for index, (operator, factor) in enumerate(factors):
            if operator != "*" or not isinstance(factor, Number) or factor.value != 1 or not factor.period:
                continue
            others = factors[:index] or [one for one in factors[1:2] if one[0] == "*"]
            following = factors[max(index, 1) + 1 :][:1]
            multiplies_name = any(not isinstance(other, Number) for _, other in others)
            if multiplies_name and not any(sign == "*" and isinstance(one, Number) for sign, one in following):
                factors[index] = (operator, Number(1))
                if PERIODS[factor.period] != 1:
                    hint = f"To convert, write * {PERIODS[factor.period]:.10g}, or divide."
                    self.model.quirk(self.step, f"a factor 1#{factor.period} loses its period.", self.at, hint)
        return Chain(factors[0][1], tuple(factors[1:]))


def _merge_factors(product: Chain) -> Chain:
    """`x * 1.1 * 1.3` is `x * (1.1 * 1.3)`, which can differ in the last bit."""
    rest: list[tuple[str, Formula]] = []
    for operator, factor in product.rest:
        if rest and operator == rest[-1][0] == "*" and isinstance(factor, Number) and isinstance(rest[-1][1], Number):
            rest[-1] = (operator, Number(rest[-1][1].value * factor.value))
        else:
            rest.append((operator, factor))
    return Chain(product.first, tuple(rest))
