"""Train reporting: when a train may be asked for, granted and sent out."""

import datetime as dt
from collections.abc import Iterable, Iterator

from bilingual import Text
from dispatch.planning.network import Track
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules import following, single_line
from dispatch.rules.citations import Refusal, own
from dispatch.rules.meets import check_meets, standing_meets
from dispatch.rules.situation import Block, Caution, CrewReceiptMissing, Movement, Situation, Unsigned


def not_running(situation: Situation, key: RunKey) -> Refusal:
    n, date = key
    if situation.progress(key).cancelled_from is not None:
        detail = Text(f"Tåg {n} är inställt {date}.", f"Train {n} is cancelled on {date}.")
        return Refusal("train_not_running", detail, situation.book.rules["cancellation"])
    if situation.traffic.timetable(key):
        detail = Text(
            f"Extratåg {n} är inte anordnat {date}. Tågledaren anordnar det med S5.",
            f"Extra train {n} is not ordered for {date}. The dispatcher orders it by S5.",
        )
        return Refusal("train_not_running", detail, situation.book.rules["extra"])
    detail = Text(
        f"Tåg {n} går inte {date}. Kontrollera nummer och datum.",
        f"Train {n} does not run on {date}. Check the number and the date.",
    )
    return Refusal("train_not_running", detail, own("timetable"))


def find_leg(situation: Situation, key: RunKey, a: str, b: str) -> Passage | list[Refusal]:
    """The leg still ahead of the run that goes from `a` to `b`, or why there is none."""
    run = situation.traffic.run(key)
    if run is None:
        network = situation.network
        apart = a == b or not any(b in way for way in network.stretches(a))
        return [not_running(situation, key), *([_not_neighbours(situation, key, a, b)] if apart else [])]
    legs = [leg for leg in situation.legs_left(run) if (run.station(leg[0]), run.station(leg[1])) == (a, b)]
    if legs:
        # A train that shuttles runs the same leg more than once: the first that has no grant is meant.
        cleared = {movement.start for movement in situation.movements_of(key) if movement.state != "requested"}
        return Passage(run, *min(legs, key=lambda leg: leg[0] in cleared))
    span = situation.network.span((a, b))
    booked = [leg for leg in run.legs(situation.network) if (run.station(leg[0]), run.station(leg[1])) == (a, b)]
    progress = situation.progress(key)
    if progress.cancelled_from is not None and not (booked and booked[-1][0] < progress.position):
        return [not_running(situation, key)]
    if booked:
        detail = Text(f"Tåg {run.number} har redan gått {span}.", f"Train {run.number} has already run {span}.")
        return [Refusal("not_neighbours", detail, own("reporting")), _not_here(situation, run, booked[0][0])]
    return [_not_neighbours(situation, key, a, b)]


def _not_neighbours(situation: Situation, key: RunKey, a: str, b: str) -> Refusal:
    span = situation.network.span((a, b))
    detail = Text(
        f"{span} är inte en sträcka mellan två bevakade grannstationer på vägen för tåg {key.number}. "
        "Välj nästa bevakade station.",
        f"{span} does not join two neighbouring staffed stations on train {key.number}'s route. "
        "Choose the next staffed one.",
    )
    return Refusal("not_neighbours", detail, own("reporting"))


def tracks_for(situation: Situation, leg: Passage) -> frozenset[Track]:
    return situation.worked(situation.traffic.tracks(leg))


def opposing_out(situation: Situation, leg: Passage, number: str = "") -> Movement | None:
    """The train that a conditional grant for this leg names: the one with `number`, or else the last to come."""
    named = [movement for movement in _coming(situation, leg) if number in ("", movement.run.number)]
    return max(named, key=lambda movement: (movement.out_at or situation.now, movement.id), default=None)


def _coming(situation: Situation, leg: Passage) -> list[Movement]:
    station = leg.run.station(leg.start)
    coming = [m for m in situation.holders(tracks_for(situation, leg)) if m.state == "out" and m.route[-1] == station]
    return [movement for movement in coming if movement.run != leg.run.key]


def check_grant(situation: Situation, leg: Passage, *, after: str = "") -> Iterator[Refusal]:
    """`after` is the opposing train of a conditional grant."""
    tracks, named = tracks_for(situation, leg), None
    holders = situation.holders(tracks)
    if after:
        named = opposing_out(situation, leg, after)
        if named is None:
            detail = Text(
                f"Tåg {after} är inte det mötande tåget på sträckan. Då-klart gäller bara efter ett tåg som är ute.",
                f"Train {after} is not the opposing train on the section. "
                "A conditional grant names a train that is out.",
            )
            yield Refusal("no_opposing_train", detail, own("conditional-grant"))
    waiting = [m for m in situation.movements_of(leg.run.key) if m.after and m.start == leg.start]
    # A conditional grant waits for every train that is on its way here, not only for the one it names.
    no_obstacle = (_coming(situation, leg) if named else []) + following.leaders(situation, leg)
    yield from (occupied(situation, holder) for holder in holders + waiting if holder not in no_obstacle)
    yield from _check_blocks(situation, leg, tracks)
    yield from following.check_unstaffed(situation, leg)
    yield from _check_junctions(situation, leg)
    yield from single_line.check_turn(situation, leg)
    yield from check_meets(situation, leg.run, leg.start, leg.end, after=named.run if named else None)
    yield from _check_room(situation, leg)
    yield from _check_left_standing(situation, leg)


def check_out(situation: Situation, movement: Movement, run: Run) -> Iterator[Refusal]:
    """The check before the departure signal."""
    leg = Passage(run, movement.start, movement.end)
    if situation.progress(run.key).position != movement.start or situation.out(run.key):
        yield _not_here(situation, run, movement.start)
    others = [holder for holder in situation.holders(movement.tracks) if holder.id != movement.id]
    ahead = [] if movement.after else following.leaders(situation, leg)
    yield from (occupied(situation, holder) for holder in others if holder not in ahead)
    if movement.after and not others:
        detail = Text(
            f"Då-klart gäller först när tåg {movement.after} är inne. Återta det och begär klart på nytt.",
            f"The conditional grant counts only once train {movement.after} is in. Revoke it and ask again.",
        )
        yield Refusal("section_occupied", detail, own("conditional-grant"))
    yield from following.check_departure(situation, leg, ahead)
    yield from _check_blocks(situation, leg, movement.tracks)
    yield from single_line.check_track(situation, movement)
    yield from receipts_missing(situation, single_line.unsigned(situation, movement), "single_line")
    yield from check_meets(situation, run, movement.start, movement.end)
    yield from check_receipts(situation, run, movement.end)
    if situation.formation_required and movement.start == 0 and not situation.progress(run.key).made_ready:
        detail = Text(
            f"Tåg {run.number} saknar godkänd tågkontroll eller bromsprov. Gör båda före avgång.",
            f"Train {run.number} lacks a passed formation check or a brake test. Do both before it leaves.",
        )
        yield Refusal("formation_unchecked", detail, situation.book.rules["formation"])
    early = leg.enters - situation.book.earliness(run) - situation.now
    if early >= dt.timedelta(minutes=1):
        day = leg.enters.astimezone(situation.traffic.zone).date()
        time = situation.clock(leg.enters) if day == situation.today else f"{day} {situation.clock(leg.enters)}"
        detail = Text(
            f"Tåg {run.number} går före tiden, {time}.", f"Train {run.number} leaves before its time, {time}."
        )
        yield Caution("early", detail, own("timetable"))


def check_receipts(situation: Situation, run: Run, before: int) -> Iterator[Refusal]:
    """The orders that must be signed before the run goes on towards stop `before`."""
    yield from _crew_has_not_signed(situation, run, before)
    progress = situation.progress(run.key)
    if progress.order_id is None:
        return
    stations = [r for r in situation.unsigned if r.order_id == progress.order_id and r.run is None]
    yield from receipts_missing(situation, stations, "extra_receipts")
    if situation.book.extra_waits_for_crews and progress.position == 0:
        # An order for several days has S9s for each of them.
        met = {meet.other.run for meet in standing_meets(situation, run)}
        crews = [r for r in situation.unsigned if r.cause_id == progress.order_id and r.form == "S9" and r.run in met]
        yield from receipts_missing(situation, crews, "extra_crews")


def _crew_has_not_signed(situation: Situation, run: Run, before: int) -> Iterator[Refusal]:
    """One ground for each station that has something to deliver."""
    to_deliver: dict[str, list[Text]] = {}
    for receipt in situation.unsigned:
        if receipt.run == run.key and receipt.hold_at < before:
            to_deliver.setdefault(receipt.deliver_at, []).append(receipt.order)
    for code, orders in to_deliver.items():
        name, listed = situation.network.name(code), Text.join(", ", orders)
        them = Text("dem", "them") if orders[1:] else Text("ordern", "it")
        detail = Text(
            f"Tåg {run.number} har inte kvitterat {listed.sv}. Delge {them.sv} i {name}.",
            f"The crew of train {run.number} has not signed {listed.en}. Deliver {them.en} at {name}.",
        )
        yield CrewReceiptMissing("receipt_missing", detail, own("receipts"))


def addressee(situation: Situation, receipt: Unsigned) -> Text:
    if receipt.run:
        return Text(f"tåg {receipt.run.number}", f"train {receipt.run.number}")
    return Text.verbatim(situation.network.name(receipt.station) or receipt.person_name)


def receipts_missing(situation: Situation, receipts: Iterable[Unsigned], rule: str) -> Iterator[Refusal]:
    """One ground for each order, naming all who have yet to sign it."""
    by_order: dict[Text, list[Unsigned]] = {}
    for receipt in receipts:
        by_order.setdefault(receipt.order, []).append(receipt)
    for order, missing in by_order.items():
        who = Text.join(", ", [addressee(situation, receipt) for receipt in missing])
        detail = Text(
            f"{order.sv} är inte kvitterad av {who.sv}. Invänta kvitto eller ta det per telefon.",
            f"{order.en} is not signed by {who.en}. Wait for the receipt or take it by telephone.",
        )
        ground = CrewReceiptMissing if all(receipt.run for receipt in missing) else Refusal
        yield ground("receipt_missing", detail, situation.book.rules[rule])


def occupied(situation: Situation, holder: Movement) -> Refusal:
    n, span, name = holder.run.number, situation.network.span(holder.route), situation.network.name(holder.route[-1])
    if holder.state == "out":
        detail = Text(
            f"Tåg {n} är ute på {span}. Vänta tills det är inne i {name}.",
            f"Train {n} is out on {span}. Wait until it is in at {name}.",
        )
    else:
        detail = Text(
            f"Tåg {n} har klart {span}. Vänta tills det är inne i {name}, eller återta klart.",
            f"Train {n} holds a grant for {span}. Wait until it is in at {name}, or revoke the grant.",
        )
    return Refusal("section_occupied", detail, situation.book.rules["one_train"])


def blocked(situation: Situation, block: Block) -> Refusal:
    span = situation.network.span(block.route)
    detail = Text(
        f"{span} är avstängd: {block.label.sv}. Vänta tills hinderanmälan är återkallad.",
        f"{span} is blocked: {block.label.en}. Wait until the block is lifted.",
    )
    return Refusal("section_blocked", detail, situation.book.rules[block.kind])


def _check_blocks(situation: Situation, leg: Passage, tracks: frozenset[Track]) -> Iterator[Refusal]:
    network, route = situation.network, leg.run.route(leg.start, leg.end)
    for block in situation.blocks:
        if not block.stops(leg.run):
            continue
        span = network.span(block.route)
        if block.tracks & tracks and block.kind == "current":
            detail = Text(
                f"Kontaktledningen {span} är frånkopplad. Bara tåg som inte drivs med el får gå där.",
                f"The overhead line {span} is dead. Only a train that is not electric may run there.",
            )
            yield Refusal("section_blocked", detail, situation.book.rules[block.kind])
        elif block.tracks & tracks:
            yield blocked(situation, block)
        elif block.kind == "possession" and block.tracks == network.all_tracks(block.route):
            # A train off a branch would stand in the way of vehicles that pass the junction without asking.
            for code in set(block.route[1:-1]).intersection(route[1:]):
                name = network.name(code)
                detail = Text(
                    f"{block.label.sv} har {span} genom {name}. Vänta tills hinderanmälan är återkallad.",
                    f"{block.label.en} has {span} through {name}. Wait until the block is lifted.",
                )
                yield Refusal("section_blocked", detail, situation.book.rules["possession_past_station"])


def _check_junctions(situation: Situation, leg: Passage) -> Iterator[Refusal]:
    """Ways that have no section in common can still cross at a junction where nobody is."""
    network, route = situation.network, leg.run.route(leg.start, leg.end)
    for code in (code for code in route if not network.staffed(code) and len(network.neighbours(code)) > 2):
        for other in situation.movements:
            if not other.holds or other.run == leg.run.key or other.tracks & network.all_tracks(route):
                continue
            if code in other.route and code in (*route[1:-1], *other.route[1:-1]):
                n, name = other.run.number, network.name(code)
                detail = Text(
                    f"Tåg {n} har sin väg över {name}, som är obevakad. Vänta tills det är inne.",
                    f"Train {n} has its way by {name}, which is unstaffed. Wait until it is in.",
                )
                yield Refusal("meet_at_unstaffed_station", detail, own("unstaffed"))


def _standing_at(situation: Situation, code: str) -> set[RunKey]:
    """As `Situation.standing`, among the trains booked there about now, which is much quicker on a large railway."""
    near = situation.traffic.visits(code, situation.now - dt.timedelta(hours=3), situation.now + dt.timedelta(hours=1))
    there = {v.run.key for v in near if 0 < v.at == situation.progress(v.run.key).position < v.run.last}
    return {key for key in there if not situation.out(key)}


def _check_room(situation: Situation, leg: Passage) -> Iterator[Caution]:
    station = situation.network.stations.get(leg.run.stops[leg.end].station)
    if station is None or not station.tracks:
        return
    coming = {m.run for m in situation.movements if m.holds and m.route[-1] == station.code}
    if len(_standing_at(situation, station.code) | coming | {leg.run.key}) > len(station.tracks):
        detail = Text(f"{station.name} har inget ledigt spår.", f"{station.name} has no free track.")
        yield Caution("station_full", detail, own("timetable"))


def _check_left_standing(situation: Situation, leg: Passage) -> Iterator[Caution]:
    """A train that turns at an unstaffed station is reported in there, and then holds no section."""
    for code in leg.run.route(leg.start + 1, leg.end):
        if situation.network.staffed(code):
            continue
        for other in sorted(_standing_at(situation, code) - {leg.run.key}):
            n, name = other.number, situation.network.name(code)
            detail = Text(
                f"Tåg {n} står i {name}, som är obevakad. Kontrollera att det står hinderfritt.",
                f"Train {n} stands at {name}, which is unstaffed. Check that it is in clear.",
            )
            yield Caution("train_at_unstaffed_station", detail, own("unstaffed"))


def _not_here(situation: Situation, run: Run, at: int) -> Refusal:
    here = situation.network.name(run.stops[at].station)
    if out := situation.out(run.key):
        span = situation.network.span(out.route)
        where = Text(f"är ute på {span}", f"is out on {span}")
    else:
        name = situation.network.name(run.stops[min(situation.progress(run.key).position, run.last)].station)
        where = Text(f"står i {name}", f"is at {name}")
    if situation.has_left(run.key, at):
        advice = Text("Är det fel: rätta anmälan.", "If that is wrong, correct the report.")
    else:
        advice = Text("Anmäl det in först.", "Report it in first.")
    detail = Text(
        f"Tåg {run.number} är inte i {here}; det {where.sv}. {advice.sv}",
        f"Train {run.number} is not at {here}; it {where.en}. {advice.en}",
    )
    return Refusal("train_not_here", detail, own("reporting"))


def reporting_station(situation: Situation, own_end: str, other_end: str) -> str | None:
    """Who takes a step: the station named or, for a train that starts or ends where nobody is, the other end."""
    return next((code for code in (own_end, other_end) if situation.network.staffed(code)), None)


def check_closing(situation: Situation, code: str) -> Iterator[Refusal]:
    station = situation.network.stations[code]
    yield from single_line.check_closing(situation, code)
    if not station.may_be_unstaffed and situation.book.railcars_pass_unstaffed:
        detail = Text(
            f"{station.name} får vara obevakad bara för rälsbussar.",
            f"{station.name} may be unstaffed for railcars only.",
        )
        yield Caution("railcars_only", detail, situation.book.rules["railcars_unstaffed"])
    elif not station.may_be_unstaffed:
        detail = Text(
            f"{station.name} är inte godkänd att lämnas obevakad.",
            f"{station.name} is not approved to be left unstaffed.",
        )
        yield Refusal("not_approved", detail, situation.book.rules["unstaffed_approval"])
    for movement in situation.movements:
        if movement.state != "requested" and code in (movement.route[0], movement.route[-1]):
            yield Refusal("section_occupied", occupied(situation, movement).detail, own("unstaffed"))
    for run in situation.standing(code):
        detail = Text(
            f"Tåg {run.number} står i {station.name}. Vänta tills det är inne på nästa station.",
            f"Train {run.number} stands at {station.name}. Wait until it is in at the next station.",
        )
        yield Refusal("section_occupied", detail, own("unstaffed"))
