# Schedule 8812: credits for qualifying children and other dependants.
- policy: child_tax_credit
  description: The child tax credit, its refundable part, and the credit for other dependants
  functions:
    - DefConst:
        $ctc_amount:
          description: Child tax credit for each child
          source: §24(h)(2), (i)
          index: $f_prices
          lag: 1
          value: {2022: 2000, 2023: 2000, 2024: 2000, 2025: 2200, 2026: 2200}
        $other_dependant_credit: {value: 500, unit: USD, description: Credit for each other dependant, source: §24(h)(4)}
        # Departure: the law gives a surviving spouse the lower threshold.
        $ctc_phaseout_start:
          description: AGI above which the child tax credit falls
          unit: USD
          source: §24(h)(3)
          by: filing_status
          value: {joint: 400000, surviving_spouse: 400000, other: 200000}
        $ctc_phaseout_step: {value: 50, description: Fall in the child tax credit per $1000 or part of it, source: §24(b)(1)}

    - Worksheet:
        description: Schedule 8812, part I
        tax_unit: tu_return
        other_dependants: max(0, dependants - ctc_children) # line 6
        ctc_maximum: ctc_children * $ctc_amount + other_dependants * $other_dependant_credit # line 8
        ctc_phaseout: $ctc_phaseout_step * started_steps(max(0, agi - $ctc_phaseout_start), 1000) # line 11
        ctc_allowed: max(0, ctc_maximum - ctc_phaseout) # line 12
        earlier_credits: # Credit Limit Worksheet A
          foreign_tax_credit + care_credit + education_credits + savers_credit + energy_credit + elderly_credit
        nonrefundable_ctc: min(ctc_allowed, max(0, tax_before_credits - earlier_credits)) # line 14

    - DefConst:
        $ctc_refundable_limit:
          description: Most child tax credit that is refunded for each child
          source: §24(h)(5), (i)
          index: $f_prices
          lag: 1
          value: {2022: 1500, 2023: 1600, 2024: 1700, 2025: 1700, 2026: 1700}
        $ctc_refund_rate: {value: 15%, description: Share of earnings that is refunded, source: §24(d)(1)(B)}
        $ctc_refund_threshold:
          description: Earnings above which the credit is refunded
          unit: USD
          source: §24(h)(6)
          value: 2500

    - Worksheet:
        description: Schedule 8812, part II, the additional child tax credit
        tax_unit: tu_return
        ctc_unused: ctc_allowed - nonrefundable_ctc # line 16a
        ctc_refund_limit: min(ctc_unused, ctc_children * min($ctc_refundable_limit, $ctc_amount)) # line 17
        ctc_refund_by_earnings: $ctc_refund_rate * max(0, earned_income - $ctc_refund_threshold) # line 20

        # With three or more children, payroll taxes above the earned income credit may be refunded instead.
        payroll_taxes_paid: tscee_s + se_tax_deduction + unreported_payroll_tax # line 23
        ctc_refund_by_payroll_tax: # line 25
          if(ctc_children >= 3, max(0, payroll_taxes_paid - earned_income_credit - excess_payroll_tax), 0)
        refundable_ctc: min(ctc_refund_limit, max(ctc_refund_by_earnings, ctc_refund_by_payroll_tax)) # line 27
