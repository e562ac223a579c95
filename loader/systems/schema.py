"""A JSON Schema for system files, made from the readers' own keys and the catalogue of functions."""

from collections.abc import Collection, Mapping
from typing import Any

from tbsql.language.catalogue import FOOTNOTES, FUNCTIONS, OLD_NAMES, Signature
from tbsql.loader.addons import files as addons
from tbsql.loader.reforms import extending
from tbsql.loader.systems import dated, functions, indices, spine, system

Schema = dict[str, Any]

_TEXT: Schema = {"type": ["string", "number", "boolean", "null"]}  # tbsql reads every scalar as text
_NUMBER: Schema = {"type": ["number", "string"], "pattern": r"^[+-]?[0-9.]+([eE][+-]?[0-9]+)?$"}
# As in a run, a common parameter that a function lacks is worth a warning and no more.
_IGNORED: Schema = {"deprecated": True, "deprecationMessage": "This function ignores this parameter."}
_DESCRIPTIONS = {
    "system": "The system's name, such as pt_2003.",
    "year": "The policy year. Uprating indices run to it.",
    "years": "The first and the last year that it can run, as in 2024:2030.",
    "extends": "A system whose keys and spine this one starts from.",
    "index": "The series by which the value rises each year after the last one stated.",
    "from": "The first year in which this is in force.",
    "until": "The last year in which this is in force.",
    "spine": "Policies, references and includes, in the order in which they run.",
    "currency": "The currency of the parameters.",
    "exchange_rate": "National units for one euro.",
    "head_income": "The income that chooses a unit's head.",
    "draws": "Whether rand follows row position, as in EUROMOD, or people's ids.",
    "declares_all": "Whether a name that `variables` lacks is unknown, as in a EUROMOD project.",
    "indices": "Series for uprating and indexation: levels or growth rates by year, or a file of them.",
    "extensions": "Named switches for --switch.",
    "extension": "Run this only with the extension NAME, or with `not NAME` only without it.",
    "id": "A label by which others name this part: @label.",
    "groups": "Parameters that belong together, such as the bands of a schedule.",
    "footnotes": "Settings for operands that are marked #1, #2 and so on.",
    "precedence": "Of a DefOutput's rows of one kind that yield the same column, the lowest places it.",
    "rows": "More parameters, where their order matters and one mapping cannot hold it.",
}


def json_schema() -> Schema:
    """It takes a system file, a file of policies or an add-on."""
    definitions = {
        "value": _one_or_many({"anyOf": [_TEXT, _by_year({}), _long_form()]}),
        "footnotes": _numbered(_parameters({*FOOTNOTES, *(name[2:] for name in OLD_NAMES if name.startswith("#_"))})),
        "function": _function(),
        "entry": _entry(),
        "spine": {"type": "array", "items": _ref("entry")},
        **{name: _body(signature) for name, signature in FUNCTIONS.items()},
    }
    addon = _keys(addons.ADDON_KEYS, ["addon", "spine"], spine=_ref("spine"), variables=_variables())
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "tbsql system file",
        **_first_that_fits(
            ({"type": "array"}, _ref("spine")),
            (_has("addon"), addon),
            (_has("extends"), _system(extending.EDIT_KEYS)),
            (_has("policy"), _ref("entry")),
            last=_system(),
        ),
        "definitions": definitions,
    }


def _long_form() -> Schema:
    """A value may be by year or by category, or both."""
    return _keys(functions.PARAMETER_KEYS, required=["value"], value={}, index={"anyOf": [_TEXT, _by_year(_TEXT)]})


def _by_year(schema: Schema) -> Schema:
    return {"type": "object", "propertyNames": {"pattern": "^[0-9]{4}$"}, "additionalProperties": schema}


def _indices() -> Schema:
    series = _keys(indices.SERIES_KEYS, levels=_by_year(_NUMBER), growth=_by_year(_TEXT))
    return _one_or_many({"anyOf": [_named({"anyOf": [_by_year(_NUMBER), series]}), {"type": "string"}]})


def _system(edits: Collection[str] = ()) -> Schema:
    """With `edits`, one that extends another."""
    currency = _words(system.CURRENCIES)
    dataset = _keys(
        system.DATASET_KEYS, income_year=_NUMBER, currency=currency, switches=_named(_switch()), weights={}, reweight={}
    )
    return _keys(
        (*system.SYSTEM_KEYS, *(("extends", *edits) if edits else ())),
        required=["system"] if edits else ["system", "year", "spine"],
        **{key: {} for key in edits},
        years=_one_or_many(_TEXT),
        year=_NUMBER,
        currency=currency,
        output_currency=currency,
        exchange_rate=_NUMBER,
        draws=_words(system.DRAWS),
        variables=_variables(),
        period=_words(system.PERIODS),
        report=_keys(system.REPORT_KEYS, period=_words(system.PERIODS)),
        categories={"anyOf": [_named(_named(_NUMBER)), {"type": "string"}]},
        indices=_indices(),
        datasets=_named(dataset),
        tables=_named(_keys(system.TABLE_KEYS, required=["file"])),
        extensions=_named(_keys(system.EXTENSION_KEYS, default=_switch())),
        spine=_ref("spine"),
    )


def _variables() -> Schema:
    return {"anyOf": [_named(_keys(system.VARIABLE_KEYS)), _one_or_many({"type": "string"})]}


def _entry() -> Schema:
    listed = {"type": ["array", "null"], "items": _ref("function")}
    return _first_that_fits(
        (_has("include"), _keys(["include"])),
        (_has("reference"), _keys((*spine.REFERENCE_KEYS, *addons.ANCHOR_KEYS), switch=_switch())),
        last=_keys((*spine.POLICY_KEYS, *addons.ANCHOR_KEYS), ["policy"], switch=_switch(), functions=listed),
    )


def _function() -> Schema:
    bodies = {signature.name: _ref(name) for name, signature in FUNCTIONS.items()}
    bodies |= {kind: {"type": "object"} for kind in addons.CONTROL_KINDS}
    return _object(bodies) | {"type": "object", "minProperties": 1, "maxProperties": 1}


def _body(signature: Signature) -> Schema:
    names = {*signature.parameters, *(old for old, new in OLD_NAMES.items() if new in signature.parameters)}
    group = _numbered(_parameters(names, signature.has_entries))
    row = {"groups": group, "footnotes": _ref("footnotes")}
    own = {"id": _TEXT, "switch": _switch(), "description": _TEXT, "extension": _one_or_many(_TEXT)}
    own |= dict.fromkeys(dated.SPAN_KEYS, _NUMBER)
    body = _parameters(names, signature.has_entries, **row, **own, rows={"type": "array", "items": {"type": "object"}})
    if signature.name in ("Elig", "Allocate"):
        ignored = sorted(FUNCTIONS["max"].single - signature.parameters)
        body["patternProperties"]["|".join(map(_in_any_case, ignored))] = _IGNORED
    return body


def _parameters(names: Collection[str], has_entries: bool = False, **more: Schema) -> Schema:
    schema = _object(dict.fromkeys(sorted(names), _ref("value")) | more)
    return schema | {"additionalProperties": _ref("value")} if has_entries else schema


def _keys(names: Collection[str], required: Collection[str] = (), **kinds: Schema) -> Schema:
    several = ("extension", "include", "applies_to", "caveats", "by")
    schema = _object({name: kinds.get(name, _one_or_many(_TEXT) if name in several else _TEXT) for name in names})
    return schema | {"type": "object", "required": list(required)} if required else schema


def _object(properties: Mapping[str, Schema]) -> Schema:
    """`properties` lets editors complete names, and the pattern lets them be written in any case."""
    return {
        "type": ["object", "null"],
        "properties": {name: _described(name, schema) for name, schema in properties.items()},
        "patternProperties": {"|".join(map(_in_any_case, properties)): {}},
        "additionalProperties": False,
    }


def _described(name: str, schema: Schema) -> Schema:
    return {"description": _DESCRIPTIONS[name], "allOf": [schema]} if name in _DESCRIPTIONS else schema


def _first_that_fits(*cases: tuple[Schema, Schema], last: Schema) -> Schema:
    """Unlike anyOf, this makes an editor report only against the form that was meant."""
    return {"if": cases[0][0], "then": cases[0][1], "else": _first_that_fits(*cases[1:], last=last)} if cases else last


def _has(key: str) -> Schema:
    return {"type": "object", "required": [key]}


def _in_any_case(name: str) -> str:
    return "^" + "".join(f"[{char.upper()}{char.lower()}]" if char.isalpha() else char for char in name) + "$"


def _words(words: Collection[str]) -> Schema:
    return {"anyOf": [{"enum": list(words)}, {"type": "string", "pattern": "|".join(map(_in_any_case, words))}]}


def _switch() -> Schema:
    return {"anyOf": [*_words(functions.SWITCHES)["anyOf"], {"type": "boolean"}]}


def _named(schema: Schema) -> Schema:
    return {"type": ["object", "null"], "additionalProperties": schema}


def _numbered(schema: Schema) -> Schema:
    return {"type": ["array", "object"], "items": schema, "additionalProperties": schema}


def _one_or_many(schema: Schema) -> Schema:
    return {"anyOf": [schema, {"type": "array", "items": schema}]}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}
