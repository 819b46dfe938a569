from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Action, View


@slots.train_actions.add
def leave(view: View, run: Run) -> Iterator[Action]:
    for duty in view.live.crews.get(run.key, ()) if view.post == "crew" else ():
        if duty.user == view.person.user:
            yield Action(Text("Lämna tåget", "Leave the train"), f"crews/{duty.pk}/leave/", form=True, rare=True)
