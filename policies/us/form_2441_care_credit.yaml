# Form 2441: the credit for child and dependant care expenses.
# Departure: those who file separately may claim it.
- policy: care_credit
  description: The credit for child and dependant care expenses
  functions:
    - DefConst:
        $care_expense_limit:
          description: Most care expenses for each of two persons
          unit: USD
          source: §21(c)
          value: 3000
        $care_top_rate: {value: {2022: 35%, 2026: 50%}, description: Highest rate of the care credit, source: §21(a)(2)}
        $care_middle_rate: {value: {2022: 20%, 2026: 35%}, description: Middle rate of the care credit, source: §21(a)(2)}
        $care_lowest_rate: {value: 20%, description: Lowest rate of the care credit, source: §21(a)(2)}
        $care_first_phaseout_start:
          description: AGI above which the care credit falls from its highest rate
          unit: USD
          source: §21(a)(2)
          value: 15000
        $care_second_phaseout_start:
          description: AGI above which the care credit falls from its middle rate
          unit: USD
          source: §21(a)(2)(B)
          by: filing_status
          value: {joint: 150000, other: 75000}

    - Worksheet:
        description: Form 2441, part II
        tax_unit: tu_return
        care_expenses_allowed: min(care_expenses, care_persons * $care_expense_limit) # line 3
        spouse_earned_income: GetPartnerIncome#earned # line 5
        filer_earned_income: own_earned_income - spouse_earned_income # line 4
        lower_earned_income: if(filing_status = joint, min(filer_earned_income, spouse_earned_income), filer_earned_income)
        care_base: max(0, min(care_expenses_allowed, lower_earned_income)) # line 6

        # The rate falls by a point for each $2,000 or part of it; in the second fall, $4,000 on a joint return.
        care_first_fall: 1% * started_steps(max(0, agi - $care_first_phaseout_start), 2000)
        care_second_fall: 1% * started_steps(max(0, agi - $care_second_phaseout_start), 2000 * filers)
        care_rate: # line 8
          max($care_lowest_rate, max($care_middle_rate, $care_top_rate - care_first_fall) - care_second_fall)

        tax_after_foreign_credit: max(0, tax_before_credits - foreign_tax_credit) # line 10
        care_credit: min(care_rate * care_base, tax_after_foreign_credit) # line 11
        footnotes:
          earned: {income: own_earned_income}
