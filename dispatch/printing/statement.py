"""The driver's statement of train weight and brake weight (Säo 1968 § 45:4)."""

from decimal import Decimal

from bilingual import NOTHING, Text
from dispatch.models.formations import Consist
from dispatch.printing import sheets
from dispatch.printing.sheets import Column, Sheet
from dispatch.rules.formation import Verdict
from dispatch.rules.formation.verdict import figure
from dispatch.selectors import formations

COLUMNS = [
    Column(Text("Nr", "No."), 10, "right"),
    Column(Text("Fordon", "Vehicle")),
    Column(Text("Axlar", "Axles"), 18, "right"),
    Column(Text("Bromsade", "Braked"), 24, "right"),
    Column(Text("Vikt, ton", "Weight, t"), 24, "right"),
    Column(Text("Bromsvikt, ton", "Brake weight, t"), 32, "right"),
]


def statement(consist: Consist) -> Sheet:
    train, verdict = formations.formation_of(consist.formation), formations.verdict_of(consist)
    zone, tested_at = consist.railway.zone, consist.brake_tested_at
    rows: list[list[sheets.Cell]] = [
        [place, v.name, v.axles, v.axles_with_brake, _figure(v.tonnes or None), _figure(v.brake_tonnes or None)]
        for place, v in enumerate(train.vehicles, 1)
    ]
    signed = [
        (Text("Kontrollerat", "Checked"), f"{consist.checked_at.astimezone(zone):%H:%M}, {consist.checked_by}"),
        (
            Text("Bromsprov", "Brake test"),
            f"{tested_at.astimezone(zone):%H:%M}, {consist.brake_tested_by}" if tested_at else "",
        ),
        (Text("Förarens kvitto", "Driver's signature"), ""),
    ]
    blocks = [
        sheets.fields(_figures(verdict)),
        *(sheets.warning(finding.detail + f" ({finding.rule})") for finding in verdict.findings),
        sheets.table(COLUMNS, rows),
        *(sheets.note(note.detail + f" ({note.rule})") for note in verdict.notes),
        sheets.fields(signed, 3),
    ]
    stamp = Text("Får inte framföras", "May not run") if verdict.max_speed is None else NOTHING
    if formations.latest(consist.railway, [consist.date])[consist.run] != consist:
        stamp = Text("Ersatt", "Replaced")
    title = Text("Uppgift om tågvikt och bromsvikt", "Statement of train and brake weight")
    return Sheet(consist.train, title, blocks, str(consist.date), stamp=stamp)


def _figures(verdict: Verdict) -> list[tuple[Text, sheets.Cell]]:
    pairs: list[tuple[Text, sheets.Words]] = [
        (Text("Sth, km/tim", "Maximum speed, km/h"), verdict.max_speed),
        (Text("Axlar", "Axles"), verdict.axles),
        (Text("Tågvikt, ton", "Train weight, t"), _figure(verdict.train_weight)),
        (Text("Bromsvikt, ton", "Brake weight, t"), _figure(verdict.brake_weight)),
        (Text("Lastaxlar", "Load axles"), _figure(verdict.load_axles)),
        (Text("Bromsaxlar", "Brake axles"), _figure(verdict.brake_axles)),
        (Text("Bromsgrupp", "Brake group"), verdict.brake_group),
        (Text("Tillgängligt bromstal", "Brake percentage available"), verdict.available_percentage),
        (Text("Föreskrivet bromstal", "Brake percentage required"), _figure(verdict.required_percentage)),
    ]
    return [(label, sheets.bold(value)) for label, value in pairs if value is not None]


def _figure(number: Decimal | None) -> Text | None:
    return None if number is None else figure(number)
