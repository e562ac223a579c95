"""Turn a system's parts on and off by the settings of its extensions."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from tbsql.errors import ModelError, Problem, did_you_mean
from tbsql.language.system import Extension, Function, Membership, Parameter, Policy, Switch, System

Switches = Mapping[str, str | bool] | Iterable[str]

_SETTINGS: dict[str, Switch] = {"on": "on", "true": "on", "yes": "on", "off": "off", "false": "off", "no": "off"}


def find_extension(system: System, name: str) -> str | None:
    """The key of the extension with this short name, long name or id."""
    wanted = name.strip().lower()
    if wanted in system.extensions:
        return wanted
    for key, extension in system.extensions.items():
        aliases = (extension.name, extension.name.removesuffix("_??"), extension.description, extension.id)
        if wanted and wanted in map(str.lower, aliases):
            return key
    return None


def defaults(system: System, dataset: str) -> dict[str, Switch]:
    known = system.datasets.get(dataset)
    return {key: one.switch for key, one in system.extensions.items()} | dict(known.switches if known else {})


def is_switchable(system: System, key: str, dataset: str) -> bool:
    return system.extensions[key].is_global or defaults(system, dataset)[key] != "n/a"


def requested(system: System, dataset: str, switches: Switches) -> tuple[dict[str, Switch], list[Problem]]:
    """Read the user's `--switch` options. Return the settings, and warnings for those that EUROMOD ignores."""
    settings: dict[str, Switch] = {}
    errors, warnings = [], []
    for name, value in _pairs(switches):
        key, setting = find_extension(system, name), _SETTINGS.get(str(value).strip().lower())
        if key is None:
            errors.append(_unknown(name, system.name, system.extensions.values()))
        elif setting is None:
            errors.append(Problem("error", f"The switch {name} must be on or off.", hint=f"Write {name}=on."))
        elif not is_switchable(system, key, dataset):
            message = f"The switch {name}={setting} is ignored: the extension is n/a for {system.name} on {dataset}."
            warnings.append(Problem("warning", message, hint="Give it a default for this data set in the project."))
        elif settings.setdefault(key, setting) != setting:
            errors.append(Problem("error", f"The extension {name} is switched both on and off."))
    if errors:
        raise ModelError(errors)
    return settings, warnings


def overridden(asked: Mapping[str, Switch], forced: Mapping[str, Switch]) -> list[Problem]:
    return [
        Problem("warning", f"The switch {key}={setting} is ignored: an add-on sets it {forced[key]}.")
        for key, setting in asked.items()
        if forced.get(key, setting) != setting
    ]


def apply_extensions(system: System, settings: Mapping[str, Switch]) -> System:
    """`settings` has every extension. A parameter that is left out becomes `n/a`, and so keeps its rank."""
    if not system.extensions:
        return system
    return replace(
        system,
        policies=tuple(_policy(one, _references(one, system.policies), settings) for one in system.policies),
        extensions={key: replace(one, switch=settings[key]) for key, one in system.extensions.items()},
        datasets={key: replace(dataset, switches={}) for key, dataset in system.datasets.items()},
    )


def _pairs(switches: Switches) -> Iterable[tuple[str, str | bool]]:
    if isinstance(switches, Mapping):
        return switches.items()
    return [switch.partition("=")[::2] for switch in ([switches] if isinstance(switches, str) else switches)]


def _unknown(name: str, system: str, extensions: Iterable[Extension]) -> Problem:
    names = [extension.name for extension in extensions]
    hint = did_you_mean(name, names) or (f"It has: {', '.join(names)}." if names else "It has none.")
    return Problem("error", f"{system} has no extension {name}.", hint=hint)


def _votes(
    own: tuple[Membership, ...], inherited: Mapping[str, bool], settings: Mapping[str, Switch]
) -> dict[str, bool]:
    """What each extension says of a part. Its vote for the parent counts, unless the part has its own row."""
    votes = {extension: True for extension, is_on in inherited.items() if is_on}
    for member in own:
        is_on = settings.get(member.extension) == "on"
        if is_on or not member.removes:
            votes[member.extension] = is_on and not member.removes
    return votes


def _switch(written: Switch, votes: Mapping[str, bool]) -> Switch:
    if written == "n/a" or not votes:
        return written
    return "on" if any(votes.values()) else "off"


def _policy(policy: Policy, references: Sequence[Policy], settings: Mapping[str, Switch]) -> Policy:
    """A policy shares its functions with the references to it, so the extensions of each place speak for them."""
    places = [place for place in (policy, *references) if place.switch != "n/a"]
    votes = {key: True for place in places for key, is_on in _votes(place.extensions, {}, settings).items() if is_on}
    members = (member for place in places for member in place.extensions)
    keeps_off = any(not member.removes and settings.get(member.extension) != "off" for member in members)
    functions = [_function(function, votes, settings) for function in policy.functions]
    if keeps_off:
        pairs = zip(policy.functions, functions, strict=True)
        functions = [voted if own.switch == "on" else replace(voted, switch=own.switch) for own, voted in pairs]
    switch = _switch(policy.switch, _votes(policy.extensions, {}, settings))
    return replace(policy, switch=switch, functions=tuple(functions))


def _references(policy: Policy, policies: Sequence[Policy]) -> list[Policy]:
    namesakes = [other for other in policies if other.name.lower() == policy.name.lower()]
    owner = next((other for other in namesakes if not other.is_reference), None)
    return [other for other in namesakes if other.is_reference] if policy is owner else []


def _function(function: Function, inherited: Mapping[str, bool], settings: Mapping[str, Switch]) -> Function:
    votes = _votes(function.extensions, inherited, settings)
    parameters = tuple(_parameter(one, votes, settings) if one.extensions else one for one in function.parameters)
    return replace(function, switch=_switch(function.switch, votes), parameters=parameters)


def _parameter(parameter: Parameter, inherited: Mapping[str, bool], settings: Mapping[str, Switch]) -> Parameter:
    is_kept = _switch("on", _votes(parameter.extensions, inherited, settings)) == "on"
    return parameter if is_kept else replace(parameter, value="n/a", history=None)
