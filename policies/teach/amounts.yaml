# A value holds from its year until the next. After its last year, one with an index rises with it: here by last
# year's growth (`lag: 1`). Child benefit has no index, so inflation wears it down.
- policy: constdef_teach
  description: The amounts and rates of each year
  functions:
    - DefConst:
        $pension_age: {value: {2024: 65, 2025: 66, 2030: 67}, unit: years, source: invented, description: Pension age}
        $pension:
          description: Basic pension
          value: {2024: 400#m, 2025: 420#m}
          index: $f_wage
          lag: 1
          round: 1
          unit: EUR a month
          source: invented

        $sic_employee: {value: 8%, unit: share of wages, source: invented, description: Employee's contribution rate}
        $sic_employer: {value: 20%, unit: share of wages, source: invented, description: Employer's contribution rate}
        $sic_self_employed: {value: 12%, unit: share of profit, source: invented, description: Contribution rate of the self-employed}
        $sic_ceiling:
          description: Ceiling for contributions
          value: {2024: 60000#y, 2025: 63000#y}
          index: $f_wage
          lag: 1
          round: 100
          unit: EUR a year
          source: invented

        $tax_rate: {value: {2024: 15%, 2025: 16%}, unit: share of taxable income, source: invented, description: Income tax rate}

        $bch_first: {value: {2024: 80#m, 2025: 90#m}, unit: EUR a month, source: invented, description: "Child benefit, first child"}
        $bch_second: {value: {2024: 100#m, 2025: 110#m}, unit: EUR a month, source: invented, description: "Child benefit, second child"}
        $bch_later: {value: {2024: 130#m, 2025: 140#m}, unit: EUR a month, source: invented, description: "Child benefit, each later child"}
        $bch_lone_parent: {value: 40#m, unit: EUR a month, source: invented, description: Supplement for a lone parent}

        $bsa_head: {value: {2024: 600#m, 2025: 612#m}, index: $f_cpi, lag: 1, round: 1, unit: EUR a month, source: invented, description: "Social assistance, head"}
        $bsa_partner: {value: {2024: 300#m, 2025: 306#m}, index: $f_cpi, lag: 1, round: 1, unit: EUR a month, source: invented, description: "Social assistance, partner"}
        $bsa_child: {value: {2024: 150#m, 2025: 153#m}, index: $f_cpi, lag: 1, round: 1, unit: EUR a month, source: invented, description: "Social assistance, each child"}
        $bsa_taper: {value: {2024: 75%, 2025: 70%}, unit: share of net income, source: invented, description: Withdrawal rate of social assistance}
