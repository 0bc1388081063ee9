"""What is said about a run: narration, pseudocode, the glossary and the examples."""
