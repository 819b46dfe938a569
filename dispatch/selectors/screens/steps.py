"""A train's next step on one leg, worded as the phrase that it sends."""

from dataclasses import dataclass, replace

from bilingual import NOTHING, Text
from dispatch.planning.traffic import Passage
from dispatch.rules import phrases, reporting
from dispatch.rules.facts import Movement
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors.screens.view import Action, View

WHOLE_TRAIN = Text(
    "När hela tåget är inne, hinderfritt, och du har sett slutsignalen.",
    "When the whole train is in clear and you have seen its tail signal.",
)
RANK = {ClearanceState.OUT: 0, ClearanceState.GRANTED: 1, ClearanceState.REQUESTED: 2}


@dataclass(frozen=True)
class Step:
    """What one end of a leg sees: how things stand, what it can do now, and what it can do instead."""

    status: Text = NOTHING
    action: Action | None = None
    others: tuple[Action, ...] = ()
    # The other end has asked and waits for an answer.
    asked: bool = False
    # What the report vouches for.
    hint: Text = NOTHING


def clearance_on(view: View, leg: Passage) -> Movement | None:
    found = [movement for movement in view.situation.movements_of(leg.run.key) if movement.start == leg.start]
    return min(found, key=lambda movement: RANK[movement.state], default=None)


def sending(view: View, leg: Passage) -> Step:
    movement, n = clearance_on(view, leg), leg.run.number
    to = view.network.name(leg.run.stops[leg.end].station)
    if movement is None:
        return Step(action=Action(phrases.ask(n, to), "clearances/", _movement(leg), primary=True))
    if movement.state == ClearanceState.REQUESTED:
        return Step(Text(f"Väntar på klart från {to}", f"Waiting for {to} to grant"), others=(_revoke(movement),))
    if movement.state == ClearanceState.OUT:
        correct = Action(Text("Rätta", "Correct"), f"clearances/{movement.id}/correct/", form=True)
        return Step(Text(f"Ute mot {to}", f"Out towards {to}"), others=(correct,))
    findings = view.checked(reporting.check_out(view.situation, movement, leg.run))
    action = Action(phrases.out(n), f"clearances/{movement.id}/out/", primary=True, **findings)
    status = phrases.grant(n, to, movement.after)
    if give := _give_key(view, leg):
        return Step(status, give, (replace(action, primary=False), _revoke(movement)))
    return Step(status, action, (_revoke(movement),))


def _give_key(view: View, leg: Passage) -> Action | None:
    """It goes with the train as far as there is anyone to take it back."""
    number, run = reporting.key_to_take(view.situation, leg), leg.run
    staffed = [code for code in run.route(leg.end) if view.network.staffed(code)] if number else []
    for key in view.live.keys if staffed else ():
        if key.number == number and not key.holder and key.station == run.station(0) and key.station in view.stations:
            crew = [duty.name for duty in view.live.crews.get(run.key, ())]
            body = {"train": run.number, "date": str(run.key.date), "back_at": staffed[-1], "holder": "".join(crew[:1])}
            label = Text(f"Nyckel {number} till tåg {run.number}", f"Key {number} to train {run.number}")
            return Action(label, f"keys/{key.pk}/issue/", body, form=not crew, primary=True)
    return None


def receiving(view: View, leg: Passage) -> Step:
    movement, n = clearance_on(view, leg), leg.run.number
    source, to = (view.network.name(leg.run.stops[at].station) for at in (leg.start, leg.end))
    if movement and movement.state == ClearanceState.OUT:
        since = view.situation.clock(movement.out_at or view.live.now)
        action = Action(phrases.arrived(n, to), f"clearances/{movement.id}/in/", primary=True)
        carried = {key.number for key in reporting.keys_due(view.situation, movement)}
        for key in [key for key in view.live.keys if key.number in carried][:1] if carried else ():
            label = Text(f"Nyckel {key.number} är återlämnad", f"Key {key.number} is returned")
            action = Action(label, f"keys/{key.pk}/return/", {"station": movement.route[-1]}, primary=True)
        return Step(Text(f"Ute från {source} {since}", f"Out from {source} at {since}"), action, hint=WHOLE_TRAIN)
    if movement and movement.state == ClearanceState.GRANTED:
        status = Text(f"Har klart från {source}", f"Granted from {source}")
        if movement.after:
            status += Text(f", då tåg {movement.after} är inne", f", once train {movement.after} is in")
        return Step(status, others=(_revoke(movement),))
    opposing = reporting.opposing_out(view.situation, leg)
    after = opposing.run.number if opposing else ""
    findings = view.checked(reporting.check_grant(view.situation, leg, after=after))
    label, condition = phrases.grant(n, to, after), {"after": after} if after else {}
    if movement is None:
        return Step(action=Action(label, "clearances/", {**_movement(leg), "grant": True, **condition}, **findings))
    grant = Action(label, f"clearances/{movement.id}/grant/", condition, primary=True, **findings)
    refuse = Action(Text("Ej klart", "Not clear"), f"clearances/{movement.id}/refuse/", form=True)
    if view.network.crew_worked(movement.route[0]):
        return Step(Text(f"Tåg {n} begär klart", f"Train {n} asks for the line"), grant, (refuse,), asked=True)
    return Step(Text(f"{source} begär klart", f"{source} asks for the line"), grant, (refuse,), asked=True)


def both(view: View, leg: Passage) -> Step:
    """For someone who works both ends, and has nobody to ask."""
    movement = clearance_on(view, leg)
    return sending(view, leg) if movement and movement.state == ClearanceState.GRANTED else receiving(view, leg)


def _movement(leg: Passage) -> dict[str, str]:
    route = leg.run.route(leg.start, leg.end)
    return {"train": leg.run.number, "date": str(leg.run.key.date), "from": route[0], "to": route[-1]}


def _revoke(movement: Movement) -> Action:
    label = (
        Text("Återta frågan", "Withdraw the question")
        if movement.state == ClearanceState.REQUESTED
        else Text("Återta klart", "Revoke the grant")
    )
    return Action(label, f"clearances/{movement.id}/revoke/", form=True)
