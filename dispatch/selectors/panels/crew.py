"""What only a crew sees."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Action, Item, View


@slots.train_actions.add
def leave(view: View, run: Run) -> Iterator[Action]:
    for duty in view.live.crews.get(run.key, ()) if view.post == "crew" else ():
        if duty.user == view.person.user:
            yield Action(Text("Lämna tåget", "Leave the train"), f"crews/{duty.pk}/leave/", form=True, rare=True)


@slots.items.add
def cancelled(view: View) -> Iterator[Item]:
    """A train that is cancelled from where it stands gets no order, and would otherwise just vanish."""
    today = [key for key in view.person.runs if key.date == view.live.today] if view.post == "crew" else []
    for key in sorted(today):
        run, progress = view.live.traffic.timetable(key), view.live.progress(key)
        if run and progress.cancelled_from == progress.position:
            title = Text(f"Tåg {key.number} är inställt", f"Train {key.number} is cancelled")
            if progress.position:
                title += Text(" från ", " from ") + view.network.name(run.stops[progress.position].station)
            yield Item(f"cancelled-{key}", "info", title)
