# Scale multiplies the void value of a later UnitLoop's monetary copies, so replace_void_by no longer finds it.
system: xx_2020
year: 2020
spine:
  - include: ../common.yaml
  - policy: test_xx
    functions:
      - DefConst: {$on: 1}  # which makes the engine run the households one by one
      - Scale: {factorvariables: 1.5}
      - UnitLoop: {loop_id: u, first_func: "@first", last_func: "@last", elig_unit: tu_individual, elig_unit_cond: dgn = 0}
      - InitVars: {id: first, a_s: 6}
      - Store: {id: last, postloop: u, var: [yem, dag], il: ils_earns}
  - policy: output_xx
    functions:
      - DefOutput:
          file: out
          ndecimals: 9
          var: [idperson, yem_u, dag_u, ils_earns_u]
          replace_void_by: -1
          suppress_void_message: yes
          tax_unit: tu_individual
