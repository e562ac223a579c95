"""A reform file as a list of changes, and edits to it that leave the rest of the file, comments and all, as it is."""

import io
import re
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field, Strict
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap
from ruamel.yaml.error import YAMLError

import tbsql
from tbsql.web.remarks import Refused
from tbsql.web.shapes import LONGEST_REFORM, Asked, Year

Key = Literal["set", "switch"]

_LABELS = ("reform", "description", "measures")


class Change(NamedTuple):
    """One value under `set` or `switch`. At the top of the file it has no measure, and with no date it has no year."""

    key: Key
    name: str
    value: str
    measure: str = ""
    year: int | None = None
    line: int = 0


class Edit(Asked):
    """What to do to the change `at` a place, or else to the one in force. What is None stays as it is."""

    key: Key | Literal["title"] = "set"
    name: str = Field(default="", max_length=200)
    at: Annotated[tuple[str, int | None], Strict(False)] | None = None  # the change's measure and year
    value: str | None = Field(default=None, max_length=500)  # an empty one removes the change
    measure: str | None = Field(default=None, max_length=80)
    year: Year | None = None


class Draft:
    def __init__(self, text: str) -> None:
        self._yaml = YAML()
        self._yaml.preserve_quotes, self._yaml.width = True, 4096
        self._yaml.indent(mapping=2, sequence=4, offset=2)
        try:
            tbsql.ReformText(text).check_syntax()  # at once, where ruamel would take seconds over deep nesting
            tree = self._yaml.load(text)
        except (tbsql.ModelError, YAMLError, TypeError, ValueError, LookupError):
            tree = False
        self.is_readable = tree is None or isinstance(tree, CommentedMap)
        self._comments = f"{text.rstrip()}\n".lstrip() if tree is None else ""
        self._tree: Any = tree if isinstance(tree, CommentedMap) else CommentedMap()

    @property
    def text(self) -> str:
        written = io.StringIO()
        if self._tree:
            self._yaml.dump(self._tree, written)
        return self._comments + written.getvalue()

    @property
    def title(self) -> str:
        return str(self._tree.get("reform") or "")

    def start_of(self, change: Change) -> object:
        """Its own year, or else the `from` of its measure or of the file."""
        return change.year or self.measures[change.measure].get("from") or self._tree.get("from")

    @property
    def measures(self) -> dict[str, Any]:
        """With the top of the file first, under no name."""
        named = self._tree.get("measures")
        parts = named.items() if isinstance(named, Mapping) else ()
        return {"": self._tree} | {str(name): part for name, part in parts if isinstance(part, CommentedMap)}

    @property
    def count(self) -> int:
        """Of the measures that a scorecard would cost."""
        return len(self.measures) - (not set(self._tree) - {*_LABELS, "from", "until", "define", "variables"})

    def changes(self) -> list[Change]:
        """In the order in which they apply."""
        keys: tuple[Key, ...] = ("set", "switch")
        return [one for measure, part in self.measures.items() for key in keys for one in _changes(part, key, measure)]

    def other_keys(self) -> list[str]:
        """What else the file says, which only its text can change."""
        keys = [str(key) for part in self.measures.values() for key in part if key not in (*_LABELS, "set", "switch")]
        blocks = [part["set"] for part in self.measures.values() if isinstance(part.get("set"), Mapping)]
        keys += [str(name) for block in blocks for name in block if not _is_plain(block[name])]
        return list(dict.fromkeys(keys))

    def in_force(self, key: str, year: int | None) -> dict[str, Change]:
        """By name in lower case, the last change that has begun by the year."""
        begun = (one for one in self.changes() if one.key == key and (one.year or 0) <= (year or 9999))
        return {one.name.lower(): one for one in begun}

    def apply(self, edit: Edit, year: int | None) -> str:
        """Return the new text. A value that had no change gets one from `year`, if the system has several."""
        if not self.is_readable:
            raise Refused(422, "The reform's text is not YAML, so it cannot be edited here.", "Mend the text first.")
        if edit.key == "title":
            self._name((edit.value or "").strip())
        else:
            self._change(edit.key, edit, year if edit.key == "set" else None)
        if len(text := self.text) > LONGEST_REFORM:
            raise Refused(422, f"A reform may have at most {LONGEST_REFORM:,} characters.")
        return text

    def _name(self, text: str) -> None:
        self._tree.pop("reform", None)
        if text:
            self._tree.insert(0, "reform", text)

    def _change(self, key: Key, edit: Edit, year: int | None) -> None:
        alike = [one for one in self.changes() if one.key == key and one.name.lower() == edit.name.lower()]
        meant = (one for one in alike if (one.measure, one.year) == edit.at)
        old = next(meant, None) if edit.at else self.in_force(key, year).get(edit.name.lower())
        given = edit.model_dump(include={"value", "measure", "year"}, exclude_none=True)
        start = old or Change(key, edit.name, "", alike[-1].measure if alike else "", year)
        given = {name: one.strip() if isinstance(one, str) else one for name, one in given.items()}
        new = start._replace(**given)
        if old and not (new.value and (old.measure, old.year) == (new.measure, new.year)):
            self.remove(old)
        if new.value:
            self.put(new)

    def put(self, change: Change) -> None:
        measures = self.measures
        if change.measure not in measures:
            measures[change.measure] = _inside(_inside(self._tree, "measures"), change.measure)
        block = _inside(measures[change.measure], change.key)
        if change.year is None:
            block[change.name] = _scalar(change.value)
            return
        if not (isinstance(dated := block.get(change.name), CommentedMap) and _is_plain(dated)):
            dated = block[change.name] = CommentedMap()
            dated.fa.set_flow_style()
        dated.pop(change.year, None)
        dated.insert(sum(year < change.year for year in dated), change.year, _scalar(change.value))

    def remove(self, change: Change) -> None:
        """With whatever that leaves empty."""
        named = [key for key in self._tree["measures"] if str(key) == change.measure] if change.measure else []
        path = [*(["measures", *named] if named else []), change.key, change.name, *filter(None, [change.year])]
        _prune(self._tree, path)


def _changes(part: CommentedMap, key: Key, measure: str) -> Iterator[Change]:
    block = part.get(key)
    for name, value in block.non_merged_items() if isinstance(block, CommentedMap) else ():
        if isinstance(name, str) and _is_plain(value):
            holder, own = (value, value) if isinstance(value, CommentedMap) else (block, {None: value})
            for year, one in own.items():
                line = (holder.lc.data or {}).get(year or name, [-1])[0] + 1
                yield Change(key, name, "" if one is None else str(one), measure, year, line)


def _is_plain(value: object) -> bool:
    """One value, or one for each of some years."""
    if isinstance(value, Mapping):
        return all(isinstance(year, int) and not isinstance(one, Mapping | list) for year, one in value.items())
    return not isinstance(value, list)


def _inside(parent: CommentedMap, key: str) -> CommentedMap:
    if not isinstance(parent.get(key), CommentedMap):
        parent[key] = CommentedMap()
    child: CommentedMap = parent[key]
    return child


def _prune(parent: CommentedMap, path: list[Any]) -> None:
    if path[1:]:
        _prune(parent[path[0]], path[1:])
    if not path[1:] or not parent[path[0]]:
        del parent[path[0]]


def _scalar(text: str) -> str | int | float:
    """A number, where writing it gives the same text, so that it needs no quotes."""
    if re.fullmatch(r"0|-?[1-9][0-9]{0,14}", text):
        return int(text)
    return float(text) if re.fullmatch(r"-?[0-9]+\.[0-9]+", text) and repr(float(text)) == text else text
