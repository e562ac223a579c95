# 301 has -1 for a mother. Nobody in that household has a child.
system: xx_2020
year: 2020
datasets: {few_odd_links: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - ArithOp: {formula: IsParent, output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
