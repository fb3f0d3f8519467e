"""What every reader family implements, and the machinery they share."""
