# Form 1040, line 16: the Tax Rate Schedules, and the Schedule D Tax Worksheet for dividends and long-term gains.
# The schedules are used at all incomes, in place of the Tax Table's steps of $50.
- policy: regular_tax
  description: Tax at the ordinary rates, and at the lower rates for qualified dividends and long-term gains
  functions:
    - DefConst:
        $gains_rate_1: {value: 0%, description: First rate on dividends and gains, source: §1(h)(1)(B)}
        $gains_rate_2: {value: 15%, description: Second rate on dividends and gains, source: §1(h)(1)(C)}
        $gains_top_rate: {value: 20%, description: Top rate on dividends and gains, source: §1(h)(1)(D)}
        $section_1250_rate: {value: 25%, description: Rate on unrecaptured section 1250 gain, source: §1(h)(1)(E)}
        $collectibles_rate: {value: 28%, description: Rate on gains from collectibles, source: §1(h)(1)(F)}
        $gains_bracket_1_top:
          description: Taxable income up to which dividends and gains bear the first rate
          source: §1(j)(5)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {single: 41675, joint: 83350, separate: 41675, head_of_household: 55800, surviving_spouse: 83350}
            2023: {single: 44625, joint: 89250, separate: 44625, head_of_household: 59750, surviving_spouse: 89250}
            2024: {single: 47025, joint: 94050, separate: 47025, head_of_household: 63000, surviving_spouse: 94050}
            2025: {single: 48350, joint: 96700, separate: 48350, head_of_household: 64750, surviving_spouse: 96700}
            2026: {single: 49450, joint: 98900, separate: 49450, head_of_household: 66200, surviving_spouse: 98900}
        $gains_bracket_2_top:
          description: Taxable income above which dividends and gains bear the top rate
          source: §1(j)(5)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {single: 459750, joint: 517200, separate: 258600, head_of_household: 488500, surviving_spouse: 517200}
            2023: {single: 492300, joint: 553850, separate: 276900, head_of_household: 523050, surviving_spouse: 553850}
            2024: {single: 518900, joint: 583750, separate: 291850, head_of_household: 551350, surviving_spouse: 583750}
            2025: {single: 533400, joint: 600050, separate: 300000, head_of_household: 566700, surviving_spouse: 600050}
            2026: {single: 545500, joint: 613700, separate: 306850, head_of_household: 579600, surviving_spouse: 613700}

    - SchedCalc:
        description: Tax Rate Schedules, on all taxable income
        base: taxable_income
        groups: &rate_schedule
          - {band_rate: $rate_1, band_uplim: $bracket_1_top}
          - {band_rate: $rate_2, band_uplim: $bracket_2_top}
          - {band_rate: $rate_3, band_uplim: $bracket_3_top}
          - {band_rate: $rate_4, band_uplim: $bracket_4_top}
          - {band_rate: $rate_5, band_uplim: $bracket_5_top}
          - {band_rate: $rate_6, band_uplim: $bracket_6_top}
          - {band_rate: $top_rate}
        output_var: schedule_tax_s
        tax_unit: tu_return

    - Worksheet:
        description: Schedule D Tax Worksheet, which income bears which rate
        tax_unit: tu_return
        preferred_dividends: max(0, qualified_dividends - elected_investment_income) # line 6
        preferred_gain: net_long_term_gain + gain_distributions # line 9
        preferred_income: preferred_dividends + preferred_gain # line 10
        lowest_rates_income: preferred_income - min(preferred_gain, section_1250_gain + collectibles_gain) # line 13
        other_income: max(0, taxable_income - lowest_rates_income) # line 14
        # Departure: the worksheet also counts as ordinary the 25% and 28% gains that fall in the brackets up to 24%.
        ordinary_income: max(min(other_income, $gains_bracket_1_top), taxable_income - preferred_income) # line 21

        at_gains_rate_1: max(0, min(taxable_income, $gains_bracket_1_top) - other_income) # line 22
        above_gains_rate_1: min(taxable_income, lowest_rates_income) - at_gains_rate_1 # line 25
        room_at_gains_rate_2: # line 29
          max(0, min(taxable_income, $gains_bracket_2_top) - ordinary_income - at_gains_rate_1)
        at_gains_rate_2: min(above_gains_rate_1, room_at_gains_rate_2) # line 30
        at_gains_top_rate: above_gains_rate_1 - at_gains_rate_2 # line 33
        gain_taxed_as_ordinary: max(0, preferred_income + ordinary_income - taxable_income) # line 38
        at_section_1250_rate: max(0, min(preferred_gain, section_1250_gain) - gain_taxed_as_ordinary) # line 39
        at_collectibles_rate: # line 42
          taxable_income - ordinary_income - at_gains_rate_1 - above_gains_rate_1 - at_section_1250_rate

    - SchedCalc:
        description: Tax Rate Schedules, on the ordinary income alone
        base: ordinary_income
        groups: *rate_schedule
        output_var: ordinary_income_tax_s
        tax_unit: tu_return

    - Worksheet:
        description: Schedule D Tax Worksheet, the tax
        tax_unit: tu_return
        preferred_income_tax:
          $gains_rate_1 * at_gains_rate_1 + $gains_rate_2 * at_gains_rate_2 + $gains_top_rate * at_gains_top_rate
          + $section_1250_rate * at_section_1250_rate + $collectibles_rate * at_collectibles_rate
        regular_tax: min(ordinary_income_tax_s + preferred_income_tax, schedule_tax_s) # line 47
