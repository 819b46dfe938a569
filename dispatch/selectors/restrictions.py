"""What a stored restriction says, and for how long trains are given it as an order."""

import datetime as dt

from bilingual import Text
from dispatch.models.blocks import Restriction
from dispatch.selectors.live import Live


def orders_end(restriction: Restriction) -> dt.datetime | None:
    return restriction.terms.orders_end


def wording(live: Live, restriction: Restriction) -> Text:
    return restriction.terms.wording(live.network, live.railway.zone)


def particulars(live: Live, r: Restriction) -> list[Text]:
    return r.terms.particulars(live.network, live.railway.zone)
