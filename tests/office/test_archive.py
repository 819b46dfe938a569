"""A railway is renamed, or put away and brought back."""

from dispatch.models.railways import Railway
from dispatch.selectors.journal import verify
from dispatch.services.sweep import sweep
from tests.support.railway import Person, line, ok, refused


def root(person):
    return Person(person.http, "/api/v1/", person.name, person.token)


def test_the_old_address_goes_on_leading_to_a_renamed_railway(railway):
    r, other = railway(), railway()
    assert r.tl.post("settings/", {"slug": "ny"}).status_code == 403
    assert r.admin.post("settings/", {"slug": "Ny bana"}).status_code == 400
    refused(r.admin.post("settings/", {"slug": other.slug, "name": "Nya banan"}), "slug_in_use")
    assert ok(r.tl.get(""))["name"] == "Provbanan"

    assert ok(r.admin.post("settings/", {"slug": "ny", "name": "Nya banan"}))["former_slugs"] == [r.slug]
    r.run("1", "AB")
    assert [(each["slug"], each["name"]) for each in root(r.tl).all("railways/")] == [("ny", "Nya banan")]
    assert r.page(r.tl, "journal/", train="1").url == "/r/ny/journal/?train=1"
    assert root(other.tl).get(f"railways/{r.slug}/").status_code == 404
    refused(other.admin.post("settings/", {"slug": r.slug}), "slug_in_use")
    refused(root(r.admin).post("railways/", line(slug=r.slug)), "slug_in_use")
    assert ok(r.admin.post("settings/", {"slug": r.slug}))["former_slugs"] == ["ny"]

    # One that was made by mistake need not keep a good address from the right railway.
    ok(r.admin.post("settings/archive/"))
    ok(other.admin.post("settings/", {"slug": "ny"}))
    assert ok(r.admin.get("settings/"))["former_slugs"] == []


def test_an_archived_railway_is_hidden_silent_and_unchanged_until_it_is_brought_back(railway):
    r = railway()
    clearance = r.send("1", "A", "B")
    refused(r.admin.post("settings/archive/"), "line_in_use")
    ok(r.step(clearance, "in"))
    ok(r.order("S11", train="1", text="Sakta"))
    r.clock("09:30")
    alarms = r.alarms()
    assert alarms

    ok(r.admin.post("settings/archive/"))
    journal = r.journal()
    assert root(r.tl).all("railways/") == []
    assert [each["slug"] for each in root(r.admin).all("railways/", archived=True)] == [r.slug]
    refused(r.tl.post("journal/", {"text": "Hallå"}), "railway_archived")
    Railway.objects.update(review_at=None, prepared_date=None)
    sweep()
    assert (r.alarms(), r.journal()) == (set(), journal)
    assert "Hämta tillbaka" in r.page(r.admin, "office/settings/").text

    ok(r.admin.post("settings/bring-back/"))
    assert r.alarms() == alarms
    ok(r.tl.post("journal/", {"text": "Hallå"}))
    assert list(verify(Railway.objects.get())) == []
