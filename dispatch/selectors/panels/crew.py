"""Who works a train, and what only its crew sees."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Action, Item, View, fitted


@slots.train_actions.add
def leave(view: View, run: Run) -> Iterator[Action]:
    named = {"train": run.number, "date": str(run.key.date)}
    for duty in view.live.crews.get(run.key, ()):
        path = f"crews/{duty.pk}/leave/"
        if view.post == "crew" and duty.user == view.person.user:
            own = fitted({**named, "telephone": duty.telephone, "post": duty.post}, given=["train"], without=["date"])
            yield Action(Text("Min tjänst och telefon", "My post and telephone"), "crews/", own, form=True, rare=True)
            yield Action(Text("Lämna tåget", "Leave the train"), path, form=True, rare=True)
        elif view.dispatching:
            yield Action(Text(f"Ta {duty.name} av tåget", f"Take {duty.name} off"), path, form=True, rare=True)
    if view.dispatching and view.live.traffic.run(run.key):
        body = fitted(named, given=["train"], without=["date"])
        yield Action(Text("Ange personal", "Name the crew"), "crews/", body, form=True)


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
