"""From an empty database, through a spreadsheet as Swedish Excel saves it, to a first train reported in."""

from playwright.sync_api import expect

from tests.support.pages import DESK, PASSWORD, PHONE, tap
from tests.support.server import installation

SPREADSHEET = """Skogsbanan, sommaren;;;;;
;;;;;
TÅG;DAGAR;STATION;KM;ANK.;AVG.
5;Dagl;Näs;0;;9.00
5;Dagl;Ekö;3,5;9.10;9.11
5;Dagl;Åsen;9;9.25;
6;Dagl;Åsen;9;;14.05
6;Dagl;Näs;0;14.30;
7;Dagl;Näs;0;;14.00
7;Dagl;Åsen;9;14.25;
""".replace("\n", "\r\n").encode("cp1252")


def test_from_an_empty_database_to_a_train_reported_in(browser):
    def device(size):
        context = browser.new_context(locale="sv-SE", viewport={"width": size[0], "height": size[1]})
        context.on("weberror", lambda error: errors.append(str(error.error)))
        return context

    errors = []
    with installation() as server, device(DESK) as computer, device(PHONE) as phone:
        office, asen = computer.new_page(), phone.new_page()
        office.goto(server.start().url)
        office.get_by_label("Användarnamn").fill("trafikchef")
        office.get_by_label("Lösenord").fill(PASSWORD)
        tap(office, "Skapa kontot")

        file = {"name": "Skogsbanan.csv", "mimeType": "text/csv", "buffer": SPREADSHEET}
        office.wait_for_url("**/imports/")
        office.locator("[type=file]").set_input_files(file)
        expect(office.locator("main")).to_contain_text("3 stationer, 2 sträckor och 3 tåg")
        expect(office.locator("#conflict-count")).to_have_text("1")
        office.get_by_label("Signatur för Ekö").fill("Ek")
        office.keyboard.press("Enter")
        expect(office.get_by_label("Signatur för Åsen")).to_be_focused()
        office.get_by_label("Ekö bevakad").uncheck()
        office.get_by_label("Klocka").select_option("own")
        tap(office, "Lägg upp banan")

        office.get_by_role("link", name="Bjud in personalen").click()
        tap(office, "Ny person")
        office.get_by_label("Användarnamn").fill("åsen")
        office.locator("dialog .primary").click()
        office.locator("[data-key='åsen']").get_by_role("button", name="QR-kod").click()
        expect(office.get_by_role("img", name="QR-kod")).to_be_visible()
        asen.goto(office.locator("dialog .quote").inner_text())
        tap(asen, "Logga in")
        tap(asen, "Åsen")

        set_clock = "import('/static/js/api.js').then(api => api.post('clock/', {time: '2027-06-05T08:58', rate: 0}))"
        assert office.evaluate(set_clock)["ok"]
        office.goto(f"{server.url}/r/skogsbanan/terminal/")
        tap(office, "Näs")
        tap(office, "Klart för tåg 5 till Åsen?")
        tap(asen, "Klart för tåg 5 till Åsen")
        tap(office, "Tåg 5 ut")
        assert tap(asen, "Tåg 5 in i Åsen").json()["state"] == "in"
    assert not errors
