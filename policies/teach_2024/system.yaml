system: teach_2024
description: The invented country in 2024 alone
extends: teach
year: 2024
years: 2024
remove: surtax_teach # it starts in 2026
