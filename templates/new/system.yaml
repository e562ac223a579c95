system: NAME
description: An income tax and a child benefit, with invented amounts, to be replaced by your own
year: YEAR_1 # the year that runs unless you give --year
years: YEAR_0:YEAR_9
currency_label: EUR
draws: keyed

variables:
  yem: {label: Wages}
  poa: {label: Pension}
  tin_s: {label: Income tax}
  bch_s: {label: Child benefit}

indices:
  $f_cpi: {levels: {YEAR_0: 100}, then: 2%, source: invented}
  $f_wage: {levels: {YEAR_0: 100}, then: 3.5%, source: invented}

datasets:
  synthetic: {income_year: YEAR_0}

# Policies run in this order, and each sees what those above it have worked out.
spine:
  - include: amounts.yaml
  - include: definitions.yaml
  - include: rules.yaml

  - policy: output
    description: One row for each person
    functions:
      - DefOutput:
          file: NAME_std
          var: [idhh, idperson, idpartner, idmother, idfather, dwt, dag, dgn, yem, poa]
          vargroup: "*_s"
          ilgroup: ils_*
          tax_unit: tu_person
