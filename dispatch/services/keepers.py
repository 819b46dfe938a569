"""Notices to keepers, and the S10 that a train gets when its keeper has not signed (Säo 1968 § 34:3–6)."""

from collections.abc import Sequence

from accounts.models import User
from bilingual import Text
from dispatch.models.orders import Order
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import keepers as rules
from dispatch.rules import news
from dispatch.rules.orders import next_stop
from dispatch.selectors import ground, open_rows
from dispatch.services import orders
from dispatch.services.command import Command
from dispatch.services.errors import Unknown


def review(cmd: Command) -> None:
    """Sends each keeper what is due, and brings the trains' orders in step with what the keepers have signed for."""
    if not (posts := rules.posts(cmd.network)):
        return
    runs = news.todays_runs(cmd.situation)
    for username in sorted(posts):
        for user in open_rows.member(cmd.railway, username):
            _notify(cmd, user, posts[username], runs)
    _caution(cmd, posts, runs)


def fetch_notice(cmd: Command, *, username: str) -> Order:
    """A keeper who has had no notice asks for it (§ 34:4). Answers with the latest one."""
    person = cmd.person
    allowed = person.user.username == username or person.dispatcher or bool(person.stations)
    cmd.require(
        allowed, Text("vakten, en tågklarerare eller tågledaren", "the keeper, a station master or the dispatcher")
    )
    review(cmd)
    if (row := ground.of(cmd.live).keepers.get(username)) is None:
        raise Unknown
    return row.order


def _notify(cmd: Command, user: User, crossings: Sequence[rules.Crossing], runs: Sequence[Run]) -> None:
    """Every notice is complete in itself, so it takes the place of one that is still unsigned."""
    now = ground.of(cmd.live)
    row, known = now.keepers.get(user.username), now.knowledge(user.username)
    sent = news.restored(row.sent) if row else {}
    facts, to_come = rules.to_tell(cmd.situation, crossings, runs)
    facts = news.steadied(cmd.situation, facts, sent)
    daily = row is None or row.order.date != cmd.today
    if not (daily or news.new(facts, sent) or news.ended(facts, sent, to_come)):
        return
    fresh, gone = news.new(facts, known.signed), news.ended(facts, known.believed, to_come)
    standing = [Text("Som förut: ", "As before: ") + fact.text for fact in facts.values() if fact.text not in fresh]
    places = ", ".join(crossing.name for crossing in crossings)
    head = Text(f"Till vakten vid {places}, {cmd.today}:", f"To the keeper at {places}, {cmd.today}:")
    if row and row.order.state == "issued":
        orders.mark_withdrawn(cmd, row.order)
    order = orders.issue(
        cmd,
        "notice",
        head + "\n" + news.lines([*fresh, *gone, *standing]),
        [user],
        date=cmd.today,
        tell=[code for crossing in crossings for code in cmd.network.ends(crossing.route)],
    )
    unsigned = {key: f for key, f in rules.worst(known.unsigned, facts).items() if not f.about or f.about in to_come}
    state = {"sent": news.stored(facts), "signed": news.stored(known.signed), "unsigned": news.stored(unsigned)}
    cmd.railway.keepers.update_or_create(username=user.username, defaults={"order": order, **state})
    cmd.changed()


def _caution(cmd: Command, posts: dict[str, list[rules.Crossing]], runs: Sequence[Run]) -> None:
    """A train gets its order with its first grant, which leaves the keeper until then to sign."""
    situation, now = cmd.situation, ground.of(cmd.live)
    needed: dict[str, tuple[Passage, Text]] = {}
    for keeper, crossings in posts.items():
        for route in dict.fromkeys(crossing.route for crossing in crossings):
            places = ", ".join(crossing.place for crossing in crossings if crossing.route == route)
            for passage, what in rules.unannounced(situation, route, now.knowledge(keeper), runs):
                text = _wording(passage.run.number, f"{places}, {cmd.network.span(route)},", what)
                needed[ground.caution_subject(keeper, passage)] = passage, text
    given = now.cautions
    for subject, (passage, text) in needed.items():
        key = passage.run.key
        started = situation.has_left(key, 0) or any(m.state != "requested" for m in situation.movements_of(key))
        if subject not in given and started and next_stop(situation, passage.run) <= passage.start:
            crew = orders.Crew(cmd.run(key.number, key.date), passage.start)
            orders.issue(cmd, "S10", text, [crew], date=key.date, subject=subject)
    # A crew that has signed keeps its order, which only makes it more careful.
    if needless := [subject for subject, state in given.items() if state == "issued" and subject not in needed]:
        for order in cmd.railway.orders.filter(subject__in=needless, state="issued"):
            orders.mark_withdrawn(cmd, order)


def _wording(train: str, place: str, what: Text) -> Text:
    return Text(
        f"Tåg {train}: vakten vid {place} är inte underrättad om {what.sv}. Kör så att tåget kan stanna före platsen.",
        f"Train {train}: the keeper at {place} has not been told {what.en}. Be ready to stop short of the place.",
    )
