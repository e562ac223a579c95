description: Tax-Calculator's file from the Current Population Survey, cps.csv.gz, with its weights for each year.

extends: taxcalc

join:
  - {beside: cps_weights.csv.gz, by: position}

# All weights are in hundredths.
columns:
  dwt: {formula: s006 / 100}
  dwt2014: {formula: WT2014 / 100}
  dwt2015: {formula: WT2015 / 100}
  dwt2016: {formula: WT2016 / 100}
  dwt2017: {formula: WT2017 / 100}
  dwt2018: {formula: WT2018 / 100}
  dwt2019: {formula: WT2019 / 100}
  dwt2020: {formula: WT2020 / 100}
  dwt2021: {formula: WT2021 / 100}
  dwt2022: {formula: WT2022 / 100}
  dwt2023: {formula: WT2023 / 100}
  dwt2024: {formula: WT2024 / 100}
  dwt2025: {formula: WT2025 / 100}
  dwt2026: {formula: WT2026 / 100}
  dwt2027: {formula: WT2027 / 100}
  dwt2028: {formula: WT2028 / 100}
  dwt2029: {formula: WT2029 / 100}
  dwt2030: {formula: WT2030 / 100}
  dwt2031: {formula: WT2031 / 100}
  dwt2032: {formula: WT2032 / 100}
  dwt2033: {formula: WT2033 / 100}
  dwt2034: {formula: WT2034 / 100}
  dwt2035: {formula: WT2035 / 100}
  dwt2036: {formula: WT2036 / 100}
