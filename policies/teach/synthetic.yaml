population: 5000000
wage: 2500
settings: {pension: 0.4}
keep: [dgn, dms, dec, les, lhw, lindi, yem, yse, yiy, bun]
derive:
  poa: poa + psu + pdi
  # Spending, for the VAT example. The first member's row holds the household's.
  _income: household_sum(yem + greatest(yse, 0) + yiy + poa + bun)
  xfood: dhr * (130 * members + 0.05 * _income) * household_spread('food', 0.2)
  xgoods: dhr * (250 + 0.35 * _income) * household_spread('goods', 0.25)
