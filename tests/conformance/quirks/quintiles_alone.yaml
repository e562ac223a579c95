# The walk up the ages ends at the first quintile.
# tbsql warns: without varname_decile
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - Totals: {agg: dag, varname_median: $m, varname_quintile: $q, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, $m_dag, $q1_dag, $q2_dag], tax_unit: tu_person}
