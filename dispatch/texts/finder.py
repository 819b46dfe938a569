"""Every pair in the product, in a checkout or installed."""

from collections.abc import Iterator
from pathlib import Path

from bilingual import LANGUAGES
from dispatch.assets import ASSETS, PACKAGE
from dispatch.texts.markup import in_script, in_template, in_toml
from dispatch.texts.pairs import Pair
from dispatch.texts.python import in_python

_FOLDERS = (PACKAGE, PACKAGE.parent / "accounts", ASSETS / "templates", ASSETS / "static")


def sources(suffix: str) -> dict[str, str]:
    """The files of one kind, each by the path that it has in a checkout."""
    # A wheel's templates are met twice, and the later name is the checkout's.
    names: dict[Path, Path] = {
        file: file.relative_to(folder.parent) for folder in _FOLDERS for file in sorted(folder.rglob(f"*{suffix}"))
    }
    return {
        name.as_posix(): file.read_text(encoding="utf-8")
        for file, name in names.items()
        if "migrations" not in name.parts
    }


def all_pairs() -> list[Pair]:
    return [pair for pair in _found() if (pair.sv, pair.en) != LANGUAGES]


def _found() -> Iterator[Pair]:
    # Two empty halves are how Python says "no text".
    yield from (pair for pair in in_python(sources(".py")) if pair.sv or pair.en)
    for suffix, read in ((".html", in_template), (".js", in_script), (".toml", in_toml)):
        for path, source in sources(suffix).items():
            yield from read(path, source)
