"""The key register: numbered keys, given out against receipt (Säf 1915 § 10; TÖJ § 90)."""

import datetime as dt
from collections.abc import Iterator
from typing import Any

from bilingual import NOTHING, Text
from dispatch.models.keys import Key
from dispatch.models.possessions import Possession
from dispatch.planning.runs import Run
from dispatch.rules.citations import Refusal
from dispatch.rules.ground import ground_rules
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import BlockKind
from dispatch.rules.vocabulary.states import PossessionState, ShuntingState
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


def add(cmd: Command, *, number: str, station: str, opens: str = "") -> Key:
    cmd.require_office()
    if cmd.railway.keys.filter(number=number).exists():
        detail = Text(
            f"Nyckel {number} finns redan. Välj ett annat nummer.", f"Key {number} exists. Choose another number."
        )
        cmd.refuse(Refusal("number_in_use", detail, ground_rules(cmd.railway.book).keys))
    key = cmd.railway.keys.create(number=number, station=cmd.station(station), opens=opens)
    _record(cmd, "key_added", key, Text("förs in i förteckningen", "is entered in the register"))
    return key


def remove(cmd: Command, *, pk: int, reason: str) -> Key:
    """Also for a key that is lost, which would otherwise keep its possession from being reported clear."""
    cmd.require_office()
    key = cmd.get(Key, pk)
    _record(cmd, "key_removed", key, Text("avförs: ", "is struck off: ") + reason)
    Key.objects.filter(pk=pk).delete()
    return key


def issue(
    cmd: Command,
    *,
    pk: int,
    holder: str = "",
    possession: int | None = None,
    train: str = "",
    date: dt.date | None = None,
    back_at: str = "",
) -> Key:
    """For a `possession` it goes to the supervisor unless someone else is named.

    A `train` takes it along to shunt at a loading place, and hands it in at `back_at` or the next staffed station.
    """
    key = cmd.get(Key, pk)
    if not cmd.person.office:
        cmd.require_duty(key.station)
    cmd.about(stations=[key.station])
    row = _possession(cmd, possession) if possession is not None else None
    if not (holder := holder or (row.supervisor.name if row else "")):
        raise Invalid("holder", Text("Ange vem som kvitterar nyckeln.", "Say who signs for the key."))
    cmd.refuse_if(check_at_hand(cmd, key, key.station))
    if train:
        _give_to_train(cmd, key, cmd.run(train, date), back_at)
    hand_out(cmd, key, holder, row)
    return key


def _give_to_train(cmd: Command, key: Key, run: Run, back_at: str) -> None:
    situation, n = cmd.situation, run.number
    legs, name = situation.legs_left(run), cmd.network.name(key.station)
    if situation.on_the_line(run.key) or not legs or run.station(legs[0][0]) != key.station:
        detail = Text(
            f"Tåg {n} står inte i {name}, där nyckeln finns.", f"Train {n} is not at {name}, where the key is."
        )
        cmd.refuse(Refusal("train_not_here", detail, situation.book.rules["train_key"]))
    ends = [end for _, end in legs if cmd.network.staffed(run.stops[end].station) and back_at in ("", run.station(end))]
    if not ends:
        raise Invalid(
            "back_at",
            Text(
                "Välj en bevakad station som tåget har framför sig.",
                "Choose a staffed station that the train has ahead.",
            ),
        )
    key.train, key.date, key.back_at = n, run.key.date, ends[0]


def give_back(cmd: Command, *, pk: int, station: str = "") -> Key:
    """At any station, where it then hangs (Säo 1968 § 35:9)."""
    key, own = cmd.get(Key, pk), cmd.person.stations
    usual = key.station if key.station in own else min(own, default=key.station)
    code = cmd.station(station) if station else usual
    if not cmd.person.office:
        cmd.require_duty(code)
    cmd.about(stations=[code])
    cmd.require_state(bool(key.holder), detail=Text("Nyckeln är inte ute.", "The key is not out."))
    if trip := key.shuntings.filter(state=ShuntingState.OUT).first():
        detail = Text(
            "Nyckeln följer en växlingsrörelse och kommer tillbaka när den anmäls inne.",
            "The key is with a shunting movement, and comes back when that is reported in.",
        )
        cmd.refuse(Refusal("wrong_state", detail, cmd.railway.book.closing_rule(BlockKind(trip.kind))))
    take_back(cmd, key, code)
    return key


def check_at_hand(cmd: Command, key: Key, code: str) -> Iterator[Refusal]:
    if key.holder or key.station != code:
        where = key.holder or cmd.network.name(key.station)
        detail = Text(
            f"Nyckel {key.number} finns hos {where}. Den måste lämnas tillbaka först.",
            f"Key {key.number} is with {where}. It must be returned first.",
        )
        yield Refusal("key_out", detail, ground_rules(cmd.railway.book).keys)


def hand_out(cmd: Command, key: Key, holder: str, possession: Possession | None = None) -> None:
    key.holder, key.issued_at, key.possession = holder, cmd.now, possession
    key.save()
    to = Text(f" till tåg {key.train}", f" to train {key.train}") if key.train else NOTHING
    words = Text("lämnas ut", "is given out") + to + Text(f", kvitterad av {holder}", f", signed for by {holder}")
    _record(cmd, "key_issued", key, words)


def take_back(cmd: Command, key: Key, code: str) -> None:
    holder, source, name = key.holder, key.station, cmd.network.name(code)
    key.holder, key.issued_at, key.possession, key.station = "", None, None, code
    key.train, key.date = "", None
    key.save()
    text = Text(f"återlämnas av {holder} i {name}", f"is returned by {holder} at {name}")
    _record(cmd, "key_returned", key, text, source)


def _possession(cmd: Command, pk: int) -> Possession:
    row = cmd.railway.possessions.filter(pk=pk, state__in=[PossessionState.GRANTED, PossessionState.STARTED]).first()
    if row is None:
        detail = Text(
            "Välj en beviljad eller pågående ⟨bandisposition⟩.", "Choose a possession that is granted or under way."
        )
        raise Invalid("possession", detail)
    return row


def _record(cmd: Command, kind: EntryKind, key: Key, words: Text, *stations: str) -> None:
    text = Text(f"Nyckel {key.number} ", f"Key {key.number} ") + words
    carried: dict[str, Any] = {"trains": [key.train], "date": str(key.date), "stop": key.back_at} if key.train else {}
    cmd.record(kind, text, stations=[key.station, *stations], key=key.pk, **carried)
