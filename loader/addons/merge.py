"""Merge add-ons into a system, as their control functions say."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace

from tbsql.errors import ModelError, Position, Problem, did_you_mean
from tbsql.language.formulas import squeeze
from tbsql.language.spine import is_kind, map_functions, map_values, name_of, present, running_in, value_of
from tbsql.language.system import Function, Parameter, Policy, System
from tbsql.loader.addons import symbols
from tbsql.loader.addons.files import CONTROL_KINDS, Addon
from tbsql.loader.systems.written import Written, with_ids_translated


def merge_addons(written: Written, addons: Sequence[Addon]) -> Written:
    """A later add-on sees the earlier ones as part of the system."""
    if not addons:
        return written
    merger = _Merger(written.system, written.document_order, written.aliases)
    for number, addon in enumerate(addons, 1):
        merger.merge(replace(addon, policies=symbols.identified(addon.policies, f"addon{number}")))
    variables = {name: one for addon in addons for name, one in addon.variables.items()} | {**written.system.variables}
    warnings = (*written.system.warnings, *(one for addon in addons for one in addon.warnings), *merger.warnings)
    system = replace(written.system, policies=tuple(merger.policies), variables=variables, warnings=warnings)
    return replace(written, system=system, document_order=merger.order)


class _Merger:
    def __init__(self, system: System, document_order: Mapping[str, int], aliases: Mapping[str, str]) -> None:
        self.system, self.aliases = system.name, aliases
        self.is_yaml = not document_order
        self.policies = list(symbols.identified(system.policies, "spine"))
        self.order = dict(document_order)
        self.ranks: dict[str, int] = {}  # of the parameters of a DefOutput that has been added to
        self.warnings: list[Problem] = []
        self.register(self.policies)

    def register(self, parts: Iterable[Policy | Function]) -> None:
        """What is merged comes last in document order, wherever it stands in the spine."""
        last = max(self.order.values(), default=0)
        everything = [one for part in parts for one in (part, *getattr(part, "functions", ()))]
        for place, part in enumerate(everything, last + 1):
            self.order.setdefault(part.id, place)

    def merge(self, addon: Addon) -> None:
        before = tuple(self.policies)
        if addon.is_euromod and self.is_yaml:
            self.warnings += symbols.doubtful_ranks(addon.policies, before)
        resolved = map_values(addon.policies, lambda v: (symbols.is_symbol(v) and symbols.resolve(v, before)) or v)
        addon = replace(addon, policies=with_ids_translated(resolved, self.aliases))
        actions: dict[str, Callable[[Function, Addon], None]] = {
            "addon_pol": self.insert_policy,
            "addon_func": self.insert_function,
            "addon_par": self.add_parameters,
        }
        for control in (one for one in addon.controls if one.switch == "on" and present(one)):
            if not is_kind(control, *CONTROL_KINDS):
                hint = f"It takes only {', '.join(CONTROL_KINDS)}."
                raise _refusal(control, f"{control.kind} cannot stand in an add-on's control policy.", hint)
            if action := actions.get(control.kind.lower()):
                action(control, addon)
        for _, function in running_in(self.policies):
            if lost := next((one for one in function.parameters if symbols.is_symbol(one.value)), None):
                raise _refusal(function, f"{lost.value} names no part of {self.system}.", position=lost.position)

    def insert_policy(self, control: Function, addon: Addon) -> None:
        name = squeeze(value_of(control, "pol_name"))
        policy = next((one for one in addon.policies if one.name.lower() == name and one.switch != "n/a"), None)
        if policy is None:
            hint = did_you_mean(name, (one.name for one in addon.policies if one.switch != "n/a"))
            raise _refusal(control, f"The add-on has no policy {name} to insert.", hint)
        anchor, offset = _anchor(control, "pol")
        usable = [(place, one) for place, one in enumerate(self.policies) if one.switch != "n/a"]
        places = [place for place, one in usable if anchor in (one.name.lower(), one.id)]
        if not places:
            hint = did_you_mean(anchor, (one.name for _, one in usable))
            raise _refusal(control, f"{self.system} has no policy {anchor} to insert {policy.name} beside.", hint)
        self.policies.insert(self.first_in_document(places) + offset, policy)
        self.register([policy])

    def insert_function(self, control: Function, addon: Addon) -> None:
        wanted = squeeze(value_of(control, "id_func"))
        function = next((one for policy in addon.policies for one in policy.functions if one.id == wanted), None)
        if function is None or function.switch == "n/a":
            raise _refusal(control, f"The add-on has no function {wanted} to insert.")
        anchor, offset = _anchor(control, "func")
        place, rank = self.locate(control, anchor)
        if addon.is_euromod:
            place = self.first_occurrence(place, control)
        functions = list(self.policies[place].functions)
        functions.insert(rank + offset, function)
        self.policies[place] = replace(self.policies[place], functions=tuple(functions))
        self.register([function])

    def add_parameters(self, control: Function, _: Addon) -> None:
        place, rank = self.locate(control, squeeze(value_of(control, "insert_func")))
        target = self.policies[place].functions[rank]
        added = [one for one in present(control) if name_of(one) != "insert_func"]
        parameters: list[Parameter] = [*target.parameters, *added]
        if is_kind(target, "DefOutput"):  # added columns keep their rank within AddOn_Par
            for function in (target, control):
                for number, one in enumerate(function.parameters):
                    self.ranks.setdefault(one.id, number)
            parameters.sort(key=lambda one: self.ranks[one.id])
        longer = replace(target, parameters=tuple(parameters))
        self.policies = list(map_functions(self.policies, lambda one: longer if one.id == target.id else one))

    def locate(self, control: Function, function_id: str) -> tuple[int, int]:
        for place, policy in enumerate(self.policies):
            for rank, function in enumerate(policy.functions):
                if function.id == function_id and function.switch != "n/a":
                    return place, rank
        hint = "Name it by its policy and rank, as in tin_=cc=_#2, or by its id."
        raise _refusal(control, f"{self.system} has no function `{function_id}`.", hint)

    def first_in_document(self, places: Iterable[int]) -> int:
        return min(places, key=lambda place: self.order[self.policies[place].id])

    def first_occurrence(self, place: int, control: Function) -> int:
        """EUROMOD inserts into one occurrence of a referenced policy only, so each gets functions of its own."""
        policy = self.policies[place]
        references = [n for n, one in enumerate(self.policies) if one.is_reference and one.name == policy.name]
        references = [n for n in references if self.policies[n].switch != "n/a"]
        for n in references:
            self.policies[n] = replace(self.policies[n], functions=policy.functions, is_reference=False)
        if references:
            message = f"{policy.name} stands in several places. As in EUROMOD, the function enters only one of them."
            self.warnings.append(Problem("warning", message, control.position, function=control.kind))
        return self.first_in_document([*references, place] if policy.switch != "n/a" or not references else references)


def _anchor(control: Function, part: str) -> tuple[str, int]:
    """The anchor, and how far after its place to insert."""
    before, after = (squeeze(value_of(control, f"insert_{side}_{part}")) for side in ("before", "after"))
    if bool(before) == bool(after):
        raise _refusal(control, f"Give exactly one of insert_after_{part} and insert_before_{part}.")
    return before or after, int(bool(after))


def _refusal(function: Function, message: str, hint: str = "", position: Position | None = None) -> ModelError:
    return ModelError(Problem("error", message, position or function.position, function=function.kind, hint=hint))
