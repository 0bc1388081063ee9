"""The Learn page: the guided path through the definitions and the lemmas."""
