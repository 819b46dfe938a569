"""A railway with a few journal entries, made through the API."""

DOCUMENT = {
    "format": 1,
    "name": "Provbanan \\N åäö",
    "clock": "own",
    "stations": [{"code": "A", "name": "Aby"}, {"code": "B", "name": "Berga"}],
    "sections": [{"from": "A", "to": "B"}],
    "trains": [
        {"number": "1", "calls": [{"station": "A", "departure": "09:00"}, {"station": "B", "arrival": "09:15"}]}
    ],
}


class Dispatcher:
    def __init__(self, server, slug):
        self.base = f"/api/v1/railways/{slug}/"
        self.headers = {"Authorization": f"Bearer {server.admin_token}"}
        self._post(server, "/api/v1/railways/", {**DOCUMENT, "slug": slug})
        hired = self._post(
            server, self.base + "staff/", {"username": f"{slug}-tl", "roles": ["dispatcher"], "token": True}
        )
        self.headers = {"Authorization": f"Bearer {hired['token']}"}

    def set_clock(self, server):
        """A command that always succeeds and adds an entry."""
        self._post(server, self.base + "clock/", {"time": "2027-06-05T08:00:00", "rate": 0})

    def journal(self, server):
        return server.http.get(self.base + "journal/", headers=self.headers).raise_for_status().json()["results"]

    def _post(self, server, path, body):
        answer = server.http.post(path, json=body, headers=self.headers)
        assert answer.is_success, answer.text
        return answer.json()
