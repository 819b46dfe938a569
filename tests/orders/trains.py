"""Trains and shorthand for the tests of orders."""

from tests.support.railway import train

# Meets THREE at B.
EXTRA = train("102", "D 11:40, C 11:55-11:56, B 12:11-12:17, A 12:32")
# FAST overtakes SLOW at C.
SLOW = train("5", "A 09:00, B 09:15-09:16, C 09:31-09:55, D 10:10-10:11, E 10:26")
FAST = train("7", "A 09:20, B 09:30-09:32, C 09:42-09:43, D 09:53-09:54, E 10:04")
LONG = "AB BC CD DE"


def by_stations(receipt):
    return "station" in receipt


def at(code):
    return lambda receipt: receipt.get("station") == code


def signers(order):
    return {receipt["station"] for receipt in order["receipts"] if "station" in receipt}


def to_crew(r, number, form="S9"):
    return [o for o in r.orders(form) if any(receipt.get("train") == number for receipt in o["receipts"] + o["lapsed"])]


def standing(r, number, form="S9"):
    """The words of the crew's orders that have not been superseded, without the line that names what they replace."""
    texts = [order["text"] for order in to_crew(r, number, form) if order["state"] != "withdrawn"]
    return [text.partition("\nErsätter ")[0] for text in texts]


def unsigned(r):
    return [order["name"] for order in r.orders() if order["state"] == "issued"]
