# Schedule 1: additional income, and adjustments to income.
# Departure: alimony is neither income nor an adjustment, even under an agreement made before 2019.
- policy: schedule_1
  description: Additional income and adjustments to income
  functions:
    - DefConst:
        $business_loss_limit:
          description: Most net business loss that may be deducted
          source: §461(l)(3)
          by: filing_status
          index: $f_prices
          lag: 1
          value:
            2022: {joint: 540000, surviving_spouse: 540000, other: 270000}
            2023: {joint: 578000, surviving_spouse: 578000, other: 289000}
            2024: {joint: 610000, surviving_spouse: 610000, other: 305000}
            2025: {joint: 626000, surviving_spouse: 626000, other: 313000}
            2026: {joint: 512000, surviving_spouse: 512000, other: 256000}

    - Worksheet:
        description: Schedule 1
        tax_unit: tu_return
        # Departure: the limit of Form 461 leaves out farm losses.
        business_income: max(yse + schedule_e_income, -$business_loss_limit) # lines 3, 5 and 8p
        additional_income: # line 10
          state_tax_refunds + business_income + other_gains + farm_profit + unemployment_compensation
        adjustments: # line 26
          educator_expenses + hsa_contributions + se_tax_deduction + self_employed_plans + self_employed_health
          + early_withdrawal_penalty + ira_contributions + student_loan_interest
