"""Find and read an add-on: a EUROMOD file, or the same in YAML."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language.formulas import squeeze
from tbsql.language.patterns import matches, matches_dataset
from tbsql.language.spine import is_kind, name_of, present, value_of, values
from tbsql.language.system import Function, Parameter, Policy, Switch, System, Variable
from tbsql.loader.systems.extensions import find_extension, is_switchable
from tbsql.loader.systems.functions import KINDS
from tbsql.loader.systems.precedence import in_document_order
from tbsql.loader.systems.spine import check_spine, read_policy, spine_entries
from tbsql.loader.systems.system import read_variables
from tbsql.loader.systems.written import with_ids_translated, with_placeholders_filled
from tbsql.loader.yaml_files.nodes import Node, Reader

CONTROL_KINDS = ("AddOn_Applic", "AddOn_Pol", "AddOn_Func", "AddOn_Par", "AddOn_ExtensionSwitch")
ADDON_KEYS = ("addon", "description", "applies_to", "variables", "spine")
ANCHOR_KEYS = ("after", "before")


@dataclass(frozen=True)
class Addon:
    name: str
    policies: tuple[Policy, ...]
    position: Position
    variables: Mapping[str, Variable] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()

    @property
    def is_euromod(self) -> bool:
        return self.position.file.lower().endswith(".xml")

    @property
    def controls(self) -> list[Function]:
        """The functions that drive the merge, whatever the switch of their policy."""
        return [one for policy in self.policies if _is_control(policy) for one in policy.functions]

    def applies_to(self, system: str) -> bool:
        tests = [function for function in self.controls if is_kind(function, "AddOn_Applic")]
        wanted, barred = (
            any(matches(squeeze(pattern), system) for test in tests for pattern in values(test, name))
            for name in ("sys", "sysna")
        )
        return wanted and not barred


def read_addon(written: str | Path, known: Mapping[str, Path], system: System) -> Addon:
    """`written` is a name in `known` or a file, perhaps with `:SYSTEM` to choose one of the add-on's systems."""
    name, chosen = str(written), ""
    if ":" in name[2:] and not Path(name).is_file():
        name, _, chosen = name.rpartition(":")
    path = known.get(name.lower(), Path(name))
    if not path.suffix and not path.is_file():
        names = [file.stem for file in known.values()]
        hint = did_you_mean(name, names) or (f"There are: {', '.join(names)}." if names else "Give its file's path.")
        raise ModelError(f"There is no add-on {name}.", hint=hint)
    candidates = list(_from_xml(path, system)) if path.suffix.lower() == ".xml" else [_from_yaml(path, system)]
    fitting = [
        one for one in candidates if (one.name.lower() == chosen.lower() if chosen else one.applies_to(system.name))
    ]
    if len(fitting) == 1:
        return fitting[0]
    count = f"{len(fitting) or 'None'} of the add-on's systems apply to {system.name}."
    choices = ", ".join(one.name for one in fitting or candidates)
    hint = f"To choose one, write --addon {name}:SYSTEM with one of: {choices}."
    message = f"The add-on has no system {chosen}." if chosen else count
    raise ModelError(message, Position(str(path)), hint)


def extension_settings(
    addons: Sequence[Addon], system: System, dataset: str
) -> tuple[dict[str, Switch], list[Problem]]:
    """What the add-ons' AddOn_ExtensionSwitch functions set, and warnings for what they cannot."""
    settings: dict[str, Switch] = {}
    warnings = []
    for function, group in _switch_groups(addons, system.name, dataset):
        name = value_of(function, "extension_id", group) or value_of(function, "extension_name", group)
        key, value = find_extension(system, name), squeeze(value_of(function, "extension_switch", group))
        setting: Switch = "on" if value == "on" else "off"
        if value not in ("on", "off"):
            raise ModelError(f"Extension_Switch for {name} must be on or off.", function.position)
        if key is None or not (value_of(function, "extension_id", group) or is_switchable(system, key, dataset)):
            message = f"The add-on switches the extension {name}, which {system.name} does not have on these data."
            warnings.append(Problem("warning", message, function.position))
        elif settings.setdefault(key, setting) != setting:
            raise ModelError(f"Add-ons switch the extension {name} both on and off.", function.position)
    return settings, warnings


def _switch_groups(addons: Sequence[Addon], system: str, dataset: str) -> Iterator[tuple[Function, str]]:
    for function in (one for addon in addons for one in addon.controls):
        if not is_kind(function, "AddOn_ExtensionSwitch") or function.switch != "on":
            continue
        for group in dict.fromkeys(one.group for one in present(function) if name_of(one).startswith("extension_")):
            datasets, systems = (values(function, name, group=group) or ["*"] for name in ("dataset", "system"))
            if any(matches_dataset(one, dataset) for one in datasets) and any(matches(one, system) for one in systems):
                yield function, group


def _is_control(policy: Policy) -> bool:
    return policy.name.lower().startswith("ao_control")


def _from_xml(path: Path, system: System) -> Iterator[Addon]:
    from tbsql.loader.euromod.country import CountryFile

    file = CountryFile(path)
    for number, record in enumerate(file.systems):
        spine = file.spine(number, {})
        policies = in_document_order(with_ids_translated(spine.policies, spine.aliases), spine.document_order)
        policies = with_placeholders_filled(policies, system)
        yield Addon(
            record.get("Name", "").strip(), policies, Position(str(path), record["line"]), {}, tuple(spine.warnings)
        )


def _from_yaml(path: Path, system: System) -> Addon:
    """`applies_to` stands for AddOn_Applic, and a policy's `after` or `before` for AddOn_Pol."""
    reader = Reader()
    root = reader.load(path)
    keys = reader.mapping(root, "an add-on", ADDON_KEYS, required=("addon", "spine"))
    policies: list[Policy] = []
    controls: list[Function] = []
    for entry in spine_entries(reader, keys.get("spine"), path):
        policies.append(read_policy(reader, entry, (*KINDS, *CONTROL_KINDS), ANCHOR_KEYS))
        controls += _insertions(reader, entry, policies[-1])
    check_spine(reader, policies, ())
    patterns = [reader.name(node, "applies_to") for node in reader.one_or_many(keys.get("applies_to"))]
    if patterns or not any(is_kind(one, "AddOn_Applic") for policy in policies for one in policy.functions):
        controls.append(Function("AddOn_Applic", tuple(Parameter("sys", pattern) for pattern in patterns or ["*"])))
    policies.insert(0, Policy("ao_control", tuple(controls)))
    name, variables = reader.name(keys.get("addon"), "addon"), read_variables(reader, keys.get("variables"))
    _check_inserted(reader, policies)
    return Addon(name, with_placeholders_filled(policies, system), root.position, variables, reader.finish())


def _insertions(reader: Reader, entry: Node, policy: Policy) -> Iterator[Function]:
    for key, node in entry.value.items() if isinstance(entry.value, dict) else ():
        if key.lower() in ANCHOR_KEYS:
            anchor = Parameter(f"insert_{key.lower()}_pol", reader.name(node, key))
            yield Function("AddOn_Pol", (Parameter("pol_name", policy.name), anchor), node.position)


def _check_inserted(reader: Reader, policies: Sequence[Policy]) -> None:
    controls = [one for policy in policies if _is_control(policy) for one in policy.functions]
    inserted = {squeeze(value_of(one, "pol_name")) for one in controls}
    for policy in policies:
        if policy.switch == "on" and not _is_control(policy) and policy.name.lower() not in inserted:
            hint = "Give it `after: POLICY` or `before: POLICY`, or switch it off."
            reader.error(policy.position, f"Nothing inserts the policy {policy.name}, so it would never run.", hint)
