# Schedule A: itemised deductions. Casualty losses and miscellaneous deductions are not allowed (§165(h)(5), §67).
- policy: itemised_deductions
  description: Medical expenses, state and local taxes, interest and gifts
  functions:
    - DefConst:
        $medical_floor: {value: 7.5%, description: Share of AGI that medical expenses must exceed, source: §213(a)}

        $salt_cap:
          description: Cap on the deduction for state and local taxes
          unit: USD
          source: §164(b)(6), (7)
          by: filing_status
          value:
            2022: {separate: 5000, other: 10000}
            2025: {separate: 20000, other: 40000}
            2026: {separate: 20200, other: 40400}
            2027: {separate: 20402, other: 40804}
            2028: {separate: 20606, other: 41212}
            2029: {separate: 20812, other: 41624}
            2030: {separate: 5000, other: 10000}
        # Departure: this threshold follows prices. The law raises it by 1% a year.
        $salt_phaseout_start:
          description: AGI above which the cap on state and local taxes falls
          source: §164(b)(7)(B)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: 0
            2025: {separate: 250000, other: 500000}
        $salt_phaseout_rate:
          description: Rate at which the cap on state and local taxes falls
          source: §164(b)(7)(B)
          value: {2022: 0%, 2025: 30%, 2030: 0%}
        $salt_cap_minimum:
          description: What the cap on state and local taxes falls to
          unit: USD
          source: §164(b)(7)(B)
          by: filing_status
          value: {separate: 5000, other: 10000}

        $charity_floor:
          description: Share of AGI that gifts must exceed
          source: §170(b)(1)(I)
          value: {2022: 0%, 2026: 0.5%}
        $charity_limit: {value: 60%, description: Limit on gifts as a share of AGI, source: §170(b)(1)(G)}
        $noncash_charity_limit: {value: 30%, description: Limit on gifts in kind as a share of AGI, source: §170(b)(1)(C)}

    - Worksheet:
        description: Schedule A
        tax_unit: tu_return
        medical_deduction: max(0, medical_expenses - $medical_floor * positive_agi) # line 4

        salt_phaseout: $salt_phaseout_rate * max(0, agi - $salt_phaseout_start)
        salt_limit: max($salt_cap - salt_phaseout, min($salt_cap, $salt_cap_minimum))
        salt_deduction: min(state_income_tax + real_estate_tax, salt_limit) # line 5e

        gifts: cash_gifts + noncash_gifts
        gifts_over_floor: max(0, gifts - $charity_floor * positive_agi)
        noncash_over_floor: if(gifts > 0, gifts_over_floor * noncash_gifts / gifts, 0)
        noncash_disallowed: max(0, noncash_over_floor - $noncash_charity_limit * positive_agi)
        charity_deduction: min(gifts_over_floor - noncash_disallowed, $charity_limit * positive_agi) # line 14

        itemised_before_limit: medical_deduction + salt_deduction + interest_paid + charity_deduction # line 17

    - DefConst:
        $itemised_reduction_rate:
          description: Reduction of itemised deductions in the top bracket
          source: §68(a)
          value: {2022: 0, 2026: 2 / 37}

    - Worksheet:
        description: Overall limit on itemised deductions
        tax_unit: tu_return
        # Departure: the law takes 2/37 of the lesser of the deductions and the income in the top bracket.
        itemised_reduction: $itemised_reduction_rate * max(0, agi - $bracket_6_top)
        itemised_deductions: max(0, itemised_before_limit - itemised_reduction)
