"""The near-ML search. Start at `search`."""
