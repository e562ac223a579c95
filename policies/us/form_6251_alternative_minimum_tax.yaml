# Form 6251: alternative minimum tax (AMT).
- policy: alternative_minimum_tax_amounts
  description: The rates and the exemption of the alternative minimum tax
  functions:
    - DefConst:
        $amt_rate: {value: 26%, description: Lower AMT rate, source: §55(b)(1)(A)}
        $amt_top_rate: {value: 28%, description: Higher AMT rate, source: §55(b)(1)(A)}
        $amt_bracket_top:
          description: Income at which the higher AMT rate starts
          source: §55(b)(1)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {separate: 103050, other: 206100}
            2023: {separate: 110350, other: 220700}
            2024: {separate: 116300, other: 232600}
            2025: {separate: 119550, other: 239100}
            2026: {separate: 122250, other: 244500}
        $amt_exemption:
          description: AMT exemption
          source: §55(d)(1), (4)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {single: 75900, joint: 118100, separate: 59050, head_of_household: 75900, surviving_spouse: 118100}
            2023: {single: 81300, joint: 126500, separate: 63250, head_of_household: 81300, surviving_spouse: 126500}
            2024: {single: 85700, joint: 133300, separate: 66650, head_of_household: 85700, surviving_spouse: 133300}
            2025: {single: 88100, joint: 137000, separate: 68500, head_of_household: 88100, surviving_spouse: 137000}
            2026: {single: 90100, joint: 140200, separate: 70100, head_of_household: 90100, surviving_spouse: 140200}
        $amt_phaseout_start:
          description: Income above which the AMT exemption falls
          source: §55(d)(2), (4)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {joint: 1079800, surviving_spouse: 1079800, other: 539900}
            2023: {joint: 1156300, surviving_spouse: 1156300, other: 578150}
            2024: {joint: 1218700, surviving_spouse: 1218700, other: 609350}
            2025: {joint: 1252700, surviving_spouse: 1252700, other: 626350}
            2026: {joint: 1000000, surviving_spouse: 1000000, other: 500000}
        $amt_phaseout_rate:
          description: Rate at which the AMT exemption falls
          source: §55(d)(2), (4)
          value: {2022: 25%, 2026: 50%}
        $amt_separate_limit:
          description: Income above which a separate return has no AMT exemption
          source: §55(d)(2)
          index: $f_prices
          lag: 1
          value: {2022: 776100, 2023: 831150, 2024: 875950, 2025: 900350, 2026: 639200}
        $amt_child_exemption:
          description: A child's AMT exemption on top of earned income
          source: §59(j)
          index: $f_prices
          lag: 1
          value: {2022: 8200, 2023: 8800, 2024: 9250, 2025: 9550, 2026: 9750}

- policy: alternative_minimum_tax
  description: The alternative minimum tax, and the tax before credits
  functions:
    - Worksheet:
        description: Form 6251, parts I and II, income and the exemption
        tax_unit: tu_return
        # The standard deduction and the deduction for seniors are not allowed.
        amt_deductions:
          if(itemises, itemised_deductions, 0) + qbi_deduction + additional_deductions - senior_deduction
        amt_income: agi - amt_deductions + salt_added_back - state_tax_refunds + amt_preferences # line 4

        amt_phased_exemption: max(0, $amt_exemption - $amt_phaseout_rate * max(0, amt_income - $amt_phaseout_start))
        # Departure: above this limit the law also adds to the income of a separate return.
        amt_adult_exemption: if(filing_status = separate & amt_income > $amt_separate_limit, 0, amt_phased_exemption)
        # Departure: the limit on a child's exemption is suspended by §55(d)(4)(A)(iii). An age of 0 is one not known.
        filer_is_child: dag > 0 & nAdultsInTu#from_18 = 0
        amt_exemption: # line 5
          if(filer_is_child, min(amt_adult_exemption, earned_income + $amt_child_exemption), amt_adult_exemption)
        amt_base: max(0, amt_income - amt_exemption) # line 6
        footnotes:
          from_18: {agemin: 18}

    - Worksheet:
        description: Form 6251, part III, the tax with the lower rates for dividends and gains
        tax_unit: tu_return
        amt_preferred: min(amt_base, min(lowest_rates_income + section_1250_gain, preferred_income)) # line 16
        amt_ordinary: amt_base - amt_preferred # line 17
        amt_ordinary_tax: # line 18
          $amt_rate * min(amt_ordinary, $amt_bracket_top) + $amt_top_rate * max(0, amt_ordinary - $amt_bracket_top)
        amt_room_at_rate_1: max(0, $gains_bracket_1_top - other_income) # line 21
        amt_lowest_rates_income: min(amt_base, lowest_rates_income) # line 22
        amt_at_rate_1: min(amt_room_at_rate_1, amt_lowest_rates_income) # line 23
        amt_room_at_rate_2: max(0, $gains_bracket_2_top - amt_room_at_rate_1 - ordinary_income) # line 29
        amt_at_rate_2: min(amt_lowest_rates_income - amt_at_rate_1, amt_room_at_rate_2) # line 30
        amt_at_top_rate: amt_lowest_rates_income - amt_at_rate_1 - amt_at_rate_2 # line 33
        amt_at_section_1250_rate: amt_preferred - amt_lowest_rates_income # line 36
        amt_with_gains_rates: # line 38
          amt_ordinary_tax + $gains_rate_1 * amt_at_rate_1 + $gains_rate_2 * amt_at_rate_2
          + $gains_top_rate * amt_at_top_rate + $section_1250_rate * amt_at_section_1250_rate
        amt_without_gains_rates: # line 39
          $amt_rate * min(amt_base, $amt_bracket_top) + $amt_top_rate * max(0, amt_base - $amt_bracket_top)

    - Worksheet:
        description: Form 6251, part II, the tax
        tax_unit: tu_return
        amt_foreign_credit: if(files_form_6251, amt_foreign_tax_credit, foreign_tax_credit) # line 8
        tentative_minimum_tax: min(amt_with_gains_rates, amt_without_gains_rates) - amt_foreign_credit # line 9
        amt: max(0, tentative_minimum_tax - max(0, regular_tax - foreign_tax_credit)) # line 11
        tax_before_credits: regular_tax + amt # Form 1040, line 18

# Now that the choice between the deductions is made, the form is worked once more, with its line 2a.
- policy: taxes_added_back
  description: State and local taxes do not count against the alternative minimum tax (§56(b)(1)(A))
  functions:
    - ArithOp:
        formula: if(itemises, salt_deduction, 0)
        output_var: salt_added_back
        tax_unit: tu_return
- reference: alternative_minimum_tax
