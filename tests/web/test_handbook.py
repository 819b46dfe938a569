import pytest
from axe_playwright_python.sync_playwright import Axe
from django.urls import reverse
from django.utils.html import escape
from playwright.sync_api import expect

from dispatch.rules.citations import Citation
from dispatch.rules.handbook import BOOKS, account, paragraphs

SWEDISH = {"accept-language": "sv"}
ENGLISH = {"accept-language": "en"}


@pytest.mark.django_db
def test_the_handbook_holds_every_rule_and_needs_no_sign_in(client):
    html = client.get(reverse("handbook"), headers=ENGLISH).text
    assert all(escape(entry.text.en) in html for book in BOOKS for entry in paragraphs(book))


@pytest.mark.django_db
def test_a_citation_leads_to_its_moment_first(client):
    citation = Citation("sao-1968", "29:11")
    rule = account(citation)
    html = client.get(reverse("rule"), {"cite": str(citation)}, headers=SWEDISH).text
    assert html.index(rule.moment(citation).text.sv) < html.index(rule.text.sv)


@pytest.mark.django_db
def test_a_citation_printed_in_swedish_opens_in_english(client):
    assert "Meets are worked out" in client.get(reverse("rule"), {"cite": "Tågledare: möten"}, headers=ENGLISH).text


@pytest.mark.django_db
@pytest.mark.parametrize("query", [{}, {"cite": "Säo 1968 § 99"}, {"cite": "<b>TÖJ</b>"}])
def test_an_unknown_citation_says_so(client, query):
    response = client.get(reverse("rule"), query, headers=ENGLISH)
    assert response.status_code == 404
    assert "not in the handbook" in response.text
    assert "<b>TÖJ" not in response.text


@pytest.fixture
def phone(browser, server):
    with browser.new_context(base_url=server.url, viewport={"width": 390, "height": 844}, locale="sv-SE") as context:
        page = context.new_page()
        errors = []
        page.on("pageerror", lambda error: errors.append(error))
        page.goto("/handbook/")
        yield page
        assert errors == []


def test_search_narrows_as_you_type_and_survives_a_visit_to_a_rule(phone):
    search, shown = phone.get_by_role("searchbox"), phone.locator("[data-entry]:visible")
    search.fill("kruttag")
    expect(shown).to_have_count(1)
    expect(shown.locator("dt:visible")).to_have_text(["9"])

    search.fill("inget sådant xyzzy")
    expect(shown).to_have_count(0)
    expect(phone.locator("#found")).to_contain_text("Inga träffar")

    search.fill("§ 29:2")
    expect(shown).to_have_count(2)
    phone.get_by_label("Regelbok", exact=True).select_option("sao-1968")
    expect(shown.locator("dd:visible")).to_contain_text(["5 minuter"])
    shown.get_by_role("link", name="Säo 1968 § 29").click()
    expect(phone.get_by_role("heading", level=1)).to_contain_text("Bandisposition")
    phone.go_back()
    expect(search).to_have_value("§ 29:2")
    expect(shown).to_have_count(1)


def test_every_drawing_appears_and_the_page_fits_a_phone(phone):
    phone.wait_for_function("() => [...document.querySelectorAll('figure use')].every(use => use.getBBox().width > 0)")
    assert phone.locator("figure use").count() > 50
    assert phone.evaluate("document.documentElement.scrollWidth") <= 390


def test_a_whistle_signal_sounds_as_its_pattern(phone):
    # The page plays into a recording instead of a loudspeaker.
    phone.evaluate("""() => {
        window.tape = new OfflineAudioContext(1, 8000 * 4, 8000);
        tape.resume = () => {};
        window.AudioContext = function () { return tape; };
    }""")
    button = phone.get_by_role("button", name="Lokvissla: lång, kort, lång")
    button.click()
    expect(button).to_have_attribute("aria-pressed", "true")
    heard = phone.evaluate("""async () => {
        const samples = (await tape.startRendering()).getChannelData(0);
        const loud = (_, i) => samples.subarray(i * 400, i * 400 + 400).some(sample => Math.abs(sample) > 0.05);
        return Array.from({ length: 80 }, loud).map(on => on ? "#" : " ").join("");
    }""")
    assert ["long" if len(blast) > 10 else "short" for blast in heard.split()] == ["long", "short", "long"]
    expect(button).to_have_attribute("aria-pressed", "false")


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_a_rule_with_its_signals_is_accessible(phone, scheme):
    phone.emulate_media(color_scheme=scheme)
    phone.goto("/handbook/rule/?cite=Säf 1915 § 68")
    results = Axe().run(phone)
    assert results.violations_count == 0, results.generate_report()
