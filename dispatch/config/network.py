"""Listening, and the names by which tablets on a local network reach this machine."""

import argparse
import errno
import ipaddress
import socket

import psutil

from dispatch.config.home import OperatorError

EVERYWHERE = ("0.0.0.0", "::")
# Names that only a local network can answer for, so that no site on the internet can point one at this server.
LOCAL_DOMAINS = [".local", ".lan", ".home.arpa", ".internal"]


def add_address_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--host",
        default="127.0.0.1",
        metavar="H",
        help="the address to listen on (127.0.0.1); 0.0.0.0 lets other devices in",
    )
    parser.add_argument("--port", type=int, default=8000, metavar="N", help="the port to listen on (8000)")


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError, TypeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            raise OperatorError(f"Port {port} is already in use. Choose another with --port.") from error
        raise OperatorError(f"Cannot listen on {host}, port {port}: {error}.") from error


def allowed_hosts(host: str) -> list[str]:
    if host not in EVERYWHERE and (host == "localhost" or _is_loopback(host)):
        return [_bracketed(host)]
    return [_bracketed(host), socket.gethostname(), *LOCAL_DOMAINS, *map(_bracketed, _own_addresses())]


def addresses(host: str, port: int) -> list[str]:
    """What to type into a browser."""
    hosts = [host]
    if host in EVERYWHERE:
        own = [address for address in _own_addresses() if (":" in address) == (":" in host)]
        hosts = sorted(own, key=lambda address: not _is_loopback(address))
    return [f"http://{_bracketed(name)}:{port}/" for name in hosts or ["localhost"]]


def _own_addresses() -> list[str]:
    return [
        entry.address
        for entries in psutil.net_if_addrs().values()
        for entry in entries
        if entry.family in (socket.AF_INET, socket.AF_INET6) and "%" not in entry.address
    ]


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def _bracketed(host: str) -> str:
    return f"[{host}]" if ":" in host else host
