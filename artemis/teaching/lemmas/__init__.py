"""The guided path: definitions and lemmas as stories for the player.

A walk-through goes through the claims of `artemis.theory.lemmas` one by one. The theory says whether a
claim holds; a `Part` then shows why, in sentences that are true of the picture either way.
"""
