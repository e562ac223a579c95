# A member from AddHHMembers has 0, and not void, in the copies that a later UnitLoop's Store makes.
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: test_xx
    functions:
      - InitVars: {a_s: dct}
      - AddHHMembers: {groups: [{add_who: partner, partnercond: dag > 60, dag: 44}]}
      - DropUnit: {drop_cond: dag = 8, tax_unit: tu_person}
      - AddHHMembers: {groups: [{add_who: child, parentcond: dag = 25, dag: 1}]}
      - UnitLoop: {loop_id: u, first_pol: store_xx, last_pol: store_xx, elig_unit: tu_person, elig_unit_cond: dag > 44}
  - policy: store_xx
    functions:
      - Store: {postloop: u, il: ils_origy, var: [dag, a_s]}
  - policy: output_xx
    functions:
      - DefOutput: {file: out, var: [idperson, ils_origy_u, dag_u, a_s_u], replace_void_by: -1, tax_unit: tu_person}
