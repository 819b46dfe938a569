"""How much a file may hold. Set well above real files; docs/importing.md states them."""

from bilingual import Text
from dispatch.formats.errors import FormatError

MB = 1024 * 1024

FILE_BYTES = 50 * MB
WORKBOOK_UNPACKED_BYTES = 500 * MB
WORKBOOK_MEMORY_BYTES = 500 * MB
WORKBOOK_SECONDS = 30
GTFS_BYTES = 1024 * MB
GTFS_UNPACKED_BYTES = 8192 * MB
GTFS_ROWS = 100_000_000
# Real files pack some thirty times; only padding packs several hundred.
PACKING_RATIO = 300
ROWS = 250_000
CELLS = 10_000_000
STATIONS = 10_000
STATION_TRACKS = 200
TRAINS = 50_000
CALLS = 500_000
REMARKS = 500
MERGED_CELLS = 200_000
# Of a printed table, whose layout is worked out cell by cell.
PRINTED_CELLS = 1_000_000
# Of a sheet in the review.
SHOWN_ROWS = 300
SHOWN_COLUMNS = 100


def check_size(size: int, limit: int, *, unpacked: bool = False) -> None:
    if size > limit:
        sv, en = (" uppackad", " unpacked") if unpacked else ("", "")
        raise FormatError(
            Text(
                f"Filen är för stor{sv}: gränsen är {limit // MB} MB.",
                f"The file is too large{en}: the limit is {limit // MB} MB.",
            )
        )


def check_count(count: int, limit: int, sv: str, en: str) -> None:
    if count > limit:
        raise FormatError(
            Text(f"Filen har för många {sv}: gränsen är {limit}.", f"The file has too many {en}: the limit is {limit}.")
        )
