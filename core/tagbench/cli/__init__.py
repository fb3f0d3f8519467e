"""The command line: a thin face on the jobs, for scripts."""
