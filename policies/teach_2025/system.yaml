system: teach_2025
description: The invented country in 2025 alone
extends: teach
year: 2025
years: 2025
remove: surtax_teach # it starts in 2026
