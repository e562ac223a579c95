- policy: income_tax
  description: One rate on each person's income above an allowance
  functions:
    - SchedCalc:
        base: ils_origy + ils_pen
        groups:
          - {band_lowlim: $tax_allowance, band_rate: $tax_rate}
        output_var: tin_s
        tax_unit: tu_person

- policy: child_benefit
  description: An amount for each child under 18, paid to the head of the household
  functions:
    - BenCalc:
        groups:
          - {comp_cond: IsDepChild, comp_perElig: $child_benefit}
        output_var: bch_s
        tax_unit: tu_household
