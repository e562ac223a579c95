"""How people's earnings and employment respond to a reform, and what that does to its cost."""
