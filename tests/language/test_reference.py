"""The language reference names all that the language has, and its examples run."""

import re
from pathlib import Path

import pytest
import yaml

import tbsql
from support import ROOT
from tbsql.language.catalogue import FOOTNOTES, FUNCTIONS
from tbsql.language.formulas import CALLS, PERIODS
from tbsql.language.query_names import QUERY_NAMES
from tbsql.loader.addons import files as addons
from tbsql.loader.systems import functions, spine, system

DOCS = ROOT / "docs"
PAGES = {path.stem: path.read_text("utf-8") for path in (DOCS / "language.md", *sorted(DOCS.glob("language/*.md")))}
SECTIONS = {
    title: body for page in PAGES.values() for title, body in re.findall(r"(?ms)^##+ (.+?)$(.*?)(?=^##|\Z)", page)
}
PEOPLE = """\
idhh idperson idpartner idmother idfather dwt dag dgn yem yse dms
1    1        2         0        0        1   40  0   3000 0 2
1    2        1         0        0        1   70  1   0    500 2
1    3        0         1        2        1   4   1   0    0 1
2    4        0         0        0        1   30  1   6000 0 1
"""


def blocks(page, language="yaml"):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```", page)


def words_in_code(text):
    """Those in the prose's backticks: a word in an example is not an explanation."""
    spans = re.findall("`([^`]+)`", re.sub(r"(?ms)^```.*?^```", "", text))
    return set(re.findall(r"\w+", " ".join(spans).lower()))


@pytest.mark.parametrize("signature", FUNCTIONS.values(), ids=FUNCTIONS)
def test_a_function_has_a_section_with_each_of_its_parameters(signature):
    text = SECTIONS[signature.name] + SECTIONS["Common parameters"] + SECTIONS["Loops"] * ("Loop" in signature.name)
    assert not signature.parameters - words_in_code(text)


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("units", QUERY_NAMES),
        ("formulas", (*FOOTNOTES, *CALLS, *PERIODS)),
        ("language", (*system.SYSTEM_KEYS, *system.VARIABLE_KEYS, *system.DATASET_KEYS, *spine.POLICY_KEYS)),
        ("language", (*functions.FUNCTION_KEYS, *functions.PARAMETER_KEYS)),
        ("extensions", (*addons.ADDON_KEYS, *addons.ANCHOR_KEYS, *addons.CONTROL_KINDS)),
    ],
)
def test_every_query_footnote_call_period_and_key_is_there(page, names):
    assert not {name.lower() for name in names} - words_in_code(PAGES[page])


def read(text):
    return yaml.load(text, yaml.BaseLoader)


DEMO, *_ = blocks(PAGES["language"])
EXAMPLES = {f"{name}-{n}": text for name, page in PAGES.items() for n, text in enumerate(blocks(page), 1)}
HEADINGS = [text for text in EXAMPLES.values() if text.startswith(("tables:", "categories:", "extensions:"))]


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_runs_in_the_demo_system_without_a_warning(name):
    """Functions go into a policy before the output, and are all computed."""
    example, text = EXAMPLES[name], DEMO + "".join(HEADINGS)
    if example.startswith("- "):
        indented = "".join(f"      {line}\n" for line in example.splitlines())
        text = text.replace(
            "  - policy: output\n", f"  - policy: example\n    functions:\n{indented}  - policy: output\n"
        )
        assert indented in text
    else:
        assert example in text or "addon" in read(example)
    Path("demo.yaml").write_text(text)
    Path("addon.yaml").write_text(example)
    Path("rents.csv").write_text(blocks(PAGES["functions"], "csv")[0])
    Path("people.txt").write_text(re.sub(" +", "\t", PEOPLE))
    merged = ["addon.yaml"] if example.startswith("addon:") else []
    run = tbsql.run("demo.yaml", data="people.txt", addons=merged, switches={"surtax": "on"}, steps=True)
    excused = ("The data lack", "never reaches ils_dispy", "bch_s is read before")
    assert [one.message for one in run.problems if not any(words in one.message for words in excused)] == []
