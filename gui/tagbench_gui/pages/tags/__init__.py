"""The tag workbench, for a reader or a dump."""
