"""What a run's formation check means for its leaving a station."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.traffic import Passage
from dispatch.rules.citations import Refusal
from dispatch.rules.formation.books import why_no_banker
from dispatch.rules.formation.verdict import Saved
from dispatch.rules.situation import Caution, CrewReceiptMissing, Situation

# These say that the check could not be finished, not that the train is at fault.
UNFINISHED = ("figure_needed", "outside_table")
CHECK_AGAIN = Text(" Gör sedan en ny tågkontroll.", " Then make a new formation check.")


def check_out(situation: Situation, leg: Passage) -> Iterator[Refusal]:
    """A saved check counts at every station, also on a railway that does not require one."""
    key, n = leg.run.key, leg.run.number
    saved = situation.formation(key)
    if saved and saved.verdict.max_speed is None:
        yield _failed(situation, n, saved)
    elif situation.formation_required and (saved or leg.start == 0) and not situation.progress(key).made_ready:
        detail = Text(
            f"Tåg {n} saknar godkänd tågkontroll, dess order eller bromsprov. Ordna det före avgång.",
            f"Train {n} lacks a passed formation check, its orders or a brake test. See to it before it leaves.",
        )
        yield Refusal("formation_unchecked", detail, situation.book.rules["formation"])
    elif saved:
        for order in saved.due:
            detail = Text(
                f"Tågkontrollen kräver {order.form} till tåg {n}. Ge ordern från kontrollen och delge den.",
                f"The formation check calls for an {order.form} to train {n}. Issue it from the check and deliver it.",
            )
            yield CrewReceiptMissing("receipt_missing", detail, order.rule)
    if saved:
        yield from _on_this_leg(situation, leg, saved)


def _failed(situation: Situation, n: str, saved: Saved) -> Refusal:
    stops = [finding for finding in saved.verdict.findings if finding.max_speed is None]
    if fault := next((finding for finding in stops if finding.code not in UNFINISHED), None):
        lead = Text(f"Tåg {n} får inte framföras enligt tågkontrollen. ", f"Train {n} failed its formation check. ")
        return Refusal("formation_unchecked", lead + fault.detail + CHECK_AGAIN, fault.rule)
    lead = Text(f"Tågkontrollen av tåg {n} är inte färdig. ", f"The formation check of train {n} is unfinished. ")
    ground = Refusal if situation.formation_required else Caution
    return ground("formation_unchecked", lead + stops[0].detail + CHECK_AGAIN, stops[0].rule)


def _on_this_leg(situation: Situation, leg: Passage, saved: Saved) -> Iterator[Refusal]:
    run = leg.run
    for note in saved.verdict.notes if situation.network.staffed(run.stops[leg.start].station) else ():
        if note.no_further:
            mend = Text(" Koppla av det.", " Take it off.") + CHECK_AGAIN
            yield Refusal("formation_unchecked", note.detail + mend, note.rule)
    # The banker may have been ordered before the train was made up.
    if any(b.run == run.key and b.start < leg.end and leg.start < b.end for b in situation.bankers):
        yield from why_no_banker(saved.formation)
