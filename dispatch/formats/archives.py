"""Zip files: GTFS feeds and the newer spreadsheets."""

import lzma
import struct
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import IO

from bilingual import Text
from dispatch.formats import limits
from dispatch.formats.errors import FormatError

# What zipfile lets out for a damaged or encrypted archive.
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, struct.error, EOFError, OSError, RuntimeError, ValueError)


def is_zip(head: bytes) -> bool:
    return head.startswith((b"PK\x03\x04", b"PK\x05\x06"))


@contextmanager
def damage_refused() -> Iterator[None]:
    try:
        yield
    except _DAMAGE as error:
        raise FormatError(
            Text(
                "Zip-filen är skadad, ofullständig eller låst med lösenord. Spara eller hämta den igen.",
                "The zip file is damaged, incomplete or locked with a password. Save or fetch it again.",
            )
        ) from error


def open_archive(file: IO[bytes]) -> zipfile.ZipFile:
    with damage_refused():
        return zipfile.ZipFile(file)


def members(archive: zipfile.ZipFile) -> dict[str, zipfile.ZipInfo]:
    """By lower-case name without its folder, less what a Mac adds. The one nearest the top wins."""
    found: dict[str, zipfile.ZipInfo] = {}
    for member in sorted(archive.infolist(), key=lambda member: member.filename.count("/")):
        *folders, name = member.filename.replace("\\", "/").lower().split("/")
        if name and not name.startswith(".") and "__macosx" not in folders:
            found.setdefault(name, member)
    return found


def check_unpacked(wanted: Iterable[zipfile.ZipInfo], limit: int) -> None:
    sizes = [(member.file_size, member.compress_size) for member in wanted]
    limits.check_size(sum(size for size, _ in sizes), limit, unpacked=True)
    if any(size > max(200 * limits.MB, limits.PACKING_RATIO * packed) for size, packed in sizes):
        raise FormatError(
            Text(
                f"Filen är för stor uppackad: den växer mer än {limits.PACKING_RATIO} gånger.",
                f"The file is too large unpacked: it grows more than {limits.PACKING_RATIO} times.",
            )
        )
