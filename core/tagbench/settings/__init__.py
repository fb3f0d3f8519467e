"""How a setting is declared, read from bytes and put back. No I/O."""
