"""What is in the way, under which rule, and what to do about it."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.rules import expecting, possessions
from dispatch.rules.citations import Citation, Refusal, own
from dispatch.rules.claims.model import BLOCK_KINDS, MOVING_POSSESSIONS, STATION_WORK, Body, Claim, ClaimState, Role
from dispatch.rules.claims.sharing import Answer, Verdict, Why
from dispatch.rules.claims.table import claims_of, relaxable
from dispatch.rules.facts import Movement
from dispatch.rules.ground import ground_rules
from dispatch.rules.receipts import ReceiptRule, not_signed
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.subjects import Subject, Topic
from dispatch.rules.vocabulary.kinds import StationWorkKind
from dispatch.rules.vocabulary.states import ClearanceState

IN_CLEAR_OR_STABLED = Text(
    "Vänta tills det har gått, eller anmäl att det står hinderfritt eller är uppställt.",
    "Wait until it has left, or report that it stands in clear or is stabled.",
)
CANNOT_GET_IN = Text(
    " Står det framför hindret: låt det backa, eller anmäl det som stoppat och begär hjälp dit.",
    " If it stands at the obstruction: have it set back, or report it failed and send help.",
)


def capital(words: Text) -> Text:
    return Text(words.sv[:1].upper() + words.sv[1:], words.en[:1].upper() + words.en[1:])


def whereabouts(situation: Situation, claim: Claim) -> Text:
    """The holder and its place, as a sentence without its full stop."""
    place, who = situation.network.span(claim.route), capital(claim.label)
    if claim.body == Body.TRAIN and claim.state == ClaimState.STANDING:
        how = (
            Text(" står hinderfritt i ", " stands in clear at ") if claim.in_clear else Text(" står i ", " stands at ")
        )
        return who + how + place
    if claim.body in (Body.TRAIN, Body.BANKER):
        out = claim.state == ClaimState.MOVING
        return who + (Text(" är ute på ", " is out on ") if out else Text(" har klart ", " holds a grant for ")) + place
    return Text.verbatim(f"{place}: ") + claim.label


def explain(situation: Situation, wanted: Claim, held: Claim, verdict: Verdict) -> Iterator[Refusal]:
    for subject in verdict.provided:
        if not situation.signed(subject):
            yield from _not_yet_told(situation, wanted, held, subject)
    if verdict.answer != Answer.YES:
        found = _ground(situation, wanted, held, verdict)
        yield Caution(found.code, found.detail, found.rule) if verdict.answer == Answer.WARN else found


def occupied(situation: Situation, holder: Movement) -> Refusal:
    n, span, name = holder.run.number, situation.network.span(holder.route), situation.network.name(holder.route[-1])
    if holder.state == ClearanceState.OUT:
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


def _ground(situation: Situation, wanted: Claim, held: Claim, verdict: Verdict) -> Refusal:
    name, rules = situation.network.name(verdict.station), situation.book.rules
    if verdict.why == Why.NO_HEAD and held.booking:
        return possessions.head_needed(situation, [held.booking])
    if verdict.why == Why.UNEXPECTED:
        return _unexpected(situation, *((wanted, held) if held.body == Body.B_VEHICLE else (held, wanted)))
    if verdict.why == Why.DEAD_LINE and held.body == Body.CURRENT:
        return _dead_line(situation, wanted, held)
    if verdict.why == Why.STATION_WORK:
        return (_past_work if held.body in STATION_WORK else _work_beside)(situation, wanted, held, verdict)
    if verdict.why == Why.ONE_TRACK:
        advice = Text(
            f". Båda skulle ha samma spår i {name}. Ge det ena ett annat spår, vänta, eller anmäl det uppställt.",
            f". Both would have the same track at {name}. Give one another track, wait, or report it stabled.",
        )
        return Refusal("station_full", whereabouts(situation, held) + advice, own("crew-worked"))
    if verdict.why == Why.NO_TURNS:
        advice = Text(
            f". Inget av tågen vet vilket som ska gå in först i {name}. Vänta tills det ena är inne, "
            "eller återta klart och ge det på nytt.",
            f". Neither train knows which is to enter first at {name}. Wait until one is in, "
            "or revoke the grant and give it again.",
        )
        return Refusal("station_full", whereabouts(situation, held) + advice, own("crew-worked"))
    if verdict.why == Why.TRACK_TAKEN:
        track = next(spot.track for spot in held.spots if spot.station == verdict.station)
        detail = Text(
            f" har redan spår {track} i {name}. Ändra spår.", f" already has track {track} at {name}. Change it."
        )
        return Refusal("track_taken", capital(held.label) + detail, own("timetable"))
    if verdict.why == Why.UNSTAFFED and relaxable(wanted, held):
        return _at_an_unstaffed_station(held, name)
    if wanted.body == Body.BANKER and held.body == Body.TRAIN and wanted.run == held.run:
        advice = Text(
            " skulle komma tillbaka mot sitt pålok. Återkalla påloket, eller låt det följa med hela vägen.",
            " would come back against its banker. Withdraw the banker, or have it go all the way.",
        )
        return Refusal("section_occupied", capital(held.label) + advice, rules["one_train"])
    if held.body == Body.TRAIN and held.movement is None:
        advice = Text(
            f" står bemannat i {name}. Dela ⟨bandisposition⟩en vid stationen, eller anmäl tåget uppställt.",
            f" stands crewed at {name}. Split the possession at the station, or report the train stabled.",
        )
        return Refusal("locomotive_in_the_way", capital(held.label) + advice, rules["possession_past_station"])
    rule = rules["possession_past_station"] if verdict.why == Why.PASSES_STATION else None
    if held.movement:
        found = occupied(situation, held.movement)
        detail = found.detail + CANNOT_GET_IN if _is_held_up(situation, wanted, held) else found.detail
        return Refusal(found.code, detail, rule or (own("unstaffed") if verdict.station else found.rule))
    closing = (
        rules["vehicles"] if held.body in MOVING_POSSESSIONS else situation.book.closing_rule(BLOCK_KINDS[held.body])
    )
    return _blocked(situation, wanted, held, name, rule or closing)


def _is_held_up(situation: Situation, wanted: Claim, train: Claim) -> bool:
    """Whether the train may be waiting in front of what the possession is to clear away."""
    near = claims_of(situation).on(train.tracks) if wanted.booking and train.state == ClaimState.MOVING else ()
    return any(other.body == Body.OBSTRUCTION and other.key not in train.knows for other in near)


def _blocked(situation: Situation, wanted: Claim, held: Claim, through: str, rule: Citation) -> Refusal:
    span, label = situation.network.span(held.route), held.label
    if through:
        what = Text(f"{label.sv} har {span} genom {through}. ", f"{label.en} has {span} through {through}. ")
    else:
        what = Text(f"{span} är avstängd: {label.sv}. ", f"{span} is blocked: {label.en}. ")
    advice = Text("Vänta tills hinderanmälan är återkallad.", "Wait until the block is lifted.")
    if held.body == Body.BANKER:
        advice = Text("Vänta tills påloket är anmält åter.", "Wait until the banker is reported back.")
    elif held.body == Body.OBSTRUCTION and wanted.booking:
        advice = Text("Begär färden som hjälp till hindret.", "Ask for the movement as help to the obstruction.")
    return Refusal("section_blocked", capital(what) + advice, rule)


def _at_an_unstaffed_station(held: Claim, name: str) -> Refusal:
    who = capital(held.label)
    if held.state == ClaimState.STANDING and held.body == Body.TRAIN:
        detail = who + Text(f" står i {name}, som är obevakad. ", f" stands at {name}, which is unstaffed. ")
        return Refusal("train_at_unstaffed_station", detail + IN_CLEAR_OR_STABLED, own("unstaffed"))
    detail = Text(
        f" har sin väg över {name}, som är obevakad. Vänta tills det är inne.",
        f" has its way by {name}, which is unstaffed. Wait until it is in.",
    )
    return Refusal("meet_at_unstaffed_station", who + detail, own("unstaffed"))


def _dead_line(situation: Situation, wanted: Claim, held: Claim) -> Refusal:
    span, rule = situation.network.span(held.route), situation.book.rules["current"]
    if wanted.body == Body.TRAIN:
        detail = Text(
            f"Kontaktledningen {span} är frånkopplad. Bara tåg som inte drivs med el får gå där.",
            f"The overhead line {span} is dead. Only a train that is not electric may run there.",
        )
        return Refusal("section_blocked", detail, rule)
    detail = Text(
        "Kontaktledningen är frånkopplad. Inget fordon med strömavtagare får gå ut.",
        "The overhead line is dead. No vehicle with a pantograph may go out.",
    )
    return Refusal("current_off", detail, rule)


def _unexpected(situation: Situation, other: Claim, trip: Claim) -> Refusal:
    party = next(party for party in situation.parties if party.id == trip.id)
    advice = expecting.surprise(situation, party, other.movement) if other.movement else None
    # Nobody can be told of shunting that has not begun.
    way_on = expecting.TELL_OR_WAIT if other.id else Text("Vänta tills färden är slut.", "Wait until the trip is over.")
    unknown = Text("Föraren vet inte om ", "Its driver does not know of ") + other.label + ". " + way_on
    return expecting.endangered(situation, party, advice or unknown)


def _past_work(situation: Situation, mover: Claim, work: Claim, verdict: Verdict) -> Refusal:
    rules, who = ground_rules(situation.book), mover.label
    what = whereabouts(situation, work)
    if work.body == Body.STATION_GANG:
        advice = Text(". Varsko arbetslaget om ", ". Warn the gang of ") + who + "."
        return Refusal("work_in_station", what + advice, rules.gang_in_station)
    if work.body == Body.STATION_SHUNTING:
        advice = Text(
            f". Den ska vara avslutad innan tågvägen läggs för {who.sv}; visa stopp till dess.",
            f". It must end before the route is set for {who.en}; show stop until then.",
        )
        leaves = any(spot.station == verdict.station and spot.role == Role.LEAVES for spot in mover.spots)
        return Refusal(
            "shunting_in_route", what + advice, rules.leaving_through_shunting if leaves else rules.shunting_in_route
        )
    if verdict.answer == Answer.WARN:
        advice = Text.verbatim(". ") + capital(who) + Text(" ska gå på ett annat spår.", " must take another track.")
    elif mover.body == Body.TRAIN:
        advice = Text(
            f". Ändra spår för {who.sv}, eller vänta tills spåret är klart.",
            f". Change {who.en}'s track, or wait until the track is clear.",
        )
    else:
        advice = Text(". Vänta tills spåret är klart.", ". Wait until the track is clear.")
    impassable = any(row.id == work.id and row.kind == StationWorkKind.IMPASSABLE for row in situation.works)
    return Refusal("track_closed", what + advice, rules.track_impassable if impassable else rules.track_closed)


def _work_beside(situation: Situation, work: Claim, mover: Claim, verdict: Verdict) -> Refusal:
    rules, who = ground_rules(situation.book), capital(mover.label)
    if work.body != Body.CLOSED_TRACK:
        found = _past_work(situation, mover, work, verdict)
        return Refusal(found.code, whereabouts(situation, mover) + ". " + found.detail, found.rule)
    if mover.body == Body.TRAIN:
        advice = Text(
            " står på spåret eller har klart dit. Ge det ett annat spår, eller vänta.",
            " is on the track or has a grant to it. Give it another track, or wait.",
        )
    else:
        advice = Text(
            " har sin väg över stationen. Håll ett spår öppet, eller vänta.",
            " has its way by the station. Keep a track open, or wait.",
        )
    return Refusal("track_occupied", who + advice, rules.station_work)


def _not_yet_told(situation: Situation, wanted: Claim, held: Claim, subject: Subject) -> Iterator[Refusal]:
    """They share the line by order, so it must be signed even on a relaxed railway."""
    if subject.topic == Topic.B_VEHICLE:
        party = next(party for party in situation.parties if party.id == subject.about)
        advice = Text(
            "Underrätta föraren, låt ⟨tillsyningsmannen⟩ kvittera sin S10, eller vänta tills färden är slut.",
            "Tell its driver, have the supervisor sign the S10, or wait until the trip is over.",
        )
        yield expecting.endangered(situation, party, advice)
        return
    helps = any(claim.booking and claim.booking.assists for claim in (wanted, held))
    to_a_train: ReceiptRule = "assistance" if helps else "possession"
    rule: ReceiptRule = "possession_sharing" if subject.topic == Topic.SHARED_LINE else to_a_train
    for found in not_signed(situation, subject, rule, whereabouts(situation, held)):
        yield Refusal(found.code, found.detail, found.rule)
