"""The gate that every command passes, whichever route it came by. A report of a fact is never stopped here."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bilingual import Text
from dispatch.planning.network import Network
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Traffic
from dispatch.rules.citations import Refusal, own
from dispatch.rules.claims import Clash
from dispatch.rules.claims.wording import explain
from dispatch.rules.meets import standing_meets
from dispatch.rules.reporting import check_approval, check_closing, check_one_track
from dispatch.rules.situation import Situation
from dispatch.services import rebuilding, staffing
from dispatch.services.command import Command


def check(cmd: Command, before: Traffic, clashes: Sequence[Clash]) -> Iterator[Refusal]:
    """`before` is the line and its traffic as the command found them; `clashes` are the forbidden pairs now."""
    after = cmd.situation
    if before.network is not after.network:
        as_it_was = replace(after, traffic=before)
        for code in staffing.changed(before.network, after.network):
            yield from () if after.network.staffed(code) else check_closing(as_it_was, code)
        yield from _stations_changed(before.network, after)
        yield from _meets_moved(cmd, as_it_was)
    for clash in clashes:
        if clash.key not in cmd.railway.clashes:
            yield from explain(after, clash.a, clash.b, clash.verdict)


def _stations_changed(before: Network, after: Situation) -> Iterator[Refusal]:
    for code, now in after.network.stations.items():
        was = before.stations.get(code, now)
        if was.may_be_unstaffed and not (was.staffed or now.staffed):
            yield from check_approval(after, code)
        if len(now.tracks) == 1 != len(was.tracks):
            yield from check_one_track(after, code)


def _meets_moved(cmd: Command, before: Situation) -> Iterator[Refusal]:
    """Times that the timetable leaves out are worked out from the distances, so a new kilometre can move a meet."""
    after = cmd.situation

    def distances(situation: Situation) -> object:
        return {(s.a, s.b, s.tracks, situation.network.length(s.a, s.b)) for s in situation.network.sections}

    def ahead(situation: Situation, run: Run | None) -> object:
        meets = standing_meets(situation, run, with_pending=True) if run else ()
        return {(m.kind, m.station, m.other.run) for m in meets if not situation.has_left(m.own.run, m.own.at)}

    runs = rebuilding.ordered_runs(cmd, after.current_runs()) if distances(before) != distances(after) else ()
    if moved := [run for run in runs if ahead(before, before.traffic.run(run.key)) != ahead(after, run)]:
        names, last = rebuilding.listed(run.number for run in moved), max(run.key.date for run in moved)
        detail = Text(
            f"Tåg {names} har anmälts eller fått order, och skulle få andra möten utan order om det. "
            f"Gör ändringen efter {last}.",
            f"Train {names} has been reported or given orders, and its meets would change with no order about that. "
            f"Make the change after {last}.",
        )
        yield Refusal("run_on_the_line", detail, own("meets"))
