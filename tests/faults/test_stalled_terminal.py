import json
import socket

from websockets.sync.client import connect

from tests.support.railway import ok

# 150 kB on the wire. A hundred and ten of them fill the system's buffers, and then the terminal's queue.
LONG, COUNT = "🚂" * 4000, 110


def next_entry(link):
    while (message := json.loads(link.recv(30)))["type"] != "entry":
        pass
    return message["seq"]


def test_a_stalled_terminal_delays_no_other_and_then_catches_up(server, served_railway):
    r = served_railway()
    address = f"ws://127.0.0.1:{server.port}/ws/v1/railways/{r.slug}/"
    narrow = socket.socket()
    narrow.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 65536)
    narrow.connect(("127.0.0.1", server.port))
    with (
        connect(address, sock=narrow, additional_headers=r.at["A"].headers, max_queue=1) as stalled,
        connect(address, additional_headers=r.at["B"].headers, proxy=None) as awake,
    ):
        written = []
        for _ in range(COUNT):
            written.append(ok(r.tl.post("journal/", {"text": LONG}))["seq"])
            assert next_entry(awake) == written[-1]
        assert [next_entry(stalled) for _ in written] == written
