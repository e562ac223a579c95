# Form 8995-A: the deduction for qualified business income. All of a return's businesses are taken as one.
- policy: business_income_deduction
  description: The deduction for qualified business income (QBI), and taxable income
  functions:
    - DefConst:
        $qbi_rate: {value: 20%, description: Deductible share of qualified business income, source: §199A(a)}
        $qbi_threshold:
          description: Taxable income above which the business income deduction is limited
          source: §199A(e)(2)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {joint: 340100, surviving_spouse: 340100, other: 170050}
            2023: {joint: 364200, other: 182100}
            2024: {joint: 383900, other: 191950}
            2025: {joint: 394600, other: 197300}
            2026: {joint: 403500, separate: 201775, other: 201750}
        # Departure: the law gives a surviving spouse the narrower range, and in 2022 the lower threshold.
        $qbi_phasein_range:
          description: Range of income over which the limits on the business income deduction come in
          unit: USD
          source: §199A(b)(3)(B), (d)(3)
          by: filing_status
          value:
            2022: {joint: 100000, surviving_spouse: 100000, other: 50000}
            2026: {joint: 150000, surviving_spouse: 150000, other: 75000}
        $qbi_wage_share: {value: 50%, description: Limit as a share of wages paid, source: §199A(b)(2)(B)(i)}
        $qbi_other_wage_share: {value: 25%, description: Share of wages in the other limit, source: §199A(b)(2)(B)(ii)}
        $qbi_property_share: {value: 2.5%, description: Share of property in the other limit, source: §199A(b)(2)(B)(ii)}
        $qbi_minimum_deduction:
          description: Least business income deduction
          source: §199A(i)
          index: $f_prices
          lag: 1
          value: {2022: 0, 2026: 400}
        $qbi_minimum_income:
          description: Business income that earns the least deduction
          source: §199A(i)
          index: $f_prices
          lag: 1
          value: {2022: 0, 2026: 1000}

    - Worksheet:
        description: Form 8995-A
        tax_unit: tu_return
        qbi_receipts: yse + farm_profit + partnership_income + farm_rent
        qbi: max(0, qbi_receipts - se_tax_deduction - self_employed_plans - self_employed_health) # line 2
        qbi_tentative: $qbi_rate * qbi # line 3
        qbi_wage_limit: # line 10
          max($qbi_wage_share * business_w2_wages,
              $qbi_other_wage_share * business_w2_wages + $qbi_property_share * business_property)
        qbi_phasein: min(1, max(0, income_after_deductions - $qbi_threshold) / $qbi_phasein_range) # line 24
        qbi_reduction: qbi_phasein * max(0, qbi_tentative - qbi_wage_limit) # line 25
        qbi_applicable_share: if(is_service_business, 1 - qbi_phasein, 1) # the form's Schedule A
        qbi_component: qbi_applicable_share * (qbi_tentative - qbi_reduction) # line 16

        # Departure: the net capital gain of line 34 leaves out capital gain distributions.
        qbi_income_limit: # line 36
          $qbi_rate * max(0, income_after_deductions - net_long_term_gain - qualified_dividends)
        qbi_minimum: if(qbi >= $qbi_minimum_income, $qbi_minimum_deduction, 0)
        qbi_deduction: max(min(qbi_component, qbi_income_limit), qbi_minimum) # line 39

        taxable_income: max(0, income_after_deductions - qbi_deduction) # Form 1040, line 15
