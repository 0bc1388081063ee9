"""Exercises on a lesson: questions about its run, steering it, contracting at will, and fresh graphs."""
