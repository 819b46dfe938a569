"""What people along the line are to be told: a party's briefing, and a keeper's closings."""

from dispatch.models.parties import Party
from dispatch.rules import keepers, parties
from dispatch.selectors.live import Live, party


def briefing(live: Live, row: Party) -> parties.Briefing:
    return parties.briefing(live.situation, party(row), live.situation.parties)


def closings(live: Live, username: str) -> list[keepers.Closing]:
    row = live.keepers.get(username)
    return keepers.closings(live.situation, keepers.posts(live.network).get(username, ()), row.passed if row else ())
