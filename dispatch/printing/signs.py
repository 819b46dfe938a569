"""The signs beside a time, and the letters that lead to footnotes."""

from collections.abc import Iterable, Iterator, Mapping

from dispatch.printing.sheets import Block, Cell, joined, note, small, styled

STOP_SIGNS = {"stop": "", "request": "×", "pass": "|", "set_down": "a", "pick_up": "p", "fixed": "⊗", "technical": "○"}


def stop_sign(stop: str) -> Cell:
    return STOP_SIGNS[stop] and [styled(STOP_SIGNS[stop], "sign"), "\xa0"]


def letters(notes: Iterable[str]) -> Cell:
    """With a bracket, so that a footnote's a is not taken for the sign."""
    return [small(["\xa0", styled(f"{letter})", "italic")]) for letter in notes]


def footnotes(texts: Mapping[str, str]) -> Iterator[Block]:
    if texts:
        yield note(joined("\n", ([styled(f"{letter})", "italic"), " ", texts[letter]] for letter in sorted(texts))))
