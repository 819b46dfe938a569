"""When a plan or a timetable order may take effect."""

import datetime as dt
from collections.abc import Iterator

from bilingual import Text
from dispatch.rules.citations import Citation, Refusal, out_of_sequence, own
from dispatch.rules.situation import Caution

NOTICE = dt.timedelta(days=10)
NOTICE_RULE = Citation("sao-1968", "22:2")
ORDER_RULE = Citation("toj-1950", "35:3")


def check_first_day(first: dt.date, today: dt.date) -> Iterator[Refusal]:
    if first < today:
        detail = Text(
            f"{first} har passerat, och en gången dag ändras aldrig. Välj {today} eller senare.",
            f"{first} has passed, and a past day is never altered. Choose {today} or later.",
        )
        yield Refusal("in_the_past", detail, own("timetable"))
    elif first - today < NOTICE:
        detail = Text(
            f"Utskicket ska ske tio dygn före första giltighetsdagen, {first}. Se till att alla får det i tid.",
            f"It should go out ten days before its first day, {first}. See that everyone gets it in time.",
        )
        yield Caution("short_notice", detail, NOTICE_RULE)


def published(name: str) -> Refusal:
    detail = Text(
        f"{name} är fastställd. Ändra den med en tidtabellsorder, eller gör en kopia.",
        f"{name} is published. Change it by a timetable order, or make a copy.",
    )
    return Refusal("wrong_state", detail, ORDER_RULE)


def not_published(name: str) -> Refusal:
    detail = Text(f"{name} är ett utkast. Fastställ den först.", f"{name} is a draft. Publish it first.")
    return out_of_sequence(detail)
