"""Renews the tables of the manual: `python -m dispatch.rules.handbook.manual docs/rule-books.md`."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from bilingual import speaking
from dispatch.rules import books
from dispatch.rules.books import FigureName
from dispatch.rules.citations import OWN
from dispatch.rules.handbook.accounts import Account, Part, Treatment, about, book_name, paragraphs

MARK = "<!-- The rest is generated: uv run python -m dispatch.rules.handbook.manual docs/rule-books.md -->"

_COUNTED = {
    Treatment.ENFORCES: "enforced",
    Treatment.CALCULATES: "calculated",
    Treatment.REMINDS: "reminded of",
    Treatment.PEOPLE: "left to people",
}


def renewed(page: str) -> str:
    """The page with what stands above the mark kept as it is."""
    with speaking("en"):
        parts = [MARK, *_figures(), *_terms(), *(part for book in books.BOOKS for part in _book(book)), *_own_rules()]
    return page.partition(MARK)[0] + "\n\n".join(parts) + "\n"


def _figures() -> Iterator[str]:
    yield "## The figures"
    yield "In minutes. A figure without a citation is that of Säo 1968."
    rows = (
        [f"{label} (`{name}`)", f"{way} it", *(_figure(book, name) for book in books.BOOKS.values())]
        for name, (label, way) in books.FIGURES.items()
    )
    yield _table(["Figure", "A railway may", *map(book_name, books.BOOKS)], rows)


def _terms() -> Iterator[str]:
    yield "## The terms"
    yield "In Swedish, on forms, buttons, orders and prints. A book that is not listed has the words of Säo 1968."
    speaking_books = [book for book in books.BOOKS.values() if book.words]
    words = dict.fromkeys(word for book in speaking_books for word in book.words)
    rows = ([word, *(book.words.get(word, "") for book in speaking_books)] for word in words)
    yield _table(["Säo 1968", *(book_name(book.slug) for book in speaking_books)], rows)


def _figure(book: books.RuleBook, name: FigureName) -> str:
    figure = book.figures[name]
    if not figure.minutes:
        return "–"
    inherited = book is not books.SAO_1968 and figure == books.SAO_1968.figures[name]
    return str(figure.minutes) if inherited else f"**{figure.minutes}** ({figure.rule})"


def _book(book: str) -> Iterator[str]:
    accounts = paragraphs(book)
    counts = Counter(part.treatment for entry in accounts for part in entry.parts)
    yield f"## {book_name(book)}"
    yield f"{about(book)} Parts: " + ", ".join(f"{counts[each]} {_COUNTED[each]}" for each in Treatment) + "."
    rows = (
        [part.citation.place, "" if n else f"{entry.title} {_code(entry)}".rstrip(), _treatment(part), str(part.text)]
        for entry in accounts
        for n, part in enumerate(entry.parts)
    )
    yield _table(["§", "Subject", "Tågledare", "Part"], rows)
    if left := [f"{entry.citation.place} ({entry.title})" for entry in accounts if not entry.parts]:
        yield "Wholly left to people: " + ", ".join(left) + "."


def _own_rules() -> Iterator[str]:
    yield "## The product's own rules"
    yield str(about(OWN))
    rows = ([str(entry.citation), _treatment(entry), str(entry.text), _code(entry)] for entry in paragraphs(OWN))
    yield _table(["Cited as", "Tågledare", "Rule", "Code"], rows)


def _treatment(entry: Account | Part) -> str:
    return "leaves to people" if entry.treatment is Treatment.PEOPLE else f"**{entry.treatment}**"


def _code(entry: Account) -> str:
    return f"`{entry.code}`" if entry.code else ""


def _table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *rows))


if __name__ == "__main__":
    path = Path(sys.argv[1])
    path.write_text(renewed(path.read_text(encoding="utf-8")), encoding="utf-8")
