"""Cuts a sheet into its printed tables by where the times stand, and turns each so that its stations run down."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise

from dispatch.formats.cells import Cell, identifier, is_clock_time, is_ditto, key, text
from dispatch.formats.page import Area
from dispatch.formats.table_columns import CALLS, CHOICES, HALT, TRAIN_FIELDS, label_of, parted_name
from dispatch.formats.table_days import looks_like_days
from dispatch.formats.table_signs import written

TIME_ROLES = ("time", "arrival", "departure")
_HINTED = {"train": "number", "days": "days", "traction": "traction", "station": "station", "km": "km"}
_NUMBER = re.compile(r"(?:[^\W\d_]+\.? ?){0,3}\d{1,6}(?:\.0)?(?![\d/.:-]).{0,40}")


@lru_cache(maxsize=8192, typed=True)
def figures(cell: Cell) -> str | None:
    """`clock` for 9.05, `digits` for 0905, `bare` for 52, and `sign` for a sign alone."""
    if (found := written(cell)) is None:
        return None
    if not found.times:
        return "sign"
    word = identifier(found.times[0])
    if re.fullmatch(r"[.:]?\d\d?", word):
        return "bare"
    if word.isdigit():
        return "digits"
    return "clock"


def is_name(cell: Cell) -> bool:
    if not isinstance(cell, str) or figures(cell) not in (None, "sign") or not any(map(str.isalpha, cell)):
        return False
    return not HALT.fullmatch(text(cell)) and (not label_of(cell) or (text(cell)[0].isupper() and len(text(cell)) < 3))


def is_number(cell: Cell) -> bool:
    """Whether it could be a train's."""
    word = text(cell)
    return figures(cell) != "clock" and _NUMBER.fullmatch(word) is not None and not _is_dated(word)


def _is_dated(word: str) -> bool:
    return not word.isdigit() and looks_like_days(word)


def describes_trains(cell: Cell) -> bool:
    word = text(cell)
    return any(CHOICES[name].field(word) for name in ("traction", "category", "kind")) or looks_like_days(word)


@dataclass(frozen=True)
class Block:
    """An area, and what its rows and columns seem to hold."""

    area: Area

    def part(self, rows: Sequence[int] | None = None, columns: Sequence[int] | None = None) -> "Block":
        area = self.area
        return Block(replace(area, rows=area.rows if rows is None else rows, columns=columns or area.columns))

    @cached_property
    def fields(self) -> dict[int, str]:
        """The rows that a word such as `Tåg`, `Dagar` or `Station` heads."""
        found = {}
        for row, cells in self.area.filled.items():
            names = [(name, cell) for cell in cells.values() if (name := CALLS.field(cell))]
            if any(figures(cell) == "clock" for cell in cells.values()):
                # Nr and Sign are stations, too.
                names = [(name, cell) for name, cell in names if key(cell) in ("km", "gar") or len(key(cell)) > 3]
                names = [(n, c) for n, c in names if n in (*TRAIN_FIELDS, "km") and not is_clock_time(c)]
                times = [text(cell) for cell in cells.values() if figures(cell) in ("clock", "bare")]
                if any(map(is_clock_time, cells.values())):
                    names = []
                elif all(re.fullmatch(r"[1-9]\d?[.,][0-5]\d|0\d[.,]\d\d", time) for time in times):
                    names = [(name, cell) for name, cell in names if name == "days" or len(key(cell)) > 4]
            said = [name for name, cell in names if name not in (*TIME_ROLES, "track") and not _is_halt(cell, cells)]
            said.sort(key=lambda name: (name != "number", name not in TRAIN_FIELDS, name != "station"))
            if hint := self.area.row_hint(row):
                said = [_HINTED[hint]] if hint in _HINTED else []
            if said:
                found[row] = said[0]
        return found

    @cached_property
    def times(self) -> dict[int, list[int]]:
        """The columns of each row that hold a whole time."""
        area = self.area
        others = {at for at in area.columns if area.column_hint(at) not in (None, *TIME_ROLES)}
        headed = {at for row in self.fields for at, cell in area.filled[row].items() if CALLS.field(cell) == "km"}
        found: dict[str, dict[int, list[int]]] = {"clock": {}, "digits": {}}
        for row, cells in area.filled.items():
            for at, cell in cells.items() if row not in self.fields and area.row_hint(row) != "track" else ():
                is_km = at in headed and not area.column_hint(at) and not is_clock_time(cell)
                if (kind := figures(cell)) in found and at not in others and not is_km:
                    found[kind or ""].setdefault(row, []).append(at)
        digits = {row: at for row, at in found["digits"].items() if any(map(is_name, area.filled[row].values()))}
        return digits if sum(map(len, digits.values())) > sum(map(len, found["clock"].values())) + 1 else found["clock"]

    @cached_property
    def time_columns(self) -> set[int]:
        return {at for columns in self.times.values() for at in columns}

    @cached_property
    def name_columns(self) -> list[int]:
        area = self.area
        if hinted := [at for at in area.columns if area.column_hint(at) == "station"]:
            return hinted
        first = min(self.times, default=0)
        headings = {at: CALLS.field(c) for row in self.fields if row < first for at, c in area.filled[row].items()}
        names: dict[int, list[str]] = {}
        for row in (row for row in area.rows if first <= row <= max(self.times, default=-1) + 1):
            for at, cell in area.filled[row].items() if row not in self.fields else ():
                if is_name(cell) and not area.column_hint(at):
                    names.setdefault(at, []).append(text(cell))
        counts = Counter(at for columns in self.times.values() for at in columns)

        def holds_stations(at: int, words: list[str]) -> bool:
            if headings.get(at) in ("station", "code", "remark", "track", "stop"):
                return headings[at] == "station" or (headings[at] == "code" and "station" not in headings.values())
            if all(map(label_of, words)) and len(names) > 1:
                return False
            if at != min(names) and all(figures(word) == "sign" and word.islower() for word in words):
                return False
            return len(set(words)) > 1 and len(words) > counts[at] and 4 * len(words) >= len(self.times)

        return sorted(at for at, words in names.items() if holds_stations(at, words))

    def name(self, row: int) -> str:
        cells = self.area.filled[row]
        word = next((text(cells[at]) for at in self.name_columns if at in cells and not is_ditto(cells[at])), "")
        return parted_name(word)[0].casefold()


def _is_halt(cell: Cell, row: dict[int, Cell]) -> bool:
    """`Hållplats` heads a column, unless it follows a name."""
    return key(cell) == "hallplats" and is_name(first := row[min(row)]) and not CALLS.field(first)


def printed_tables(area: Area) -> list[Block]:
    """In reading order."""
    return sorted(_found(area), key=lambda block: block.area.place(min(block.times), min(block.time_columns)))


def _found(area: Area) -> Iterator[Block]:
    waiting = [Block(area)]
    while waiting:
        block = waiting.pop()
        if not block.times:
            continue
        if len(parts := _apart(block)) > 1 or len(parts := _stacked(block)) > 1:
            waiting += parts[::-1]
        elif not block.area.is_turned and (turned := _turned(block)):
            waiting.append(turned)
        else:
            yield from _beside(block)


def _apart(block: Block) -> list[Block]:
    """Cuts at an empty column that has a whole table on each side."""
    area = block.area
    used = sorted({at for cells in area.filled.values() for at in cells})
    for left, right in pairwise(used):
        if right - left > 1 and any(at >= right for at in block.name_columns):
            parts = [block.part(columns=side) for side in (used[: used.index(right)], used[used.index(right) :])]
            if all(part.times and part.name_columns for part in parts):
                cut = list(area.columns).index(right) if right in area.columns else 0
                return [block.part(columns=area.columns[:cut]), block.part(columns=area.columns[cut:])]
    return [block]


def _stacked(block: Block) -> list[Block]:
    """Cuts above each new heading, and where the stations start over after a gap."""
    area = block.area
    rows = [row for row in area.rows if area.filled[row]]
    timed = [index for index, row in enumerate(rows) if row in block.times]
    names = [block.name(row) for row in rows]
    cuts, seen, upto = [0], set[str](), timed[0]

    def goes_on(index: int) -> bool:
        """A row of minutes or signs, straight under the one before."""
        cells = area.filled[row := rows[index]]
        own = [cell for at, cell in cells.items() if at in block.time_columns]
        is_placed = names[index] or any(map(label_of, cells.values())) or all(figures(c) == "bare" for c in own)
        is_next = row - rows[index - 1] <= rows[index - 1] - rows[max(index - 2, 0)]
        return bool(row not in block.fields and is_next and is_placed and own and all(map(figures, own)))

    for last, following in pairwise(timed):
        seen.update(names[upto : (upto := last + 1)])
        between = range(last + 1, following)
        ahead = list(dict.fromkeys(filter(None, names[following : following + 6])))[:2]
        starts_over = len(ahead) == 2 and set(ahead) <= seen | {names[index] for index in between}
        heads = [index for index in between if block.fields.get(rows[index]) in ("number", "station")]
        for index in between if not heads else ():
            cells = area.filled[rows[index]]
            own = [cell for at, cell in cells.items() if at in block.time_columns]
            if not own or rows[index] in block.fields or any(label_of(c) for c in cells.values() if len(key(c)) > 1):
                continue
            if goes_on(index):
                if starts_over and index == following - 1 and names[index] not in seen | set(ahead):
                    heads.append(index)
            elif all(map(is_number, own)) or (len(own) > 1 and all(map(is_name, own))):
                heads += [index] if not names[index] or starts_over else []
        is_parted = rows[following] - rows[last] > following - last or not all(map(goes_on, between))
        if heads or (starts_over and is_parted and not any(map(label_of, area.filled[rows[last]].values()))):
            end = heads[0] if heads else following
        elif starts_over and not all(map(goes_on, between)):
            end = following
        else:
            continue
        cuts.append(next((index for index in range(last + 1, end) if not goes_on(index)), end))
        seen, upto = set(), following
    return [block.part(rows=rows[start:end]) for start, end in pairwise([*cuts, len(rows)])] if cuts[1:] else [block]


def _turned(block: Block) -> Block | None:
    """The table the other way round, if the stations stand along its top."""
    area, first = block.area, min(block.times)
    head = [row for row in area.rows if row < first]
    hints = {area.column_hint(at) for at in area.columns}

    def over_times(row: int) -> list[Cell]:
        return [cell for at, cell in area.filled[row].items() if at >= min(block.time_columns)]

    def names_stations(row: int) -> bool:
        names = {text(cell) for cell in over_times(row) if is_name(cell) and not is_number(cell)}
        names = {name for name in names if len(name) < 3 or not (describes_trains(name) or CALLS.field(name))}
        return len(names) > 1 and 3 * len(names) >= len(block.time_columns)

    top = next((row for row in head if area.row_hint(row) == "station"), None)
    if top is None:
        top = next((row for row in head[::-1] if names_stations(row)), None)
        if top is None or "station" in hints or any(area.row_hint(row) == "train" for row in head):
            return None
        leading = [at for at in area.columns if at < min(block.time_columns)]
        numbered = any(all(is_number(area.cell(row, at)) for row in block.times) for at in leading)
        stations = [at for at in block.name_columns if at in leading]
        stations = [at for at in stations if not all(describes_trains(area.cell(row, at)) for row in block.times)]
        numbers_above = any(
            block.fields.get(row) != "km" and len(cells := over_times(row)) > 1 and all(map(is_number, cells))
            for row in head
        )
        is_headed = any(CALLS.field(area.cell(top, at)) == "station" for at in stations)
        if numbers_above or (
            stations
            and (is_headed or not numbered)
            and "train" not in hints
            and not (numbered or block.fields.get(top) == "number")
        ):
            return None
    wide = [row for row in head if row == top or len(over_times(row)) > 1]
    return Block(replace(area, rows=[row for row in area.rows if wide[0] <= row <= max(block.times)]).turned())


def _beside(block: Block) -> list[Block]:
    """Gives each column of stations its own trains: those after it, or before it where the names stand last."""
    area, names, times = block.area, block.name_columns, block.time_columns
    edges = [area.columns[0] - 1, *names, area.columns[-1] + 1]
    between = [sorted(at for at in times if left < at < right) for left, right in pairwise(edges)]
    names_last = bool(between[0]) and not between[-1]
    cuts = []
    for index, name in enumerate(names[1:], 1):
        if not any(between[index + (not names_last) :]) or not any(between[: index + (not names_last)]):
            continue
        if names_last:
            cuts.append(names[index - 1] + 1)
        elif between[index]:
            # Kilometres and labels before the name go with it.
            own = [at for at in between[index] if not holds_kilometres(block, at)] or between[index]
            cuts.append(next((at for at in range(own[-1] + 1, name) if not _holds_signs(area, at)), name))
    limits = [edges[0], *cuts, edges[-1]]
    parts = [[at for at in area.columns if left <= at < right] for left, right in pairwise(limits)]
    return [part for columns in parts if columns and (part := block.part(columns=columns)).times] if cuts else [block]


def _holds_signs(area: Area, column: int) -> bool:
    cells = [cells[column] for cells in area.filled.values() if column in cells]
    return bool(cells) and all(figures(cell) == "sign" for cell in cells)


def holds_kilometres(block: Block, column: int) -> bool:
    """Figures that only rise or only fall, next to the names and under no train's number."""
    area, first = block.area, min(block.times)
    if not any(abs(column - at) == 1 for at in block.name_columns) or area.column_hint(column):
        return False
    head = [row for row in area.rows if row < first and not (block.name(row) and row not in block.fields)]
    cells = [area.filled[row][column] for row in area.rows if row not in head and column in area.filled[row]]
    words = [text(cell).replace(",", ".") for cell in cells if not is_name(cell)]
    if any(is_number(area.covering(row, column)) or CALLS.field(area.cell(row, column)) for row in head):
        return False
    if len(words) < 2 or not all(re.fullmatch(r"[0-9]{1,3}(\.[0-9]{1,3})?", word) for word in words):
        return False
    values = [float(word) for word in words]
    is_before = column < block.name_columns[0] and any(at > column for at in block.time_columns)
    could_be_times = (
        all(figures(cell) == "clock" for cell in cells[1:])
        or figures(area.cell(first, column)) == "digits"
        or (figures(cells[0]) == "clock" and values[0] > 4)
    )
    is_numbered = any(is_number(area.cell(row, at)) for row in head for at in block.time_columns)
    return values in (sorted(values), sorted(values)[::-1]) and (
        (is_before and is_numbered) or min(values) == 0 or not could_be_times
    )
