- policy: output
  description: One row for each person. The amounts of the return are on the filer's row.
  functions:
    - Worksheet:
        description: Lines of the return, under the names that the results give them
        tax_unit: tu_return
        tinagi_s: agi
        tinss_s: taxable_social_security
        tinty_s: taxable_income
        tinam_s: amt
        tinni_s: niit
        tinch_s: nonrefundable_ctc + refundable_ctc
        tinei_s: earned_income_credit

    - DefOutput:
        file: us_std
        var: [
          idhh, idperson, idpartner, idmother, idfather, dwt, dag, drgn1, filing_status, itemises,
          elective_deferrals, qualified_dividends, taxable_pensions]
        defil: ils_dispy
        vargroup: "t*_s"
        ilgroup: ils_*
        tax_unit: tu_person
