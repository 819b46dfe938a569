"""Train reporting: when a train may be asked for, granted and sent out."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.network import Track
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules import crew_working, following, keepers, parties, places, possessions, single_line, stations
from dispatch.rules.citations import Refusal, own
from dispatch.rules.claims import Body, claims_of, conflicts, holders
from dispatch.rules.claims.wording import capital, occupied
from dispatch.rules.expecting import is_early
from dispatch.rules.facts import CarriedKey, Movement
from dispatch.rules.formation import departure
from dispatch.rules.meets import check_meets, open_waits
from dispatch.rules.obligations import orders as required
from dispatch.rules.receipts import check_receipts, receipts_missing
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.vocabulary.states import ClearanceState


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
        cleared = {
            movement.start for movement in situation.movements_of(key) if movement.state != ClearanceState.REQUESTED
        }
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
    return situation.tracks_for(leg)


def opposing_out(situation: Situation, leg: Passage, number: str = "") -> Movement | None:
    """The train that a conditional grant for this leg names: the one with `number`, or else the last to come."""
    named = [movement for movement in _coming(situation, leg) if number in ("", movement.run.number)]
    return max(named, key=lambda movement: (movement.out_seq or 0, movement.id), default=None)


def _coming(situation: Situation, leg: Passage) -> list[Movement]:
    station = leg.run.station(leg.start)
    coming = [
        m
        for m in situation.holders(tracks_for(situation, leg))
        if m.state == ClearanceState.OUT and m.route[-1] == station
    ]
    return [movement for movement in coming if movement.run != leg.run.key]


def check_grant(situation: Situation, leg: Passage, *, after: str = "") -> Iterator[Refusal]:
    """The check before "klart". `after` is the opposing train of a conditional grant."""
    named = opposing_out(situation, leg, after) if after else None
    if after and named is None:
        detail = Text(
            f"Tåg {after} är inte det mötande tåget på sträckan. Då-klart gäller bara efter ett tåg som är ute.",
            f"Train {after} is not the opposing train on the section. A conditional grant names a train that is out.",
        )
        yield Refusal("no_opposing_train", detail, own("conditional-grant"))
    yield from conflicts(holders.of_leg(situation, leg, after if named else ""), situation)
    yield from following.check_unstaffed(situation, leg)
    yield from single_line.check_turn(situation, leg, after=named.run if named else None)
    yield from possessions.check_given_over(situation, leg)
    yield from check_meets(situation, leg.run, leg.start, leg.end, after=named.run if named else None)
    yield from following.check_loop(situation, leg)
    yield from crew_working.check_grant(situation, leg)
    yield from _check_room(situation, leg)


def check_out(situation: Situation, movement: Movement, run: Run) -> Iterator[Refusal]:
    """The check before the departure signal."""
    leg = Passage(run, movement.start, min(movement.end, run.last))
    if not _is_at(situation, run, movement.start):
        yield _not_here(situation, run, movement.start)
    wanted = holders.of_movement(situation, movement, leaving=True)
    yield from conflicts(wanted, situation)
    for banker in (banker for banker in situation.bankers if banker.run == run.key):
        if banker.start < movement.end and movement.start < banker.end:
            unsigned = [r for r in situation.unsigned if r.order_id == banker.order_id and r.run is None]
            yield from receipts_missing(situation, unsigned, "banker")
        if returning := holders.of_banker(situation, banker, movement):
            yield from conflicts(returning, situation)
    if movement.after and not _coming(situation, leg):
        detail = Text(
            f"Då-klart gäller först när tåg {movement.after} är inne. Återta det och begär klart på nytt.",
            f"The conditional grant counts only once train {movement.after} is in. Revoke it and ask again.",
        )
        yield Refusal("section_occupied", detail, own("conditional-grant"))
    yield from following.check_departure(situation, leg, [] if movement.after else following.leaders(situation, leg))
    yield from single_line.check_track(situation, movement)
    yield from (found for found in single_line.check_turn(situation, leg) if not isinstance(found, Caution))
    yield from possessions.check_given_over(situation, leg)
    yield from receipts_missing(situation, single_line.unsigned(situation, movement), "single_line")
    yield from check_meets(situation, run, movement.start, movement.end)
    yield from check_receipts(situation, run, movement.end)
    yield from required.check_crew(situation, leg)
    yield from parties.check_out(situation, situation.parties, leg)
    yield from keepers.check_out(situation, leg)
    yield from departure.check_out(situation, leg)
    if key := key_to_take(situation, leg):
        detail = Text(
            f"Tåg {run.number} ska enligt tidtabellen ha nyckel {key} med sig. Den är inte utlämnad till tåget.",
            f"By its timetable train {run.number} carries key {key}, which has not been given to it.",
        )
        yield Caution("key_not_taken", detail, situation.book.rules["train_key"])
    if is_early(situation, leg, situation.now):
        day = leg.enters.astimezone(situation.traffic.zone).date()
        time = situation.clock(leg.enters) if day == situation.today else f"{day} {situation.clock(leg.enters)}"
        detail = Text(
            f"Tåg {run.number} går före tiden, {time}.", f"Train {run.number} leaves before its time, {time}."
        )
        yield Caution("early", detail, own("timetable"))


def key_to_take(situation: Situation, leg: Passage) -> str:
    """The key that the timetable gives a train, if it is about to start without it."""
    key = leg.run.train.get("key", "") if leg.start == 0 else ""
    return "" if any((each.run, each.number) == (leg.run.key, key) for each in situation.carried_keys) else key


def keys_due(situation: Situation, movement: Movement) -> list[CarriedKey]:
    astray = movement.start == movement.end
    return [k for k in situation.carried_keys if k.run == movement.run and (astray or k.back_at <= movement.end)]


def check_keys(situation: Situation, movement: Movement) -> Iterator[Refusal]:
    """Until its key is back nobody knows that the points on the way are locked, so the train is not "in"."""
    for key in keys_due(situation, movement):
        n = movement.run.number
        detail = Text(
            f"Tåg {n} har nyckel {key.number}. Ta emot den först, eller låt tågledaren avföra den om den är borta.",
            f"Train {n} has key {key.number}. Take it back first, or have the dispatcher strike it off if it is lost.",
        )
        yield Refusal("key_out", detail, situation.book.rules["train_key"])


def _check_room(situation: Situation, leg: Passage) -> Iterator[Caution]:
    station = situation.network.stations.get(leg.run.stops[leg.end].station)
    if station is None or not station.tracks or station.crew_worked:
        return
    coming = {m.run for m in situation.movements if m.holds and m.route[-1] == station.code}
    there = {stay.run for stay in situation.stays if stay.station == station.code}
    if len(there | coming | {leg.run.key}) > len(station.tracks):
        detail = Text(f"{station.name} har inget ledigt spår.", f"{station.name} has no free track.")
        yield Caution("station_full", detail, own("timetable"))


def _is_at(situation: Situation, run: Run, at: int) -> bool:
    progress = situation.progress(run.key)
    elsewhere = progress.station not in ("", run.station(at)) or situation.on_the_line(run.key)
    return progress.position == at and not elsewhere


def _not_here(situation: Situation, run: Run, at: int) -> Refusal:
    here = situation.network.name(run.stops[at].station)
    progress = situation.progress(run.key)
    if out := situation.on_the_line(run.key):
        span = situation.network.span(out.route)
        where = Text(f"är ute på {span}", f"is out on {span}")
    else:
        name = situation.network.name(progress.station or run.stops[min(progress.position, run.last)].station)
        where = Text(f"står i {name}", f"is at {name}")
    if progress.position == at and not situation.out(run.key):
        advice = Text("Låt tågledaren rätta läget när det är där.", "Have the dispatcher record it once it is there.")
    elif situation.has_left(run.key, at):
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
    """The check before a station goes unstaffed, by whichever door."""
    station = situation.network.stations[code]
    yield from single_line.check_closing(situation, code)
    yield from check_approval(situation, code)
    for claim in claims_of(situation).of(Body.TRAIN):
        if claim.movement and code in (claim.route[0], claim.route[-1]):
            yield Refusal("section_occupied", occupied(situation, claim.movement).detail, own("unstaffed"))
    for claim in claims_of(situation).standing_at(code):
        advice = Text(
            f" står i {station.name}. Vänta tills det är inne på nästa station, eller anmäl det uppställt.",
            f" stands at {station.name}. Wait until it is in at the next station, or report it stabled.",
        )
        yield Refusal("section_occupied", capital(claim.label) + advice, own("unstaffed"))
    for run in places.turning_at(situation, code):
        detail = Text(
            f"Fordonen till tåg {run.number} kan stå kvar i {station.name}. Se till att de står hinderfritt.",
            f"The vehicles for train {run.number} may still be at {station.name}. See that they stand in clear.",
        )
        yield Caution("station_busy", detail, own("unstaffed"))
    yield from stations.check_closing(situation, code)
    yield from _meets_left(situation, code)


def check_approval(situation: Situation, code: str) -> Iterator[Refusal]:
    """Whether the station may be unstaffed at all."""
    station = situation.network.stations[code]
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


def check_one_track(situation: Situation, code: str) -> Iterator[Caution]:
    """For a station that has lost its loop."""
    if pairs := _meets_at(situation, code):
        name = situation.network.name(code)
        detail = Text(
            f"{name} har nu bara ett spår, och möten återstår där: {pairs}. Flytta dem.",
            f"{name} now has only one track, and meets remain there: {pairs}. Move them.",
        )
        yield Caution("station_full", detail, own("meets"))


def _meets_at(situation: Situation, code: str) -> str:
    waits = [wait for run in situation.current_runs() for wait in open_waits(situation, run) if wait.station == code]
    return ", ".join(sorted({"/".join(sorted((wait.run.number, wait.other.number))) for wait in waits}))


def _meets_left(situation: Situation, code: str) -> list[Caution]:
    name, pairs = situation.network.name(code), _meets_at(situation, code)
    detail = Text(
        f"Möten återstår i {name}: {pairs}. De måste flyttas, eller stationen bevakas igen.",
        f"Meets remain at {name}: {pairs}. They must be moved, or the station staffed again.",
    )
    return [Caution("meet_at_unstaffed_station", detail, own("unstaffed"))] if pairs else []
