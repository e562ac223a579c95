# Form 1040, lines 1 to 11, with the Social Security Benefits Worksheet of its instructions.
- policy: adjusted_gross_income
  description: Total income, with the taxable part of Social Security, less adjustments
  functions:
    - DefConst:
        # Departure: those who file separately are taken to have lived apart all year.
        $ss_base_amount:
          description: Income above which Social Security benefits are taxed
          unit: USD
          source: §86(c)(1)
          by: filing_status
          value: {joint: 32000, other: 25000}
        $ss_adjusted_base_amount:
          description: Income above which the higher share of benefits is taxed
          unit: USD
          source: §86(c)(2)
          by: filing_status
          value: {joint: 44000, other: 34000}
        $ss_lower_share: {value: 50%, description: Lower taxable share of Social Security, source: §86(a)(1)}
        $ss_higher_share: {value: 85%, description: Higher taxable share of Social Security, source: §86(a)(2)}

    - Worksheet:
        description: Social Security Benefits Worksheet
        tax_unit: tu_return
        income_before_benefits: # line 3
          wages + taxable_interest + ordinary_dividends + ira_distributions + taxable_pensions
          + capital_gain + gain_distributions + additional_income
        provisional_income: # line 7
          social_security / 2 + income_before_benefits + exempt_interest - (adjustments - student_loan_interest)
        ss_upper_tier: max(0, provisional_income - $ss_adjusted_base_amount) # line 11
        ss_lower_tier: max(0, provisional_income - $ss_base_amount) - ss_upper_tier # line 12
        ss_by_tiers: $ss_lower_share * min(social_security, ss_lower_tier) + $ss_higher_share * ss_upper_tier # line 16
        taxable_social_security: min(ss_by_tiers, $ss_higher_share * social_security) # line 18

    - Worksheet:
        description: Form 1040, income
        tax_unit: tu_return
        total_income: income_before_benefits + taxable_social_security # line 9
        agi: total_income - adjustments # line 11
        positive_agi: max(0, agi)
