# The two ids are one double. The second person is head, as she earns more.
# tbsql gives a_s: 1 0
system: xx_2020
year: 2020
datasets: {long_ids: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - Elig: {elig_cond: HasMaxValInTu#1, footnotes: [{val: dag, unique: yes}], output_var: a_s, tax_unit: tu_home}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
