"""Find every Swedish and English pair in the source, without running it.

A value that is filled in later is written in braces, whatever the file's own syntax.
"""

import ast
import re
import tomllib
from dataclasses import dataclass
from html.parser import HTMLParser
from itertools import pairwise

from django.utils.text import smart_split, unescape_string_literal


@dataclass(frozen=True)
class Pair:
    place: str
    sv: str
    en: str


def in_python(sources):
    """Calls of `Text` and of whatever else takes `sv, en`, and defaults of such parameters. `sources` is by path."""
    trees = {path: list(ast.walk(ast.parse(source))) for path, source in sources.items()}
    takers = {"Text": 0}
    for path, nodes in trees.items():
        for name, function in _functions(nodes):
            names = [argument.arg for argument in function.args.args if argument.arg != "self"]
            if ("sv", "en") in pairwise(names):
                takers[name] = min(names.index("sv"), takers.get(name, len(names)))
                yield from _pair(path, function.args.defaults[:2])
    for path, nodes in trees.items():
        for call in (node for node in nodes if isinstance(node, ast.Call)):
            name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
            if name in takers:
                # Two functions of one name may differ in what comes before the words.
                later = call.args[takers[name] :]
                yield from next(filter(None, (_pair(path, two) for two in pairwise(later))), [])
                for earlier in call.args[: takers[name]]:
                    yield from _pair(path, getattr(earlier, "elts", []))


def _functions(nodes):
    """A constructor goes by the name of its class."""
    for node in nodes:
        if isinstance(node, ast.FunctionDef) and node.name != "__init__":
            yield node.name, node
        elif isinstance(node, ast.ClassDef):
            yield from ((node.name, part) for part in node.body if getattr(part, "name", "") == "__init__")


def _pair(path, nodes):
    halves = [_written(node) for node in nodes]
    return [Pair(f"{path}:{nodes[0].lineno}", *halves)] if len(halves) == 2 and None not in halves else []


def _written(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(_written(part) for part in node.values)
    if isinstance(node, ast.FormattedValue):
        return "{" + re.sub("[{}]", "", ast.unparse(node.value)) + "}"
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def in_template(path, source):
    for tag in re.finditer(r"\{% t (.*?) %\}", source):
        halves = [unescape_string_literal(word) for word in list(smart_split(tag[1]))[:2]]
        yield Pair(_place(path, source, tag), *halves)


_QUOTED = r"""("(?:[^"\\]|\\.)*"|`[^`]*`)"""


def in_script(path, source):
    for call in re.finditer(rf"\bt\((?:\s*{_QUOTED},\s*{_QUOTED},?\s*\))?", source):
        # A call that is not two literals comes out empty, so that it cannot go unread.
        halves = [(half or "")[1:-1].replace("${", "{") for half in call.groups()]
        yield Pair(_place(path, source, call), *halves)


def _place(path, source, match):
    line = source.count("\n", 0, match.start()) + 1
    return f"{path}:{line}"


def in_toml(path, source):
    """The keys `sv` and `en`, and every list but `rules`."""

    def walk(key, value):
        if isinstance(value, dict):
            if value.keys() & {"sv", "en"}:
                yield Pair(f"{path}:{key}", value.get("sv", ""), value.get("en", ""))
            for name, inner in value.items():
                yield from walk(f"{key}.{name}".lstrip("."), inner)
        elif isinstance(value, list) and not key.endswith(".rules"):
            yield Pair(f"{path}:{key}", *[*value, "", ""][:2])

    return walk("", tomllib.loads(source))


class _Visible(HTMLParser):
    """What a reader or a screen reader gets. An element that names its language is left out."""

    def __init__(self):
        super().__init__()
        self.texts, self.skipping = [], None

    def handle_starttag(self, tag, attrs):
        found = dict(attrs)
        if not self.skipping and (tag in ("script", "style", "code", "kbd") or ("lang" in found and tag != "html")):
            self.skipping = tag
        self.texts += [found.get(name) or "" for name in ("alt", "title", "placeholder", "aria-label")]

    def handle_endtag(self, tag):
        if tag == self.skipping:
            self.skipping = None

    def handle_data(self, data):
        if not self.skipping:
            self.texts.append(data)


def bare_in_template(source):
    """The visible text that stands outside any pair."""
    source = re.sub(r"\{% block body_class %\}.*?\{% endblock %\}", "", source)
    parser = _Visible()
    parser.feed(re.sub(r"\{%.*?%\}|\{\{.*?\}\}|\{#.*?#\}", " ", source))
    parser.close()
    return " ".join(parser.texts)


def bare_in_typst(source):
    """Typst gets all its words from Python, so a content block holds none, and a string holds no sentence."""
    source = re.sub(r'//.*|panic\(".*?"|#let mono = .*|font: \(".*?"', "", source)
    blocks = [re.sub(r"#[\w.()\"-]+", "", block) for block in re.findall(r"\[([^][]*)\]", source)]
    return " ".join([*blocks, *(text for text in re.findall(r'"([^"]*)"', source) if re.search("[A-ZÅÄÖåäö ]", text))])
