"""Find the words that stand outside any Swedish and English pair."""

import re
from html.parser import HTMLParser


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
