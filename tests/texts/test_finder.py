"""Every way of writing a pair is read, with its line."""

import pytest

from dispatch.texts.markup import in_script, in_template, in_toml
from dispatch.texts.python import in_python


def told(pairs):
    return sorted(f"{pair.line}:{pair.sv}|{pair.en}" for pair in pairs)


def test_python():
    source = """\
class Line:
    def __init__(self, sv="a", en="b"): ...
class Time(Line): ...
def remark(row, sv, en): ...
Line("c", "d"), draft.remark(row, "e", "f"), Text(f"g {x.sv}", "h" "i")
Time("j", "k"), Other("not", "words"), Text(one, two)
sv, en = ("l", "m") if whole else ("n", "o")
"""
    assert told(in_python({"a.py": source})) == ["2:a|b", "5:c|d", "5:e|f", "5:g {x.sv}|hi", "6:j|k", "7:l|m", "7:n|o"]


def test_a_text_is_followed_through_variables_to_the_call_that_receives_it():
    source = """\
def order(cmd):
    head = Text("a", "b")
    text = head + "."
    orders.issue(cmd, OrderForm.S11, text, cmd.today)
    text = Text("c", "d")
    return text
"""
    contexts = {pair.sv: pair.context for pair in in_python({"a.py": source})}
    assert contexts == {"a": ("Text", "OrderForm.S11", "issue"), "c": ("Text",)}


def test_templates_and_scripts():
    page = """{% t "j \\"k\\"" 'l' as label %}\n{% t word other %}{% trim %}"""
    assert told(in_template("a.html", page)) == ['1:j "k"|l', "2:|"]
    assert told(in_script("a.js", 'split(x); t(\n  `l ${x}`,\n  "m",\n); t(word)')) == ["1:l {x}|m", "4:|"]


@pytest.mark.parametrize(
    ("line", "found"),
    [
        ('sv = "Tåg"\nen = "Train"', ["4:Tåg|Train"]),
        ('sv = "n"', ["4:n|"]),
        ('title = ["o"]', ["4:o|"]),
        ('title = ["stopp", "stop"]', ["4:stopp|stop"]),
        ('rules = ["68"]\nfigures = [1, 2]', []),
        ('parts."2/margin" = ["enforces", "Tåg", "Train"]', ["4:Tåg|Train"]),
        ('parts.a = ["people", "marginal", "margin"]', ["4:marginal|margin"]),
        ('parts.a = ["enforces", ["Ett \\"tåg\\"", "A train"]]', ['4:Ett "tåg"|A train']),
        ('parts = [\n["Ut", "Out"],\n{ sv = "In", en = "In" },\n]', ["5:Ut|Out", "6:In|In"]),
    ],
)
def test_toml(line, found):
    assert told(in_toml("a.toml", f'[1]\ncode = "Tåg"\n[2]\n{line}')) == found
