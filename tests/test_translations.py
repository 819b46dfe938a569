"""Everything that a user reads is there in both languages, each in its own half."""

import re

import pytest

from dispatch.texts.finder import all_pairs, sources
from dispatch.texts.pairs import Pair
from tests.support import translations


def words(text):
    return set(re.findall(r"[^\W\d]{2,}", text.casefold()))


# Common words of one language that are not words of the other.
ENGLISH = words("""
    the and of to is are not with from this that it by on or has have was were will may must cannot no yes you your
    there when until before after only already than if its each every which who what none new choose give add remove
    save change show close open cancel delete search print name number time day today train trains track line section
    meet crew guard keeper dispatcher supervisor possession timetable speed vehicle wagon brake grant receipt
    signed staffed unstaffed late minutes file row reason kind next railway report unknown
""")
SWEDISH = words("""
    och att det den ett en inte ej med av som har ska kan om eller vid efter mot ut inne ingen inget inga finns redan
    bara alla ny nytt ange visa spara skriv ta bort ja nej namn nummer tid dag datum minuter ute tidtabell
    bandisposition tillsyningsman kvittera kvitterad kvitto delge bevakad obevakad fordon vagn lok broms sth linjen
    banan orsak nyckel stationen ordern filen raden
""")
# Names and railway terms that have no translation.
UNTRANSLATED = words("""
    Tågledare Säf Säo Äldre TÖJ ändringsbesked följtåg tågbangård rätt bispåret
    Östergötland Väderstad Skänninge Bjälbo Fågelsta Finspång Linköping Norrköping Örebro Östra Västra Södra
""")
SAME_IN_BOTH = words("""
    Tågledare API CSV Excel GTFS Demo Station Journal Plan Order Signal Person Post Diesel Gas extra Ring km min
    ändringsbesked Nedanby Mittskog Ovanås
""")
# A parser's own message exists in English only, and a Swedish verb is inflected where the English one is not.
ONE_SIDED = {"error.msg", "done"}


def filled_in(half):
    """What a half has in braces, but for the language that it picks and how it is spelled."""
    found = re.findall(r"\{([^}]*)\}", re.sub(r"\w+\.get\((\w+), \1\)", r"\1", half))
    return {re.sub(r"(?:\b|[._])(?:sv|en)\b|'[^']*'|\.replace\(.*\)", "", value) for value in found} - ONE_SIDED


def faults(pair):
    sv, en = (words(re.sub(r"\{[^}]*\}", " ", half)) for half in (pair.sv, pair.en))
    if not pair.sv.strip() or not pair.en.strip():
        yield "an empty half"
    if filled_in(pair.sv) != filled_in(pair.en):
        yield "different placeholders"
    if sv & ENGLISH or re.search(r"\{[^}]*\ben\b[^}]*\}|km/h", pair.sv):
        yield "English in the Swedish half"
    swedish = {word for word in en if word in SWEDISH or re.search("[åäö]", word)} - UNTRANSLATED
    if swedish or re.search(r"\{[^}]*\bsv\b[^}]*\}|km/tim", pair.en):
        yield "Swedish in the English half"
    if pair.sv == pair.en and sv - SAME_IN_BOTH:
        yield "not translated"


@pytest.fixture(scope="module")
def all_found():
    return all_pairs()


@pytest.mark.parametrize(("suffix", "at_least"), [(".py", 1500), (".html", 400), (".js", 50), (".toml", 400)])
def test_the_pairs_are_complete(all_found, suffix, at_least):
    pairs = [pair for pair in all_found if pair.path.endswith(suffix)]
    assert len(pairs) >= at_least, "the pairs are no longer found"
    found = [f"{pair.source}: {fault}: {pair.sv!r}, {pair.en!r}" for pair in pairs for fault in faults(pair)]
    assert not found, "\n".join(found)


@pytest.mark.parametrize(
    ("read", "suffix"), [(translations.bare_in_template, ".html"), (translations.bare_in_typst, ".typ")]
)
def test_no_template_has_words_outside_a_pair(read, suffix):
    bare = {path: words(read(source)) - SAME_IN_BOTH for path, source in sources(suffix).items()}
    assert bare, "the templates are no longer found"
    assert {path: found for path, found in bare.items() if found} == {}


@pytest.mark.parametrize(
    ("sv", "en", "fault"),
    [
        ("Tåg", " ", "an empty half"),
        ("Tåg {n} i {name}", "Train {n}", "different placeholders"),
        ("Tåg {a}", "Train {b}", "different placeholders"),
        ("Vänta på the train", "Wait for it", "English in the Swedish half"),
        ("Vänta på {what.en}", "Wait for {what.en}", "English in the Swedish half"),
        ("Vänta på tåget", "Wait for tåget", "Swedish in the English half"),
        ("Ingen ordning", "Ingen order", "Swedish in the English half"),
        ("Semafor", "Semafor", "not translated"),
    ],
)
def test_each_fault_is_noticed(sv, en, fault):
    assert list(faults(Pair("here", 1, sv, en))) == [fault]


def test_bare_words_are_noticed():
    page = """<p class="wide" title="Hint">{% t "Tåg" "Train" %} {{ number }} late</p><b lang="sv">Svenska</b>"""
    assert words(translations.bare_in_template(page)) == {"hint", "late"}
    assert words(translations.bare_in_typst('text(weight: "bold", "Sida") + [#data.page av]')) == {"sida", "av"}
