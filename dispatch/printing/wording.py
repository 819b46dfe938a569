"""Times, figures and headings, written the same way on every sheet."""

import datetime as dt
from zoneinfo import ZoneInfo

from bilingual import Text
from dispatch.printing.sheets import Cell, Column, bold, small, styled

TRAIN, TIME, ORDER = Text("Tåg", "Train"), Text("Kl.", "Time"), Text("Order", "Order")
FROM, TO, DAYS = Text("Från", "From"), Text("Till", "To"), Text("Går", "Runs")
ARRIVAL, DEPARTURE, TRACK = Text("Ank.", "Arr."), Text("Avg.", "Dep."), Text("Spår", "Track")
STATION, REMARKS = Text("Station", "Station"), Text("Anmärkning", "Remarks")
SIGNATURE, DATE = Text("Namnteckning", "Signature"), Text("Datum", "Date")
CANCELLED = Text("Inställt", "Cancelled")
ON_ORDER = Text("Går endast på order", "Runs on order only")
SIMULATED = Text("simulerad", "simulated")
NEXT_DAY = Text("+1\xa0Följande dygn", "+1\xa0The next day")
EXTRAS = [styled(Text("Extratåg", "Extra trains"), "extra"), Text(" röda och understrukna", " are red and underlined")]

TRAIN_COLUMN = Column(TRAIN, 18, widest=34)

_WEEKDAYS = Text(
    "måndag tisdag onsdag torsdag fredag lördag söndag", "Monday Tuesday Wednesday Thursday Friday Saturday Sunday"
)


def day(date: dt.date) -> str:
    return f"{str(_WEEKDAYS).split()[date.weekday()]} {date}"


def moment(at: dt.datetime | None, zone: ZoneInfo, date: dt.date | None = None) -> str:
    """With its date, unless that is the sheet's own."""
    if at is None:
        return ""
    local = at.astimezone(zone)
    return f"{local:%H:%M}" if local.date() == date else f"{local:%Y-%m-%d %H:%M}"


def booked(at: dt.datetime | None, zone: ZoneInfo, date: dt.date) -> Cell:
    """A timetable's time, with +1 when it falls on the next day."""
    if at is None:
        return ""
    local = at.astimezone(zone)
    days = (local.date() - date).days
    return [f"{local:%H:%M}", small(f"{days:+}".replace("-", "−"))] if days else f"{local:%H:%M}"


def dotted(at: dt.datetime | None, zone: ZoneInfo, date: dt.date, before: dt.datetime | None = None) -> Cell:
    """16.23, as the books have it. The hour is left out if it is that of the time `before`."""
    if at is None:
        return ""
    local = at.astimezone(zone)
    if before and f"{before.astimezone(zone):%F %H %z}" == f"{local:%F %H %z}":
        return f"{local:%M}"
    time, days = f"{local.hour}.{local:%M}", (local.date() - date).days
    return [time, small(f"{days:+}".replace("-", "−"))] if days else time


def place(name: str, halt: bool) -> Cell:
    return styled(name, "italic" if halt else "bold")


def tenths(value: float | None) -> Text | None:
    return None if value is None else Text(f"{value:.1f}".replace(".", ","), f"{value:.1f}")


def train_number(number: str, extra: bool) -> Cell:
    return styled(bold(number), "extra", extra)
