"""Template tags that turn a citation, alone or inside a stored text, into a link."""

import re
from urllib.parse import urlencode

from django import template
from django.urls import reverse
from django.utils.html import conditional_escape, format_html
from django.utils.safestring import SafeString

from bilingual import LANGUAGES, speaking
from dispatch.rules import handbook
from dispatch.rules.citations import BESIDE, Citation

register = template.Library()

_BOOK = "|".join(re.escape(handbook.book_name(book)) for book in handbook.BOOKS)
# A citation is written in brackets after its sentence, or is the whole text.
_CITATION = re.compile(rf"((?:(?<=\()|(?<={BESIDE}))(?:{_BOOK})[^()]{{1,60}}(?=\))|\A(?:{_BOOK})[^()]{{1,60}}\Z)")


@register.simple_tag
def cite(rule: object) -> SafeString:
    """Each citation leads to an account of its rule."""
    query = urlencode({"cite": rule.printed if isinstance(rule, Citation) else rule})
    return format_html('<a class="rule" href="{}?{}" target="_blank">{}</a>', reverse("rule"), query, rule)


@register.filter
def cited(text: object) -> SafeString:
    pieces = _CITATION.split(str(text))
    return SafeString(
        "".join(cite(p) if n % 2 and _is_citation(p) else conditional_escape(p) for n, p in enumerate(pieces))
    )


def _is_citation(words: str) -> bool:
    """Only as the product prints one, so that a remark that begins with a citation stays text."""
    citation = handbook.find_citation(words)
    for language in LANGUAGES if citation else ():
        with speaking(language):
            if citation and citation.printed == words:
                return True
    return False
