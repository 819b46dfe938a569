import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from tests.support.railway import ok
from tests.support.server import eventually


@pytest.fixture
def listen(server):
    def open_socket(railway, person, query=""):
        address = f"ws://127.0.0.1:{server.port}/ws/v1/railways/{railway.slug}/{query}"
        return connect(address, additional_headers=person.headers if person else {}, proxy=None)

    return open_socket


def until(socket, wanted):
    messages = []
    while not messages or not wanted(messages[-1]):
        messages.append(json.loads(socket.recv(20)))
    return messages


def test_catching_up_while_commands_run_leaves_no_gap_or_repeat(served_railway, listen):
    r = served_railway()
    with ThreadPoolExecutor(4) as pool:
        notes = [pool.submit(r.tl.post, "journal/", {"text": str(n)}) for n in range(40)]
        with listen(r, r.at["A"], "?after=0") as socket:
            last = max(ok(note.result())["seq"] for note in notes)
            received = until(socket, lambda message: message.get("seq") == last)
    entries = [{k: v for k, v in message.items() if k != "type"} for message in received if message["type"] == "entry"]
    assert entries == r.journal()[:last]


def test_a_heartbeat_tells_the_time_and_who_is_out_of_contact(served_railway, listen):
    r = served_railway(start="10:00")
    with listen(r, r.at["B"]) as socket:
        beat = until(socket, lambda message: message["type"] == "heartbeat" and message["watch"])[-1]
    assert (beat["time"][11:16], beat["rate"], beat["out_of_contact"]) == ("10:00", 0, ["A", "C", "D"])


def test_strangers_are_turned_away_and_the_dismissed_cut_off(served_railway, listen):
    r, other = served_railway(), served_railway()
    for person, query in ((None, ""), (other.tl, ""), (r.tl, "?after=x")):
        with pytest.raises(InvalidStatus), listen(r, person, query):
            pass
    with listen(r, r.tsm) as socket, pytest.raises(ConnectionClosed):
        ok(r.admin.post(f"staff/{r.tsm.name}/remove/"))
        until(socket, lambda message: False)


def test_warngau_of_two_simultaneous_opposing_grants_exactly_one_wins(served_railway):
    r = served_railway(discipline="relaxed")
    with ThreadPoolExecutor(2) as pool:
        for _ in range(8):
            answers = list(pool.map(lambda movement: r.grant(*movement), [("1", "A", "B"), ("2", "B", "A")]))
            assert sorted(answer.status_code for answer in answers) == [201, 409]
            ok(r.step(next(answer.json() for answer in answers if answer.status_code == 201), "revoke"))


def test_simultaneous_repeats_of_one_key_act_once(served_railway):
    r = served_railway()
    with ThreadPoolExecutor(4) as pool:
        answers = pool.map(
            lambda _: ok(r.tl.post("journal/", {"text": "En gång"}, **{"Idempotency-Key": "k"})), range(4)
        )
        assert len({answer["seq"] for answer in answers}) == 1
    assert len(r.journal("note")) == 1


def test_the_worker_raises_an_alarm_with_nobody_asking(served_railway):
    r = served_railway(start="12:00")
    r.send("3", "A", "B")
    r.clock("12:44:00", rate=60)
    eventually(lambda: r.alarms() == {"train_overdue"})
    assert [entry["actor"] for entry in r.journal("alarm_raised")] == [""]
