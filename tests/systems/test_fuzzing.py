"""Any input gives a result or a tbsql error; and what is written reads back."""

import contextlib
import json
from pathlib import Path

from hypothesis import example, given, settings
from hypothesis import strategies as st

from tbsql.errors import TbsqlError
from tbsql.language.system import Function, Parameter
from tbsql.loader.addons.files import ADDON_KEYS, CONTROL_KINDS
from tbsql.loader.systems import builtin_systems, dump_system, load_system, parse_system, read_system
from tbsql.loader.systems.functions import FUNCTION_KEYS, PARAMETER_KEYS, read_function
from tbsql.loader.systems.spine import POLICY_KEYS
from tbsql.loader.systems.system import DATASET_KEYS, SYSTEM_KEYS
from tbsql.loader.systems.writing.write import function_tree
from tbsql.loader.yaml_files.emit import to_yaml
from tbsql.loader.yaml_files.nodes import Reader

KEYS = (*SYSTEM_KEYS, *DATASET_KEYS, *POLICY_KEYS, *FUNCTION_KEYS, *PARAMETER_KEYS, *ADDON_KEYS, *CONTROL_KINDS)
MORE = ("include", "reference", "groups", "footnotes", "file", "path", "after", "DefInput", "ArithOp", "<<", "a", "1")
words = st.sampled_from((*KEYS, *MORE, "", ".", "\0", "x" * 300, "system.yaml", "9" * 5000)) | st.text(max_size=4)
trees = st.recursive(words, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(words, inner, max_size=3))
awkward = st.text(st.sampled_from(" \t\n\xa0\x85\u2028#:-,?!&*@[]{}'\"\\|>%<.=é😀ay1$"), max_size=6) | st.text(
    max_size=4
)

SAMPLE = (builtin_systems()["pt_2003"].parent / "child_benefit.yaml").read_bytes()[:1500]
SKELETON = {"system": "a", "year": "2020", "spine": [{"policy": "a", "functions": [{"DefInput": {"file": "a"}}]}]}


def attempt(content, **options):
    Path("system.yaml").write_bytes(content)
    with contextlib.suppress(TbsqlError):
        system = load_system("system.yaml", **options)
        assert dump_system(parse_system(dump_system(system))) == dump_system(system)


def grafted(tree, depth, key, branch):
    """Put `branch` under `key` in the mapping that lies `depth` levels down the last branches."""
    if isinstance(tree, list):
        return [grafted(tree[0], depth, key, branch)]
    last = list(tree)[-1]
    return tree | ({last: grafted(tree[last], depth - 1, key, branch)} if depth else {key: branch})


@settings(max_examples=300)
@given(st.integers(0, 3), words, trees)
def test_any_tree_in_any_place(depth, key, branch):
    attempt(json.dumps(grafted(SKELETON, depth, key, branch), ensure_ascii=False).encode())


@settings(max_examples=100)
@given(st.sampled_from(CONTROL_KINDS), trees, st.sampled_from(("a", "a_#1", "a_#1.1", "a_#9", "b", "@a", "")))
def test_any_add_on(kind, tree, value):
    names = ("pol_name", "insert_after_pol", "id_func", "insert_before_func", "insert_func", "extension_name", "sys")
    body = dict.fromkeys(names, value) | (tree if isinstance(tree, dict) else {})
    addon = {
        "addon": "x",
        "spine": [{"policy": "ao_control", "functions": [{kind: body}]}, {"policy": "b", "after": "a"}],
    }
    Path("addon.yaml").write_text(json.dumps(addon))
    attempt(json.dumps(SKELETON).encode(), addons=["addon.yaml"])


@settings(max_examples=200)
@given(st.integers(0, len(SAMPLE)), st.integers(0, 30), st.binary(max_size=3) | awkward.map(str.encode))
def test_any_damage_to_a_real_file(start, length, patch):
    Path("part.yaml").write_bytes(SAMPLE[:start] + patch + SAMPLE[start + length :])
    attempt(b"system: a\nyear: 1\nspine: [include: part.yaml]")


@given(st.binary(max_size=40))
def test_any_bytes(content):
    attempt(content)
    attempt(b'{"tbsql_snapshot": ' + content)


@settings(max_examples=300)
@example({"<<": ""})
@example({"a": "", "<<": []})
@given(st.recursive(awkward, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(awkward, inner, max_size=3)))
def test_written_yaml_reads_back(tree):
    reader = Reader()
    assert reader.parse(to_yaml({"top": tree})).plain() == {"top": tree}
    assert not reader.problems


names = st.sampled_from(("var", "il", "id", "Description", "rows", "#_level", "#_n"))


@settings(max_examples=150)
@given(st.lists(st.tuples(names, st.sampled_from("ab"), st.sampled_from(("", "1", "2", "7"))), max_size=8))
def test_written_rows_keep_their_exact_order(rows):
    reader = Reader()
    text = to_yaml(function_tree(Function("DefVar", tuple(Parameter(*row) for row in rows))))
    function = read_function(reader, reader.parse(text))
    assert [(row.name, row.value, row.group) for row in function.parameters] == rows
    assert not reader.problems


def test_the_skeleton_itself_is_a_system():
    Path("system.yaml").write_text(json.dumps(SKELETON))
    assert read_system("system.yaml").policies[0].functions[0].kind == "DefInput"
