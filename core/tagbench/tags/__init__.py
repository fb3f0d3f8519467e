"""Chips, memory images and write guards. No I/O."""
