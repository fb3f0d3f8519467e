"""Simulated readers and tags, at byte level.

The simulated readers take requests apart by hand, not through the command declarations, so that
one mistake cannot sit on both ends of the line.
"""
