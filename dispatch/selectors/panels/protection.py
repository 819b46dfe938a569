from collections.abc import Iterator, Sequence

from bilingual import Text
from dispatch.planning.network import Route
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Link, View


def protection_link(
    route: Sequence[str], *, km: float | None = None, km_to: float | None = None, speed: int | None = None
) -> Link:
    """To the drawing of the stop signals, or with `speed` of those for a restriction."""
    query = {
        "from": route[0],
        "to": route[-1],
        "km": km,
        "km_to": km_to,
        "reduced_speed": speed,
        "aspect": "caution" if speed else "stop",
    }
    given = {name: value for name, value in query.items() if value is not None}
    return Link(Text("Skyddssignaler", "Protection"), "protection", given, panel=True, rare=True)


@slots.line_actions.add
def on_this_line(view: View, route: Route) -> Iterator[Link]:
    yield protection_link(route)
