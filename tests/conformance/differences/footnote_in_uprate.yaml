# The limit is 600, so nobody meets the condition.
# tbsql gives yem: 1000 500.5 0 0 2000 750
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - Uprate: {dataset: "*", groups: [{factor_condition: yem#2 > 700, yem: 2}], footnotes: {2: {uplim: 600}}}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, yem], tax_unit: tu_person}
