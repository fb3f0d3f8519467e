"""What the bytes of a tag mean."""
