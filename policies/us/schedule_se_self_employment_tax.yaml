# Schedule SE: self-employment tax. Each spouse fills in their own.
- policy: self_employment_tax
  description: Social Security and Medicare taxes on the self-employed (SECA)
  functions:
    - DefConst:
        $se_ss_rate: {value: $ss_rate_employee + $ss_rate_employer, source: §1401(a)}
        $se_medicare_rate: {value: $medicare_rate_employee + $medicare_rate_employer, source: §1401(b)(1)}
        $se_minimum: {value: 400, unit: USD, description: Net earnings that bear no self-employment tax, source: §1402(b)(2)}
    - DefConst:
        $se_net_share: {value: 1 - ($se_ss_rate + $se_medicare_rate) / 2, source: §1402(a)(12)} # 92.35%

    - Worksheet:
        description: Schedule SE, part I
        tax_unit: tu_person
        se_profit: farm_profit + yse + partner_earnings # line 3
        se_net_earnings: max(0, se_profit * $se_net_share) # line 6
        se_ss_tax: $se_ss_rate * min(se_net_earnings, $ss_wage_base - ss_wages) # line 10
        se_medicare_tax: $se_medicare_rate * se_net_earnings # line 11
        se_tax: se_ss_tax + se_medicare_tax # line 12
        own_earned_income: max(0, wages + se_profit - se_tax / 2) # for Form 2441

    - Worksheet:
        description: Self-employment tax on the return, and earned income
        tax_unit: tu_return
        # Departure: the $400 test of line 4c is made on the couple's earnings together, and not on each spouse's.
        tscse_s: if(se_profit * $se_net_share > $se_minimum, se_tax, 0) # Schedule 2, line 4
        se_tax_deduction: tscse_s / 2 # line 13
        earned_income: max(0, wages + se_profit - se_tax_deduction) # §32(c)(2)
