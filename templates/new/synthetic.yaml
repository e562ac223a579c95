# Invented people, for when you give no --data.
population: 5000000
wage: 2500
keep: [dgn, yem, poa]
