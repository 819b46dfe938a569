"""Leave for a train on the line to set back (Säf 1915 § 48:2, 4)."""

from bilingual import Text
from dispatch.models.reporting import Clearance
from dispatch.rules import phrases
from dispatch.rules import setting_back as rules
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors.live import movement
from dispatch.services import corrections, holds, places, reporting
from dispatch.services.command import Command


def allow(cmd: Command, *, pk: int, reason: str = "", run_up: bool = False) -> Clearance:
    """Answers with the clearance that the train is now out on. The station that it left reports it in on that.

    With `run_up` it only sets back to get a run, and keeps the clearance that it has.
    """
    out = cmd.get(Clearance, pk)
    if not cmd.person.dispatcher:
        reporting.require_reporter(cmd, out.from_station, out.to_station)
    cmd.about(stations=out.route, trains=[out.train])
    n, name = out.train, cmd.network.name(out.from_station)
    detail = Text(
        f"Tåg {n} är inte ute enligt sin tidtabell. Låt tågledaren rätta dess läge.",
        f"Train {n} is not out by its timetable. Have the dispatcher correct its position.",
    )
    cmd.require_state(out.state == ClearanceState.OUT and out.start < out.end, detail=detail)
    cmd.refuse_if(rules.check(cmd.situation, movement(out)))
    corrections.has_not_passed(cmd, places.known_run(cmd, n, out.date), out.start)
    if run_up:
        text = Text(
            f"Tåg {n} får backa högst 1 000 m för att ta sats", f"Train {n} may set back at most 1,000 m to get a run"
        )
        reporting.record(cmd, "train_runs_up", out, phrases.because(text, reason))
        return out

    known = [block.id for block in rules.obstructions(cmd.situation, movement(out))]
    ahead = [each for each in cmd.live.clearances if each.run == out.run]
    back = cmd.railway.clearances.create(
        train=n,
        date=out.date,
        start=out.start,
        end=out.start,
        route=out.route[::-1],
        tracks=out.tracks,
        state=ClearanceState.OUT,
        granted_at=cmd.now,
        out_at=cmd.now,
        # It keeps its place among the trains that went out.
        out_seq=out.out_seq,
        warned=out.warned,
    )
    for block in cmd.railway.blocks.filter(pk__in=known):
        block.excepts = [*block.excepts, back.pk]
        block.save(update_fields=["excepts"])
    text = Text(
        f"Tåg {n} får backa till {name}, sakta och omkring 400 m efter en signalgivare",
        f"Train {n} may set back to {name}, slowly and about 400 m behind a man with a stop signal",
    )
    reporting.record(cmd, "train_sets_back", back, phrases.because(text, reason))
    for clearance in ahead:
        reporting.close_unused(cmd, clearance, Text("tåget backar", "the train sets back"))
    holds.take_what_is_free(cmd, back)
    return back
