"""The pages of a reader. Each asks the reader what it can do, never who made it."""
