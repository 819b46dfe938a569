"""The train graph on a page of its own, with static/ served through the browser's routing."""

import random
from itertools import combinations
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

STATIC = Path(__file__).parents[2] / "static"
PAGE = """<!doctype html><html lang="sv"><meta charset="utf-8"><title>Graf</title>
<link rel="stylesheet" href="/page.css"><link rel="stylesheet" href="/css/graph.css">
<script type="module" src="/page.js"></script><main><h1>Graf</h1><div id="host"></div></main></html>"""
STYLE = """:root { --surface: #fff; --ink: #111; --muted: #555; --line: #ccc; --accent: #15b; --danger: #b21;
--warn: #850; --ok: #174; --extra: #c11 } body { margin: 0; font-family: sans-serif } #host { height: 80vh }"""
SCRIPT = """import { Graph } from "/js/graph/graph.js";
window.graph = new Graph(document.getElementById("host"));
window.sent = {};
for (const name of ["pick", "box", "path", "line"]) {
  sent[name] = [];
  document.addEventListener(`graph:${name}`, (event) => sent[name].push(event.detail));
}"""
OWN_FILES = {"/": ("text/html", PAGE), "/page.css": ("text/css", STYLE), "/page.js": ("text/javascript", SCRIPT)}
ORIGIN = "http://localhost"

BOOKED = [["A", 540, 540], ["B", 550, 550], ["C", 560, 570], ["D", 600, 600]]


def line(name, **positions):
    return {"name": name, "stations": [{"code": code, "position": km} for code, km in positions.items()]}


def day(**first_train):
    names = {"A": "Aby", "B": "Berga", "C": "Cedersund", "D": "Dala", "E": "Ekeby"}
    return {
        "stations": {code: {"name": name, "staffed": code != "B"} for code, name in names.items()},
        "lines": [line("Stambanan", A=0, B=5, C=10, D=20), line("Grenen", C=0, E=4)],
        "trains": [
            {"id": 1, "number": "1", "booked": BOOKED, **first_train},
            {"id": 2, "number": "902", "extra": True, "booked": [["D", 530, 530], ["C", 565, 568], ["E", 580, 580]]},
            {"id": 3, "number": "51", "booked": [["C", 640, 645], ["E", 660, 660]]},
        ],
        "boxes": [
            {"id": 7, "kind": "possession", "state": "active", "stations": ["A", "B", "C"], "label": "Slipersbyte"}
            | {"start": 600, "end": 640, "margin": 5}
        ],
        "marks": [{"id": 9, "kind": "meet", "station": "C", "time": 566, "label": "1 möter 902"}],
    }


def crowd(stations, trains):
    chance = random.Random(1)
    runs = []
    for number in range(trains):
        first, last = sorted(chance.sample(range(stations), 2))
        rows = list(range(first, last + 1))[:: chance.choice([1, -1])]
        start, pace = chance.uniform(300, 1200), chance.uniform(3, 9)
        calls = [[f"S{row}", start + at * pace, start + at * pace + 1] for at, row in enumerate(rows)]
        runs.append({"id": number, "number": f"Ngt {number}", "extra": number % 7 == 0, "booked": calls})
    return {"lines": [line("", **{f"S{row}": row**2 for row in range(stations)})], "trains": runs}


def serve(route):
    path = route.request.url.removeprefix(ORIGIN)
    if path in OWN_FILES:
        kind, body = OWN_FILES[path]
        route.fulfill(content_type=kind, body=body, headers={"Content-Security-Policy": "default-src 'self'"})
    else:
        route.fulfill(path=STATIC / path.lstrip("/"))


@pytest.fixture
def page(browser):
    page = browser.new_page(viewport={"width": 1200, "height": 700})
    faults = []
    page.on("pageerror", lambda error: faults.append(str(error)))
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.route("**/*", serve)
    page.goto(f"{ORIGIN}/")
    show(page, day())
    yield page
    page.close()
    assert faults == []


def show(page, data, now=None):
    page.evaluate("([data, now]) => { graph.show(data); graph.setNow(now); }", [data, now])


def at(page, station, time):
    point = page.evaluate("([station, time]) => graph.locate(station, time)", [station, time])
    return point["x"], point["y"]


def between(page, one, other, time):
    (x, top), (_, bottom) = at(page, one, time), at(page, other, time)
    return x, (top + bottom) / 2


def drag(page, start, end):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    page.mouse.up()


def press(page, *keys):
    page.get_by_role("application").focus()
    for key in keys:
        page.keyboard.press(key)


def rectangles(page, selector):
    return page.locator(selector).evaluate_all("all => all.map(each => each.getBoundingClientRect().toJSON())")


def overlaps(boxes):
    def shared(one, other, low, high):
        return min(one[high], other[high]) - max(one[low], other[low]) > 0.5

    return [
        pair for pair in combinations(boxes, 2) if shared(*pair, "left", "right") and shared(*pair, "top", "bottom")
    ]


def head(page):
    [dot] = rectangles(page, ".graph-head")
    return dot["x"] + dot["width"] / 2, dot["y"] + dot["height"] / 2


def passes(page, selector, point):
    return page.locator(selector).evaluate(
        "(path, [x, y]) => path.isPointInStroke(new DOMPoint(x, y).matrixTransform(path.getScreenCTM().inverse()))",
        list(point),
    )


def test_a_line_shows_its_own_trains_and_the_choice_is_kept(page):
    numbers = page.locator(".graph-number")
    assert set(numbers.all_text_contents()) == {"1", "902"}
    expect(page.locator('g[data-train="2"] path')).to_have_css("stroke", "rgb(204, 17, 17)")
    page.get_by_label("Linje").select_option("Grenen")
    show(page, day())
    assert set(numbers.all_text_contents()) == {"51", "902"}
    assert page.evaluate("[graph.line, sent.line]") == [1, [{"index": 1}]]


def test_a_train_that_leaves_the_line_and_returns_is_not_drawn_in_between(page):
    show(page, day(booked=[*BOOKED[:3], ["E", 580, 590], ["C", 600, 600], ["B", 610, 610]]))
    train = 'g[data-train="1"] .graph-booked'
    assert passes(page, train, between(page, "B", "C", 605))
    assert not passes(page, train, at(page, "C", 585))


def test_the_actual_line_goes_through_stations_that_do_not_report(page):
    slow_start = [["A", 540, 540], ["B", 555, 555], *BOOKED[2:]]
    show(page, day(booked=slow_start, actual=[["A", None, 545], ["C", 585, None]]))
    assert passes(page, ".graph-plot .graph-actual", at(page, "B", 575))


def test_a_train_runs_on_to_now_but_is_not_in_until_reported(page):
    out = day(actual=[["A", None, 545]])
    show(page, out, now=555)
    assert head(page) == pytest.approx(at(page, "B", 555), abs=1.5)
    show(page, out, now=590)
    assert at(page, "B", 590)[1] < head(page)[1] < at(page, "C", 590)[1] - 5
    show(page, day(actual=[["A", None, 545], ["C", 566, None]]), now=590)
    assert head(page) == pytest.approx(at(page, "C", 590), abs=1.5)
    show(page, day(actual=[["A", None, 545], ["C", 566, 570], ["D", 601, None]]), now=620)
    expect(page.locator(".graph-head")).to_have_count(0)


def test_an_overrun_possession_reaches_to_now(page):
    show(page, day(), now=630)
    expect(page.locator(".graph-overrun")).to_have_count(0)
    show(page, day(), now=660)
    assert rectangles(page, ".graph-overrun")[0]["right"] == pytest.approx(at(page, "A", 660)[0], abs=2)


@pytest.mark.parametrize(("stations", "trains", "width"), [(12, 120, 1366), (12, 120, 390), (100, 300, 1920)])
def test_no_word_lies_over_another(page, stations, trains, width):
    page.set_viewport_size({"width": width, "height": 800})
    show(page, crowd(stations, trains))
    numbers = rectangles(page, ".graph-number")
    assert len(numbers) >= 15
    assert overlaps(numbers) == []
    assert overlaps(rectangles(page, ".graph-station, .graph-time")) == []
    assert page.evaluate("document.documentElement.scrollWidth") == width


def test_a_box_is_never_named_inside_another(page):
    data = day()
    tree = {"id": 8, "kind": "obstruction", "state": "ended", "stations": ["C", "D"], "label": "Träd"}
    data["boxes"].append(tree | {"start": 610, "end": 611})
    show(page, data)
    [label], (_, boundary) = rectangles(page, ".graph-box-label[data-box='8']"), at(page, "C", 610)
    assert label["top"] > boundary


def test_a_long_line_scrolls_to_its_last_station(page):
    show(page, crowd(100, 5))
    last = page.get_by_text("S99", exact=True)
    expect(last).to_have_count(0)
    press(page, *["Shift+ArrowDown"] * 4)
    expect(last).to_be_visible()


def test_the_view_follows_now_until_the_user_pans(page):
    show(page, day(), now=560)
    home = at(page, "A", 560)
    show(page, day(), now=600)
    assert at(page, "A", 600) == pytest.approx(home)
    drag(page, (700, 200), (800, 200))
    show(page, day(), now=620)
    assert at(page, "A", 600)[0] == pytest.approx(home[0] + 100)
    page.get_by_role("button", name="Nu", exact=True).click()
    assert at(page, "A", 620) == pytest.approx(home)
    assert page.evaluate("sent.pick") == []


def test_the_wheel_zooms_about_the_pointer_and_new_data_keeps_the_zoom(page):
    anchor, later = at(page, "B", 580), at(page, "B", 590)
    page.mouse.move(*anchor)
    page.mouse.wheel(0, -200)
    page.wait_for_function("x => graph.locate('B', 590).x > x + 10", arg=later[0])
    zoomed = at(page, "B", 590)
    show(page, day(actual=[["A", None, 545]]))
    assert at(page, "B", 580) == pytest.approx(anchor, abs=1)
    assert at(page, "B", 590) == zoomed
    page.get_by_role("button", name="Hela dagen").click()
    assert at(page, "B", 590) == pytest.approx(later)


def test_two_fingers_zoom(page):
    def minute():
        return at(page, "A", 581)[0] - at(page, "A", 580)[0]

    before = minute()
    screen = page.context.new_cdp_session(page)
    for kind, right in [("touchStart", 600), ("touchMove", 700), ("touchMove", 800)]:
        fingers = [{"x": 400, "y": 300, "id": 0}, {"x": right, "y": 300, "id": 1}]
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    assert minute() == pytest.approx(2 * before, rel=0.05)
    assert page.evaluate("sent.pick") == []


def test_a_click_tells_what_was_picked(page):
    page.mouse.click(*between(page, "C", "D", 620))
    page.mouse.click(*between(page, "A", "B", 620))
    page.mouse.click(*at(page, "C", 566))
    page.mouse.click(*between(page, "A", "B", 545))
    assert page.evaluate("sent.pick") == [
        {"kind": "section", "id": None, "from": "C", "to": "D", "time": 620},
        {"kind": "box", "id": 7, "from": "A", "to": "C", "time": 620},
        {"kind": "mark", "id": 9, "from": "C", "to": None, "time": 566},
        {"kind": "train", "id": 1, "from": "A", "to": "B", "time": 545},
    ]
    show(page, day())
    assert passes(page, ".graph-selected path", at(page, "B", 550))


def test_a_dragged_box_snaps_to_stations_and_minutes(page):
    page.keyboard.down("Shift")
    (x, y), (left, top) = at(page, "D", 630.2), at(page, "B", 609.8)
    drag(page, (x, y - 20), (left, top + 20))
    page.keyboard.up("Shift")
    page.evaluate("graph.setMode('box')")
    x, y = at(page, "C", 580)
    drag(page, (x, y + 10), (at(page, "C", 590)[0], y + 15))
    assert page.evaluate("[sent.box, graph.mode]") == [
        [{"from": "B", "to": "D", "start": 610, "end": 630}, {"from": "C", "to": "D", "start": 580, "end": 590}],
        "pan",
    ]


def test_a_drawn_path_never_goes_back_in_time(page):
    page.evaluate("graph.setMode('draw')")
    page.mouse.click(*at(page, "A", 600))
    page.mouse.click(*at(page, "C", 620))
    page.mouse.dblclick(*at(page, "D", 610))
    calls = [{"station": "A", "time": 600}, {"station": "C", "time": 620}, {"station": "D", "time": 621}]
    assert page.evaluate("[sent.path, sent.pick]") == [[{"calls": calls}], []]


def test_escape_leaves_a_mode_and_sends_nothing(page):
    page.evaluate("graph.setMode('draw')")
    page.mouse.click(*at(page, "A", 600))
    page.mouse.click(*at(page, "C", 620))
    press(page, "Escape", "Enter")
    assert page.evaluate("[graph.mode, sent.path]") == ["pan", []]


def test_keys_alone_pick_a_train_and_draw_a_box(page):
    press(page, "PageDown", "PageDown")
    expect(page.locator("[aria-live]")).to_contain_text("Tåg 1. Aby 09:00 – Dala 10:00")
    press(page, "Enter")
    assert page.evaluate("sent.pick.map(pick => [pick.kind, pick.id])") == [["train", 1]]
    page.evaluate("graph.setMode('box')")
    press(page, "Space", "ArrowDown", "Shift+ArrowRight", "ArrowRight", "Enter")
    [box] = page.evaluate("sent.box")
    assert (box["from"], box["to"], box["end"] - box["start"]) == ("C", "D", 11)


def test_times_are_those_of_the_wall_clock(page):
    night = [["A", -50, -50], ["B", 60, 60], ["C", 200, 200]]
    show(page, {"lines": day()["lines"], "trains": [{"id": 1, "booked": night}], "shift": {"at": 120, "minutes": 60}})
    hours = page.locator(".graph-time.graph-strong").all_text_contents()
    assert hours == ["23:00", "00:00", "01:00", "03:00", "04:00"]


def test_markup_stays_text(page):
    markup = "<img src=x>"
    data = day(number=markup, note=markup)
    data["stations"]["A"]["name"] = data["boxes"][0]["label"] = data["lines"][0]["name"] = markup
    show(page, data)
    page.mouse.move(*between(page, "A", "B", 545))
    expect(page.locator(".graph-tip")).to_contain_text(f"Tåg {markup}")
    expect(page.locator("img")).to_have_count(0)


def test_an_empty_or_hidden_graph_is_drawn_once_it_can_be(page):
    show(page, {}, now=600)
    expect(page.locator(".graph-station")).to_have_count(0)
    page.evaluate("host.hidden = true")
    show(page, day(), now=600)
    page.evaluate("host.hidden = false")
    expect(page.locator(".graph-station")).to_have_text(["Aby", "Berga", "Cedersund", "Dala"])


def test_in_english_and_clean_by_axe(page):
    page.evaluate("document.documentElement.lang = 'en'; window.graph = new graph.constructor(host)")
    show(page, day(), now=580)
    page.get_by_title("Legend and keys").click()
    expect(page.get_by_role("button", name="Whole day")).to_be_visible()
    assert Axe().run(page).response["violations"] == []
