"""How a command is declared, and what works from the declaration. No I/O."""
