"""A simulated GiS reader."""
