"""How cells become numbers and ids."""
