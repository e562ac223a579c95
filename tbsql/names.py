"""Lists of names, for tables, files and messages."""

from collections.abc import Iterable, Sequence


def distinct(names: Iterable[str], taken: Iterable[str] = (), longest: int | None = None) -> list[str]:
    """Number the names that are taken or repeated, in any letter case: `out`, `out_2`."""
    used, result = {name.lower() for name in taken}, []
    for name in names:
        free, number = name[:longest], 1
        while free.lower() in used:
            number += 1
            free = f"{name[: longest and longest - len(str(number)) - 1]}_{number}"
        used.add(free.lower())
        result.append(free)
    return result


def abridged(names: Sequence[str], most: int = 6) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")
