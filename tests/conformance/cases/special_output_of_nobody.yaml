# An output for which nobody is eligible still has its columns.
system: xx_2020
year: 2020
spine:
  - include: ../common.yaml
  - policy: output_xx
    functions:
      - InitVars: {sel_s: 0}
      - DefOutput: {file: out, var: [idperson, yem], who_must_be_elig: one, tax_unit: tu_individual}
