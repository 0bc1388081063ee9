"""The paper's lemmas as checks: each is a row of claims, and each claim is computed from the definitions.

Vertices are the integers 0 to n-1 throughout, so that "the first" never depends on hash order.
"""
