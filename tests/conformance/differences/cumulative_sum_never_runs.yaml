# tbsql gives a_s: 7
system: xx_2020
year: 2020
spine:
  - include: ../common.yaml
  - policy: test_xx
    functions:
      - InitVars: {a_s: 7}
      - CumulativeSum:
          groups: [sortingvar: yem]
          summingvar: yem
          outputvar: a_s
          tax_unit: tu_individual
          run_cond: GetSystemYear < 2010
      - DefOutput: {file: out, var: [idperson, a_s], tax_unit: tu_individual}
