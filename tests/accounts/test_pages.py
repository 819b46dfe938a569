import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from accounts import services
from accounts.models import SignInCode, User

PASSWORD = "semafor och växel"
NEW = {"new_password1": "ånglok vid vattentorn", "new_password2": "ånglok vid vattentorn"}


@pytest.fixture
def user(db):
    return User.objects.create_user("åsa", password=PASSWORD, display_name="Åsa <b>")


def sign_in(client, password=PASSWORD, **more):
    return client.post(reverse("accounts:sign_in"), {"username": "åsa", "password": password}, **more)


def is_signed_in(client):
    return client.get(reverse("accounts:password")).status_code == 200


def test_signing_in_and_out(client, user):
    sign_in(client, "fel")
    assert not is_signed_in(client)
    sign_in(client)
    client.get(reverse("accounts:sign_out"))
    assert is_signed_in(client)
    client.post(reverse("accounts:sign_out"))
    assert not is_signed_in(client)


def test_the_page_is_swedish_unless_the_browser_asks_for_english(client, db):
    assert "Logga in" in client.get(reverse("accounts:sign_in")).text
    assert "Sign in" in client.get(reverse("accounts:sign_in"), headers={"accept-language": "en-GB"}).text


def test_guessing_is_stopped_without_locking_out_the_owner_elsewhere(client, user):
    for _ in range(5):
        sign_in(client, "fel")
    assert sign_in(client).status_code == 429
    assert not is_signed_in(client)
    sign_in(client, REMOTE_ADDR="127.0.0.2")
    assert is_signed_in(client)


def test_a_new_password_needs_the_old_and_signs_out_other_devices(client, user):
    tablet = Client()
    sign_in(client)
    sign_in(tablet)
    client.post(reverse("accounts:password"), {"old_password": "fel", **NEW})
    assert is_signed_in(tablet)
    client.post(reverse("accounts:password"), {"old_password": PASSWORD, **NEW})
    assert is_signed_in(client)
    assert not is_signed_in(tablet)
    assert User.objects.get().check_password(NEW["new_password1"])


def test_a_code_survives_a_preview_and_signs_in_once(client, user):
    address = reverse("accounts:code", args=[services.issue_sign_in_code(user)])
    assert "Åsa &lt;b&gt;" in client.get(address).text
    assert not is_signed_in(client)
    client.post(address)
    assert is_signed_in(client)
    assert Client().post(address).status_code == 404


def test_an_old_code_is_refused(client, user):
    address = reverse("accounts:code", args=[services.issue_sign_in_code(user)])
    SignInCode.objects.update(expires_at=timezone.now())
    assert client.post(address).status_code == 404
    assert not is_signed_in(client)


def test_someone_without_a_password_can_choose_one(client, db):
    client.post(reverse("accounts:code", args=[services.issue_sign_in_code(User.objects.create_user("ny"))]))
    client.post(reverse("accounts:password"), NEW)
    assert User.objects.get().check_password(NEW["new_password1"])
