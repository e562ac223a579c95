# $base_rate becomes (yem)_rate.
# tbsql refuses: even within $base_rate
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - DefConst: {$base_rate: 1}
      - BenCalc: {base: yem, groups: [{comp_cond: 1, comp_pertu: $base_rate}], output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
