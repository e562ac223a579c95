description: Two rises at the top, each costed on its own
from: 2027
measures:
  top rate of 39.6%:
    set: {$top_rate: 39.6%}
  Social Security tax on earnings up to $300,000:
    set: {$ss_wage_base: 300000}
