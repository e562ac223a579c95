# Form 8863: the American opportunity and lifetime learning credits.
# Departure: those who file separately may claim them.
- policy: education_credits
  description: The American opportunity credit and the lifetime learning credit
  functions:
    - DefConst:
        $education_phaseout_end:
          description: AGI at which the education credits end
          unit: USD
          source: §25A(d)
          by: filing_status
          value: {joint: 180000, other: 90000}
        $education_phaseout_range:
          description: Range of AGI over which the education credits fall
          unit: USD
          source: §25A(d)
          by: filing_status
          value: {joint: 20000, other: 10000}
        $aotc_refundable_share: {value: 40%, description: Refundable share of the opportunity credit, source: §25A(i)}
        $learning_credit_rate: {value: 20%, description: Rate of the lifetime learning credit, source: §25A(c)(1)}
        $learning_expense_limit: {value: 10000, unit: USD, description: Most lifetime learning expenses, source: §25A(c)(1)}

    - Worksheet:
        description: Form 8863
        tax_unit: tu_return
        education_share: # lines 6 and 17
          min(1, round(max(0, $education_phaseout_end - agi) / $education_phaseout_range, 3))
        aotc: education_share * tentative_aotc # line 7
        refundable_aotc: $aotc_refundable_share * aotc # line 8
        learning_credit: education_share * $learning_credit_rate * min(learning_expenses, $learning_expense_limit) # line 18
        education_credits: # line 19
          min(aotc - refundable_aotc + learning_credit, tax_after_foreign_credit - care_credit - elderly_credit)
