# tbsql compare teach_2024 --set '$tax_rate=20%' --response examples/responses.yaml
source: illustrative values
substitution: if(dgn = 0, 0.3, 0.2)
income: -0.05
participation: if(dgn = 0 & young_children > 0, 0.5, 0.15)
