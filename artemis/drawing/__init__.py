"""What is drawn where, for screen and paper alike: layout, geometry, and the stories of runs and results."""
