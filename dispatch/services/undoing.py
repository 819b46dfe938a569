"""What correcting each kind of entry takes back. An entry that is struck out must not go on counting."""

import datetime as dt
from collections.abc import Callable

from bilingual import Text
from dispatch.models.bankers import Banker
from dispatch.models.blocks import Block, Restriction
from dispatch.models.journal import Entry
from dispatch.models.orders import Receipt
from dispatch.models.parties import Party
from dispatch.models.possessions import Possession
from dispatch.models.reporting import Clearance
from dispatch.models.stations import Shunting, StationWork
from dispatch.planning.runs import RunKey
from dispatch.rules import corrections, subjects
from dispatch.rules.citations import Refusal, own
from dispatch.rules.corrections import FOLLOWS_FROM_ANOTHER
from dispatch.rules.facts import Stance
from dispatch.rules.lineside import SHUNTING_KINDS
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import OrderForm, PossessionKind
from dispatch.rules.vocabulary.states import (
    BankerState,
    OrderState,
    PartyState,
    PossessionState,
    ShuntingState,
    StationWorkState,
)
from dispatch.services import bankers, orders, places, possession_orders
from dispatch.services.command import Command

OVERTAKEN = Text(
    "Det har hänt mer sedan dess. Rätta den senaste anmälan, eller anmäl hinder om banan inte är klar.",
    "More has happened since. Correct the latest report, or report an obstruction if the line is not clear.",
)


def undo(cmd: Command, entry: Entry) -> None:
    """Takes back what the entry did, or refuses and says what to do instead."""
    if entry.kind in corrections.ONLY_WORDS:
        return
    _require(cmd, entry.kind in UNDO, corrections.instead(entry.kind))
    struck = cmd.railway.entries.filter(corrects=entry.seq).exists()
    _require(cmd, not struck, Text("Anteckningen är redan rättad.", "The entry is already corrected."))
    gone = Text("Banan har byggts om sedan dess. Anmäl på nytt.", "The line has been rebuilt since. Report it anew.")
    _require(cmd, all(code in cmd.network.stations for code in entry.stations), gone)
    UNDO[entry.kind](cmd, entry)


def _require(cmd: Command, holds: object, detail: Text = OVERTAKEN) -> None:
    if not holds:
        cmd.refuse(Refusal("wrong_state", detail, own("corrections")))


def _block_again(block: Block | None) -> None:
    if block:
        block.lifted_at = None
        block.save()


def _close_again(cmd: Command, possession: Possession) -> None:
    _block_again(possession.block)
    cmd.railway.station_works.filter(possession=possession).update(state=StationWorkState.STANDING, ended_at=None)


def _clear_report(cmd: Command, entry: Entry) -> None:
    """Challow: if the block has been lifted on it, the block goes back."""
    possession = cmd.get(Possession, entry.data["possession"])
    _require(cmd, possession.state in (PossessionState.CLEAR, PossessionState.ENDED))
    possession.state, possession.clear_at, possession.ended_at = PossessionState.STARTED, None, None
    possession.save()
    _close_again(cmd, possession)
    if possession.kind == PossessionKind.CURRENT:
        possession_orders.take_back_current(cmd, possession.pk)


def _possession_end(cmd: Command, entry: Entry) -> None:
    possession = cmd.get(Possession, entry.data["possession"])
    _require(cmd, possession.state == PossessionState.ENDED)
    possession.state, possession.ended_at = PossessionState.CLEAR, None
    possession.save()
    _close_again(cmd, possession)


def _train_passed(cmd: Command, entry: Entry) -> None:
    _require(cmd, cmd.railway.possessions.filter(pk=entry.data["possession"], ended_at=None).update(passed_at=None))


def _current_on(cmd: Command, entry: Entry) -> None:
    _require(
        cmd,
        cmd.railway.possessions.filter(pk=entry.data["possession"], state=PossessionState.STARTED).update(
            current_on_at=None
        ),
    )
    possession_orders.take_back_current(cmd, entry.data["possession"])


def _receipt(cmd: Command, entry: Entry) -> None:
    receipt = cmd.get(Receipt, entry.data["receipt"])
    order = receipt.order
    lapsed = Text(
        "Ordern gäller inte längre, så kvittot spelar ingen roll.",
        "The order no longer stands, so nor does its receipt.",
    )
    _require(cmd, receipt.signed_at and order.state != OrderState.WITHDRAWN, lapsed)
    if order.state == OrderState.COMPLETE:
        _require(
            cmd, order.form not in (OrderForm.HOLD, OrderForm.RELEASE) or order.withdrawal, corrections.MEET_HAS_MOVED
        )
        _require(cmd, not order.withdrawal and not order.runs_cancelled.exists(), corrections.HAS_TAKEN_EFFECT)
    receipt.signed_at, receipt.signed_by, receipt.received_by, receipt.by_telephone = None, "", "", False
    receipt.save()
    order.state = OrderState.ISSUED
    order.save(update_fields=["state"])


def _obstruction_lifted(cmd: Command, entry: Entry) -> None:
    _block_again(cmd.get(Block, entry.data["obstruction"]))


def _restriction_lifted(cmd: Command, entry: Entry) -> None:
    Restriction.objects.filter(railway=cmd.railway, pk=entry.data["restriction"]).update(lifted_at=None)


def _train_warned(cmd: Command, entry: Entry) -> None:
    Clearance.objects.filter(railway=cmd.railway, pk=entry.data["clearance"]).update(warned=[])


def _party_end(cmd: Command, entry: Entry) -> None:
    party = cmd.get(Party, entry.data["party"])
    party.state, party.ended_at = PartyState.OUT if party.told_at else PartyState.ANNOUNCED, None
    party.save()


def _banker_back(cmd: Command, entry: Entry) -> None:
    banker = cmd.get(Banker, entry.data["banker"])
    _require(cmd, banker.returns and banker.state == BankerState.ENDED, corrections.FOLLOWS_FROM_ANOTHER)
    banker.state = BankerState.OUT
    banker.save(update_fields=["state"])
    bankers.mark(cmd, banker.run)


def _shunting_end(cmd: Command, entry: Entry) -> None:
    row = cmd.get(Shunting, entry.data["shunting"])
    row.state, row.ended_at, row.wagons_left = ShuntingState.OUT, None, ""
    row.save()
    label = SHUNTING_KINDS[row.kind] + f", {row.leader}"
    row.block.label_sv, row.block.label_en = label.sv, label.en
    _block_again(row.block)
    for order in cmd.railway.orders.filter(subject=subjects.wagons(row.pk)).exclude(state=OrderState.WITHDRAWN):
        orders.mark_withdrawn(cmd, order)


def _station_work_end(cmd: Command, entry: Entry) -> None:
    row = cmd.get(StationWork, entry.data["station_work"])
    _require(cmd, row.possession_id is None, FOLLOWS_FROM_ANOTHER)
    begun = cmd.railway.entries.filter(at=row.placed_at, kind="station_work_begun", data__station_work=row.pk)
    row.state, row.ended_at = StationWorkState.STANDING if begun.exists() else StationWorkState.REQUESTED, None
    row.save()


def _stance(stance: Stance) -> Callable[[Command, Entry], None]:
    def stands_again(cmd: Command, entry: Entry) -> None:
        key, code = RunKey(entry.trains[0], dt.date.fromisoformat(entry.data["date"])), entry.data["station"]
        progress = cmd.situation.progress(key)
        _require(cmd, (progress.stance, progress.station) == (stance, code), corrections.instead("position_corrected"))
        places.set_stance(cmd.run_record(places.known_run(cmd, *key)), Stance.STANDING, code)

    return stands_again


UNDO: dict[EntryKind, Callable[[Command, Entry], None]] = {
    "possession_clear": _clear_report,
    "possession_ended": _possession_end,
    "train_passed": _train_passed,
    "current_on": _current_on,
    "receipt_signed": _receipt,
    "obstruction_lifted": _obstruction_lifted,
    "restriction_lifted": _restriction_lifted,
    "train_warned": _train_warned,
    "party_ended": _party_end,
    "banker_ended": _banker_back,
    "shunting_ended": _shunting_end,
    "station_work_ended": _station_work_end,
    "train_in_clear": _stance(Stance.IN_CLEAR),
    "train_stabled": _stance(Stance.STABLED),
}
