"""What a restriction says, and for how long trains are given it as an order."""

import datetime as dt

from bilingual import Text
from dispatch.models.blocks import Restriction
from dispatch.rules.kilometres import kilometres
from dispatch.selectors.live import Live

ORDERS_AT_LEAST = dt.timedelta(weeks=4)


def orders_end(restriction: Restriction) -> dt.datetime | None:
    if restriction.described_at is None:
        return None
    began = max(restriction.start or restriction.placed_at, restriction.placed_at)
    return max(restriction.described_at, began + ORDERS_AT_LEAST)


def wording(live: Live, restriction: Restriction) -> Text:
    return Text.join(". ", [restriction.title(live.network), *particulars(live, restriction)]) + "."


def particulars(live: Live, r: Restriction) -> list[Text]:
    found = []
    if posts := [km for km in (r.km_from, r.km_to) if km is not None]:
        found.append(Text.verbatim("Km ") + kilometres(*posts))
    if r.one_track:
        name = live.network.name(r.route[-1])
        found.append(Text(f"Endast spåret mot {name}", f"Only the track towards {name}"))
    for lead, at in ((Text("Från ", "From "), r.start), (Text("Väntas upphöra ", "Expected to end "), r.end)):
        if at:
            found.append(lead + f"{at.astimezone(live.railway.zone):%Y-%m-%d %H:%M}")
    if r.cause:
        found.append(Text("Orsak: ", "Cause: ") + r.cause.rstrip("."))
    if r.guard:
        found.append(Text(f"Korsningen bevakas av {r.guard}", f"The crossing is guarded by {r.guard}"))
    elif r.kind == "crossing":
        found.append(Text("Korsningen är obevakad: stanna före den", "The crossing is unguarded: stop short of it"))
    elif r.kind == "crossing_signal":
        found.append(Text("Vägskyddet fungerar", "The protection itself works"))
    return found
