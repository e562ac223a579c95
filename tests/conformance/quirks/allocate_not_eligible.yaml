# The first household is not eligible, and keeps its 7s.
# tbsql warns: keeps its value
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - InitVars: {a_s: 7, sel_s: dag > 60}
      - Allocate: {share: yem, who_must_be_elig: one, output_var: a_s, tax_unit: tu_home}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
