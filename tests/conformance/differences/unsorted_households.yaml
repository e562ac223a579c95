# The households come in the order 2, 3, 1.
# tbsql gives a_s: 70 45 25 40 38 8
system: xx_2020
year: 2020
datasets: {few_unsorted: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - InitVars: {a_s: dag}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
