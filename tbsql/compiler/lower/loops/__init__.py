"""The walk along the spine, and what repeats a stretch of it: Loop, UnitLoop and Choose."""
