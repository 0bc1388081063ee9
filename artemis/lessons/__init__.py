"""Our own formats: a lesson, its link and its file, and the trace of its run."""
