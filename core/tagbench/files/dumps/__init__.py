"""Tag dumps: our own format, and those of other programs."""
