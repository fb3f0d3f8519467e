"""What users do, for any reader that has the ability."""
