- policy: amounts
  description: A value holds from its year until the next. With an index, it rises each year in between.
  functions:
    - DefConst:
        $tax_rate: {value: {YEAR_0: 20%}, unit: share of taxable income, source: invented}
        $tax_allowance: {value: {YEAR_0: 12000#y}, index: $f_cpi, round: 10, unit: EUR a year, source: invented}
        $child_benefit: {value: {YEAR_0: 100#m}, index: $f_cpi, round: 1, unit: EUR a month, source: invented}
