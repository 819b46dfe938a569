"""S3: the crew orders that a station must hand over (Säo 1968 § 36:3). It is derived, never typed."""

import datetime as dt

from django.db.models import QuerySet

from dispatch.models.orders import Receipt
from dispatch.models.railways import Railway
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors.live import Live

# Orders for a later day come onto the terminal this long before their train.
AHEAD = dt.timedelta(hours=6)


def s3(railway: Railway, station: str, date: dt.date) -> QuerySet[Receipt]:
    """A day's list, with those already handed over."""
    rows = railway.receipts.filter(deliver_at=station, date=date).exclude(
        order__state=OrderState.WITHDRAWN, signed_at=None
    )
    return rows.select_related("order").order_by("due_at", "id")


def is_current(live: Live, receipt: Receipt) -> bool:
    """A crew's receipt is of no concern long before its day, nor once its train has arrived without it."""
    if receipt.date is None:
        return True
    if receipt.run and live.situation.is_laid_up(receipt.run):
        return False
    return receipt.due_at is not None and (receipt.date <= live.today or receipt.due_at <= live.now + AHEAD)


def to_hand_over(live: Live, station: str) -> list[Receipt]:
    """What the station has yet to deliver, in the order that the trains are due to leave."""
    found = [receipt for receipt in live.unsigned if receipt.deliver_at == station and is_current(live, receipt)]
    return sorted(found, key=lambda receipt: (receipt.due_at, receipt.pk))
