from playwright.sync_api import expect

from tests.support.pages import PHONE, tap
from tests.support.railway import THREE


def test_two_taps_block_the_line_and_show_the_endangered_trains_telephone(served_railway, visit):
    r = served_railway(THREE, start="12:00")
    r.crew("3", telephone="070-174 06 05")
    r.send("3", "A", "B")
    bjorke = visit(r, r.at["B"], size=PHONE)

    bjorke.get_by_role("link", name="Hinder", exact=True).click()
    stretch = bjorke.locator("dialog .item", has_text="Alvik–Björke")
    tap(stretch, "Träd över spåret")

    expect(stretch).to_contain_text("Avstängd: Träd över spåret")
    expect(stretch.locator("a[href='tel:0701740605']")).to_be_in_viewport()
    assert "train_endangered" in r.alarms()
