- {name: No surtax in 2025, year: 2025, household: {dag: 40, yiy: 4000}, expected: {tin_s: 16% * 4000}}

- name: The surtax starts in 2026, at 3,000 a month
  year: 2026
  tolerance: 0.000001
  household: [{dag: 40, yiy: 2999.99}, {dag: 40, yiy: 3000}, {dag: 40, yiy: 3000.01}]
  expected: {tin_s: [16% * 2999.99, 480, 480 + 26% * 0.01]}

- name: In 2027 its threshold has risen by the 3% of 2026, from 36,000 to 37,080, and so to 37,100
  year: 2027
  household: {dag: 40, yiy: 4000}
  expected: {tin_s: 16% * 4000 + 10% * (4000 - 37100 / 12)}

- name: In 2026 the pension has risen by the 5% that wages did in 2025
  year: 2026
  household: {dag: 66}
  expected: {poanc_s: 441}

- {name: The pension age is 67 from 2030, year: 2030, household: {dag: 66}, expected: {poanc_s: 0}}

- name: Wages of 2024 are uprated to 2027
  year: 2027
  income_year: 2024
  household: {dag: 40, yem: 1000}
  expected: {yem: 1000 * 1.05 * 1.045 * 1.04}

- name: Assistance follows last year's prices, from its amounts of 2025, and child benefit stays as it was
  year: 2027
  household: [{dag: 40}, {dag: 5, mother: 1}]
  expected: {bsa_s: 643 + 161, bch_s: 90 + 40} # 612 and 153, times 1.02 times 1.03

- name: The ceiling of 2026 is 63,000 times 1.05, which rounds up to 66,200
  year: 2026
  household: {dag: 40, yem: 9000}
  expected: {tscee_s: 8% * 66200#y, tscer_s: 1800}
