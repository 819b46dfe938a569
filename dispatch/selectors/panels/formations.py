from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules.formation import departure
from dispatch.rules.situation import Caution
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
    """Once someone has asked for the line."""
    for movement in view.situation.movements if view.live.checks_formations else ():
        run = view.live.traffic.run(movement.run)
        concerns = movement.route[0] in view.stations or (view.post == "crew" and movement.run in view.person.runs)
        if not (run and concerns) or movement.state == ClearanceState.OUT:
            continue
        grounds = departure.check_out(view.situation, Passage(run, movement.start, min(movement.end, run.last)))
        if any(not isinstance(ground, Caution) for ground in grounds):
            n = run.number
            title = Text(f"Tåg {n} ska kontrolleras före avgång", f"Train {n} must be checked before it leaves")
            if view.situation.formation(run.key):
                title = Text(f"Tågkontrollen håller kvar tåg {n}", f"The formation check holds train {n}")
            yield Item(f"formation-{run.key}", "ask", title, actions=[_link(run, primary=True)])
