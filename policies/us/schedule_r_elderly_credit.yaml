# Schedule R: the credit for the elderly. The data do not show who has retired on disability.
- policy: elderly_credit
  description: The credit for the elderly
  functions:
    - DefConst:
        $elderly_credit_rate: {value: 15%, description: Rate of the credit for the elderly, source: §22(a)}
        $elderly_initial_amount:
          description: Initial amount of the credit for the elderly
          unit: USD
          source: §22(c)(2)
          by: filing_status
          value: {separate: 3750, other: 5000}
        $elderly_couple_amount:
          description: Initial amount if both spouses are 65
          unit: USD
          source: §22(c)(2)
          value: 7500
        $elderly_phaseout_start:
          description: AGI above which the credit for the elderly falls
          unit: USD
          source: §22(d)
          by: filing_status
          value: {joint: 10000, separate: 5000, other: 7500}

    - Worksheet:
        description: Schedule R, part III
        tax_unit: tu_return
        elderly_amount: if(aged_filers = 2, $elderly_couple_amount, aged_filers * $elderly_initial_amount) # line 10
        # Departure: all untaxed pensions count, and not only those that the law excludes from income.
        untaxed_pensions: social_security - taxable_social_security + pensions - taxable_pensions # line 13c
        elderly_phaseout: max(0, agi - $elderly_phaseout_start) / 2 # line 17
        elderly_base: max(0, elderly_amount - untaxed_pensions - elderly_phaseout) # line 19
        elderly_credit: min($elderly_credit_rate * elderly_base, tax_after_foreign_credit - care_credit) # line 22
