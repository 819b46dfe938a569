"""A proposal in words, with what the dispatcher can do about it."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from bilingual import NOTHING, Text
from dispatch.models.proposals import Proposal
from dispatch.rules.vocabulary.states import ProposalState
from dispatch.selectors.proposals import overtaken
from dispatch.selectors.screens import loops
from dispatch.selectors.screens.loops import gain as gain
from dispatch.selectors.screens.view import Action, Item, Link, View

PARTS_ON_THE_DESK = 3
TRAINS_ON_THE_DESK = 6

Body = Mapping[str, Any]


class Part(NamedTuple):
    words: Text
    note: Text
    actions: list[Action]


def ask(view: View) -> Action:
    return Action(Text("Föreslå möten", "Propose meets"), "proposals/", {"date": str(view.live.today)})


def card(view: View, proposal: Proposal) -> Item:
    path = f"proposals/{proposal.pk}"
    again, dismiss = (
        _again(Text("Föreslå igen", "Propose again"), proposal),
        Action(Text("Avfärda", "Dismiss"), f"{path}/dismiss/"),
    )
    review = Link(Text("Granska", "Review"), "proposal", panel=True)
    if proposal.state == ProposalState.WORKING:
        return Item("proposal-working", "ask", Text("Söker bättre möten …", "Looking for better meets …"))
    if proposal.state == ProposalState.FAILED:
        return Item(
            "proposal",
            "ask",
            Text("Förslaget kunde inte räknas fram", "The proposal could not be worked out"),
            actions=[again, dismiss],
        )
    if overtaken(view.live, proposal):
        title = Text("Läget har ändrats sedan förslaget", "Things have changed since the proposal")
        return Item("proposal", "ask", title, actions=[again, dismiss])
    better, openings = _loops(view, proposal)
    if openings and not proposal.meet_changes:
        title = Text("Förslag: bevaka en mötesstation", "Proposal: staff a loop")
        reviewed = [review] * bool(proposal.pinned or proposal.rejected)
        return Item("proposal", "ask", title, better, [*openings, *reviewed, dismiss])
    if not proposal.meet_changes:
        title = Text("Inget möte behöver flyttas", "No meet needs to move")
        detail = Text(
            "Ingen ändring sparar nog för att vara värd sina order.", "No change saves enough to be worth its orders."
        )
        return Item("proposal", "ask", title, detail, [*[review] * bool(proposal.pinned or proposal.rejected), dismiss])
    saved, moves = sum(train["saved"] for train in proposal.trains), [part.words for part in _moves(view, proposal)]
    more = len(moves) - PARTS_ON_THE_DESK
    lines = [*moves[:PARTS_ON_THE_DESK], Text(f"och {more} till", f"and {more} more") if more > 0 else NOTHING]
    most = sorted(proposal.trains, key=lambda train: -abs(train["saved"]))[:TRAINS_ON_THE_DESK]
    gains = Text.join(
        ". ", [Text("Tåg ", "Train ") + f"{train['train']} " + gain(train["saved"]) for train in most if train["saved"]]
    )
    return Item(
        "proposal",
        "ask",
        Text("Förslag: tågen ", "Proposal: the trains ") + _verb(saved),
        gains + Text(". Ännu bättre: ", ". Better still: ") + better if openings else gains,
        [Action(Text("Utfärda", "Issue"), f"{path}/accept/", primary=True), *openings, review, dismiss],
        quote=str(Text.join("\n", lines)),
    )


def _loops(view: View, proposal: Proposal) -> tuple[Text, list[Action]]:
    """What opening each unstaffed loop would gain, and the buttons."""
    lines = []
    for offer in proposal.loops:
        name, pair = view.network.name(offer["station"]), _pair(offer)
        lead = Text(f"{name} är obevakad, men kan ta {pair}. ", f"{name} is unstaffed, but could take {pair}. ")
        lines.append(lead + loops.worth(((t["train"], t["saved"]) for t in offer["trains"]), offer["unlocks"]))
    actions = [loops.action(view, offer) for offer in proposal.loops]
    if len({action.label for action in actions}) < len(actions):
        actions = [replace(a, label=a.label + f" ({_pair(a.body)})") for a in actions]
    return Text.join(" ", lines), actions


def parts(view: View, proposal: Proposal) -> Iterator[Part]:
    yield from _moves(view, proposal)
    for body in proposal.pinned:
        if proposal.state == ProposalState.READY and body not in proposal.meet_changes:
            words = Text(f"{_pair(body)} i ", f"{_pair(body)} at ") + view.network.name(body["station"])
            unpin = _again(Text("Lås upp", "Unpin"), proposal, pinned=_without(proposal.pinned, body))
            yield Part(words, Text("går inte längre", "no longer possible"), [unpin])
    for body in proposal.rejected:
        allow = _again(Text("Tillåt", "Allow"), proposal, rejected=_without(proposal.rejected, body))
        yield Part(
            Text(f"{_pair(body)} flyttas inte", f"{_pair(body)} does not move"), Text("avvisat", "rejected"), [allow]
        )


def _verb(saved: int) -> Text:
    if saved < 0:
        return Text(f"förlorar {-saved} min", f"lose {-saved} min")
    return Text(f"vinner {saved} min", f"save {saved} min")


def _moves(view: View, proposal: Proposal) -> Iterator[Part]:
    for body, detail in zip(proposal.meet_changes, proposal.details, strict=True):
        new, old = view.network.name(body["station"]), view.network.name(detail["old_station"])
        kind = Text("Möte", "Meet") if detail["kind"] == "meet" else Text("Förbigång", "Overtaking")
        words = kind + f" {_pair(body)} " + Text(f"i {new} i stället för {old}", f"at {new} instead of {old}")
        others, pinned = _without(proposal.pinned, body), body in proposal.pinned
        if pinned:
            pin = _again(Text("Lås upp", "Unpin"), proposal, pinned=others)
        else:
            pin = _again(Text("Lås", "Pin"), proposal, pinned=[*others, body])
        reject = _again(Text("Avvisa", "Reject"), proposal, pinned=others, rejected=[*proposal.rejected, body])
        yield Part(words, Text("låst", "pinned") if pinned else NOTHING, [pin, reject])


def _pair(body: Body) -> str:
    return f"{body['held']}/{body['advancing']}"


def _without(bodies: list[Body], body: Body) -> list[Body]:
    return [other for other in bodies if other != body]


def _again(label: Text, proposal: Proposal, **changed: list[Body]) -> Action:
    body = {"date": str(proposal.date), "pinned": proposal.pinned, "rejected": proposal.rejected, **changed}
    return Action(label, "proposals/", body)
