"""What is open beside the traffic: people on the line, keepers, station work, shunting and keys."""

import datetime as dt
import hashlib
from collections.abc import Iterator
from functools import cached_property
from weakref import WeakKeyDictionary

from bilingual import Text
from dispatch.models.keys import Key
from dispatch.models.parties import Keeper, Party
from dispatch.models.possessions import Possession
from dispatch.models.railways import Railway
from dispatch.models.stations import Inspection, Shunting, StationWork
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import LONGEST_RUN_DAYS, Passage
from dispatch.rules import keepers, news, parties, possession_steps, possessions, stations
from dispatch.rules.citations import Refusal
from dispatch.rules.ground import ground_rules
from dispatch.rules.keepers import Knowledge
from dispatch.selectors import open_rows
from dispatch.selectors.live import Live, booking


class Ground:
    """Each list costs one query for each `Live`, and only if it is asked for."""

    def __init__(self, railway: Railway, today: dt.date) -> None:
        self.railway, self.today = railway, today
        self._earliest = today - dt.timedelta(days=LONGEST_RUN_DAYS + 1)

    @cached_property
    def party_rows(self) -> list[Party]:
        return open_rows.parties(self.railway)

    @cached_property
    def parties(self) -> list[parties.Party]:
        return [party(row) for row in self.party_rows]

    @cached_property
    def work_rows(self) -> list[StationWork]:
        return open_rows.station_works(self.railway)

    @cached_property
    def works(self) -> list[stations.Work]:
        return [work(row) for row in self.work_rows if row.state == "standing"]

    @cached_property
    def shuntings(self) -> list[Shunting]:
        return open_rows.shuntings(self.railway)

    @cached_property
    def tracks(self) -> dict[tuple[RunKey, int], str]:
        rows = open_rows.track_changes(self.railway, self._earliest)
        return {(RunKey(row.train, row.date), row.stop): row.track for row in rows}

    @cached_property
    def keys(self) -> list[Key]:
        return sorted(open_rows.keys(self.railway), key=lambda key: (len(key.number), key.number))

    @cached_property
    def inspections(self) -> list[Inspection]:
        return open_rows.inspections(self.railway, self.today)

    @cached_property
    def keepers(self) -> dict[str, Keeper]:
        return {row.username: row for row in open_rows.keepers(self.railway)}

    @cached_property
    def cautions(self) -> dict[str, str]:
        """The state of each S10 about a keeper, by its subject."""
        return dict(open_rows.keeper_cautions(self.railway, self._earliest))

    def knowledge(self, username: str) -> Knowledge:
        row = self.keepers.get(username)
        if row is None:
            return Knowledge()
        if row.order.state == "complete":
            return Knowledge(news.restored(row.sent))
        return Knowledge(news.restored(row.signed), news.restored(row.unsigned))


_READ: WeakKeyDictionary[Live, Ground] = WeakKeyDictionary()


def of(live: Live) -> Ground:
    """The one that goes with this reading of the railway."""
    return _READ.setdefault(live, Ground(live.railway, live.today))


def party(row: Party) -> parties.Party:
    return parties.Party(
        id=row.pk,
        kind=row.kind,
        state=row.state,
        route=tuple(row.route),
        name=row.name,
        start=row.start,
        end=row.end,
        told=news.restored(row.told),
        warned=frozenset(row.warned),
        meets=RunKey(row.meet_train, row.meet_date) if row.meet_date else None,
    )


def work(row: StationWork) -> stations.Work:
    return stations.Work(row.pk, row.kind, row.station, row.track, row.purpose)


def briefing(live: Live, row: Party) -> parties.Briefing:
    return parties.briefing(live.situation, party(row), of(live).parties)


def digest(untold: list[Text]) -> str:
    return hashlib.sha256(repr(untold).encode()).hexdigest()[:16]


def track_of(live: Live, run: Run, at: int) -> str:
    return of(live).tracks.get((run.key, at), run.stops[at].track)


def shuts_out(live: Live, row: StationWork, run: Run, at: int) -> bool:
    """Whether the work, with what is closed already, leaves the run no track at its stop `at`."""
    new = work(row)
    return new in stations.shuts(live.network, [*of(live).works, new], row.station, track_of(live, run, at))


def check_hindrance(live: Live, row: StationWork) -> Iterator[Refusal]:
    """Whether work that begins now, and lasts as long as was asked, takes a track that a train is booked to use."""
    situation = live.situation
    until = live.now + (row.until - row.placed_at if row.until else stations.LOOK_AHEAD)
    if ground_rules(situation.book).work_consent == "always":
        until += possessions.margin(situation, "work").time
    trains = [
        run.number
        for run in situation.current_runs()
        for at, stop in enumerate(run.stops[: situation.last_stop(run) + 1])
        if stop.station == row.station
        and not situation.has_left(run.key, at)
        and stop.arrival < until
        and stop.departure + situation.expected(run, at) >= live.now
        and shuts_out(live, row, run, at)
    ]
    if trains:
        yield stations.hindrance(situation, list(dict.fromkeys(trains)))


def trip_subject(trip: parties.Party, possession: Possession) -> str:
    """The subject of the S10 that a possession gets about a B-vehicle."""
    return f"party:{trip.id}:possession:{possession.pk}"


def check_start(live: Live, possession: Possession) -> Iterator[Refusal]:
    """All that "får börja" waits for."""
    situation, booked = live.situation, booking(live.network, possession)
    yield from possession_steps.check_start(situation, booked, signers=[user.username for user in possession.signers])
    for trip in parties.surprised_by(situation, of(live).parties, booked):
        if not live.railway.orders.filter(subject=trip_subject(trip, possession), state="complete").exists():
            advice = Text(
                "Underrätta föraren, låt tillsyningsmannen kvittera sin S10, eller vänta tills färden är slut.",
                "Tell its driver, have the supervisor sign the S10, or wait until the trip is over.",
            )
            yield parties.endangered(situation, trip, advice)


def closings(live: Live, username: str) -> list[keepers.Closing]:
    row = of(live).keepers.get(username)
    return keepers.closings(live.situation, keepers.posts(live.network).get(username, ()), row.passed if row else ())


def caution_subject(keeper: str, passage: Passage) -> str:
    return f"keeper:{keeper}:{news.label(passage)}"


def check_grant(live: Live, leg: Passage) -> Iterator[Refusal]:
    for at in range(leg.start + 1, leg.end + 1) if of(live).works else ():
        yield from stations.check_track(live.situation, of(live).works, leg.run, at, track_of(live, leg.run, at))


def check_out(live: Live, leg: Passage) -> Iterator[Refusal]:
    situation, ground = live.situation, of(live)
    if ground.works:
        track = track_of(live, leg.run, leg.start)
        yield from stations.check_track(situation, ground.works, leg.run, leg.start, track, leaving=True)
    yield from check_grant(live, leg)
    yield from parties.check_out(situation, ground.parties, leg)
    yield from _check_keepers(live, leg)


def check_extra(live: Live, run: Run) -> Iterator[Refusal]:
    """Like a possession's, the margin of shunting that is under way binds both ways."""
    situation = live.situation
    yield from parties.check_extra(situation, of(live).parties, run)
    for row in of(live).shuntings:
        route, until = tuple(row.route), max(row.until, live.now)
        passages = [passage for passage in news.over(route, run) if passage.leaves > live.now]
        if any(min(p.enters, stations.shunting_limit(situation, route, p)) < until for p in passages):
            span, time = live.network.span(route), situation.clock(until)
            detail = stations.SHUNTING_KINDS[row.kind] + Text(
                f" pågår {span} till {time}. Avsluta den, eller lägg tåget senare.",
                f" has {span} until {time}. End it, or run the train later.",
            )
            yield Refusal("shunting_in_the_way", detail, situation.book.rules[row.kind])


def check_setting_out(live: Live, row: Party) -> Iterator[Refusal]:
    """Nobody sets out before every station that is to know has signed for the report."""
    if row.state != "announced":
        return
    rule = ground_rules(live.situation.book).trip
    if who := ", ".join(receipt.addressee for receipt in live.unsigned if receipt.order_id == row.order_id):
        detail = Text(
            f"Anmälan är inte kvitterad av {who}. Invänta kvitto eller ta det per telefon.",
            f"The announcement is not signed by {who}. Wait for the receipt or take it by telephone.",
        )
        yield Refusal("receipt_missing", detail, rule)
    if row.end <= live.now:
        detail = Text("Den anmälda tiden har gått ut. Anmäl på nytt.", "The time has run out. Announce again.")
        yield Refusal("trip_overdue", detail, rule)


def check_closing(live: Live, code: str) -> Iterator[Refusal]:
    """Free passage cannot be given, and nobody would be left to answer, while any of this goes on."""
    ground, rules = of(live), ground_rules(live.situation.book)
    found = [(stations.describe(work(row)), rules.station_work) for row in ground.work_rows if row.station == code]
    found += [
        (stations.SHUNTING_KINDS[row.kind], live.situation.book.rules[row.kind])
        for row in ground.shuntings
        if row.route[0] == code and row.state == "out"
    ]
    found += [
        (Text("Möte med ", "A meet with ") + parties.title(live.situation, trip), rules.trip_meet)
        for trip in ground.parties
        if trip.meets and trip.route[-1] == code
    ]
    for what, rule in found:
        yield Refusal("station_busy", what + Text(". Avsluta det först.", ". End that first."), rule)


def _check_keepers(live: Live, leg: Passage) -> Iterator[Refusal]:
    """A train that has made up time without anyone reporting it would come before its keeper expects it."""
    situation, ground, n = live.situation, of(live), leg.run.number
    for keeper, crossings in keepers.posts(live.network).items():
        for crossing in crossings:
            for passage in news.over(crossing.route, leg.run):
                if (
                    leg.start <= passage.start < leg.end
                    and news.gain(situation, ground.knowledge(keeper).believed, passage, live.now - leg.enters)
                    and caution_subject(keeper, passage) not in ground.cautions
                ):
                    detail = Text(
                        f"Vakten vid {crossing.name} väntar tåg {n} senare än så. Anmäl den minskade förseningen.",
                        f"The keeper at {crossing.name} expects train {n} later than this. Report the lesser delay.",
                    )
                    yield Refusal("keeper_not_told", detail, ground_rules(situation.book).keeper_not_told)
