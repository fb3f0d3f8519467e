"""Single commands, raw bytes and APDUs."""
