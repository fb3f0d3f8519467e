"""How the memory of each kind of chip is read and written, through any reader."""
