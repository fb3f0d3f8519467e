def at_most(value, limit, unit="×", digits=2):
    return f"{value:.{digits}f}{unit}" + ("" if value <= limit else " **miss**")
