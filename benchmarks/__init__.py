"""Speed and memory, as ratios within one run. Each part is a module with a function `run`."""
