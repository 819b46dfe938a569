"""Notices to keepers (Säo 1968 § 34:3–5), and a keeper's own reports."""

import datetime as dt
from collections.abc import Sequence

from accounts.models import User
from bilingual import Text
from dispatch.models.orders import Order
from dispatch.planning.runs import Run
from dispatch.rules import keepers as rules
from dispatch.rules import news
from dispatch.rules.citations import out_of_sequence
from dispatch.rules.lineside import worst
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors import ground, open_rows
from dispatch.services import orders
from dispatch.services.command import Command
from dispatch.services.errors import Unknown


def review(cmd: Command) -> None:
    """Sends each keeper what is due."""
    if not (posts := rules.posts(cmd.network)):
        return
    runs = news.todays_runs(cmd.situation, also=rules.notice_day(cmd.situation))
    for username in sorted(posts):
        for user in open_rows.member(cmd.railway, username):
            _notify(cmd, user, posts[username], runs)


def report_passed(
    cmd: Command, *, username: str, crossing: str, train: str, date: dt.date | None = None
) -> rules.Closing:
    """The keeper's word that a train has gone by. It frees nothing, and only takes the train off the keeper's list."""
    cmd.require(cmd.person.user.username == username, Text("vakten själv", "the keeper"))
    review(cmd)
    if (row := cmd.live.keepers.get(username)) is None:
        raise Unknown
    out = [closing for closing in ground.closings(cmd.live, username) if closing.out]
    named = (c for c in out if c.crossing.name == crossing and c.passage.run.key == cmd.run_key(train, date))
    closing = next((c for c in named if not c.passed), None)
    if closing is None:
        detail = Text(
            f"Tåg {train} är inte på väg mot {crossing}. Ring stationen om det ändå har passerat.",
            f"Train {train} is not on its way to {crossing}. If it has passed all the same, ring the station.",
        )
        cmd.refuse(out_of_sequence(detail))
    row.passed = [c.sighting for c in out if c.passed or c is closing]
    row.save(update_fields=["passed"])
    text = Text(f"Tåg {train} har passerat {crossing}", f"Train {train} has passed {crossing}")
    cmd.record("crossing_passed", text, stations=cmd.network.ends(closing.crossing.route), trains=[train])
    return closing._replace(passed=True)


def fetch_notice(cmd: Command, *, username: str) -> Order:
    """A keeper who has had no notice asks for it (§ 34:4). Answers with the latest one."""
    person = cmd.person
    allowed = person.user.username == username or person.dispatcher or bool(person.stations)
    cmd.require(
        allowed, Text("vakten, en ⟨tågklarerare⟩ eller tågledaren", "the keeper, a station master or the dispatcher")
    )
    review(cmd)
    if (row := cmd.live.keepers.get(username)) is None:
        raise Unknown
    return row.order


def _notify(cmd: Command, user: User, crossings: Sequence[rules.Crossing], runs: Sequence[Run]) -> None:
    """Every notice is complete in itself, so it takes the place of one that is still unsigned."""
    row, known = cmd.live.keepers.get(user.username), cmd.live.knowledge(user.username)
    sent = news.restored(row.sent) if row else {}
    facts, to_come = rules.to_tell(cmd.situation, crossings, runs)
    facts = news.steadied(cmd.situation, facts, sent)
    day = rules.notice_day(cmd.situation)
    daily = row is None or row.order.last_date != day
    if not (daily or news.new(facts, sent) or news.ended(facts, sent, to_come)):
        return
    fresh, gone = news.new(facts, known.signed), news.ended(facts, known.believed, to_come)
    standing = [Text("Som förut: ", "As before: ") + fact.text for fact in facts.values() if fact.text not in fresh]
    places = ", ".join(crossing.name for crossing in crossings)
    head = Text(f"Till vakten vid {places}, {cmd.today}", f"To the keeper at {places}, {cmd.today}")
    head += ":" if day == cmd.today else Text(f" och {day}:", f" and {day}:")
    if row and row.order.state == OrderState.ISSUED:
        orders.mark_withdrawn(cmd, row.order)
    order = orders.issue(
        cmd,
        OrderForm.NOTICE,
        head + "\n" + news.lines([*fresh, *gone, *standing]),
        [user],
        date=cmd.today,
        last_date=day,
        tell=[code for crossing in crossings for code in cmd.network.ends(crossing.route)],
    )
    unsigned = {key: f for key, f in worst(known.unsigned, facts).items() if not f.about or f.about in to_come}
    state = {"sent": news.stored(facts), "signed": news.stored(known.signed), "unsigned": news.stored(unsigned)}
    cmd.railway.keepers.update_or_create(username=user.username, defaults={"order": order, **state})
    cmd.changed()
