"""Runs the downloads, as a user would."""
