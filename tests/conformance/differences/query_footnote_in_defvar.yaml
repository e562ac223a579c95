# Each person gets their partner's wage.
# tbsql gives i_x: 500.5 1000 0 0 0 0
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefVar: {i_x: GetPartnerIncome#1, footnotes: [income: yem]}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, i_x], tax_unit: tu_person}
