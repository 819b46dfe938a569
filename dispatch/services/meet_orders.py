"""The S9 follows by itself, for every crew whose meets an order makes, moves or takes away."""

from collections.abc import Sequence

from bilingual import Text
from dispatch.models.orders import Order
from dispatch.planning.meets import Meet
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.meets import describe_meet
from dispatch.services import orders
from dispatch.services.command import Command


def tell(cmd: Command, run: Run, meet: Meet, text: Text, *, concerns: int, cause: Order, form: str = "S9") -> None:
    """One crew's order about one meet. It supersedes what that crew was told of the same other train."""
    if orders.under_way_or_to_come(cmd, run):
        subject = _subject(run.key, meet.other.run)
        orders.issue(cmd, form, text, [orders.Crew(run, concerns)], date=run.key.date, subject=subject, cause=cause)


def follow(cmd: Command, before: Sequence[Meet], after: Sequence[Meet], cause: Order) -> None:
    """Given one run's meets before and after an order, tells the other trains' crews what has changed for them."""
    was, now = ({_place(meet): meet.mirrored() for meet in meets if _concerns_other(meet)} for meets in (before, after))
    for other in dict.fromkeys(place[0] for place in (*was, *now)):
        run = cmd.live.traffic.run(other)
        if run is None:
            continue
        gone, made = (
            [
                m
                for place, m in one.items()
                if place[0] == other and place not in two and not cmd.situation.has_left(other, m.own.at)
            ]
            for one, two in ((was, now), (now, was))
        )
        if not gone and not made:
            continue
        lines = [_fallen_away(cmd, meet) for meet in gone] + [describe_meet(cmd.situation, meet) for meet in made]
        text = Text.join("\n", [Text(f"Tåg {run.number} ", f"Train {run.number} ") + line + "." for line in lines])
        first = min((*gone, *made), key=lambda meet: meet.own.at)
        # Säf 1915 § 54 gives notice of an extra at the other train's origin.
        concerns = 0 if made and cmd.railway.book.crew_orders_at_origin else first.own.at - 1
        tell(cmd, run, first, text, concerns=concerns, cause=cause)


def _fallen_away(cmd: Command, meet: Meet) -> Text:
    n, name = meet.other.run.number, cmd.network.name(meet.station)
    if meet.kind == "meet":
        return Text(
            f"möter inte tåg {n} i {name}; mötet bortfaller", f"does not meet train {n} at {name}; the meet falls away"
        )
    return Text(f"har ingen förbigång med tåg {n} i {name}", f"has no overtaking with train {n} at {name}")


def _concerns_other(meet: Meet) -> bool:
    return meet.other.waits or meet.kind == "overtaking"


def _place(meet: Meet) -> tuple[RunKey, int]:
    return meet.other.run, meet.other.at


def _subject(run: RunKey, other: RunKey) -> str:
    return f"meet:{run}:{other}"
