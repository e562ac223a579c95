# The first head earns 1,000, but the household 1,500.5.
# tbsql warns: is money, so it is the sum
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefTu: {name: tu, type: HH, depchildcond: "head:yem > 1200"}
      - Elig: {elig_cond: IsDepChild, output_var: a_s, tax_unit: tu}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
