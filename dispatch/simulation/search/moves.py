"""A move is what someone tries next: one command, or a few between which nothing on the track changes."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from accounts.models import User
from dispatch.simulation.search.stage import Play, State
from dispatch.simulation.search.tables import Row

Deed = Callable[[Play], object]


@dataclass(frozen=True)
class Move:
    actor: str
    verb: str
    words: str
    deeds: tuple[Deed, ...]
    # The actor's note afterwards, if it changes.
    note: Hashable = None
    # What is tried next if this one is an accident, or is refused on no other grounds than `cured`.
    otherwise: "Move | None" = None
    cured: frozenset[str] = field(default_factory=frozenset)
    # Its first command says that the line is clear of the actor.
    clears: bool = False
    # It reports what has happened, and so must not be refused.
    fact: bool = False

    @property
    def name(self) -> str:
        return f"{self.actor}: {self.verb}"

    def make(self, play: Play) -> None:
        for deed in self.deeds:
            deed(play)
        if self.note is not None:
            play.notes[self.actor] = self.note

    def after(self, words: str, deed: Deed) -> "Move":
        return replace(self, words=f"{words}, and {self.words}", deeds=(deed, *self.deeds), otherwise=None)


class Actor:
    """A body or a disturbance. Its people try any step without asking the rules, but report only what is true."""

    name: str

    def moves(self, state: State) -> Iterator[Move]:
        raise NotImplementedError

    def remedies(self, state: State) -> Iterator[Move]:
        """Ways to give up, which are tried only where the moves do not bring the railway to rest."""
        yield from ()

    def move(self, verb: str, words: str, *deeds: Deed, note: Hashable = None, clears: bool = False) -> Move:
        return Move(self.name, verb, words, deeds, note, clears=clears)

    def fact(self, verb: str, words: str, *deeds: Deed, note: Hashable) -> Move:
        return Move(self.name, verb, words, deeds, note, fact=True)

    def making(self, service: Callable[..., Any], by: User | None = None, /, **arguments: Any) -> Deed:
        """A command whose row the actor will need again."""
        return lambda play: play.ids.update({self.name: play.act(service, by, **arguments).pk})


def command(service: Callable[..., Any], by: User | None = None, /, **arguments: Any) -> Deed:
    return lambda play: play.act(service, by, **arguments)


def noting(name: str, note: Hashable) -> Deed:
    return lambda play: play.notes.update({name: note})


def carelessly(state: State, move: Move, own: Callable[[Row], bool]) -> Move:
    """Setting out with as little signed as will do: nothing, then its own orders, then all."""
    unsigned = state.tables.unsigned
    near = [receipt for receipt in unsigned if own(receipt)]
    tries = [move]
    if near:
        tries.append(move.after("its own orders are signed", lambda play: play.sign(near)))
    if len(near) < len(unsigned):
        tries.append(move.after("everyone signs", Play.sign_all))
    chain = tries.pop()
    while tries:
        chain = replace(tries.pop(), otherwise=chain, cured=frozenset({"receipt_missing"}))
    return chain


def span(way: str | list[str]) -> str:
    return "–".join(way)
