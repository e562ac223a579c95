# tbsql compare us --set '$top_rate=39.6%' --response examples/us_responses.yaml
source: illustrative; docs/behaviour.md has published estimates
taxable_income: 0.25
joint_tax_base: tinty_s # taxable income is that of the whole return
