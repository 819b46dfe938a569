"""A report that is struck out of the journal no longer counts, whatever the product makes of it."""

from collections.abc import Callable

from dispatch.judge import papers, trains, works
from dispatch.judge.account import Account
from dispatch.judge.records import Entry

UNSAID: dict[str, Callable[..., None]] = {
    "receipt_signed": papers.signed,
    "train_passed": works.train_passed,
    "train_warned": trains.warned,
    "train_in_clear": trains.in_clear,
    "train_stabled": trains.in_clear,
    "crossing_guarded": works.crossing_guarded,
}
ENDINGS = (
    "banker_ended",
    "obstruction_lifted",
    "party_ended",
    "possession_ended",
    "restriction_lifted",
    "shunting_ended",
    "station_work_ended",
)
BEGINNINGS = ("obstruction_reported", "restriction_imposed", "station_work_begun")


def strike(account: Account, correction: Entry) -> None:
    entry = Entry.of(account.records.get(f"journal/{correction.corrects}/"))
    name = works.subject(entry)
    if entry.kind in UNSAID:
        UNSAID[entry.kind](account, entry, struck=True)
    elif entry.kind in ("possession_clear", "current_on"):
        works.clear_report_struck(account, entry)
    elif entry.kind in BEGINNINGS:
        account.put_away(name)
    elif entry.kind in ENDINGS:
        account.bring_back(name)
    if (body := account.bodies.get(name)) and entry.kind in ("possession_clear", *ENDINGS):
        account.bodies[name] = body._replace(since=correction.seq, struck=entry.seq)
