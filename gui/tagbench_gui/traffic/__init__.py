"""The traffic log."""
