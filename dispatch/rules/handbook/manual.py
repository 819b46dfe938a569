"""Renews the tables of the manual: `python -m dispatch.rules.handbook.manual docs/rule-books.md`."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from bilingual import speaking
from dispatch.rules import books
from dispatch.rules.books import FigureName
from dispatch.rules.citations import OWN
from dispatch.rules.handbook.accounts import Account, Treatment, about, book_name, paragraphs

MARK = "<!-- The rest is generated: uv run python -m dispatch.rules.handbook.manual docs/rule-books.md -->"


def renewed(page: str) -> str:
    """The page with what stands above the mark kept as it is."""
    with speaking("en"):
        parts = [MARK, *_figures(), *(part for book in books.BOOKS for part in _book(book)), *_own_rules()]
    return page.partition(MARK)[0] + "\n\n".join(parts) + "\n"


def _figures() -> Iterator[str]:
    yield "## The figures"
    yield "In minutes. A figure without a citation is that of Säo 1968."
    rows = (
        [f"{label} (`{name}`)", f"{way} it", *(_figure(book, name) for book in books.BOOKS.values())]
        for name, (label, way) in books.FIGURES.items()
    )
    yield _table(["Figure", "A railway may", *map(book_name, books.BOOKS)], rows)


def _figure(book: books.RuleBook, name: FigureName) -> str:
    figure = book.figures[name]
    if not figure.minutes:
        return "–"
    inherited = book is not books.SAO_1968 and figure == books.SAO_1968.figures[name]
    return str(figure.minutes) if inherited else f"**{figure.minutes}** ({figure.rule})"


def _book(book: str) -> Iterator[str]:
    yield f"## {book_name(book)}"
    yield str(about(book))
    rows = (
        [entry.citation.place, str(entry.title), _treatment(entry), entry.extent, _code(entry)]
        for entry in paragraphs(book)
    )
    yield _table(["§", "Subject", "Tågledare", "How far", "Code"], rows)


def _own_rules() -> Iterator[str]:
    yield "## The product's own rules"
    yield str(about(OWN))
    rows = ([str(entry.citation), _treatment(entry), str(entry.text), _code(entry)] for entry in paragraphs(OWN))
    yield _table(["Cited as", "Tågledare", "Rule", "Code"], rows)


def _treatment(entry: Account) -> str:
    return "leaves to people" if entry.treatment is Treatment.PEOPLE else f"**{entry.treatment}**"


def _code(entry: Account) -> str:
    return f"`{entry.code}`" if entry.code else ""


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))


if __name__ == "__main__":
    path = Path(sys.argv[1])
    path.write_text(renewed(path.read_text(encoding="utf-8")), encoding="utf-8")
