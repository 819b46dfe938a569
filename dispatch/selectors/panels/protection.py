from collections.abc import Iterator

from dispatch.planning.network import Route
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Link, View, protection_link


@slots.line_actions.add
def on_this_line(view: View, route: Route) -> Iterator[Link]:
    yield protection_link(route)
