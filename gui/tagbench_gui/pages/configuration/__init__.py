"""The settings editor, for a reader or a profile."""
