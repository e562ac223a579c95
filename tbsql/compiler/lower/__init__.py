"""The second phase: walks the spine, and turns each function into values."""
