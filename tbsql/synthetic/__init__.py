"""Seeded synthetic populations: one generator of families, and each system's recipe for its own inputs."""

from tbsql.errors import ModelError
from tbsql.language.microdata import Microdata
from tbsql.language.system import System
from tbsql.loader.companions import companion
from tbsql.synthetic.generator import Population
from tbsql.synthetic.recipe import read_recipe


def population(system: System, households: int, seed: int) -> Microdata:
    path = companion(system, "synthetic.yaml")
    if path is None:
        hint = "Give it data with --data FILE, or put a recipe, synthetic.yaml, beside its file."
        raise ModelError(f"{system.name} has no synthetic population.", hint=hint)
    if households < 1:
        raise ModelError(f"A population needs at least one household, not {households}.")
    return Population(read_recipe(path), households, seed)
