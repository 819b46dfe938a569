from accounts import services
from accounts.identity import identify
from accounts.models import User


def test_token(db):
    user = User.objects.create(username="åsa-k")
    assert identify({"authorization": "Bearer " + services.issue_token(user)}) == user
