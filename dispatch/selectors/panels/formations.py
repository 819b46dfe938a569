from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors import formations
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import OTHER, Item, Link, View

CHECK = Text("Tågkontroll", "Formation check")


def _link(run: Run, *, primary: bool = False, rare: bool = False) -> Link:
    return Link(CHECK, "formation", {"train": run.number, "date": run.key.date}, primary=primary, rare=rare)


@slots.train_actions.add
def check_this_train(view: View, run: Run) -> Iterator[Link]:
    if view.live.traffic.run(run.key) and formations.may_check(view.person, run):
        yield _link(run, rare=view.desk)


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Link]]:
    if view.post in ("terminal", "crew"):
        yield OTHER, Link(CHECK, "formation")


@slots.items.add
def checks_that_hold_a_train(view: View) -> Iterator[Item]:
    """On a railway that requires it, once someone has asked for the line."""
    for movement in view.situation.movements if view.live.railway.formation_required else ():
        run = view.live.traffic.run(movement.run)
        concerns = movement.route[0] in view.stations or (view.post == "crew" and movement.run in view.person.runs)
        if (
            run
            and concerns
            and movement.start == 0
            and movement.state != ClearanceState.OUT
            and not view.live.progress(run.key).made_ready
        ):
            title = Text(
                f"Tåg {run.number} ska kontrolleras före avgång", f"Train {run.number} must be checked before it leaves"
            )
            yield Item(f"formation-{run.key}", "ask", title, actions=[_link(run, primary=True)])
