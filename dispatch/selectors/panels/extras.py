"""Extras and bankers."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.extras import announced
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules.vocabulary.states import BankerState
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Action, Item, Link, View

# Säf 1915 § 68 nos. 11 and 12, by whether the extra comes from the same direction.
SIGNALS = {
    True: (Text("följsignal", "the follow signal"), Text("röd skärm, rött sken", "red board, red light")),
    False: (
        Text("kryss", "the cross"),
        Text("vit skärm med rött kors, grönt sken", "white board with a red cross, green light"),
    ),
}


@slots.train_notes.add
def extra_train_signal(view: View, code: str, runs: list[Run]) -> Iterator[tuple[Run, Text]]:
    situation = view.situation
    for run in dict.fromkeys(runs):
        onward = [leg for leg in situation.legs_left(run) if run.station(leg[0]) == code]
        found = announced(situation.traffic, Passage(run, *onward[0])) if onward else None
        if found and situation.progress(found[0].key).cancelled_from != 0:
            n, (signal, looks) = found[0].number, SIGNALS[found[1]]
            yield (
                run,
                Text(
                    f"ska föra {signal.sv} för extratåg {n} ({looks.sv})",
                    f"carries {signal.en} for extra train {n} ({looks.en})",
                ),
            )


@slots.train_actions.add
def train(view: View, run: Run) -> Iterator[Action | Link]:
    if view.dispatching:
        query = {"copy": run.number, "date": run.key.date}
        yield Link(Text("Kopiera till extratåg", "Copy as an extra"), "extra", query, panel=True)
    legs = view.situation.legs_left(run) if view.live.traffic.run(run.key) else []
    ahead = [leg for leg in legs if not view.situation.has_left(run.key, leg[0])]
    ahead = ahead if view.situation.book.bankers else []
    for start, end in [leg for leg in ahead if view.dispatching or run.station(leg[0]) in view.stations][:1]:
        body = {"train": run.number, "date": str(run.key.date), "from": run.station(start), "to": run.station(end)}
        yield Action(Text("Pålok", "Banker"), "bankers/", body, form=True, rare=True)


@slots.items.add
def bankers(view: View) -> Iterator[Item]:
    for banker in view.live.bankers if view.desk or view.stations else ():
        if not view.near(banker.route):
            continue
        n, span, home = banker.train, view.network.span(banker.route), view.network.name(banker.route[0])
        at_home = not view.person.stations.isdisjoint(view.network.answering(banker.route[0]))
        detail, actions = Text("Följer med tåget.", "It stays with the train."), []
        if banker.returns:
            detail = Text(
                f"Återgår till {home}. Sträckan hålls tills det är åter.",
                f"It returns to {home}. The line is kept until it is back.",
            )
        if banker.state == BankerState.ORDERED and (view.dispatching or banker.route[0] in view.stations):
            actions = [Action(Text("Återkalla", "Withdraw"), f"bankers/{banker.pk}/withdraw/", form=True)]
        elif banker.state == BankerState.OUT and banker.returns and at_home:
            actions = [
                Action(Text("Påloket är åter", "The banker is back"), f"bankers/{banker.pk}/back/", primary=True)
            ]
        title = Text(f"Pålok på tåg {n} {span}", f"Banker on train {n} {span}")
        yield Item(
            f"banker-{banker.pk}", "active" if banker.state == BankerState.OUT else "info", title, detail, actions
        )
