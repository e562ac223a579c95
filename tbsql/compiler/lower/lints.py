"""Things that run, but are probably not meant."""

from collections.abc import Iterator

from tbsql.compiler.ir.steps import Step
from tbsql.compiler.lower.model import Model
from tbsql.errors import Problem

_BENEFIT_PARTS = ("ils_pen", "ils_benmt", "ils_bennt")
_BORNE_BY_OTHERS = ("ils_sicer", "ils_sicct")
_FOR_SHOW = "il_memo"  # amounts that are put out on purpose without being paid or received


def lint(model: Model) -> Iterator[Problem]:
    yield from _double_counts(model)
    yield from _benefit_parts(model)
    yield from _unreached(model)
    if not model.outputs and not model.has_errors:
        yield Problem("warning", "The system has no DefOutput, so a run gives no table.", model.system.position)


def _double_counts(model: Model) -> Iterator[Problem]:
    for name, definition in model.lists.items():
        if definition.step.kind == "defil" and any(entry in model.lists for entry in definition.factors):
            for item, paths, adds_up in model.lists.double_paths(name):
                effect = "so it counts twice" if adds_up else "with opposite signs"
                message = f"{item} reaches {name} by two paths, {effect}: {' and '.join(paths)}."
                yield definition.step.problem("warning" if adds_up else "note", message)


def _benefit_parts(model: Model) -> Iterator[Problem]:
    if not all(name in model.lists for name in ("ils_ben", *_BENEFIT_PARTS)):
        return
    gaps = model.lists.flattened("ils_ben")
    for part in _BENEFIT_PARTS:
        for name, factor in model.lists.flattened(part).items():
            gaps[name] = gaps.get(name, 0.0) - factor
    if differing := [name for name, gap in gaps.items() if abs(gap) > 1e-9]:
        message = f"ils_ben is not {' + '.join(_BENEFIT_PARTS)}: they differ in {', '.join(differing)}."
        yield model.lists["ils_ben"].step.problem(
            "warning", message, hint="Put each benefit in exactly one of the three."
        )


def _unreached(model: Model) -> Iterator[Problem]:
    """A simulated benefit or tax should be in ils_dispy, or be a step towards something that is."""
    if "ils_dispy" not in model.lists:
        return
    lists = [name for name in ("ils_dispy", *_BORNE_BY_OTHERS) if name in model.lists]
    reached = _feeding(model, {name for one in lists for name, factor in model.lists.flattened(one).items() if factor})
    if _FOR_SHOW in model.lists:
        reached |= set(model.lists.flattened(_FOR_SHOW))
    for name, writers in model.usage.writes.items():
        if name[0] in "bpt" and name.endswith("_s") and model.names.monetary.get(name) and name not in reached:
            step = list(writers)[-1]
            if step.kind not in ("initvars", "setdefault", "restore"):
                message = f"{name} is simulated, but never reaches ils_dispy."
                hint = f"Add it to a list of benefits, taxes or contributions, or to {_FOR_SHOW} if it is for show."
                yield step.problem("warning", message, hint=hint)


def _feeding(model: Model, reached: set[str]) -> set[str]:
    """Being counted in another instrument's means, through a list, is not feeding it."""
    usage, reads = model.usage, dict[Step, list[str]]()
    for name, readers in usage.reads.items():
        for step in readers:
            reads.setdefault(step, []).append(name)
    waiting = list(reached)
    while waiting:
        target = waiting.pop()
        for step in usage.writes.get(target, ()):
            for name in reads.get(step, ()) if step.kind not in ("store", "restore") else ():
                if name not in reached and (name[:3] == target[:3] or (name, step) not in usage.through_lists):
                    reached.add(name)
                    waiting.append(name)
    return reached
