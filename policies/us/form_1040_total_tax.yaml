# Form 1040, lines 19 to 32, with Schedules 2 and 3. The payroll taxes of Schedule 2 are counted apart from the income tax.
- policy: total_tax
  description: The income tax after all credits
  functions:
    - Worksheet:
        description: Form 1040, tax and credits
        tax_unit: tu_return
        schedule_3_credits: # line 20
          earlier_credits + business_credit + prior_amt_credit + other_credits
        tax_after_credits: max(0, tax_before_credits - nonrefundable_ctc - schedule_3_credits) # line 22
        other_taxes: niit + retirement_plan_tax + credit_recapture # line 23
        refundable_credits: earned_income_credit + refundable_ctc + refundable_aotc # line 32
        tin_s: tax_after_credits + other_taxes - refundable_credits
