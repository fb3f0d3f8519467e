"""A simulated FEIG reader."""
