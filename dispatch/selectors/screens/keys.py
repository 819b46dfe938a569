"""A station's keys, and what can be done with each."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.models.keys import Key
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.rules.vocabulary.states import PossessionState
from dispatch.selectors.screens.view import Action, View


def keys_at(view: View, code: str) -> list[Key]:
    """Those that hang at the station, and those that are out, since a key may be returned anywhere."""
    return [key for key in view.live.keys if key.station == code or key.holder]


def key_actions(view: View, key: Key, code: str) -> Iterator[Action]:
    if not (code in view.person.stations or view.person.office):
        return
    path = f"keys/{key.pk}"
    if key.holder:
        yield Action(Text("Återlämnad", "Returned"), f"{path}/return/", {"station": code})
        return
    yield Action(Text("Lämna ut", "Give out"), f"{path}/issue/", form=True)
    for row in view.live.possessions:
        on_the_track = (
            row.state in (PossessionState.GRANTED, PossessionState.STARTED) and row.kind != PossessionKind.CURRENT
        )
        if on_the_track and code in (*row.route, *view.network.ends(row.route)):
            what = f"{view.network.span(row.route)} {view.times(row.start, row.end)}"
            body = {"possession": row.pk, "holder": row.supervisor.name}
            yield Action(
                Text(f"Till ⟨bandisposition⟩ {what}", f"For the possession {what}"), f"{path}/issue/", body, form=True
            )
