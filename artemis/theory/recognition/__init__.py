"""Is a graph Artemis? Every "no" comes with a verified odd hole, antihole or prism."""

from artemis.theory.recognition.verdict import DEFAULT_BUDGET, Recognition, recognize

__all__ = ["DEFAULT_BUDGET", "Recognition", "recognize"]
