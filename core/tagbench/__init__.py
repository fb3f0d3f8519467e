"""Tagbench's protocol core and command line.

The public interface is `__version__` and the module `tagbench.api`. All else may change.
"""

__version__ = "0.3.0"
__all__ = ["__version__"]
