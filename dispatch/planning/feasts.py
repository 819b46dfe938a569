"""Sweden's public holidays in the years that the `holidays` package leaves empty."""

import datetime as dt

# The calendar reform took effect in the first of these, and the package stops at the second.
REFORM, LAST_LISTED = 1953, 2100


def easter(year: int) -> dt.date:
    """The Gregorian computus."""
    golden, century = year % 19, year // 100
    moon = (century - century // 4 - (8 * century + 13) // 25 + 19 * golden + 15) % 30
    moon -= moon == 29 or (moon == 28 and golden > 10)
    full = dt.date(year, 3, 21) + dt.timedelta(days=moon)
    return full + dt.timedelta(days=7 - full.isoweekday() % 7)


def unlisted_holidays(year: int) -> frozenset[dt.date]:
    """Before the reform, those that the ordinance of 1772 left; after the package's last year, those of today."""
    # Good Friday, Easter Day and Monday, Ascension Day and Whit Sunday.
    from_easter = [-2, 0, 1, 39, 49]
    fixed = [(1, 1), (1, 6), (12, 25), (12, 26), *([(5, 1)] if year >= 1939 else [])]
    if year < REFORM:
        # Whit Monday, Lady Day and Midsummer Day. All Saints' was kept on a Sunday.
        from_easter.append(50)
        fixed += [(3, 25), (6, 24)]
    else:
        fixed += [(6, 6), _saturday_from(dt.date(year, 6, 20)), _saturday_from(dt.date(year, 10, 31))]
    movable = (easter(year) + dt.timedelta(days=days) for days in from_easter)
    return frozenset([*movable, *(dt.date(year, *day) for day in fixed)])


def _saturday_from(day: dt.date) -> tuple[int, int]:
    day += dt.timedelta(days=(5 - day.weekday()) % 7)
    return day.month, day.day
