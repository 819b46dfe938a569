"""A railway that was made by mistake is put away. Nothing is deleted, so it can be brought back."""

from bilingual import Text
from dispatch.models.practice import Practice
from dispatch.models.railways import Railway
from dispatch.rules.citations import Refusal, own
from dispatch.services import clock
from dispatch.services.command import Command, works_in_the_archive
from dispatch.services.settings import open_spans


def archive(cmd: Command) -> Railway:
    """Its alarms end, so nobody may be out on the line."""
    cmd.require_administrator()
    detail = Text("En övningskopia tas bort av sig själv.", "A practice copy is removed by itself.")
    cmd.require_state(not Practice.objects.filter(railway=cmd.railway).exists(), detail=detail)
    if spans := open_spans(cmd):
        detail = Text(
            f"Banan arkiveras inte medan en tåganmälan eller ⟨bandisposition⟩ är öppen. Avsluta först: {spans}.",
            f"A railway is archived only while no train report or possession is open. First end: {spans}.",
        )
        cmd.refuse(Refusal("line_in_use", detail, own("sequence")))
    cmd.railway.archived = True
    cmd.railway.save(update_fields=["archived"])
    cmd.record("settings_changed", Text("Banan är arkiverad", "The railway is archived"))
    return cmd.railway


@works_in_the_archive
def bring_back(cmd: Command) -> Railway:
    cmd.require_administrator()
    cmd.require_state(cmd.railway.archived, detail=Text("Banan är inte arkiverad.", "The railway is not archived."))
    cmd.railway.archived = False
    cmd.railway.save(update_fields=["archived"])
    cmd.record("settings_changed", Text("Banan är hämtad ur arkivet", "The railway is brought back from the archive"))
    clock.catch_up(cmd)
    return cmd.railway
