# 0.1 + 0.2 + 0.4 is above 0.7 in the last bit. The engine starts from the head's 0.4, and gets 0.7.
# tbsql gives a_s: 0 0 1
system: xx_2020
year: 2020
datasets: {tenths: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - ArithOp: {formula: (yem - 0.7) * 1e17 > 1, output_var: a_s, tax_unit: tu_home}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
