# The data are separated by commas.
# tbsql gives a_s: 40 38 8 70 45 25
system: xx_2020
year: 2020
datasets: {few_commas: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - InitVars: {a_s: dag}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
