# An average rate would take 500 of the first person's 1,000.
# tbsql warns: do_average_rates does nothing
system: xx_2020
year: 2020
datasets: {few: {}}
spine:
  - include: ../units.yaml
  - policy: case
    functions:
      - SchedCalc: {base: yem, do_average_rates: yes, groups: [{band_uplim: 600, band_rate: 0}, {band_rate: 0.5}], output_var: a_s, tax_unit: tu_person}
  - policy: output
    functions:
      - DefOutput: {file: out, ndecimals: 9, var: [idperson, a_s], tax_unit: tu_person}
