"""Tuning, range and sensitivity."""
