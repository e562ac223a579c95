"""Which code lowers each kind of function. Loops, Choose and DefTu are no steps, and so are not here."""

from tbsql.compiler.ir.steps import Step
from tbsql.compiler.lower.functions import (
    defconst,
    definput,
    defoutput,
    ilarithop,
    ilvarop,
    people,
    store,
    totals,
    uprate,
    variables,
    worksheet,
)
from tbsql.compiler.lower.functions.calculations import allocate, arithop, bencalc, lookup, schedcalc
from tbsql.compiler.lower.functions.common import Lowering
from tbsql.compiler.lower.model import Model


def _call_programme(model: Model, step: Step) -> None:
    raise step.error("CallProgramme is refused: a model never runs a program.", hint="Switch it off.")


LOWERINGS: dict[str, Lowering] = {
    "addhhmembers": people.addhhmembers,
    "allocate": allocate.allocate,
    "arithop": arithop.arithop,
    "bencalc": bencalc.bencalc,
    "callprogramme": _call_programme,
    "check": worksheet.check,
    "cumulativesum": totals.cumulativesum,
    "defconst": defconst.defconst,
    "defil": variables.defil,
    "definput": definput.definput,
    "defoutput": defoutput.defoutput,
    "defvar": variables.defvar,
    "dropunit": people.drop_or_keep,
    "elig": arithop.elig,
    "ilarithop": ilarithop.ilarithop,
    "ilvarop": ilvarop.ilvarop,
    "initvars": variables.initvars,
    "keepunit": people.drop_or_keep,
    "lookup": lookup.lookup,
    "max": arithop.maximum,
    "min": arithop.minimum,
    "randseed": ilvarop.randseed,
    "restore": store.restore,
    "scale": ilvarop.scale,
    "schedcalc": schedcalc.schedcalc,
    "setdefault": variables.setdefault,
    "store": store.store,
    "totals": totals.totals,
    "updatetu": variables.updatetu,
    "uprate": uprate.uprate,
    "worksheet": worksheet.worksheet,
}
