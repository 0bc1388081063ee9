"""The definitions, one condition at a time, so that a "no" can say which one fails.

A path or cycle is the place's `path`, and any other set of vertices its `H`, or its `T` if it has a C(T).
"""
