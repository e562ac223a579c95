import json
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import tbsql
from flatland import SYSTEM, crowd, file, people
from support import ROOT
from tbsql.errors import ModelError
from tbsql.language.reforms.parameters import constants, row_at
from tbsql.loader.reforms.edits import EDITS
from tbsql.loader.reforms.files import apply_reforms
from tbsql.loader.systems import load_system

FLAT = load_system(SYSTEM)


def reformed(text="", system=FLAT, **constants):
    return apply_reforms(system, [file(text)] if text else [], {f"${k}": value for k, value in constants.items()})


def results(text, frame, **options):
    return tbsql.run(SYSTEM, frame, reforms=[file(text)], **options).persons


def said(system):
    return "\n".join(map(str, system.warnings))


@pytest.mark.parametrize(
    ("text", "column", "expected"),
    [
        ("set: {$rate: 50%}", "tin_s", [0, 750]),
        ("set: {$allowance: $allowance * 2}", "tin_s", [0, 250]),
        ("set: {tax/ArithOp/formula: 0.1 * yem}", "tin_s", [40, 200]),
        ("set: {tin_s/uplim: 100}", "tin_s", [0, 100]),
        ("set: {'@flat/lowlim': n/a}", "tin_s", [-25, 375]),
        ("define: {$cap: $benefit / 2}\nset: {benefit/1/uplim: $cap}", "bsa_s", [300, 0]),
        ("switch: {tax: off}", "tin_s", [0, 0]),
        ("remove: [contribution, tax/ArithOp/lowlim]", "ils_dispy", [400 + 25 + 440, 2000 - 375]),
        ("replace: {tax: [{ArithOp: {formula: 7, output_var: tin_s, tax_unit: tu_individual}}]}", "tin_s", [7, 7]),
        (
            "add: {after: tin_s, functions: [{ArithOp: {formula: 5, output_add_var: tin_s, tax_unit: tu_individual}}]}",
            "tin_s",
            [5, 380],
        ),
        (
            "add: {before: benefit, policy: vat, functions: [{ArithOp: {formula: 9, output_var: tva_s,"
            " tax_unit: tu_individual}}]}\nlists: {ils_tax: {tva_s: +, tin_s: n/a}}",
            "ils_tax",
            [9, 9],
        ),
        ("add: {to: tin_s, parameters: {round_to: 100}}", "tin_s", [0, 400]),
        ("shock: {who: yem > 1000, set: {yem: 0, bun: yem / 2}}", "bun", [0, 1000]),
        ("shock: [{set: {yem: yem + 100}}, {set: {yem: yem * 2}}]", "yem", [1000, 4200]),
        ("shock: {after: tax, set: {yem: 0}}", "ils_dispy", [600 - 40, 600 - 200 - 375]),
        ("measures: {a: {set: {$rate: 1}}, b: {set: {$allowance: 0}}}", "tin_s", [400, 2000]),
    ],
)
def test_each_edit_gives_what_arithmetic_gives(text, column, expected):
    assert results(text, people([400], [2000]))[column].tolist() == pytest.approx(expected)


def test_reforms_stack_in_order_and_set_comes_last():
    files = [file("set: {$rate: 0.1, $allowance: 0}", "a.yaml"), file("set: {$rate: $rate * 3}", "b.yaml")]
    run = tbsql.run(SYSTEM, people([1000]), reforms=files, constants={"$allowance": 100})
    assert run.persons.tin_s[0] == pytest.approx(0.3 * 900)


def test_a_unit_can_be_copied_and_changed():
    text = "units: {tu_own: {like: tu_household, type: IND}}\nset: {bsa_s/tax_unit: tu_own}"
    assert results(text, people([0, 1000])).bsa_s.tolist() == [600, 200]


def test_bands_are_chosen_before_uprating():
    text = """
    indices: {$f_low: {2018: 100, 2020: 110}}
    uprate:
      yem: [{if: yem <= 1000, factor: $f_low}, {factor: 1.5}]
    """
    found = results(text, people([990], [1001], yse=100.0), income_year=2018)
    assert (found.yem.tolist(), found.yse.tolist()) == (pytest.approx([1089, 1501.5]), [125, 125])


def test_a_shock_acts_on_uprated_incomes():
    found = results("shock: {who: yem > 1100, set: {yem: yem - 100}}", people([800], [1000]), income_year=2018)
    assert found.yem.tolist() == [1000, 1150]


def test_a_share_hits_the_same_people_in_any_order_and_more_as_it_grows():
    frame = people(*[[1000]] * 1000)

    def hit(share, frame):
        found = results(f"shock: {{share: {share}, set: {{yem: 0}}}}", frame)
        return set(found.idperson[found.yem == 0])

    few, more = hit("10%", frame), hit("30%", frame)
    assert few < more == hit("30%", frame[::-1])
    assert abs(len(more) - 300) < 3 * (1000 * 0.3 * 0.7) ** 0.5


def test_take_up_is_by_unit_and_meets_a_caseload():
    frame = crowd(400)
    full = tbsql.run(SYSTEM, frame).persons
    part = results("takeup: {bsa_s: {caseload: 300}}", frame)
    assert ((part.bsa_s == full.bsa_s) | (part.bsa_s == 0)).all()
    assert abs(part.dwt[part.bsa_s > 0].sum() - 300) <= frame.dwt.max() / 2


def test_a_swap_brings_constants_and_rescales_only_amounts():
    other = SYSTEM.read_text().replace("flatland", "earlier").replace("year: 2020", "year: 2018").replace("25%", "50%")
    file(other, "earlier.yaml")
    found = results("swap: {policy: tax, from: earlier.yaml, scale: $f_wage}", people([400], [2000]))
    assert found.tin_s.tolist() == pytest.approx([0, 0.5 * (2000 - 500 * 1.25)])
    assert found.bsa_s.tolist() == [440, 0]


def test_a_swap_across_countries_brings_its_unit():
    family = people([0, 0, 0], dag=[40, 9, 5], idmother=[0, 101, 101])
    text = "swap: {policy: bch_teach, from: teach_2024, after: tax, scale: 2}\nlists: {ils_ben: {bch_s: +}}"
    assert results(text, family).ils_ben.sum() == 600 + 2 * (80 + 100 + 40)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("set: {$rat: 1}", r"reform.yaml:1: flatland has no constant \$rat. Did you mean \$rate\?"),
        ("set: {rate: 1}", r"Write '\$rate'"),
        ("set: {$f_wage: 1}", "is an index"),
        ("set: {taxx/1/formula: 1}", "Did you mean tax"),
        ("set: {tax/SchedCalc/base: 1}", "Its functions are: 1 ArithOp"),
        ("set: {tax/1/formul: 1}", "Did you mean formula"),
        ("set: {definitions/DefIl/yem: 1}", r"fits 6 functions. Name one of definitions/DefIl\[1\]"),
        ("set: {tax: 1}", "is a policy, not a value"),
        ("set: {$rate: }", "needs one value"),
        ("sett: {}", "Did you mean set"),
        ("define: {$rate: 1}", "Change it with `set`"),
        ("remove: $rate", "is a constant"),
        ("add: {policy: x}", "exactly one of before, after and to"),
        ("add: {after: tax, policy: benefit}", "already has a policy benefit"),
        ("lists: {ils_taxx: {a: +}}", "Did you mean ils_tax"),
        ("lists: {ils_tax: {tin: n/a}}", "Did you mean tin_s"),
        ("units: {tu_household: {typ: IND}}", "Did you mean type"),
        ("uprate: {yem: [{if: yem > 0, factor: 2}]}", "but for the last"),
        ("shock: {share: 5, set: {yem: 0}}", "between 0 and 1"),
        ("takeup: {bsa: 50%}", "Did you mean bsa_s"),
        ("swap: {policy: bch_teach, from: teach_2024, after: tax}", "another country or currency"),
        ("set: {$a: 1}\nswitch: {b: off}", r"(?s)reform.yaml:1.*reform.yaml:2"),
    ],
)
def test_a_mistake_is_refused_with_its_place_and_a_fix(text, message):
    with pytest.raises(ModelError, match=message):
        reformed(text)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("set: {$allowance: 7000}", "counts as 7000 a month. For 7000 a year, write 7000#y"),
        ("set: {$rate: 30}", "write 30%"),
        ("set: {$rate: 25%}", "changes nothing"),
        ("description: empty", "changes nothing"),
        ("define: {$new: 1}", r"no function uses \$new"),
        ("set: {$rate: 1}\nswitch: {tax: off}", r"tax/ArithOp, which uses \$rate, is switched off"),
        (
            "add: {to: tax, functions: [{ArithOp: {formula: 1, output_var: tx_s, tax_unit: tu_household}}]}",
            "in no income",
        ),
    ],
)
def test_a_likely_slip_warns(text, message):
    assert re.search(message, said(reformed(text)))


def test_a_plain_change_does_not_warn():
    assert not said(reformed(rate=0.3, allowance="7000#y", benefit=700))


def test_a_constant_with_several_definitions():
    system = reformed(
        """
    add:
      to: constants
      functions:
        - DefConst: {$rate: 30%}
        - DefConst: {$rate: $rate * 2}
        - DefConst: {$rate: 99%, const_systemyear: 1999}
    """
    )
    changed = reformed(system=system, rate="0.1")
    assert [row_at(changed, place).value for place in constants(changed)["$rate"]] == ["0.1", "0.1", "$rate * 2", "99%"]
    assert "2 different definitions" in said(changed)


def test_a_reform_overrules_changeparam_and_changeswitch():
    system = reformed(
        """
    add:
      to: constants
      functions:
        - ChangeParam: {groups: [{param_id: "@flat.formula", param_newval: 1}]}
        - ChangeSwitch: {groups: [{polfun: benefit, switch_newval: off}]}
    """
    )
    found = tbsql.run(system, people([0]), reforms=[file("set: {tin_s/formula: 2}\nswitch: {benefit: on}")]).persons
    assert (found.tin_s[0], found.bsa_s[0]) == (2, 600)


EXAMPLES = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs" / "reforms.md").read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("text", EXAMPLES, ids=range(len(EXAMPLES)))
def test_the_examples_in_the_manual_run_and_change_something(text):
    baseline, reform = tbsql.run_many("teach_2024", [{}, {"reforms": [file(text)]}], households=150, income_year=2023)
    assert not reform.persons.ils_dispy.equals(baseline.persons.ils_dispy)


NAMES = "tax tin_s $rate $f_wage tax/1 tax/1/formula tax[0] ils_tax yem n/a  off 1 ² ArithOp"
INNER_KEYS = "set after to functions parameters groups policy from like rate if factor"
WORDS = st.sampled_from(f"{NAMES} {INNER_KEYS}".split(" "))
KEYS = [*EDITS, "measures"]
TREES = st.recursive(WORDS, lambda inner: st.lists(inner, max_size=2) | st.dictionaries(WORDS, inner, max_size=3))


@settings(max_examples=200)
@given(st.dictionaries(st.sampled_from(KEYS), TREES, max_size=2))
def test_any_file_is_applied_or_refused(tree):
    Path("any.yaml").write_text(json.dumps(tree))
    try:
        assert apply_reforms(FLAT, ["any.yaml"], {}).name == "flatland"
    except ModelError as error:
        assert all(problem.message for problem in error.problems)
