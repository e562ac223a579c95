- policy: uprate_teach
  description: Bring incomes from the year of the data to the year of the rules
  functions:
    - Uprate:
        dataset: "*"
        yem: $f_wage
        yse: $f_wage
        def_factor: $f_cpi # every other amount follows prices
