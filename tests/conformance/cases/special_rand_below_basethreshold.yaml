# SchedCalc does not read its bands below BaseThreshold, so a rand there uses up no draw.
system: xx_2020
year: 2020
spine:
  - include: ../common.yaml
  - policy: test_xx
    functions:
      - RandSeed: {seed: 1}
      - SchedCalc: {base: yem, basethreshold: 1000, groups: [{band_amount: rand}], output_var: b_s, tax_unit: tu_individual}
      - ArithOp: {formula: rand, output_var: a_s, tax_unit: tu_individual}
  - policy: output_xx
    functions:
      - DefOutput: {file: out, var: [idperson, a_s, b_s], tax_unit: tu_individual}
