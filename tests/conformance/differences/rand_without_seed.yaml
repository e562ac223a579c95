# The recorded draws are those of one run. After it, seed 1 gives the same as no seed only in tbsql.
# tbsql warns: so the seed is 1
# tbsql gives a_s: 1 1 1 1 1 1
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - InitVars: {b_s: rand}
      - RandSeed: {seed: 1}
      - InitVars: {a_s: rand = b_s}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
