"""The parts of the page that shares a lesson and prints it."""
