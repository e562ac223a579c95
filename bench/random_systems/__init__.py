"""Seeded systems that use all of EUROMOD's language, in combinations that nobody would write by hand."""

from random_systems.households import households
from random_systems.spine import INPUT_FILES, random_system

__all__ = ["INPUT_FILES", "households", "random_system"]
