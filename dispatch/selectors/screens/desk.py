"""The desk's list of what needs the dispatcher."""

from dataclasses import replace

from bilingual import Text
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Item, View


def cards(view: View) -> list[Item]:
    """An alarm takes in the card of the order or possession that it is about, and so has what mends it."""
    items = {item.key: item for item in slots.attention(view)}
    for alarm in sorted(view.live.alarms, key=lambda alarm: alarm.due_at, reverse=True):
        key = f"alarm-{alarm.pk}"
        about = f"order-{alarm.order_id}" if alarm.order_id else f"possession-{alarm.possession_id}"
        # A card that calls for an answer keeps its own sound.
        if key in items and about in items and not items[about].sounds:
            card, subject = items[key], items.pop(about)
            items[key] = replace(
                card,
                detail=Text.join(" · ", [subject.title if alarm.order_id else subject.detail, card.detail]),
                actions=[*card.actions, *subject.actions],
            )
    return list(items.values())
