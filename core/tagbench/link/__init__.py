"""Ports, one exchange at a time on each, and the record of their traffic."""
