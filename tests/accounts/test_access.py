import psycopg
import pytest
from django.db import connection
from rest_framework.response import Response
from rest_framework.test import APIRequestFactory
from rest_framework.views import APIView

from accounts import services
from accounts.authentication import BearerAuthentication
from accounts.identity import POST_HEADER, identify
from accounts.models import Token, User

OWN_PAGE = {"host": "localhost:8000", "origin": "http://localhost:8000"}


class WhoAmI(APIView):
    authentication_classes = [BearerAuthentication]
    permission_classes = throttle_classes = []

    def get(self, request):
        return Response(request.user.username)

    post = get


def call(token, method="get"):
    return WhoAmI.as_view()(getattr(APIRequestFactory(), method)("/", HTTP_AUTHORIZATION=f"Bearer {token}"))


@pytest.fixture
def user(db):
    return User.objects.create_user("åsa-öberg")


@pytest.fixture
def signed_in(client, user):
    client.force_login(user, backend="django.contrib.auth.backends.ModelBackend")
    return {**OWN_PAGE, "cookie": f"sessionid={client.session.session_key}"}


def test_a_token_is_stored_hashed_and_costs_one_query(user, django_assert_num_queries):
    token = services.issue_token(user)
    assert token not in str(Token.objects.values().get())
    with django_assert_num_queries(1):
        assert call(token).data == "åsa-öberg"


@pytest.mark.parametrize("token", ["", "wrong", "å\0"])
def test_an_unknown_token_is_challenged(db, token):
    answer = call(token)
    assert answer.status_code == 401
    assert answer["WWW-Authenticate"].startswith("Bearer")


def test_a_read_only_token_cannot_post(user):
    token = services.issue_token(user, read_only=True)
    assert call(token).status_code == 200
    assert call(token, "post").status_code == 403


def test_a_revoked_token_opens_nothing(user):
    token = services.issue_token(user)
    assert identify({"authorization": f"Bearer {token}"}) == user
    services.revoke_token(user.tokens.get())
    assert call(token).status_code == 401
    assert identify({"authorization": f"Bearer {token}"}) is None


def test_a_closed_account_opens_nothing(user, signed_in):
    token = services.issue_token(user)
    User.objects.update(is_active=False)
    assert call(token).status_code == 401
    assert identify(signed_in) is None


@pytest.mark.parametrize(
    "other",
    [
        {"origin": ""},
        {"origin": "null"},
        {"origin": "http://["},
        {"origin": "http://localhost:9000"},
        {"origin": "http://other.example"},
        {"origin": "http://other.example", "host": "other.example"},
    ],
)
def test_a_cookie_opens_a_socket_only_from_our_own_page(user, signed_in, other):
    assert identify(signed_in) == user
    assert identify(signed_in | other) is None


@pytest.mark.parametrize("end", [services.sign_out_everywhere, lambda user: services.set_password(user, "nytt lösen")])
def test_sessions_and_codes_end_together(user, signed_in, end):
    code = services.issue_sign_in_code(user)
    end(user)
    assert identify(signed_in) is None
    assert services.redeem_sign_in_code(code) is None


def test_a_post_can_be_named_only_in_the_demo(user, settings):
    headers = {**OWN_PAGE, POST_HEADER: user.username.encode().hex()}
    assert identify(headers) is None
    settings.DEMO = True
    assert identify(headers) == user


@pytest.mark.parametrize(
    "take_away",
    [
        lambda user, client: services.revoke_token(user.tokens.get()),
        lambda user, client: services.set_password(user, "nytt lösen"),
        lambda user, client: services.sign_out_everywhere(user),
        lambda user, client: client.post("/accounts/sign-out/"),
    ],
)
def test_lost_access_is_announced(transactional_db, user, client, signed_in, take_away):
    services.issue_token(user)
    with psycopg.connect(**connection.get_connection_params(), autocommit=True) as listener:
        listener.execute(f"LISTEN {services.ACCESS_CHANNEL}")
        take_away(user, client)
        assert [heard.payload for heard in listener.notifies(timeout=10, stop_after=1)] == [str(user.pk)]
