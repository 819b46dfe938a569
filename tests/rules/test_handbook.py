import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bilingual import LANGUAGES, speaking
from dispatch.rules.citations import OWN, OWN_RULES, Citation, own
from dispatch.rules.handbook import BOOKS, SIGNAL_BOOKS, account, find_citation, paragraphs, signals, signals_of

ACCOUNTS = [entry for book in BOOKS for entry in paragraphs(book)]
SIGNALS = [signal for book in SIGNAL_BOOKS for signal in signals(book)]
SPRITE = Path(__file__).parents[2] / "static" / "handbook" / "signals.svg"


def numbers(first, last):
    return {str(number) for number in range(first, last + 1)}


TOJ = (
    "2 6 7 15 19 21 26 27 29 30 32 33 34 35 36 37 40 41 43 46 49 50 52 53 54 55 58 59 66 67 68 72 73 75 77 78 83 86 87 "
    "90 91 93 94 98 99 100 101 rälsbuss inspektionsbilar tvillingbussar släpvagnar överföringsvagnar "
    "Väderstad–Skänninge bilaga"
)


@pytest.mark.parametrize(
    ("book", "places"),
    [
        ("saf-1915", numbers(1, 70) | {"57a", "inledning"}),
        ("sao-early", numbers(14, 20)),
        ("sao-1968", numbers(20, 46)),
        ("signals-1800s", numbers(1, 42)),
        ("toj-1950", set(TOJ.split())),
        (OWN, set(OWN_RULES)),
    ],
)
def test_every_paragraph_has_an_account(book, places):
    assert {entry.citation.place for entry in paragraphs(book)} == places


def test_both_languages_give_the_same_figures():
    def figures(words):
        return sorted(re.findall(r"\d+", re.sub(r"(?<=\d)[ ,](?=\d00\b)", "", words)))

    texts = [entry.text for entry in ACCOUNTS] + [moment.text for entry in ACCOUNTS for moment in entry.moments]
    texts += [signal.meaning for signal in SIGNALS]
    assert all(text.sv and text.en and text.sv != text.en for text in texts)
    assert [text for text in texts if figures(text.sv) != figures(text.en)] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_printed_citation_leads_back_to_its_rule(language):
    with speaking(language):
        for entry in ACCOUNTS:
            assert find_citation(str(entry.citation)) == entry.citation
            for moment in entry.moments:
                citation = Citation(entry.citation.book, f"{entry.citation.place}:{moment.number}")
                assert find_citation(str(citation)) == citation
                assert account(citation) == entry
                assert entry.moment(citation) == moment


@pytest.mark.parametrize(
    ("printed", "citation"),
    [
        ("  säo 1968 §29:2 ", Citation("sao-1968", "29:2")),
        ("Säo\u00a01968 § 29 mom. 2", Citation("sao-1968", "29:2")),
        ("Sa\u0308o 1968 § 29:4 c", Citation("sao-1968", "29:4")),
        ("Säf 1915 § 63 d", Citation("saf-1915", "63 d")),
        ("Säf 1915 § 57 a", Citation("saf-1915", "57a")),
        ("Säf 1915 §§ 55–57", Citation("saf-1915", "55")),
        ("Säf 1915 § 68 nr 11", Citation("saf-1915", "68")),
        ("TÖJ bilaga I", Citation("toj-1950", "bilaga")),
        ("TÖJ, Väderstad-Skänninge", Citation("toj-1950", "Väderstad–Skänninge")),
        ("Tågledare: möten", own("meets")),
        ("Tågledare: hold first, release second", own("hold-first")),
    ],
)
def test_a_citation_is_read_as_people_write_it(printed, citation):
    assert find_citation(printed) == citation


@pytest.mark.parametrize("printed", ["", "§ 29", "Säo 1968", "Säo 1968 § 290", "TÖJ § 1", "TÖJ okänd", "Tågledare: x"])
def test_a_rule_that_does_not_exist_is_not_found(printed):
    assert find_citation(printed) is None


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.sampled_from(["", "Säf 1915 § ", "TÖJ ", "Tågledare: "]), st.text("0157ad:§ .å\0", max_size=6))
def test_whatever_is_found_has_an_account(book, place):
    citation = find_citation(book + place)
    assert citation is None or account(citation) is not None


def test_a_letter_is_a_paragraph_or_a_point_as_the_book_has_it():
    assert account(Citation("saf-1915", "57 a")).citation.place == "57a"
    point = Citation("saf-1915", "63 d")
    assert account(point).moment(point).number == "d"
    assert account(Citation("no-such-book", "1")) is None


def test_saf_has_all_its_numbered_signals():
    assert {signal.number.split()[0] for signal in signals("saf-1915") if signal.number} == numbers(1, 18)


def test_the_books_whistle_for_brakes_differently():
    brake = {book: next(s for s in signals(book) if s.key == "brake").sounds[0] for book in SIGNAL_BOOKS}
    assert brake["saf-1915"].spelled.en == "long, short, long"
    assert brake["signals-1800s"].spelled.en == "short, short, short"


def test_every_signal_can_be_seen_or_heard_and_is_shown_with_its_rules():
    for signal in SIGNALS:
        assert signal.day or signal.night or signal.sounds
        assert all(sound.name and sound.spelled for sound in signal.sounds)
        assert all(account(rule) and signal in signals_of(rule) for rule in signal.rules)


def test_the_drawings_are_exactly_those_the_signals_use():
    parts, drawings = ElementTree.parse(SPRITE).getroot()
    drawn = {drawing.get("id") for drawing in drawings}
    assert drawn == {aspect.drawing for signal in SIGNALS for aspect in signal.day + signal.night}
    used = set(re.findall(r'href="#([^"]+)"', SPRITE.read_text(encoding="utf-8")))
    assert used - drawn == {part.get("id") for part in parts}
