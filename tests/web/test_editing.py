"""The pages' edits make an ordinary reform file, and keep the rest of one that was opened."""

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

pytest.importorskip("fastapi", reason="needs the extra `app`")

from tbsql.loader.yaml_files.nodes import Reader
from tbsql.web.editing import Draft, Edit
from tbsql.web.remarks import Refused

OPENED = """\
# Agreed on Monday.
from: 2027
set:
  $tax_rate: 18%   # up two points
  $standard: {single: 100, joint: 200}
takeup: {bsa_s: 70%}
"""


def edited(text, year=None, **edit):
    return Draft(text).apply(Edit(**edit), year)


def test_an_edit_keeps_comments_and_other_keys():
    assert edited(OPENED, 2027, name="$TAX_RATE", value="19%") == OPENED.replace("18%", "19%")
    assert Draft(OPENED).other_keys() == ["from", "takeup", "$standard"]
    assert edited("# only a thought", name="$a", value="1") == "# only a thought\nset:\n  $a: 1\n"


def test_a_change_is_dated_moved_and_removed():
    text = edited("", 2028, name="$a", value="5#m")
    text = edited(text, 2026, name="$a", value="4#m")  # not in force in 2026, so this is another
    assert text == "set:\n  $a: {2026: 4#m, 2028: 5#m}\n"
    text = Draft(text).apply(Edit(name="$a", at=("", 2028), year=2029, measure="later: 2"), 2026)
    assert yaml.safe_load(text) == {
        "set": {"$a": {2026: "4#m"}},
        "measures": {"later: 2": {"set": {"$a": {2029: "5#m"}}}},
    }
    assert [(one.value, one.line) for one in Draft(text).changes()] == [("4#m", 2), ("5#m", 6)]
    assert edited(edited(text, 2030, name="$a", value=""), 2030, name="$a", value="") == ""


@pytest.mark.parametrize("text", ["set: [", "- a", "a: 1\na: 2", "[" * 5000, "a: 2026-13-45"])
def test_text_that_is_no_mapping_is_left_alone(text):
    with pytest.raises(Refused, match="Mend the text"):
        edited(text, name="$a", value="1")


WORDS = st.text(st.sampled_from("a1 $#%:,{}[]'\"-!&*@.é<>"), min_size=1, max_size=6).filter(lambda t: t == t.strip())


@given(st.dictionaries(WORDS, WORDS, max_size=4), WORDS, st.none() | st.just(2027))
def test_tbsql_reads_back_whatever_was_typed(values, measure, year):
    text = ""
    for name, value in values.items():
        text = edited(text, year, name=f"${name}", value=value, measure=measure)
    expected = {f"${name}": {str(year): value} if year else value for name, value in values.items()}
    assert Reader().parse(text).plain() == ({"measures": {measure: {"set": expected}}} if values else "")
