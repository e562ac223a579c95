- policy: surtax_teach
  description: A second rate of income tax, above a threshold that follows prices
  from: 2026
  functions:
    - DefConst:
        $surtax_rate: {value: {2026: 10%}, unit: share of taxable income, source: invented, description: Surtax rate}
        $surtax_threshold:
          description: Income at which the surtax starts
          value: {2026: 36000#y}
          index: $f_cpi
          lag: 1
          round: 100
          unit: EUR a year
          source: invented
    - SchedCalc:
        base: il_taxable
        groups:
          - {band_lowlim: $surtax_threshold, band_rate: $surtax_rate}
        output_add_var: tin_s
        tax_unit: tu_individual
