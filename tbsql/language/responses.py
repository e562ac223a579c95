"""What is assumed of how people respond to a reform."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from tbsql.errors import NOWHERE, Position

# Each elasticity, and what it is.
ELASTICITIES = {
    "substitution": "Elasticity of earnings to the share of a rise that is kept",
    "income": "Elasticity of earnings to the household's disposable income",
    "participation": "Elasticity of employment to the share of all earnings that is kept",
    "taxable_income": "Elasticity of taxable income to the share of a rise that is kept",
}


@dataclass(frozen=True)
class Formula:
    """A number, or a formula on the person under the baseline."""

    text: str
    position: Position = NOWHERE


@dataclass(frozen=True)
class Responses:
    elasticities: Mapping[str, Formula]
    tax_base: Formula | None = None  # the income that `taxable_income` is the elasticity of
    is_joint: bool = False  # the household's tax base is shared among its earners, by their earnings
    earnings: Sequence[str] = ()
    out_of_work: Mapping[str, str] = field(default_factory=dict)
    step: float = 0.03
    cap: float = 0.95  # a higher marginal or participation tax rate is taken to be this
    source: str = ""  # of the elasticities, in the user's words
