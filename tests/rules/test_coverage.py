"""The handbook, docs/rule-books.md and the code agree on what is done about each paragraph."""

import ast
import re
from functools import cache, partial
from importlib import import_module
from pathlib import Path
from pkgutil import resolve_name

from bilingual import LANGUAGES, speaking
from dispatch.rules import books, handbook
from dispatch.rules.causes import CAUSES
from dispatch.rules.citations import OWN, Citation
from dispatch.rules.handbook import Treatment, account, find_citation, manual

ROOT = Path(__file__).parents[2]
ACCOUNTS = [entry for book in handbook.BOOKS for entry in handbook.paragraphs(book)]
SOURCES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts): path.read_text(encoding="utf-8")
    for path in sorted((ROOT / "dispatch").rglob("*.py"))
    if not {"handbook", "migrations"} & set(path.relative_to(ROOT).parts)
}
# These pick a moment while they run, from among the ones that they spell out.
PICK_A_MOMENT = {"dispatch.rules.formation.sao_goods", "dispatch.rules.formation.sao_vehicles"}


def makes_citations(thing):
    """The class itself, or a shorthand for one book such as `sao` and `own`."""
    returns = getattr(thing, "__annotations__", {}).get("return")
    return thing is Citation or returns is Citation or (isinstance(thing, partial) and thing.func is Citation)


def citations_in(name):
    tree, names = ast.parse(SOURCES[name]), vars(import_module(name))
    shorthands = [n for n in tree.body if isinstance(n, ast.FunctionDef) and makes_citations(names[n.name])]
    for node in (node for top in tree.body if top not in shorthands for node in ast.walk(top)):
        if not isinstance(node, ast.Call) or not makes_citations(maker := called(node.func, names)):
            continue
        if node.args and all(isinstance(argument, ast.Constant) for argument in node.args):
            yield maker(*(argument.value for argument in node.args))
        elif name == "dispatch.rules.causes":
            yield from (cause.rule for cause in CAUSES.values())
        else:
            assert name in PICK_A_MOMENT, f"{name}:{node.lineno} makes a citation that this test cannot follow"
            yield from map(maker, re.findall(r'"(\d+:\d+)"', SOURCES[name]))


def called(node, names):
    if isinstance(node, ast.Attribute):
        return getattr(called(node.value, names), node.attr, None)
    return names.get(node.id) if isinstance(node, ast.Name) else None


@cache
def cited():
    found = {citation for name in SOURCES if "dispatch.rules" in SOURCES[name] for citation in citations_in(name)}
    found |= set(citations_in("dispatch.rules.citations"))
    for path in (ROOT / "templates").rglob("*.html"):
        for printed in re.findall(r'{% cite "([^"]+)"', path.read_text(encoding="utf-8")):
            assert find_citation(printed), f"{path.name}: {printed}"
            found.add(find_citation(printed))
    return found


def test_the_search_finds_what_the_books_hold_and_each_way_of_writing_a_citation():
    held = {
        rule
        for book in books.BOOKS.values()
        for rule in (*book.rules.values(), *(f.rule for f in book.figures.values()))
    }
    written = {
        Citation("sao-early", "17:1"),
        Citation("sao-1968", "43:22"),
        Citation("sao-1968", "26:2"),
        Citation("toj-1950", "släpvagnar"),
        Citation(OWN, "local"),
    }
    assert (held | written) - cited() == set()


def test_every_citation_leads_to_an_account_and_its_moment():
    for citation in cited():
        entry = account(citation)
        assert entry, citation
        if entry.moments and citation != entry.citation:
            assert entry.moment(citation), citation
        for language in LANGUAGES:
            with speaking(language):
                assert find_citation(str(citation)) == citation


def test_nothing_that_the_code_cites_is_left_to_people():
    assert {citation for citation in cited() if account(citation).treatment is Treatment.PEOPLE} == set()


def test_whatever_is_not_left_to_people_names_its_code_and_its_parts():
    for entry in ACCOUNTS:
        assert bool(entry.code) == (entry.treatment is not Treatment.PEOPLE), entry.citation
        if entry.code:
            assert callable(resolve_name(f"dispatch.{entry.code}")), entry.citation
            assert entry.parts or entry.citation.book == OWN, entry.citation


def test_each_part_that_is_done_has_a_test_that_names_it_and_no_test_names_any_other():
    named = {
        node.value
        for path in (ROOT / "tests").rglob("test_*.py")
        if "mark.clause" in (source := path.read_text(encoding="utf-8"))
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Constant) and re.fullmatch(rf"({'|'.join(books.BOOKS)}) \S+/[\w-]+", str(node.value))
    }
    done = {part.name for entry in ACCOUNTS for part in entry.parts if part.treatment is not Treatment.PEOPLE}
    assert done - named == set()
    assert named - done == set()


def test_a_book_cites_itself_or_falls_back_on_sao_1968():
    for book in books.BOOKS.values():
        for name, rule in book.rules.items():
            assert rule.book in (book.slug, OWN) or rule == books.SAO_1968.rules[name], (book.slug, name)
        for name, figure in book.figures.items():
            assert figure.rule.book in (book.slug, OWN) or figure == books.SAO_1968.figures[name], (book.slug, name)


def test_the_manual_is_up_to_date():
    page = (ROOT / "docs" / "rule-books.md").read_text(encoding="utf-8")
    assert page == manual.renewed(page), manual.MARK
