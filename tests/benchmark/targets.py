def at_most(value, limit, unit="×", digits=2):
    return _judged(value, value <= limit, unit, digits)


def at_least(value, limit, unit="×", digits=2):
    return _judged(value, value >= limit, unit, digits)


def _judged(value, met, unit, digits):
    return f"{value:.{digits}f}{unit}" + ("" if met else " **miss**")
