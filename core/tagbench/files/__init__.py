"""The files that users open and save."""
