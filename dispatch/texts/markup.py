"""Finds the pairs in templates, scripts and TOML. Typst has none: it gets all its words from Python."""

import json
import re
import tomllib
from collections.abc import Iterator

from dispatch.texts.pairs import Pair

_IN_TAG = r"""("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')"""
_IN_SCRIPT = r"""("(?:[^"\\]|\\.)*"|`[^`]*`)"""
_KEYWORD = re.compile(r"[a-z0-9_./-]+")

Keys = tuple[str, ...]


def in_template(path: str, source: str) -> Iterator[Pair]:
    for tag in re.finditer(rf"\{{%\s*t\s+(?:{_IN_TAG}\s+{_IN_TAG})?", source):
        yield Pair(path, _line(source, tag.start()), _unquoted(tag[1]), _unquoted(tag[2]))


def in_script(path: str, source: str) -> Iterator[Pair]:
    for call in re.finditer(rf"\bt\((?:\s*{_IN_SCRIPT},\s*{_IN_SCRIPT},?\s*\))?", source):
        sv, en = (_unquoted(half).replace("${", "{") for half in call.groups())
        yield Pair(path, _line(source, call.start()), sv, en)


def _unquoted(literal: str | None) -> str:
    """What is not two literals comes out empty, so that the translation test cannot miss it."""
    return re.sub(r"""\\(["'\\])""", r"\1", (literal or "")[1:-1])


def in_toml(path: str, source: str) -> Iterator[Pair]:
    """The keys `sv` and `en`, and every list of strings but `rules`. Keywords may stand before the pair in a list."""
    for keys, sv, en in _in_value((), tomllib.loads(source)):
        # tomllib keeps no positions, so the words are looked for from their table's heading on.
        heading = re.search(rf"""^\[+["']?{re.escape(keys[0])}["']?[].]""", source, re.MULTILINE) if keys else None
        start = heading.start() if heading else 0
        spellings = (json.dumps(sv, ensure_ascii=False), sv.partition("\n")[0])
        at = next((at for words in spellings if (at := source.find(words, start)) >= 0), start)
        yield Pair(path, _line(source, at), sv, en, keys)


def _in_value(keys: Keys, value: object) -> Iterator[tuple[Keys, str, str]]:
    if isinstance(value, dict):
        if value.keys() & {"sv", "en"}:
            yield keys, value.get("sv", ""), value.get("en", "")
        for key, inner in value.items():
            yield from _in_value((*keys, key), inner)
    elif isinstance(value, list) and keys[-1] != "rules":
        words = [item for item in value if isinstance(item, str)]
        nested = [item for item in value if isinstance(item, list | dict)]
        while len(words) > 2 and _KEYWORD.fullmatch(words[0]):
            del words[0]
        if words and not (nested and all(map(_KEYWORD.fullmatch, words))):
            yield keys, words[0], "".join(words[1:2])
        for item in nested:
            yield from _in_value(keys, item)


def _line(source: str, position: int) -> int:
    return source.count("\n", 0, position) + 1
