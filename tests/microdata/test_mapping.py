import pandas as pd
import pyreadstat
import pytest

from tbsql.language.amounts import parse_amount
from tbsql.loader.microdata import open_microdata
from tbsql.loader.microdata.formats import columnar

PERSONS = """hid,pid,age,sex,wage,bonus,rent
7,1,30,F,24000,1200,6000
8,1,80,M,-9,,0
7,2,41,male,,600,6000
7,3,41,f,120,0,6000
"""


@pytest.fixture
def mapped(file, read):
    def columns(rules, names, data=PERSONS, **options):
        return read(file(data), names.split(), map=file(rules, "map.yaml"), **options)

    return columns


@pytest.fixture
def refused(file, refusal):
    return lambda rules, names, data=PERSONS: refusal(file(data), names.split(), map=file(rules, "map.yaml"))


def test_rename_recode_sum_and_scale(mapped):
    rules = """
    money_factor: 2
    columns:
      idhh: HID
      dag: {from: age, max: 75}
      dgn: {from: sex, recode: {f: 0, m: 1, Male: 1}}
      yem: {from: wage + bonus, per: year, missing: -9, blank: 0}
      dct: 5
      born: 2003 - age - 1
    """
    assert mapped(rules, "idhh dag dgn yem dct born rent") == {
        "idhh": [7, 8, 7, 7],
        "dag": [30, 75, 41, 41],
        "dgn": [0, 1, 1, 0],
        "yem": [4200, 0, 100, 20],
        "dct": [5] * 4,
        "born": [1972, 1922, 1961, 1961],
        "rent": [6000, 0, 6000, 6000],
    }


@pytest.mark.parametrize(("per", "monthly"), [("year", 10), ("quarter", 40), ("month", 120), ("week", 520)])
def test_periods(per, monthly, mapped):
    assert mapped(f"columns: {{yem: {{per: {per}}}}}", "yem", "idhh,yem\n1,120\n") == {"yem": [monthly]}


@pytest.mark.parametrize(
    ("to", "rents"), [("oldest", [0, 0, 500, 0]), ("first", [500, 0, 0, 0]), ("all", [500 / 3, 0, 500 / 3, 500 / 3])]
)
def test_household_money_is_counted_once_across_batches(to, rents, file, read, monkeypatch):
    monkeypatch.setattr(columnar, "BATCH_ROWS", 3)
    rules = file(f"columns: {{idhh: hid, dag: age, ypr: {{from: rent, per: year, to: {to}}}}}", "map.yaml")
    assert read(pd.read_csv(file(PERSONS)), ["ypr"], map=rules) == {"ypr": rents}


def test_money_that_differs_within_a_household_is_not_the_households(refused):
    message = refused("columns: {idhh: hid, ypr: {from: bonus, blank: 0, to: first}}", "ypr")
    assert "bonus is not one amount for the household: it differs between the members of 1 (idhh 7)" in message


def test_a_blank_stays_an_error_until_it_is_given_a_meaning(mapped, refused):
    rules = "columns: {idperson: pid, yem: {from: wage, min: 0}}"
    assert "data.txt:4: Column yem (from wage) is blank or missing in 1 row (line 4): idperson 2." in refused(
        rules, "yem"
    )
    assert mapped(rules, "yem", blank="yem=5") == {"yem": [24000, 0, 5, 120]}


def test_text_never_becomes_a_blank(refused):
    assert "Column sex is not a number, such as 'F'" in refused("columns: {yem: {from: sex, blank: 0}}", "yem")
    assert "Column sex is not a number" in refused("columns: {dgn: 1}", "sex")
    assert "no columns and no join" in refused("", "sex")


def test_recode_covers_every_value_or_says_what_the_others_are(mapped, refused):
    assert "sex has values that the recode of dgn lacks: M, male." in refused(
        "columns: {dgn: {from: sex, recode: {f: 0}}}", "dgn"
    )
    assert mapped("columns: {dgn: {from: sex, recode: {f: 0}, other: 1}}", "dgn") == {"dgn": [0, 1, 1, 0]}
    data = "idhh,mum\n1,-2\n1,999999999999999999\n"
    rules = "columns: {idmother: {from: mum, recode: {-2: 0}, other: keep}}"
    assert mapped(rules, "idmother", data) == {"idmother": [0, 999999999999999999]}


def test_recode_knows_a_files_value_labels(file, read):
    pyreadstat.write_sav(pd.DataFrame({"sex": [1, 2]}), "s.sav", variable_value_labels={"sex": {1: "Man", 2: "Woman"}})
    assert read("s.sav", ["dgn"], map=file("columns: {dgn: {from: sex, recode: {man: 1, woman: 0}}}", "m.yaml")) == {
        "dgn": [1, 0]
    }


def test_text_ids_are_renumbered_with_their_links(mapped, refused):
    data = "home,who,mum,dag\nB,B-kid,B-mum,3\nA,A-1,,50\nB,B-mum,gone,30\n"
    rules = "columns:\n  idhh: {from: home, renumber: yes}\n  idperson: {from: who, renumber: yes}\n  idmother: "
    found = mapped(rules + "{from: mum, renumber: yes}", "idhh idperson idmother", data)
    assert found == {"idhh": [1, 2, 1], "idperson": [1, 2, 3], "idmother": [3, 0, 4]}
    assert "must all be renumbered" in refused(rules + "mum", "idhh", data)


JOIN = "join: {file: homes.csv, on: hid = home}\ncolumns: {idhh: hid, idperson: pid, dwt: weight}"


def test_a_household_file_is_joined_by_key_whatever_its_order_and_form(file, mapped):
    file("home;weight\n9;1\n008;2,5\n7;3,5\n", "homes.csv")
    assert mapped(JOIN, "dwt") == {"dwt": [3.5, 2.5, 3.5, 3.5]}


def test_a_join_reports_persons_without_a_row_and_refuses_repeated_keys(file, mapped, refused, read):
    file("home,weight\n7,3\n", "homes.csv")
    assert "Column dwt (from weight) is blank or missing in 1 row (line 3)" in refused(JOIN, "dwt")
    mapped(JOIN, "dwt", blank=0)
    assert (
        "homes.csv: It has no row for 1 of the persons, so its columns are blank for them (first hid: 8)."
        in read.warnings
    )
    file("home,weight\n7,3\n8,1\n7,4\n", "homes.csv")
    assert "homes.csv has several rows with the same home: 7." in refused(JOIN, "dwt")


def test_the_four_files_of_eu_silc(file, mapped, read):
    file("PB030,PB190,PL031,PY010G,PY010N\n101,2,1,24000,18000\n102,4,3,,\n", "p.csv")
    file("HB030,HY090G\n1,1200\n", "h.csv")
    file("DB030,DB090\n1,250.5\n", "d.csv")
    register = "RB030,RX030,RX020,RB090,RB220,RB230,RB240\n101,1,30,1,,,102\n102,1,33,2,,,101\n103,1,-1,2,101,102,\n"
    rules = """
    extends: eu-silc
    join:
      - {file: p.csv, on: rb030 = pb030}
      - {file: h.csv, on: rx030 = hb030}
      - {file: d.csv, on: rx030 = db030}
    """
    assert mapped(rules, "idhh idperson idpartner idmother idfather dwt dag dgn dms les yem yiy", register) == {
        "idhh": [1, 1, 1],
        "idperson": [101, 102, 103],
        "idpartner": [102, 101, 0],
        "idmother": [0, 0, 102],
        "idfather": [0, 0, 101],
        "dwt": [250.5] * 3,
        "dag": [30, 33, 0],
        "dgn": [1, 0, 0],
        "dms": [2, 5, 1],
        "les": [3, 2, 0],
        "yem": [2000, 0, 0],
        "yiy": [0, 100, 0],
    }
    assert not any("net amounts" in warning or "no family links" in warning for warning in read.warnings)


def test_net_incomes_absent_links_and_an_empty_column_are_pointed_out(file, read):
    read(file("db030,rb030,py010n,py050g\n1,101,1200,\n"), ["yem", "yse"], map="eu-silc")
    said = "\n".join(read.warnings)
    assert all(
        words in said
        for words in ("py010n: these are EU-SILC's net amounts", "no family links", "py050g is blank in every row")
    )


@pytest.mark.parametrize(
    ("rules", "said"),
    [
        ("colums: {}", "map.yaml:1: colums is not a key of a mapping file. Did you mean columns?"),
        (
            "columns:\n  idhh: hid\n  yem: wages",
            "map.yaml:3: yem is made from wages, which the data lack. Did you mean wage?",
        ),
        ("columns: {yem: wage / 12}", "use `times` or `per`"),
        ("columns: {yem: 'wage; DROP TABLE x'}", "which the data lack"),
        ("columns: {yem: [wage, bonus]}", "`a + b` for a sum"),
        ("columns: {yem: {from: wage, per: annum}}", "must be one of: year"),
        ("columns: {yem: wage, YEM: bonus}", "given twice"),
        ("columns: {idhh: {from: hid, per: year}}", "idhh is an id"),
        ("columns: {idhh: hid + 0.5}", "idhh is an id"),
        ("columns: {yem: {from: rent, to: oldest}, idhh: hid}", "without dag"),
        ("columns: {yem: {from: wage + bonus, recode: {1: 2}}}", "take one column"),
        ("extends: map.yaml", "map.yaml -> map.yaml"),
        ("extends: eusilc", "Did you mean eu-silc?"),
        ("join: {file: data.txt, on: hd}", "no column hd to join on. Did you mean hid?"),
        ("join: {file: none.csv, on: hid}", "none.csv: There is no such file"),
    ],
)
def test_a_mistake_in_a_mapping_is_placed_and_explained(rules, said, refused):
    assert said in refused(rules, "yem")


def caveats(data, **options):
    opened = open_microdata(data, blank=0, **options)
    list(opened.batches(opened.columns))
    return "\n".join(problem.message for problem in opened.warnings if problem.caveat)


def test_net_amounts_fill_in_for_blank_gross_ones_with_a_caveat(file, read):
    data = file("rx030,rb030,rb240,py010g,py010n\n1,101,,,12000\n2,201,,36000,24000\n3,301,,,\n")
    assert read(data, ["yem"], map="eu-silc") == {"yem": [1000, 3000, 0]}
    assert any("py010g is blank in 1 row in which py010n has a value" in warning for warning in read.warnings)
    assert "py010n: these are EU-SILC's net amounts" in "".join(read.warnings)


def test_a_gross_amount_that_was_not_collected_is_a_caveat(file, read):
    read(file("rx030,rb030,py010g,py010g_f\n1,101,,-5\n2,201,0,0\n"), ["yem"], map="eu-silc")
    assert any("py010g is not known in 1 row (line 2): rx030 1." in warning for warning in read.warnings)


def test_an_alternative_fills_blanks_only_on_request(file, read):
    data, rules = file("idhh,a,b\n1,,5\n2,1,9\n"), "columns: {yem: {from: a or b, blank: 0}}"
    assert read(data, ["yem"], map=file(rules, "map.yaml")) == {"yem": [0, 1]}
    assert "a is blank in 1 row in which b has a value, and yem ignores that." in caveats(data, map="map.yaml")
    assert read(data, ["yem"], map=file(f"{rules}\nfill_blanks: yes", "map.yaml")) == {"yem": [5, 1]}


def test_eu_silc_puts_children_at_school_and_takes_the_status_from_the_column_that_has_it(file, read):
    data = file("rx030,rb030,rx020,pl031,pl030\n1,1,5,,\n1,2,6,,\n1,3,15,,\n1,4,40,,\n1,5,40,,5\n1,6,40,5,5\n")
    assert read(data, ["les"], map="eu-silc") == {"les": [0, 6, 6, 9, 4, 5]}


def test_a_missing_code_is_seen_before_the_rule_scales_it(file):
    data = file("idhh,idmother,pay\n1,0,1200\n1,0,99999999\n1,0,99999998\n")
    rule = "columns: {yem: {from: pay, per: year, blank: 0, missing: %s}}"
    assert "pay holds 99999999, which looks like a code" in caveats(data, map=file(rule % "[]", "map.yaml"))
    assert "pay holds 99999998" in caveats(data, map=file(rule % "99999999", "map.yaml"))
    assert caveats(data, map=file(rule % "[99999999, 99999998]", "map.yaml")) == ""


@pytest.mark.parametrize("period", ["w", "y", "d"])
def test_a_mappings_period_agrees_with_the_languages_to_the_last_bit(period, mapped, read):
    amounts = [123, 10000, 0.1]
    found = mapped(f"columns: {{yem: {{per: {period}}}}}", "yem", "idhh,idmother,yem\n1,0,123\n1,0,10000\n1,0,0.1\n")
    assert found["yem"] == [parse_amount(f"{amount}#{period}").monthly for amount in amounts]
    assert read.warnings == []


def test_a_week_of_52_a_year_is_pointed_out_unless_it_is_spelled_out(mapped, read):
    data = "idhh,idmother,yem\n1,0,120\n"
    mapped("columns: {yem: {per: week}}", "yem", data)
    assert "Write `per: w` to agree with #w" in read.warnings[0]
    assert (mapped("columns: {yem: {per: 52}}", "yem", data), read.warnings) == ({"yem": [520]}, [])


def test_labels_follow_a_column_through_its_rule(file):
    frame = pd.DataFrame({"region": [1, 2], "town": ["Linz", "Graz"]})
    pyreadstat.write_sav(frame, "s.sav", variable_value_labels={"region": {1: "North", 2: "South"}})
    rules = """
    columns:
      drgn1: region
      drgn2: {from: region, recode: {1: 20, 2: 10}, labels: {10: Deep south}}
      drgur: {from: town, recode: {Linz: 1, Graz: 2}}
      yem: {from: region, per: year}
    """
    assert open_microdata("s.sav", map=file(rules, "map.yaml")).table.value_labels == {
        "region": {1: "North", 2: "South"},
        "drgn1": {1: "North", 2: "South"},
        "drgn2": {20: "North", 10: "Deep south"},
        "drgur": {1: "Linz", 2: "Graz"},
    }


def test_a_column_of_text_passes_through_as_it_is_written(file):
    data = open_microdata(file("home,code,town\n1,007,Linz\n2,1.50,\n"), map=file("columns: {idhh: home}", "map.yaml"))
    assert next(data.texts(["code", "town"])).to_pydict() == {"code": ["007", "1.50"], "town": ["Linz", ""]}
