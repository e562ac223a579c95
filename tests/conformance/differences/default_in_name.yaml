# The word Default is replaced even within a name.
# tbsql gives a_s: 0 0 1 0 0 0
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$default_age: 18}
      - DefTu: {name: tu, type: HH, depchildcond: dag < $default_age}
      - Elig: {elig_cond: IsDepChild, output_var: a_s, tax_unit: tu}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
