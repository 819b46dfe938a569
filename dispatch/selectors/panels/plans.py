from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.selectors.plans import reminders
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Item, Link, View


@slots.items.add
def due_to_go_out(view: View) -> Iterator[Item]:
    for plan, detail in reminders(view.live.railway, view.live.today) if view.dispatching else ():
        title, link = Text("Tågföringsplan", "Plan"), Link(Text("Tidtabeller", "Timetables"), "plans")
        yield Item(f"plan-{plan.pk}", "info", title, detail, [link])


@slots.train_actions.add
def full_timetable(view: View, run: Run) -> Iterator[Link]:
    query = {"train": run.number, "date": str(run.key.date)}
    yield Link(Text("Tjänstetidtabell", "Working timetable"), "working-timetable", query, rare=True)
