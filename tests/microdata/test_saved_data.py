"""`--save` keeps all of the data, and what is doubtful about them."""

import pandas as pd
import pytest

import tbsql

SILC = """rx030,rb030,db090,rx020,rb240,py010n,hours,town,key
1,101,10,40,,12000,38,Linz,123456789012345678
2,201,10,50,,0,,Graz,5
"""


@pytest.mark.parametrize("suffix", ["csv", "parquet", "dta"])
def test_reweighted_data_keep_their_blanks_their_text_and_their_caveat(suffix, file, caplog):
    targets = file("targets:\n  - {name: persons, total: 60}\n", "targets.yaml")
    tbsql.reweight("teach_2024", file(SILC), map="eu-silc", targets=targets, save=f"new.{suffix}", db=None)
    saved = getattr(pd, f"read_{suffix.replace('dta', 'stata')}")(f"new.{suffix}")
    assert saved["dwt"].tolist() == pytest.approx([30, 30])
    assert saved["hours"].fillna(-1).tolist() == [38, -1]
    assert saved["town"].tolist() == ["Linz", "Graz"]
    assert "key" not in saved and "The column key cannot be read exactly" in caplog.text
    again = tbsql.run("teach_2024", f"new.{suffix}", db=None)
    assert any(problem.caveat and "are taxed again, so" in problem.message for problem in again.problems)


def test_incomes_that_have_been_made_gross_are_no_longer_called_net(file):
    rules = file("extends: eu-silc\ncolumns: {yem_net: {from: py010n, per: year}}", "map.yaml")
    net = "yem - tscee_s - tin_s"
    tbsql.gross("teach_2024", file(SILC), map=rules, solve="yem", net=net, observed="yem_net", save="new.csv", db=None)
    caveats = [problem.message for problem in tbsql.run("teach_2024", "new.csv", db=None).problems if problem.caveat]
    assert caveats == ["The survey's amounts are net. Gross ones were found for yem; others are taxed again."]
