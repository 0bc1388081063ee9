"""Drawing: layout, events to frames, the player and the figures."""
