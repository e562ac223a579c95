# Schedule 1-A: the deductions of 2025 to 2028, which are allowed with or without itemising.
- policy: additional_deductions
  description: Deductions for tips, overtime, car loan interest and seniors
  functions:
    - DefConst:
        $tips_limit:
          description: Most tips that may be deducted
          unit: USD
          source: §224(b)(1), (h)
          value: {2022: 0, 2025: 25000, 2029: 0}
        $tips_phaseout_start:
          description: AGI above which the deduction for tips falls
          unit: USD
          source: §224(b)(2)
          by: filing_status
          value: {joint: 300000, other: 150000}
        $tips_phaseout_step: {value: 100, description: Fall in the deduction for tips per $1000, source: §224(b)(2)}

    - Worksheet:
        description: Schedule 1-A, part II, tips
        tax_unit: tu_return
        tips_phaseout: $tips_phaseout_step * whole_steps(max(0, agi - $tips_phaseout_start), 1000)
        tips_deduction: if(filing_status = separate, 0, max(0, min(tips, $tips_limit) - tips_phaseout))

    - DefConst:
        $overtime_limit:
          description: Most overtime pay that may be deducted
          unit: USD
          source: §225(b)(1), (g)
          by: filing_status
          value:
            2022: 0
            2025: {joint: 25000, other: 12500}
            2029: 0
        $overtime_phaseout_start:
          description: AGI above which the deduction for overtime falls
          unit: USD
          source: §225(b)(2)
          by: filing_status
          value: {joint: 300000, other: 150000}
        $overtime_phaseout_step: {value: 100, description: Fall in the deduction for overtime per $1000, source: §225(b)(2)}

    - Worksheet:
        description: Schedule 1-A, part III, overtime
        tax_unit: tu_return
        overtime_phaseout: $overtime_phaseout_step * whole_steps(max(0, agi - $overtime_phaseout_start), 1000)
        overtime_deduction:
          if(filing_status = separate, 0, max(0, min(overtime_pay, $overtime_limit) - overtime_phaseout))

    - DefConst:
        $car_loan_limit:
          description: Most car loan interest that may be deducted
          unit: USD
          source: §163(h)(4)(A), (C)
          value: {2022: 0, 2025: 10000, 2029: 0}
        # Departure: the law gives a surviving spouse the lower threshold.
        $car_loan_phaseout_start:
          description: AGI above which the deduction for car loan interest falls
          unit: USD
          source: §163(h)(4)(C)
          by: filing_status
          value: {joint: 200000, surviving_spouse: 200000, other: 100000}
        $car_loan_phaseout_step:
          description: Fall in the deduction for car loan interest per $1000 or part of it
          unit: per step
          source: §163(h)(4)(C)
          value: 200

    - Worksheet:
        description: Schedule 1-A, part IV, car loan interest
        tax_unit: tu_return
        car_loan_phaseout: $car_loan_phaseout_step * started_steps(max(0, agi - $car_loan_phaseout_start), 1000)
        car_loan_deduction: max(0, min(car_loan_interest, $car_loan_limit) - car_loan_phaseout)

    - DefConst:
        $senior_deduction:
          description: Deduction for each filer aged 65 or more
          unit: USD
          source: §151(d)(5)(C)
          value: {2022: 0, 2025: 6000, 2029: 0}
        $senior_phaseout_start:
          description: AGI above which the deduction for seniors falls
          unit: USD
          source: §151(d)(5)(C)
          by: filing_status
          value: {joint: 150000, other: 75000}
        $senior_phaseout_rate: {value: 6%, description: Rate at which the deduction for seniors falls, source: §151(d)(5)(C)}

    - Worksheet:
        description: Schedule 1-A, parts V and VI, seniors and the total
        tax_unit: tu_return
        each_senior: max(0, $senior_deduction - $senior_phaseout_rate * max(0, agi - $senior_phaseout_start))
        senior_deduction: if(filing_status = separate, 0, aged_filers * each_senior)
        additional_deductions: tips_deduction + overtime_deduction + car_loan_deduction + senior_deduction
