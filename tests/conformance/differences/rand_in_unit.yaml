# The unit's condition draws.
# tbsql refuses: while it forms units
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - RandSeed: {seed: 1}
      - DefTu: {name: tu, type: HH, depchildcond: rand < 0.5}
      - Elig: {elig_cond: IsDepChild, output_var: a_s, tax_unit: tu}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
