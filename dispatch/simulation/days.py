"""Finding a day on which a timetable has trains."""

import datetime as dt
import re

from dispatch.formats.document import Document
from dispatch.planning.days import parse_days

SEARCHED_DAYS = 370


def first_traffic_day(document: Document, earliest: dt.date) -> dt.date:
    """From `earliest` on; for a timetable whose days are all past or far ahead, from its own beginning."""
    texts = {train.days for train in document.trains if train.kind == "ordinary"}
    patterns = [parse_days(text, document.types) for text in texts]
    texts |= {days for _, days in document.types}
    years = sorted({int(year) for text in texts for year in re.findall(r"\b((?:18|19|2[01])\d\d)-\d\d", text)})
    first, last = document.valid_from or dt.date.min, document.valid_to or dt.date.max
    starts = [earliest, document.valid_from, *(dt.date(year, 1, 1) for year in years)]
    if document.valid_to:
        starts.append(document.valid_to - dt.timedelta(days=SEARCHED_DAYS - 1))
    for start in filter(None, starts):
        for date in (start + dt.timedelta(days=n) for n in range(SEARCHED_DAYS)):
            if first <= date <= last and any(days.includes(date) for days in patterns):
                return date
    return earliest
