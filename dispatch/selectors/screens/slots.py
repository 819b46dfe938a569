"""The places on the screens that each subject in `dispatch.selectors.panels` can add to.

A new kind of block, order or notice appears in the same few places as all the others, and needs no screen of its own.
"""

import datetime as dt
from collections.abc import Callable, Iterable
from typing import Any, Generic, ParamSpec, TypeVar, get_args

from bilingual import Text
from dispatch.discovery import modules
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.selectors.live import Live
from dispatch.selectors.screens.view import Action, Item, Link, Tone, View

P = ParamSpec("P")
T = TypeVar("T")


class Slot(Generic[P, T]):
    def __init__(self) -> None:
        self._providers: list[Callable[P, Iterable[T]]] = []
        self._filled = False

    def add(self, provider: Callable[P, Iterable[T]]) -> Callable[P, Iterable[T]]:
        self._providers.append(provider)
        return provider

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> list[T]:
        if not self._filled:
            modules("dispatch.selectors.panels")
            self._providers.sort(key=lambda provider: provider.__module__)
            self._filled = True
        return [each for provider in self._providers for each in provider(*args, **kwargs)]


# The list of what needs attention, on every post.
items: Slot[[View], Item] = Slot()
# A post's "More" menu, as (heading, entry).
menu: Slot[[View], tuple[Text, Action | Link]] = Slot()
# What can be done with a train, a station or a piece of line once it is picked.
train_actions: Slot[[View, Run], Action | Link] = Slot()
station_actions: Slot[[View, str], Action | Link] = Slot()
line_actions: Slot[[View, Route], Action | Link] = Slot()
# Short notes beside trains on a terminal: given the station and its runs, (run, note).
train_notes: Slot[[View, str, list[Run]], tuple[Run, Text]] = Slot()
# Adds to the graph of a day; see `dispatch.selectors.screens.graph`.
graph_boxes: Slot[[Live, dt.date], dict[str, Any]] = Slot()


def attention(view: View) -> list[Item]:
    tones = get_args(Tone)
    return sorted(items(view), key=lambda item: (tones.index(item.tone), item.at or item.countdown or view.live.now))
