"""Where a text is shown, in a user's words."""

from pathlib import PurePosixPath
from typing import NamedTuple

from bilingual import Text
from dispatch.rules.citations import BOOK_NAMES
from dispatch.texts.pairs import Pair

_HANDBOOK = Text("Handboken", "Handbook")
_OTHER = Text("Övrigt", "Other")

# In the sheet's order. A clue with a slash is how a path begins, without `dispatch/`. Any other is a name in a pair's
# context, and decides before the path: a refusal is a refusal in whatever file. Of paths, the longest decides.
PLACES = {
    Text("Order S1 och S2", "Orders S1 and S2"): "services/possession_orders",
    Text("Order S4, S5 och tidtabellsorder", "Orders S4, S5 and timetable orders"): (
        "OrderForm.S4 OrderForm.S5 OrderForm.TIMETABLE services/timetable_ services/cancellations"
    ),
    Text("Order S7", "Order S7"): "OrderForm.S7 services/single_line",
    Text("Order S9 och flyttat möte", "Order S9 and a moved meet"): "OrderForm.S9 services/meet_",
    Text("Order S10", "Order S10"): "OrderForm.S10",
    Text("Order S11", "Order S11"): "OrderForm.S11",
    Text("Order och underrättelser", "Orders and notices"): (
        "issue Required rules/orders rules/obligations/orders rules/causes rules/restrictions rules/news "
        "services/bankers services/orders services/crew_orders services/keepers models/orders"
    ),
    Text("Fasta uttryck", "Set phrases"): "rules/phrases selectors/screens/steps",
    Text("Avslag", "Refusals"): (
        "Refusal Forbidden require require_state out_of_sequence "
        "rules/claims/ rules/corrections rules/receipts rules/possession_steps services/gate"
    ),
    Text("Varningar", "Warnings"): "Caution planning/conflicts planning/checks",
    Text("Larm", "Alarms"): "rules/obligations/alarms rules/dangers services/alarms selectors/panels/alarms",
    Text("Besked om trafikläget", "Messages about the traffic"): "rules/ services/",
    Text("Stationsterminalen", "Station terminal"): (
        "templates/terminal templates/parts/train_row static/js/terminal selectors/screens/terminal selectors/handover"
    ),
    Text("Tågledarens skärm", "Dispatcher's desk"): (
        "templates/desk templates/parts/desk static/js/desk static/js/graph/ selectors/line_state"
    ),
    Text("Personalens telefoner", "Staff phones"): (
        "templates/crew templates/keeper templates/field web/pages/crew web/pages/keeper selectors/panels/crew"
    ),
    Text("Knappar och paneler", "Buttons and panels"): "selectors/ templates/panels/ templates/orders web/pages/orders",
    Text("Prognos och förslag", "Forecast and proposals"): (
        "rules/replanning/ selectors/screens/proposal selectors/panels/forecast templates/panels/proposal"
    ),
    Text("Journalen", "Journal"): "record templates/journal templates/parts/entry web/pages/journal",
    Text("Utskrift: order", "Printed: orders"): "printing/orders",
    Text("Utskrift: tidtabell", "Printed: timetable"): (
        "printing/timetables printing/graph selectors/working_timetable"
    ),
    Text("Utskrift: tågordning", "Printed: train list"): "printing/train_lists printing/keeper_lists",
    Text("Utskrift: övriga blad", "Printed: other sheets"): "printing/ templates/printing web/pages/printing",
    Text("Tågsammansättning och broms", "Train formation and brakes"): (
        "rules/formation/ api/formation_ templates/formation/ static/js/formation services/formations"
    ),
    Text("Skydd av arbete och hinder", "Protecting work and obstructions"): (
        "rules/protection templates/panels/protection"
    ),
    Text("Formulär", "Forms"): "api/ web/forms",
    Text("Fel i formulär", "Mistakes in a form"): "Invalid api/problems api/idempotency",
    Text("Tidtabellsplanering", "Timetable planning"): (
        "planning/ templates/plans/ static/js/plans/ web/pages/plans services/plan"
    ),
    Text("Dagrapporten", "The day's report"): "templates/report selectors/punctuality web/pages/punctuality",
    _HANDBOOK: "rules/handbook/ rules/books rules/citations templates/handbook/ static/js/handbook",
    Text("Övningar och demo", "Training and demo"): (
        "simulation/ demo/ templates/simulation/ templates/demo selectors/panels/simulation"
    ),
    Text("Kontoret", "Office"): "templates/office/ static/js/office/ web/pages/office models/",
    Text("Import och export", "Import and export"): "formats/ selectors/imports services/imports",
    Text("Inloggning", "Signing in"): "accounts/ templates/accounts/",
    Text("Menyer och gemensamma delar", "Menus and shared parts"): "web/ templates/ static/",
    Text("Den här listan", "This list"): "texts/",
    _OTHER: "",
}
_BY_CLUE = {clue: name for name, clues in PLACES.items() for clue in clues.split()}
_RANKS = {name: rank for rank, name in enumerate(PLACES)}


class Place(NamedTuple):
    rank: int
    name: Text


def place_of(pair: Pair) -> Place:
    path = pair.path.removeprefix("dispatch/")
    in_data = path.endswith(".toml")
    clues = [] if in_data else [clue for name in pair.context if (clue := name.lstrip("_")) in _BY_CLUE]
    clues += sorted((clue for clue in _BY_CLUE if "/" in clue and path.startswith(clue)), key=len, reverse=True)
    name = _BY_CLUE[clues[0]] if clues else _OTHER
    return Place(_RANKS[name], Text.join(": ", [name, _paragraph(pair)]) if in_data and name == _HANDBOOK else name)


def _paragraph(pair: Pair) -> Text:
    """The handbook's files are named after the books, and keyed by paragraph."""
    book = BOOK_NAMES.get(PurePosixPath(pair.path).stem, "")
    key = pair.context[0] if pair.context else ""
    return Text.verbatim(f"{book} § {key}".strip() if key[:1].isdigit() else book)
