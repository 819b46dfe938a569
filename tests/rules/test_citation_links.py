import re
from html import unescape

import pytest
from django.test import Client

from dispatch.web.citation_tags import cited
from tests.support.railway import THREE, refused

LINK = re.compile(r'<a class="rule" href="([^"]+)"[^>]*>([^<]+)</a>')


@pytest.mark.parametrize(
    ("text", "linked"),
    [
        ("Nej. (Säo 1968 § 29:2) Inte heller. (Säf 1915 § 63 d)", ["Säo 1968 § 29:2", "Säf 1915 § 63 d"]),
        (
            "(Tågledare: möten) (Tågledare: the railway's own rule)",
            ["Tågledare: möten", "Tågledare: the railway's own rule"],
        ),
        ("Äldre säo § 17:1", ["Äldre säo § 17:1"]),
        ("(TÖJ Väderstad–Skänninge)", ["TÖJ Väderstad–Skänninge"]),
        ("(Säo 1968 § 290) (Säo 1968 § 29 gäller inte här) (Tågledare: Lind)", []),
    ],
)
def test_only_a_citation_becomes_a_link(text, linked):
    html = cited(text)
    assert [unescape(words) for _, words in LINK.findall(html)] == linked
    assert unescape(LINK.sub(r"\2", html)) == text


def test_the_text_around_a_link_stays_text():
    assert "<b>" not in cited("<b>Fara</b> (Säo 1968 § 27:3) (Säo 1968 § 27 <b>)")


@pytest.mark.parametrize(("language", "words"), [("sv", "Tågledare: tidtabellen"), ("en", "Tågledare: the timetable")])
def test_a_refusal_in_the_journal_leads_to_its_rule(railway, language, words):
    r = railway(THREE)
    refused(r.grant("9", "A", "B"), "train_not_running")
    links = {shown: href for href, shown in LINK.findall(r.page(r.tl, "journal/", language).content.decode())}
    assert Client().get(unescape(links[words])).status_code == 200
