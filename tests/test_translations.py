"""Everything that a user reads is there in both languages, each in its own half."""

import re
from pathlib import Path

import pytest

from bilingual import LANGUAGES
from tests.support import translations
from tests.support.translations import Pair

ROOT = Path(__file__).parent.parent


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


def sources(*patterns):
    paths = sorted(path for pattern in patterns for path in ROOT.glob(pattern) if "migrations" not in path.parts)
    assert paths, patterns
    return {path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8") for path in paths}


def assert_sound(pairs, at_least):
    pairs = [pair for pair in pairs if (pair.sv, pair.en) != LANGUAGES]
    assert len(pairs) >= at_least, "the pairs are no longer found"
    found = [f"{pair.place}: {fault}: {pair.sv!r}, {pair.en!r}" for pair in pairs for fault in faults(pair)]
    assert not found, "\n".join(found)


def test_the_pairs_in_python_are_complete():
    pairs = translations.in_python(sources("dispatch/**/*.py", "accounts/**/*.py"))
    # Two empty halves are how Python says "no text".
    assert_sound((pair for pair in pairs if pair.sv or pair.en), 1500)


@pytest.mark.parametrize(
    ("read", "pattern", "at_least"),
    [
        (translations.in_template, "templates/**/*.html", 400),
        (translations.in_script, "static/js/**/*.js", 50),
        (translations.in_toml, "dispatch/**/*.toml", 400),
    ],
)
def test_the_pairs_in_other_files_are_complete(read, pattern, at_least):
    assert_sound((pair for path, source in sources(pattern).items() for pair in read(path, source)), at_least)


@pytest.mark.parametrize(
    ("read", "pattern"),
    [(translations.bare_in_template, "templates/**/*.html"), (translations.bare_in_typst, "dispatch/**/*.typ")],
)
def test_no_template_has_words_outside_a_pair(read, pattern):
    bare = {path: words(read(source)) - SAME_IN_BOTH for path, source in sources(pattern).items()}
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
    assert list(faults(Pair("here", sv, en))) == [fault]


def test_every_way_of_writing_a_pair_is_read():
    python = """
class Line:
    def __init__(self, sv="a", en="b"): ...
def remark(row, sv, en): ...
Line("c", "d"), draft.remark(row, "e", "f"), Text(f"g {x.sv}", "h" "i")
"""
    found = [
        *translations.in_python({"a.py": python}),
        *translations.in_template("a.html", """{% t "j" 'k' as label %}"""),
        *translations.in_script("a.js", 'split(x); t(\n  `l ${x}`,\n  "m",\n); t(word)'),
        *translations.in_toml("a.toml", '[1]\nsv = "n"\ntitle = ["o"]\nrules = ["68"]'),
    ]
    assert [f"{pair.sv}|{pair.en}" for pair in found] == [
        *("a|b", "c|d", "e|f", "g {x.sv}|hi", "j|k", "l {x}|m", "|", "n|", "o|")
    ]


def test_bare_words_are_noticed():
    page = """<p class="wide" title="Hint">{% t "Tåg" "Train" %} {{ number }} late</p><b lang="sv">Svenska</b>"""
    assert words(translations.bare_in_template(page)) == {"hint", "late"}
    assert words(translations.bare_in_typst('text(weight: "bold", "Sida") + [#data.page av]')) == {"sida", "av"}
