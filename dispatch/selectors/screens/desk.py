"""The desk's list of what needs the dispatcher."""

import datetime as dt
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
    ordered = sorted(items.values(), key=lambda item: _place(view, item))
    # There is room for one text to read out. The others come up in their turn, and are not signed unseen.
    later = [item for item in ordered if item.quote and item.opens][1:]
    waits = Text("Ska läsas upp", "To be read out")
    return [replace(item, quote="", detail=waits, actions=()) if item in later else item for item in ordered]


def _place(view: View, item: Item) -> tuple[int, dt.datetime]:
    """Alarms, then all that there is to do in order of time, then the rest as it comes."""
    now = view.live.now
    if item.tone != "alarm" and (item.step or item.ready or item.tone == "ask"):
        return 1, min(item.at or now, now) if item.sounds else item.at or now
    return 0 if item.tone == "alarm" else 2, now
