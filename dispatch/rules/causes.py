"""The causes for which the rule books give a crew an S10 or an S11, each with its fields and its words."""

from dataclasses import dataclass

from bilingual import Text
from dispatch.rules.citations import Citation, own
from dispatch.rules.vocabulary.kinds import OrderForm


@dataclass(frozen=True)
class Cause:
    """`wording` names its fields in braces. One that has `{span}` is about a piece of line."""

    form: OrderForm
    title: Text
    rule: Citation
    wording: Text

    def has(self, field: str) -> bool:
        return f"{{{field}}}" in self.wording.sv

    def worded(self, **fields: object) -> Text:
        return Text(self.wording.sv.format(**fields), self.wording.en.format(**fields))


def _cause(form: OrderForm, place: str, title: tuple[str, str], sv: str, en: str) -> Cause:
    return Cause(form, Text(*title), Citation("sao-1968", place), Text(sv, en))


CAUSES = {
    "track": _cause(
        OrderForm.S10,
        "28:5",
        ("Nedsättning på banan", "Speed restriction on the line"),
        "Sth {speed} km/tim {span}, {place}.",
        "At most {speed} km/h {span}, {place}.",
    ),
    "crossing_unguarded": _cause(
        OrderForm.S10,
        "26:1",
        ("Vägskydd ur bruk, obevakat", "Crossing protection failed, unguarded"),
        "Vägskyddet vid {crossing}, {span}, fungerar inte. Korsningen är obevakad: stanna före den.",
        "The protection at {crossing}, {span}, has failed and the crossing is unguarded: stop short of it.",
    ),
    "crossing_signal": _cause(
        OrderForm.S10,
        "26:2",
        ("V-signal felaktig", "Crossing signal faulty"),
        "V-signalen vid {crossing}, {span}, är felaktig. Vägskyddet fungerar.",
        "The signal for the crossing at {crossing}, {span}, is faulty. The protection works.",
    ),
    "possession_behind": _cause(
        OrderForm.S10,
        "29:4",
        ("⟨Bandisposition⟩ efter tåget", "Possession behind the train"),
        "⟨Bandisposition⟩ börjar {span} när tåget har passerat. Tåget får inte backa.",
        "A possession starts {span} once the train has passed. The train must not set back.",
    ),
    # Säo 1968 § 34:2 has no such order to a train, but a dispatcher needs one.
    "workers_not_told": Cause(
        OrderForm.S10,
        Text("Arbetslag eller småfordon inte underrättat", "Gang or small vehicle not told"),
        own("receipts"),
        Text(
            "Personal {span}, {place}, är inte underrättad om tåget. Kör varsamt och ge signalen ”tåg kommer”.",
            "Staff {span}, {place}, have not been told of the train. Run with caution and sound the whistle.",
        ),
    ),
    "keeper_not_told": _cause(
        OrderForm.S10,
        "34:6",
        ("Vägvakt inte underrättad", "Keeper not told"),
        "Vakten vid {crossing}, {span}, är inte underrättad om tåget. Kör så att tåget kan stanna före korsningen.",
        "The keeper at {crossing}, {span}, has not been told of the train. Be able to stop short of the crossing.",
    ),
    "brakes": _cause(
        OrderForm.S10,
        "40:2",
        ("Otillräcklig bromsvikt", "Too little brake weight"),
        "Sth {speed} km/tim. Bromsvikten räcker inte till tidtabellens bromstal.",
        "At most {speed} km/h. The brake weight does not reach the timetable's percentage.",
    ),
    "axles": _cause(
        OrderForm.S10,
        "41",
        ("För många axlar", "Too many axles"),
        "Sth {speed} km/tim. Tåget har {axles} axlar.",
        "At most {speed} km/h. The train has {axles} axles.",
    ),
    "protective_space": _cause(
        OrderForm.S10,
        "42",
        ("Otillräckligt skyddsutrymme", "Too little protective space"),
        "Sth {speed} km/tim. Skyddsutrymmet är otillräckligt.",
        "At most {speed} km/h. The protective space is too short.",
    ),
    "slow_vehicle": _cause(
        OrderForm.S10,
        "43:6",
        ("Fordon med lägre sth", "A slower vehicle in the train"),
        "Sth {speed} km/tim så länge {vehicle} medföljer.",
        "At most {speed} km/h while {vehicle} is in the train.",
    ),
    "crossing_guarded": _cause(
        OrderForm.S11,
        "26:1",
        ("Vägskydd ur bruk, bevakat", "Crossing protection failed, guarded"),
        "Vägskyddet vid {crossing}, {span}, fungerar inte. Korsningen bevakas av vakt.",
        "The protection at {crossing}, {span}, has failed. A keeper guards the crossing.",
    ),
    "brake_group": _cause(
        OrderForm.S11,
        "40:1",
        ("Ändrad bromsgrupp", "Brake group changed"),
        "Tåget framförs i bromsgrupp {brake_group}.",
        "The train runs in brake group {brake_group}.",
    ),
    "dangerous_goods": _cause(
        OrderForm.S11,
        "43:10",
        ("Explosiv vara i tåget", "Explosives in the train"),
        "{vehicle} är lastad med explosiv vara, transportklass {transport_class}.",
        "{vehicle} carries explosives of transport class {transport_class}.",
    ),
    "crewing": _cause(
        OrderForm.S11,
        "44",
        ("Ändrad bemanning", "Crewing changed"),
        "Tågets bemanning är ändrad: {crewing}.",
        "The train's crewing is changed: {crewing}.",
    ),
}
