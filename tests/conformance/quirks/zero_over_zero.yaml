# The limit is below 0, and still becomes the result.
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - SchedCalc: {base: 0, quotient: 0, groups: [band_rate: 0.1], lowlim: -7, output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
