# `tbsql test NAME` runs these. Amounts are monthly.
- name: Tax starts above the allowance
  year: YEAR_0
  household: [{dag: 40, yem: 1000}, {dag: 40, yem: 3000}]
  expected: {tin_s: [0, 20% * (3000 - 1000)]}

- name: A year later, child benefit has risen with prices
  year: YEAR_1
  household: [{dag: 40}, {dag: 17, mother: 1}, {dag: 18, mother: 1}]
  expected: {bch_s: 102}
