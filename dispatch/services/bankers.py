"""Bankers (Säo 1968 § 37). One that returns keeps the line behind its train until it is reported back."""

import datetime as dt
from itertools import pairwise

from bilingual import NOTHING, Text
from dispatch.models.bankers import Banker
from dispatch.models.reporting import Clearance
from dispatch.planning.network import Track
from dispatch.planning.runs import Run, RunKey
from dispatch.rules import subjects
from dispatch.rules.books import BOOKS
from dispatch.rules.citations import Citation, Refusal, out_of_sequence, own
from dispatch.rules.formation import why_no_banker
from dispatch.rules.vocabulary.kinds import BlockKind, CrewPost, OrderForm
from dispatch.rules.vocabulary.states import BankerState, ClearanceState, OrderState
from dispatch.selectors import live
from dispatch.selectors.live import tracks
from dispatch.services import blocks, orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

FORBIDDEN = Citation("sao-1968", "37:3")


def order_banker(
    cmd: Command,
    *,
    train: str,
    from_station: str,
    to_station: str,
    may_be_pushed: bool,
    date: dt.date | None = None,
    km: float | None = None,
    returns: bool = False,
    track: str = "",
    driver: str = "",
    meets: str = "",
) -> Banker:
    """With `km` it leaves the train on the line before `to`, and returns. `meets` is a train that waits for it."""
    run = cmd.run(train, date)
    start, end = _stops(cmd, run, from_station, to_station)
    returns, route = returns or km is not None, run.route(start, end)
    # § 37:1: a station master may order it for a part of the nearest section only.
    if not (km is not None and not cmd.network.staffed_between(route) and from_station in cmd.person.stations):
        cmd.require_role("dispatcher")
    cmd.about(stations=route)
    _check_places(cmd, route, km, returns, track)
    cmd.refuse_if(_grounds(cmd, run, start, may_be_pushed))
    banker = cmd.railway.bankers.create(
        train=train, date=run.key.date, start=start, end=end, route=list(route), km=km, returns=returns
    )
    waiting = cmd.run(meets, run.key.date) if meets and returns else None
    stations = [*cmd.network.ends(route), *cmd.network.staffed_between(route)]
    banker.order = orders.issue(
        cmd,
        OrderForm.S11,
        _wording(cmd, banker, track, waiting),
        [
            orders.Crew(run, start),
            cmd.member(driver, "driver") if driver else orders.Crew(run, start, (CrewPost.BANKER,)),
            *stations,
        ],
        date=run.key.date,
        due_at=run.stops[start].departure,
        subject=subjects.banker(banker.pk),
    )
    banker.save(update_fields=["order"])
    if waiting:
        _tell_meeting_crew(cmd, banker, waiting)
    mark(cmd, run.key)
    return banker


def report_back(cmd: Command, *, pk: int) -> Banker:
    banker = cmd.get(Banker, pk)
    home = cmd.network.answering(banker.route[0])
    who = Text("⟨tågklareraren⟩ på pålokets utgångsstation", "whoever is on duty where the banker started")
    cmd.require(not cmd.person.stations.isdisjoint(home) if home else cmd.person.dispatcher, who)
    detail = Text("Inget återgående pålok är ute.", "No returning banker is out.")
    cmd.require_state(banker.returns and banker.state == BankerState.OUT, detail=detail)
    n, name = banker.train, cmd.network.name(banker.route[0])
    _end(
        cmd,
        banker,
        BankerState.ENDED,
        Text(f"Pålok från tåg {n} åter i {name}", f"The banker of train {n} is back at {name}"),
    )
    return banker


def withdraw(cmd: Command, *, pk: int, reason: str = "") -> Banker:
    """Before the train has left. The banker counts until the withdrawal is signed."""
    banker = cmd.get(Banker, pk)
    if banker.route[0] not in cmd.person.stations:
        cmd.require_role("dispatcher")
    if banker.state != BankerState.ORDERED or banker.order is None or banker.order.superseded_by_id:
        detail = Text("Påloket har gått eller är redan återkallat.", "The banker has left or is already withdrawn.")
        cmd.refuse(Refusal("wrong_state", detail, own("withdrawal")))
    orders.issue_withdrawal(cmd, banker.order, reason)
    return banker


def follow_trains(cmd: Command) -> None:
    """Brings the bankers into step with where their trains are."""
    for banker in cmd.live.bankers:
        key, was = banker.run, (banker.state, banker.block_id)
        progress, n = cmd.situation.progress(key), key.number
        if not cmd.situation.has_left(key, banker.start):
            cancelled = progress.cancelled_from is not None and progress.cancelled_from <= banker.start
            if cancelled or (banker.order and banker.order.state == OrderState.WITHDRAWN):
                _end(cmd, banker, BankerState.WITHDRAWN, Text(f"Tåg {n} får inget pålok", f"Train {n} gets no banker"))
                continue
            banker.state = BankerState.ORDERED
        elif not banker.returns and progress.position >= min(banker.end, progress.cancelled_from or banker.end):
            _end(
                cmd,
                banker,
                BankerState.ENDED,
                Text(f"Påskjutningen av tåg {n} är slut", f"Train {n} is no longer banked"),
            )
            continue
        else:
            banker.state = BankerState.OUT
        _keep_line(cmd, banker, progress.position - banker.start if banker.returns else 0)
        if (banker.state, banker.block_id) != was:
            banker.save(update_fields=["state", "block"])
            cmd.changed()


def _keep_line(cmd: Command, banker: Banker, steps: int) -> None:
    """Blocks what the train has cleared. The section that it is out on, it holds itself."""
    route = tuple(banker.route[: steps + 1]) if steps > 0 else ()
    if route == next((tuple(block.route) for block in cmd.live.blocks if block.pk == banker.block_id), ()):
        return
    if banker.block:
        blocks.lift(cmd, banker.block)
    banker.block = None
    if route:
        label = live.banker(banker, ()).label
        banker.block = blocks.place(cmd, BlockKind.BANKER, route, _tracks_taken(cmd, banker, route), label)
        span = cmd.network.span(route)
        text = Text(f"{span} hålls för ", f"{span} is kept for ") + label
        cmd.record("banker_out", text, stations=blocks.concerned(cmd, route), trains=[banker.train], banker=banker.pk)
    cmd.changed()


def _tracks_taken(cmd: Command, banker: Banker, route: tuple[str, ...]) -> set[Track]:
    """It comes back on the tracks that it went out on. Where no clearance says which, it may be either."""
    legs = cmd.railway.clearances.filter(
        train=banker.train, date=banker.date, state=ClearanceState.IN, end__gt=banker.start
    )
    taken = tracks(track for leg in legs.filter(start__lt=banker.end) for track in leg.tracks)
    sections = [cmd.network.all_tracks(step) for step in pairwise(route)]
    return {track for section in sections for track in section & taken or section}


def _end(cmd: Command, banker: Banker, state: BankerState, text: Text) -> None:
    _keep_line(cmd, banker, 0)
    banker.state = state
    banker.save(update_fields=["state", "block"])
    mark(cmd, banker.run)
    cmd.record(
        "banker_ended", text, stations=blocks.concerned(cmd, banker.route), trains=[banker.train], banker=banker.pk
    )
    if state == BankerState.WITHDRAWN and banker.order:
        for told in banker.order.consequences.filter(superseded_by=None).exclude(state=OrderState.WITHDRAWN):
            orders.issue_withdrawal(cmd, told, text.spoken(cmd.railway.language))
        if banker.order.state != OrderState.WITHDRAWN:
            orders.mark_withdrawn(cmd, banker.order)


def push_again(cmd: Command, leg: Clearance) -> None:
    """The train is still on that leg, and so is a banker that was taken to have come in with it."""
    came_in = cmd.railway.bankers.filter(train=leg.train, date=leg.date, returns=False, state=BankerState.ENDED)
    if came_in.filter(start__lt=leg.end, end__gt=leg.start).update(state=BankerState.OUT):
        mark(cmd, leg.run)


def mark(cmd: Command, key: RunKey) -> None:
    """Notes on the run whether it has a banker."""
    banked = cmd.railway.bankers.filter(train=key.number, date=key.date, state__in=Banker.OPEN).exists()
    cmd.railway.run_records.filter(train=key.number, date=key.date).update(banker=banked)
    cmd.changed()


def _stops(cmd: Command, run: Run, first: str, last: str) -> tuple[int, int]:
    start = run.find(cmd.station(first, "from"), cmd.situation.progress(run.key).position)
    end = None if start is None else run.find(cmd.station(last, "to"), start + 1)
    if start is None or end is None or end > cmd.situation.last_stop(run):
        n, span = run.number, cmd.network.span((first, last))
        raise Invalid("to", Text(f"Tåg {n} har inte {span} framför sig.", f"Train {n} does not have {span} ahead."))
    return start, end


def _check_places(cmd: Command, route: tuple[str, ...], km: float | None, returns: bool, track: str) -> None:
    first, last = cmd.network.stations[route[0]], cmd.network.stations[route[-1]]
    if not first.staffed:
        raise Invalid(
            "from", Text("Påskjutningen ska börja på en bevakad station.", "Banking starts at a staffed station.")
        )
    if km is not None and first.km is not None and last.km is not None:
        low, high = sorted((first.km, last.km))
        if not low < km < high:
            raise Invalid(
                "km",
                Text(
                    f"Ange en plats mellan km {low:g} och {high:g}.", f"Give a place between km {low:g} and {high:g}."
                ),
            )
    if returns and first.tracks and track not in first.tracks:
        detail = Text("Ange spåret som påloket går in på: ", "Give the track that the banker returns to: ")
        raise Invalid("track", detail + ", ".join(first.tracks) + ".")


def _grounds(cmd: Command, run: Run, start: int, may_be_pushed: bool) -> list[Refusal]:
    n, found = run.number, []
    if not cmd.railway.book.bankers:
        detail = Text(
            "Pålok får inte användas på den här banan. Koppla det andra loket främst.",
            "No banker may be used on this railway. Couple the second engine in front.",
        )
        by_the_book = not BOOKS[cmd.railway.rulebook].bankers
        found.append(
            Refusal("banker_forbidden", detail, cmd.railway.book.rules["banker"] if by_the_book else own("local"))
        )
    if saved := cmd.situation.formation(run.key):
        found += why_no_banker(saved.formation)
    if not may_be_pushed:
        detail = Text(
            "Pålok är förbjudet med stångkopplade vagnar, långa räler eller motorvagn litt Y sist. Kontrollera tåget.",
            "No banker with bar-coupled wagons, long rails or a class Y railcar last. Check the train.",
        )
        found.append(Refusal("banker_forbidden", detail, FORBIDDEN))
    if cmd.situation.has_left(run.key, start):
        detail = Text(
            f"Tåg {n} är i gång. Sätt till påloket på nästa station.",
            f"Train {n} is moving. Attach the banker at the next station.",
        )
        found.append(Refusal("train_under_way", detail, FORBIDDEN))
    if cmd.railway.bankers.filter(train=n, date=run.key.date, start=start, state__in=Banker.OPEN).exists():
        detail = Text(f"Tåg {n} har redan pålok därifrån.", f"Train {n} already has a banker from there.")
        found.append(out_of_sequence(detail))
    return found


def _wording(cmd: Command, banker: Banker, track: str, waiting: Run | None) -> Text:
    n, first, last = banker.train, cmd.network.name(banker.route[0]), cmd.network.name(banker.route[-1])
    to = Text.verbatim(last)
    if banker.km is not None:
        to = Text(f"km {banker.km:g} mot {last}", f"km {banker.km:g} towards {last}")
    lines = [Text(f"Tåg {n} påskjuts från {first} till ", f"Train {n} is banked from {first} to ") + to + "."]
    if banker.returns:
        double = cmd.network.tracks(banker.route) != cmd.network.all_tracks(banker.route)
        same = Text(" på samma linjespår", " on the same track of the line") if double else NOTHING
        into = Text(f", spår {track}", f", track {track}") if track else NOTHING
        lines.append(Text(f"Påloket återgår till {first}", f"The banker returns to {first}") + same + into + ".")
    if waiting:
        lines.append(Text(f"Det möter tåg {waiting.number} i {first}.", f"It meets train {waiting.number} at {first}."))
    return Text.join("\n", lines)


def _tell_meeting_crew(cmd: Command, banker: Banker, run: Run) -> None:
    """Säo 1968 § 36:6."""
    at, name = run.find(banker.route[0], cmd.situation.progress(run.key).position), cmd.network.name(banker.route[0])
    if at is None or run.key == banker.run or cmd.situation.has_left(run.key, at):
        detail = Text(
            f"Tåg {run.number} kan inte möta påloket i {name}.", f"Train {run.number} cannot meet the banker at {name}."
        )
        raise Invalid("meets", detail)
    text = Text(
        f"Tåg {run.number} möter återgående pålok från tåg {banker.train} i {name}.",
        f"Train {run.number} meets the returning banker of train {banker.train} at {name}.",
    )
    orders.issue(cmd, OrderForm.S9, text, [orders.Crew(run, at - 1)], date=run.key.date, cause=banker.order)
