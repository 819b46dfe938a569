"""The alarms that stand, and whether one of them is about a given body."""

from collections.abc import Iterator

from dispatch.judge.account import Account
from dispatch.judge.beliefs import Alarm
from dispatch.judge.findings import Danger
from dispatch.judge.records import Entry, Json


def raised(account: Account, entry: Entry) -> None:
    account.alarms[entry.data["alarm"]] = Alarm(entry.data["alarm_kind"], entry.seq)


def acknowledged(account: Account, entry: Entry) -> None:
    if alarm := account.alarms.get(entry.data["alarm"]):
        account.alarms[entry.data["alarm"]] = alarm._replace(heard_by=(*alarm.heard_by, entry.actor))


def ended(account: Account, entry: Entry) -> None:
    account.alarms.pop(entry.data["alarm"], None)


def stands(account: Account, danger: Danger) -> bool:
    return any(True for _ in _about(account, danger))


def sounds(account: Account, danger: Danger) -> bool:
    """For a new danger: an alarm that was silenced for an earlier one must be heard again."""
    for pk, alarm in _about(account, danger):
        if not alarm.heard_by:
            return True
        later = account.records.ahead("alarm_acknowledged", account.seq)
        again = any(entry.data["alarm"] == pk and entry.actor in alarm.heard_by for entry in later)
        if again or not set(alarm.heard_by) <= set(account.records.row("alarms", pk)["acknowledged_by"]):
            return True
    return False


def _about(account: Account, danger: Danger) -> Iterator[tuple[int, Alarm]]:
    """That someone is late says nothing of a danger. An overdue receipt does, to one who lacks an order."""
    lacks_an_order = danger.kind in ("unsigned", "unwarned")
    for pk, alarm in account.alarms.items():
        if alarm.kind == "receipt_overdue" and lacks_an_order:
            paper = account.papers.get(account.records.fixed("alarms", pk)["order"])
            people = [account.possessions[name].supervisor for name in danger.about if name in account.possessions]
            same_matter = paper and bool(paper.tells) == (danger.kind == "unsigned")
            if (
                paper
                and same_matter
                and any(paper.goes_to("person", x) and not paper.signed_by("person", x) for x in people)
            ):
                yield pk, alarm
        elif alarm.kind.endswith("due") or (alarm.kind.endswith("not_warned") and not lacks_an_order):
            continue
        elif any(_names(account, account.records.fixed("alarms", pk), name) for name in danger.about):
            yield pk, alarm


def _names(account: Account, alarm: Json, name: str) -> bool:
    body = account.bodies.get(name)
    train = account.trains.get(body.run) if body and body.run and body.kind == "train" else None
    return name == alarm["subject"] or bool(train and train.trip and train.trip.clearance == alarm["clearance"])
