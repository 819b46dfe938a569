"""The manual's links, anchors and file paths lead somewhere."""

import re
from pathlib import Path
from urllib.parse import unquote

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FOLDERS = (".ci", "accounts", "benchmarks", "bilingual", "deploy", "dispatch", "docs", "static", "templates", "tests")
SUFFIXES = (".py", ".js", ".md", ".toml", ".typ", ".yaml", ".yml")
# What the reader is to write.
READERS_OWN = {"late.py"}
FENCED = re.compile(r"^```.*?^```", re.DOTALL | re.MULTILINE)
CODE = re.compile(r"`[^`]+`")


def prose(page):
    return FENCED.sub("", page.read_text(encoding="utf-8"))


def anchors(page):
    """As GitHub makes them."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """Each link within the project, as its file and anchor."""
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", CODE.sub("", prose(page))):
        name, _, anchor = unquote(target).partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


def broken_links(page):
    return [
        f"{file.name}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]


def missing_files(page, files):
    """A page may name a file by the end of its path."""
    code = [*FENCED.findall(page.read_text(encoding="utf-8")), *CODE.findall(prose(page))]
    words = set(re.findall(r"[\w./-]+", " ".join(code))) - READERS_OWN
    paths = (word for word in words if word.endswith(SUFFIXES) or ("/" in word and word.split("/")[0] in FOLDERS))
    return sorted(path for path in paths if not any(file.endswith("/" + path.rstrip("/")) for file in files))


@pytest.fixture(scope="module")
def files():
    found = [*ROOT.iterdir(), *(path for folder in FOLDERS for path in (ROOT / folder).rglob("*"))]
    return ["/" + path.relative_to(ROOT).as_posix() for path in found]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_names_nothing_that_is_gone(page, files):
    assert broken_links(page) == []
    assert missing_files(page, files) == []


def test_the_readme_leads_to_every_page():
    linked = {file for file, _ in links(PAGES[0])}
    assert [page.name for page in PAGES[1:] if page.resolve() not in linked] == []


def test_what_is_gone_is_noticed(tmp_path, files):
    page = tmp_path / "page.md"
    page.write_text(
        "# Säf (S2)\n[a](#säf-s2) [b](#gone) [c](gone.md) `rules/books.py` `dispatch/gone`\n```sh\nrun gone.py\n```\n",
        encoding="utf-8",
    )
    assert broken_links(page) == ["page.md#gone", "gone.md#"]
    assert missing_files(page, files) == ["dispatch/gone", "gone.py"]
