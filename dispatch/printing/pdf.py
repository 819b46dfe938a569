"""From data to a PDF."""

import json
import subprocess
import sys
import threading
from collections.abc import Iterable, Mapping
from pathlib import Path

from django.http import HttpResponse

from bilingual import Text, language
from dispatch.models.railways import Railway
from dispatch.printing.downloads import PDF, printout
from dispatch.printing.sheets import Sheet, plain
from dispatch.services.errors import Invalid

HERE = Path(__file__).parent
# Typst needs memory in step with these.
MOST_CELLS = 40_000
MOST_SECONDS = 120
TOO_MUCH = Text(
    "Utskriften blir för stor. Välj en station, ett tåg eller en kortare tid.",
    "That is too much for one document. Choose one station, one train or a shorter time.",
)

# Printing must leave the processor to the train reports.
_presses = threading.BoundedSemaphore(2)


def render(template: str, data: Mapping[str, object]) -> bytes:
    """Sets a file in `templates/`, which reads `json(bytes(sys.inputs.data))`. A `Text` becomes the reader's words."""
    command = [sys.executable, "-P", str(HERE / "typesetter.py"), str(HERE / "templates" / template)]
    content = json.dumps(data, default=str, ensure_ascii=False).encode(errors="replace")
    try:
        with _presses:
            done = subprocess.run(command, input=content, capture_output=True, timeout=MOST_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise Invalid("", TOO_MUCH) from None
    if done.returncode:
        raise RuntimeError(f"Typst could not set {template}: {done.stderr.decode(errors='replace')}")
    return done.stdout


def pdf_response(railway: Railway, name: Text | str, sheets: Iterable[Sheet]) -> HttpResponse:
    """The sheets in the house style, as one document. `name` becomes the file's name."""
    kept, cells = [], 0
    for sheet in sheets:
        kept.append(sheet.as_json())
        if (cells := cells + sheet.cells) > MOST_CELLS:
            raise Invalid("", TOO_MUCH)
    if not kept:
        raise Invalid("", Text("Det finns inget att skriva ut för det valet.", "There is nothing to print for that."))
    data = {
        "title": f"{name} – {railway.name}",
        "language": language(),
        "railway": plain(railway.name),
        "printed": Text("Utskrivet ", "Printed ") + f"{railway.now().astimezone(railway.zone):%Y-%m-%d %H:%M}",
        "page": Text("sida", "page"),
        "of": Text("av", "of"),
        "sheets": kept,
    }
    return printout(render("sheets.typ", data), PDF, f"{railway.slug} {name}", "pdf")
