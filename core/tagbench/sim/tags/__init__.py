"""Simulated tags that behave as their chips do."""
