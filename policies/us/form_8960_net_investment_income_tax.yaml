# Form 8960: net investment income tax (NIIT).
- policy: net_investment_income_tax
  description: The tax on the investment income of those with high incomes
  functions:
    - DefConst:
        $niit_rate: {value: 3.8%, description: Rate of the net investment income tax, source: §1411(a)(1)}
        $niit_threshold:
          description: AGI above which investment income is taxed
          unit: USD
          source: §1411(b)
          by: filing_status
          value: {joint: 250000, surviving_spouse: 250000, separate: 125000, other: 200000}

    - Worksheet:
        description: Form 8960
        tax_unit: tu_return
        # Departure: capital gain distributions are left out, and every partner is taken to be active in the business.
        net_investment_income: # line 12
          max(0, taxable_interest + ordinary_dividends + schedule_e_income - partnership_income + capital_gain)
        niit: $niit_rate * min(net_investment_income, max(0, agi - $niit_threshold)) # line 17
