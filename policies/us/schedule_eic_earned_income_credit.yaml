# Form 1040, line 27, and Schedule EIC: the earned income credit, by its formula and not by the table's steps of $50.
# Departure: all who file separately may claim it, and not only those who have a child and live apart.
- policy: earned_income_credit
  description: The earned income credit
  functions:
    - DefConst:
        $eic_rate:
          description: Rate at which the earned income credit rises
          source: §32(b)(1)
          by: eic_children
          value: {none: 7.65%, one: 34%, two: 40%, three: 45%}
        $eic_maximum:
          description: Largest earned income credit
          source: §32(b)(2)(A), (j)
          by: eic_children
          index: $f_prices
          lag: 1
          value:
            2022: {none: 560, one: 3733, two: 6164, three: 6935}
            2023: {none: 600, one: 3995, two: 6604, three: 7430}
            2024: {none: 632, one: 4213, two: 6960, three: 7830}
            2025: {none: 649, one: 4328, two: 7152, three: 8046}
            2026: {none: 664, one: 4427, two: 7316, three: 8231}
        $eic_phaseout_rate:
          description: Rate at which the earned income credit falls
          source: §32(b)(1)
          by: eic_children
          value: {none: 7.65%, one: 15.98%, two: 21.06%, three: 21.06%}
        $eic_phaseout_start:
          description: Income above which the earned income credit falls
          source: §32(b)(2)(A), (j)
          by: eic_children
          index: $f_prices
          lag: 1
          value:
            2022: {none: 9160, other: 20130}
            2023: {none: 9800, other: 21560}
            2024: {none: 10330, other: 22720}
            2025: {none: 10620, other: 23350}
            2026: {none: 10860, other: 23890}
        $eic_joint_addition:
          description: How much later the earned income credit falls on a joint return
          source: §32(b)(2)(B), (j)
          by: eic_children
          index: $f_prices
          lag: 1
          value:
            2022: 6130
            2023: {none: 6570, other: 6560}
            2024: 6920
            2025: {none: 7110, other: 7120}
            2026: {none: 7280, other: 7270}
        $eic_investment_limit:
          description: Most investment income with which the earned income credit is allowed
          source: §32(i)
          index: $f_prices
          lag: 1
          value: {2022: 10300, 2023: 11000, 2024: 11600, 2025: 11950, 2026: 12200}
        $eic_minimum_age: {value: 25, description: Lowest age for the credit without a child, source: §32(c)(1)(A)}
        $eic_maximum_age: {value: 64, description: Highest age for the credit without a child, source: §32(c)(1)(A)}

    - Worksheet:
        description: Who may claim the earned income credit
        tax_unit: tu_return
        # Departure: capital gain distributions are left out.
        eic_investment_income:
          taxable_interest + exempt_interest + ordinary_dividends + max(0, capital_gain)
          + max(0, schedule_e_income - partnership_income)
        eic_meets_age_test: eic_children > 0 | nAdultsInTu#of_age > 0 | nAdultsInTu#age_unknown > 0
        eic_is_allowed: eic_meets_age_test & !claimed_as_dependant & eic_investment_income <= $eic_investment_limit
        footnotes:
          of_age: {agemin: $eic_minimum_age, agemax: $eic_maximum_age}
          age_unknown: {agemax: 0}

    - Worksheet:
        description: The earned income credit
        tax_unit: tu_return
        eic_phasein: min($eic_rate * earned_income, $eic_maximum)
        eic_threshold: $eic_phaseout_start + if(filing_status = joint, $eic_joint_addition, 0)
        eic_phaseout: $eic_phaseout_rate * max(0, max(agi, earned_income) - eic_threshold)
        earned_income_credit: if(eic_is_allowed, min(eic_phasein, max(0, $eic_maximum - eic_phaseout)), 0)
