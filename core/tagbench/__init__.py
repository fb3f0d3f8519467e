"""Tagbench's protocol core and command line.

Only the names in `__all__` are public. Everything in the modules below is internal and may change.
"""

__version__ = "0.1.0"
__all__ = ["__version__"]
