- policy: tin_teach
  description: A flat tax on each person's income after contributions, from the first euro
  functions:
    - SchedCalc:
        base: il_taxable
        groups:
          - {band_rate: $tax_rate}
        output_var: tin_s
        tax_unit: tu_individual
