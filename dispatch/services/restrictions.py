"""Speed restrictions: an S10 goes by itself to every train that has yet to pass."""

from collections.abc import Iterable

from bilingual import Text
from dispatch.models.blocks import Restriction
from dispatch.planning.runs import Run
from dispatch.rules.orders import next_stop
from dispatch.rules.possessions import entry_stop
from dispatch.services import blocks, orders
from dispatch.services.command import Command


def impose(cmd: Command, *, from_station: str, to_station: str, speed: int, cause: str) -> Restriction:
    route = cmd.route(from_station, to_station)
    cmd.require_end(route, or_dispatcher=True)
    restriction = cmd.railway.restrictions.create(route=list(route), speed=speed, cause=cause, placed_at=cmd.now)
    stations = blocks.concerned(cmd, route)
    cmd.record("restriction_imposed", _wording(cmd, restriction), stations=stations, restriction=restriction.pk)
    deliver(cmd, cmd.situation.current_runs())
    return restriction


def lift(cmd: Command, *, pk: int) -> Restriction:
    """A crew that has signed keeps its order, which only makes it slower; the others no longer need one."""
    restriction = cmd.get(Restriction, pk)
    cmd.require_end(restriction.route, or_dispatcher=True)
    detail = Text("Nedsättningen har redan upphört.", "The restriction is already lifted.")
    cmd.require_state("lifted" if restriction.lifted_at else "standing", "standing", detail=detail)
    restriction.lifted_at = cmd.now
    restriction.save(update_fields=["lifted_at"])
    text = Text("Upphör: ", "Lifted: ") + _wording(cmd, restriction)
    cmd.record("restriction_lifted", text, stations=blocks.concerned(cmd, restriction.route), restriction=pk)
    for order in cmd.railway.orders.filter(subject__startswith=f"restriction:{pk}:", state="issued"):
        orders.mark_withdrawn(cmd, order)
    return restriction


def deliver(cmd: Command, runs: Iterable[Run]) -> None:
    """Gives each of the runs the orders that it lacks."""
    runs = list(runs)
    for restriction in cmd.railway.restrictions.filter(lifted_at=None).order_by("id"):
        tracks, situation = cmd.network.all_tracks(restriction.route), cmd.situation
        entries = {run: entry_stop(situation, run, tracks, next_stop(situation, run)) for run in runs}
        subjects = {f"restriction:{restriction.pk}:{run.key}": run for run, at in entries.items() if at is not None}
        given = (
            cmd.railway.orders.filter(subject__in=subjects).exclude(state="withdrawn").values_list("subject", flat=True)
        )
        for subject in sorted(subjects.keys() - set(given), key=lambda name: subjects[name].stops[0].departure):
            run = subjects[subject]
            text = Text(f"Tåg {run.number}: ", f"Train {run.number}: ") + _wording(cmd, restriction)
            orders.issue(cmd, "S10", text, [orders.Crew(run, entries[run])], date=run.key.date, subject=subject)


def _wording(cmd: Command, restriction: Restriction) -> Text:
    speed, span, cause = restriction.speed, cmd.network.span(restriction.route), restriction.cause
    return Text(f"Sth {speed} km/tim {span}. Orsak: {cause}", f"At most {speed} km/h {span}. Cause: {cause}")
