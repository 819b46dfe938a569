"""The dispatcher's duty, and the end of the day."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.rules.situation import FORGOTTEN
from dispatch.selectors import day
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Action, Item, Link, View

THE_DAY = Text("Dagen", "The day")
TAKE = Action(Text("Ta tågledningen", "Take the desk"), "desk-duties/")
CLOSE = Text("Avsluta dagen", "Close the day")
RECORD = Link(Text("Dagens handlingar (PDF)", "The day's record (PDF)"), "api:print/day/")


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action | Link]]:
    if view.dispatching:
        duty = day.on_duty(view.live)
        if duty and duty.user == view.person.user:
            yield THE_DAY, Action(Text("Lämna tågledningen", "Leave the desk"), f"desk-duties/{duty.pk}/leave/")
        else:
            yield THE_DAY, TAKE
        yield THE_DAY, Action(CLOSE, "day/close/", {"date": str(view.live.today)}, form=True)
    if view.desk:
        yield THE_DAY, RECORD


@slots.items.add
def end_of_the_day(view: View) -> Iterator[Item]:
    """Once trains have run, and none is under way or still to be expected."""
    if not view.dispatching or view.situation.movements:
        return
    situation, runs = view.situation, view.live.traffic.day(view.live.today).runs.values()
    to_come = (run for run in runs if situation.legs_left(run))
    if any(run.stops[-1].arrival + situation.expected(run, run.last) + FORGOTTEN > situation.now for run in to_come):
        return
    if day.is_closed(view.live.railway, view.live.today):
        yield Item("day", "info", Text("Dagen är avslutad", "The day is closed"), actions=[RECORD])
    elif any(situation.progress(run.key).position for run in runs):
        close = Action(CLOSE, "day/close/", primary=True)
        yield Item("day", "info", Text("Inga fler tåg i dag", "No more trains today"), actions=[close])
