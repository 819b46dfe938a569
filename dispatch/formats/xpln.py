"""XPLN, the planning spreadsheet of module meets. Sheets go by name and columns by position."""

from collections.abc import Sequence
from itertools import pairwise

from bilingual import Text
from dispatch.formats.cells import Cell, Clock, identifier, is_blank, key, note, text
from dispatch.formats.draft import NOWHERE, Call, Draft, Train
from dispatch.formats.errors import FormatError
from dispatch.formats.sheets import Row, Sheet

SHEETS = ("stationtrack", "routes", "trains")
A, B, C, D, E, F, G, H, I, J, K = range(11)  # noqa: E741

_SKIPPED_ROWS = {"", "type", "trainset", "job", "wheel", "group"}


def _rows(sheets: Sequence[Sheet], name: str) -> list[Row]:
    return next((sheet.rows for sheet in sheets if sheet.name.strip().lower() == name), [])


def is_xpln(sheets: Sequence[Sheet]) -> bool:
    return bool(_rows(sheets, "stationtrack")) or any(key(row[I]) == "traindef" for row in _rows(sheets, "trains"))


def read_xpln(sheets: Sequence[Sheet], draft: Draft) -> None:
    _check_columns(sheets, "StationTrack", "Track", F)
    _check_columns(sheets, "Trains", "timetable", I)
    draft.settings |= {"clock": "own", "discipline": "relaxed"}
    draft.questions.add("staffed")
    _read_stations(_rows(sheets, "stationtrack"), draft)
    _read_routes(_rows(sheets, "routes"), draft)
    _read_trains(_rows(sheets, "trains"), draft)
    draft.connect()
    _drop_model_speeds(draft)


def _check_columns(sheets: Sequence[Sheet], name: str, keyword: str, column: int) -> None:
    """With a column put in or taken out, every row of the sheet would be skipped or misread."""
    rows, word = _rows(sheets, name.lower()), keyword.lower()
    if any(key(row[column]) == word for row in rows):
        return
    # One alone may be a heading.
    if sum(word in map(key, row.cells) for row in rows) > 1:
        letter = chr(ord("A") + column)
        raise FormatError(
            Text(
                f"Kolumnerna i bladet {name} har flyttats: ”{keyword}” ska stå i kolumn {letter}.",
                f"The columns of the sheet {name} have been moved: “{keyword}” belongs in column {letter}.",
            )
        )


def _drop_model_speeds(draft: Draft) -> None:
    """XPLN names no units, and positions are often metres of model. One train that is too fast is only a slip."""
    if sum(_too_fast(train, draft) for train in draft.trains) < 2:
        return
    for fields in (*draft.sections.values(), *(train.details for train in draft.trains)):
        fields.pop("speed", None)
    draft.remark(
        NOWHERE,
        "Gångtiderna visar att avstånd och hastigheter inte är km och km/tim. Hastigheterna utelämnas.",
        "The running times show that distances and speeds are not km and km/h. The speeds are left out.",
    )


def _too_fast(train: Train, draft: Draft) -> bool:
    for (one, _), (other, minutes) in pairwise(train.route()):
        section = draft.sections.get(frozenset((one, other)), {})
        speeds = [speed for speed in (section.get("speed"), train.details.get("speed")) if speed]
        if speeds and minutes is not None and 0 <= minutes < 60 * section.get("length", 0) / min(speeds) - 0.5:
            return True
    return False


def _read_stations(rows: list[Row], draft: Draft) -> None:
    code = None
    for row in rows:
        kind, track = key(row[F]), identifier(row[C])
        if kind == "station" and text(row[A]):
            if (code := text(row[A])) in draft.stations:
                draft.remark(
                    row,
                    f"Stationen {code} står två gånger. Spåren slås ihop.",
                    f"Station {code} is defined twice. Its tracks are put together.",
                )
            code = draft.add_station(row, code, name=text(row[E]))
            if key(row[G]) == "block":
                draft.remark(
                    row,
                    f"{code} är en blockpost och läses som en station. Ange om den är bevakad.",
                    f"{code} is a block post and is read as a station. Say whether it is staffed.",
                )
        elif kind == "track" and code and track:
            draft.add_track(code, track)
            length = draft.number(row, row[D])
            if length and length > 0 and track in draft.stations[code]["tracks"]:
                draft.stations[code].setdefault("track_lengths", {}).setdefault(track, length)
        elif kind not in ("", "type"):
            code = None if kind == "station" else code
            draft.remark(
                row,
                "Raden är varken en station med signatur eller ett namngivet spår på en sådan, och utelämnas.",
                "The row is neither a station with a code nor a named track of one, and is left out.",
            )


def _station(row: Row, cell: Cell, draft: Draft) -> str:
    word = text(cell)
    if (code := draft.find_station(word)) is None:
        draft.remark(
            row,
            f"Stationen {word} saknas i StationTrack och läggs till.",
            f"Station {word} is not in StationTrack and is added.",
        )
        return draft.add_station(row, word)
    if code != word:
        draft.remark(row, f"{word} läses som stationen {code}.", f"{word} is read as station {code}.", once=True)
    return code


def _read_routes(rows: list[Row], draft: Draft) -> None:
    for row in rows:
        ends = [text(row[column]) for column in (C, E) if text(row[column]) not in ("", "0")]
        has_figures = any(text(row[column])[:1].isdigit() for column in (D, F, G, H, I))
        is_header = not has_figures and not any(map(draft.find_station, ends))
        if is_header or not ends:
            continue
        if len(ends) == 1:
            draft.remark(
                row,
                f"Sträckan vid {ends[0]} har bara en ände och utelämnas.",
                f"The section at {ends[0]} has only one end and is left out.",
            )
            continue
        start, end, speed, tracks = (draft.number(row, row[column]) for column in (D, F, G, H))
        length = None if start is None or end is None else round(abs(end - start), 3)
        one, other = (_station(row, word, draft) for word in ends)
        draft.add_section(row, one, other, tracks, length=length or None, speed=round(speed) if speed else None)


def _read_trains(rows: list[Row], draft: Draft) -> None:
    clock = Clock(row[column] for row in rows if key(row[I]) == "timetable" for column in (E, F))
    train = None
    for row in rows:
        kind, name = key(row[I]), " ".join(note(row[J]).splitlines())
        if kind == "traindef" or (kind == "timetable" and train is None):
            train = Train(row, name or text(row[A]) or f"#{row.number}")
            draft.trains.append(train)
        if train is None or kind in _SKIPPED_ROWS:
            continue
        if kind == "traindef":
            speed = draft.number(row, row[G])
            train.details |= {"speed": round(speed) if speed else None, "remark": note(row[K])[:1000]}
        elif kind == "locomotive":
            train.details["locomotive"] = train.details.get("locomotive") or text(row[H])
        elif kind == "timetable":
            _read_call(row, train, clock, draft)
        else:
            word = text(row[I])[:40]
            draft.remark(
                row, f"Rader av typen ”{word}” läses inte.", f"Rows of the type “{word}” are not read.", once=True
            )


def _read_call(row: Row, train: Train, clock: Clock, draft: Draft) -> None:
    arrival, departure = draft.time(row, row[E], clock), draft.time(row, row[F], clock)
    if is_blank(row[C]) or (arrival is None and departure is None):
        draft.remark(
            row,
            f"Raden för tåg {train.number} saknar station eller tider och utelämnas.",
            f"The row of train {train.number} lacks its station or its times and is left out.",
        )
        return
    code, track = _station(row, row[C], draft), identifier(row[D])
    if track and track not in draft.stations[code].get("tracks", ()):
        draft.remark(
            row,
            f"Tåg {train.number} använder spår {track} i {code}, som saknas i StationTrack.",
            f"Train {train.number} uses track {track} at {code}, which is not in StationTrack.",
        )
    train.calls.append(Call(row, code, arrival, departure, {"track": track, "remark": note(row[K])[:1000]}))
