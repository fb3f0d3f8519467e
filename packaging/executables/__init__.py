"""Freezes Tagbench and packs it for download. It needs the standard library only."""
