# Form 1040, line 12: the standard deduction, with the worksheet for dependants.
- policy: standard_deduction
  description: The deduction of those who do not itemise
  functions:
    - DefConst:
        $standard_deduction:
          description: Basic standard deduction
          source: §63(c)(2), (7)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {single: 12950, joint: 25900, separate: 12950, head_of_household: 19400, surviving_spouse: 25900}
            2023: {single: 13850, joint: 27700, separate: 13850, head_of_household: 20800, surviving_spouse: 27700}
            2024: {single: 14600, joint: 29200, separate: 14600, head_of_household: 21900, surviving_spouse: 29200}
            2025: {single: 15750, joint: 31500, separate: 15750, head_of_household: 23625, surviving_spouse: 31500}
            2026: {single: 16100, joint: 32200, separate: 16100, head_of_household: 24150, surviving_spouse: 32200}
        # Departure: the law has 1850 for the unmarried in 2023, and gives a surviving spouse the married amount every year.
        $aged_or_blind_deduction:
          description: Additional standard deduction for being 65 or blind
          source: §63(f)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {joint: 1400, separate: 1400, other: 1750}
            2023: {joint: 1500, separate: 1500, other: 1800}
            2024: {joint: 1550, separate: 1550, other: 1950}
            2025: {single: 2000, head_of_household: 2000, other: 1600}
            2026: {single: 2050, head_of_household: 2050, other: 1650}
        $dependant_deduction_minimum:
          description: Least standard deduction of someone else's dependant
          source: §63(c)(5)(A)
          index: $f_prices
          lag: 1
          value: {2022: 1150, 2023: 1250, 2024: 1300, 2025: 1350, 2026: 1350}
        $dependant_deduction_over_earnings:
          description: What a dependant may deduct on top of earned income
          source: §63(c)(5)(B)
          index: $f_prices
          lag: 1
          value: {2022: 400, 2023: 400, 2024: 450, 2025: 450, 2026: 450}
        $nonitemiser_charity_limit:
          description: Most gifts in cash that may be deducted without itemising
          unit: USD
          source: §170(p)
          by: filing_status
          value:
            2022: 0
            2026: {joint: 2000, other: 1000}

    - BenCalc:
        description: The boxes for age and blindness
        groups:
          - {comp_cond: "!IsDepChild & dag >= 65", comp_perElig: $aged_or_blind_deduction}
          - {comp_cond: "!IsDepChild & is_blind", comp_perElig: $aged_or_blind_deduction}
        output_var: aged_or_blind_deduction_s
        tax_unit: tu_return

    - Worksheet:
        description: Standard deduction
        tax_unit: tu_return
        dependant_limit: max(earned_income + $dependant_deduction_over_earnings, $dependant_deduction_minimum)
        basic_deduction: if(claimed_as_dependant, min($standard_deduction, dependant_limit), $standard_deduction)
        nonitemiser_charity: min(cash_gifts, $nonitemiser_charity_limit)
        must_itemise: filing_status = separate & spouse_itemises # §63(c)(6)(A)
        standard_deduction: if(must_itemise, 0, basic_deduction + aged_or_blind_deduction_s + nonitemiser_charity)
