"""The receipts that a step waits for, as refusals."""

from collections.abc import Iterable, Iterator
from typing import Literal

from bilingual import NOTHING, Text
from dispatch.planning.runs import Run
from dispatch.rules import subjects
from dispatch.rules.citations import Refusal, own
from dispatch.rules.facts import Unsigned
from dispatch.rules.meets import standing_meets
from dispatch.rules.situation import CrewReceiptMissing, Situation
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.kinds import CrewPost, OrderForm

# The citations that a missing receipt can be refused by.
ReceiptRule = Literal[
    "assistance",
    "banker",
    "current_receipts",
    "extra_crews",
    "extra_receipts",
    "possession",
    "possession_receipts",
    "possession_sharing",
    "single_line",
    "spur",
    "supervisor_receipt",
    "vehicle_receipts",
]


POSTS = {
    CrewPost.GUARD: Text("tågbefälhavare", "guard"),
    CrewPost.DRIVER: Text("förare", "driver"),
    CrewPost.BANKER: Text("pålokets förare", "the banker's driver"),
}


def check_receipts(situation: Situation, run: Run, before: int) -> Iterator[Refusal]:
    """The orders that must be signed before the run goes on towards stop `before`."""
    yield from _crew_has_not_signed(situation, run, before)
    progress = situation.progress(run.key)
    waited_for = [receipt for receipt in situation.unsigned if receipt.run is None]
    # A plan or a timetable order goes to all the staff, but only the stations take part in sending a train.
    # By Säf 1915 § 39 so do those who have joined its crew.
    crew = situation.crew(run.key) if waited_for and situation.book.guard_and_driver_sign else ()
    taking_part = [receipt for receipt in waited_for if receipt.station or receipt.person in crew]
    announcement = situation.announced_by(run) if taking_part else None
    stations = [
        r for r in waited_for if r.order_id == progress.order_id or (r.order_id == announcement and r in taking_part)
    ]
    plans = [r for r in taking_part if r.topic == Topic.PLAN and r.person and not r.superseded]
    if plans and (in_force := situation.plan_on(run.key.date)):
        stations += [r for r in plans if r.subject == subjects.plan(in_force)]
    yield from receipts_missing(situation, stations, "extra_receipts")
    if progress.order_id and situation.book.extra_waits_for_crews and progress.position == 0:
        # An order for several days has S9s for each of them. A train that ends at the meet is not waited for.
        met = {meet.other.run for meet in standing_meets(situation, run) if meet.other.waits}
        crews = [
            r for r in situation.unsigned if r.cause_id == progress.order_id and r.form == OrderForm.S9 and r.run in met
        ]
        yield from receipts_missing(situation, crews, "extra_crews")


def _crew_has_not_signed(situation: Situation, run: Run, before: int) -> Iterator[Refusal]:
    """One ground for each station that has something to deliver."""
    to_deliver: dict[str, list[Text]] = {}
    for receipt in situation.unsigned:
        if receipt.run == run.key and receipt.hold_at < before and not receipt.only_informs:
            whose = Text.verbatim(" (") + POSTS[receipt.post] + ")" if receipt.post else NOTHING
            to_deliver.setdefault(receipt.deliver_at, []).append(receipt.order + whose)
    for code, orders in to_deliver.items():
        name, listed = situation.network.name(code), Text.join(", ", orders)
        them = Text("dem", "them") if orders[1:] else Text("ordern", "it")
        detail = Text(
            f"Tåg {run.number} har inte kvitterat {listed.sv}. Delge {them.sv} i {name}.",
            f"The crew of train {run.number} has not signed {listed.en}. Deliver {them.en} at {name}.",
        )
        yield CrewReceiptMissing("receipt_missing", detail, own("receipts"))


def crew_of(number: str, post: CrewPost) -> Text:
    train = Text(f"tåg {number}", f"train {number}")
    return train + " (" + POSTS[post] + ")" if post else train


def addressee(situation: Situation, receipt: Unsigned) -> Text:
    if receipt.run:
        return crew_of(receipt.run.number, receipt.post)
    return Text.verbatim(situation.network.name(receipt.station) or receipt.person_name)


def receipts_missing(situation: Situation, receipts: Iterable[Unsigned], rule: ReceiptRule) -> Iterator[Refusal]:
    """One ground for each order, naming all who have yet to sign it."""
    by_order: dict[Text, list[Unsigned]] = {}
    for receipt in receipts:
        by_order.setdefault(receipt.order, []).append(receipt)
    for order, missing in by_order.items():
        who = Text.join(", ", [addressee(situation, receipt) for receipt in missing])
        detail = Text(
            f"{order.sv} är inte kvitterad av {who.sv}. Invänta kvitto eller ta det per telefon.",
            f"{order.en} is not signed by {who.en}. Wait for the receipt or take it by telephone.",
        )
        ground = CrewReceiptMissing if all(receipt.run for receipt in missing) else Refusal
        yield ground("receipt_missing", detail, situation.book.rules[rule])


def not_signed(situation: Situation, subject: str, rule: ReceiptRule, about: Text) -> Iterator[Refusal]:
    """Why the order on a subject does not count yet: who has yet to sign it, or that it has not been issued."""
    if missing := [receipt for receipt in situation.unsigned if receipt.subject == subject]:
        yield from receipts_missing(situation, missing, rule)
        return
    detail = Text(
        ". Ordern om det är inte utfärdad än. Vänta tills den kommer, eller be tågledaren om nya tider.",
        ". The order about that is not issued yet. Wait until it comes, or ask the dispatcher for new times.",
    )
    yield Refusal(
        "receipt_missing", Text(about.sv.rstrip("."), about.en.rstrip(".")) + detail, situation.book.rules[rule]
    )
