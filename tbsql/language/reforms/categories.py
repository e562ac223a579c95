"""Constants by category. One that gives `other` a value has no row for each category until a reform needs it."""

from dataclasses import replace

from tbsql.errors import ModelError, Position, did_you_mean
from tbsql.language import spine
from tbsql.language.system import OTHER, System


def categories_of(system: System, constant: str, position: Position) -> list[str]:
    rows = (row for _, function in spine.functions(system, "defconst") for row in function.parameters)
    by = next((row.by for row in rows if spine.name_of(row) == constant.lower() and row.by), None)
    if by is None:
        raise ModelError(f"{system.name} has no constant {constant} that differs by category.", position)
    return [name.lower() for name in system.categories.get(by, ())]


def with_own_row(system: System, constant: str, category: str, position: Position) -> System:
    """Give the category a copy of the row that it has shared with the other ones."""
    for place, function in list(spine.functions(system, "defconst")):
        rows = {row.group: row for row in function.parameters if row.by and spine.name_of(row) == constant}
        if rows and category not in rows:
            known = categories_of(system, constant, position)
            if category not in known or OTHER not in rows:
                hint = did_you_mean(category, known) or f"Its categories are {', '.join(known)}."
                raise ModelError(f"{constant} has no category {category}.", position, hint)
            system = spine.with_rows(system, place, (*function.parameters, replace(rows[OTHER], group=category, id="")))
    return system
