"""What a user says in an import's review. Each answer is stored under the file's own names."""

import datetime as dt
from collections.abc import Iterable, Mapping
from typing import Any

from bilingual import Text
from dispatch.formats.document import Document
from dispatch.formats.mending import Answers
from dispatch.services.errors import Invalid

Given = Iterable[Mapping[str, Any]]

NO_STATION = Text("Filen har ingen sådan station.", "The file has no such station.")


def file_codes(read: Document, answers: Answers) -> dict[str, str]:
    """The file's code for each station that stands by itself, by the code that it has now."""
    codes = {station.code for station in read.stations}
    return {answers.codes.get(code, code): code for code in codes if answers.same.get(code) not in codes}


def note_settings(answers: Answers, settings: Mapping[str, object]) -> None:
    answers.settings |= {name: str(value) if isinstance(value, dt.date) else value for name, value in settings.items()}


def note_stations(answers: Answers, given: Given, current: Document, codes: Mapping[str, str]) -> None:
    halts = {station.code for station in current.stations if station.halt}
    for at, answer in enumerate(map(dict, given)):
        if (now := answer.pop("code")) not in codes:
            raise Invalid(f"stations[{at}].code", NO_STATION)
        worked = any(answer.get(flag) for flag in ("staffed", "crew_reports", "order_giving"))
        if answer.get("halt", now in halts) and (worked or answer.get("tracks", [])[1:]):
            detail = Text(
                "En hållplats är aldrig bevakad och har högst ett spår. Gör den till station.",
                "A halt is never staffed, and has one track at most. Make it a station.",
            )
            raise Invalid(f"stations[{at}].halt", detail)
        if new_code := answer.pop("new_code", None):
            answers.codes[codes[now]] = new_code
        if answer:
            answers.stations.setdefault(codes[now], {}).update(answer)


def note_sections(answers: Answers, given: Given, current: Document, codes: Mapping[str, str]) -> None:
    known = {frozenset((section.from_station, section.to_station)) for section in current.sections}
    tracks = {(one, other): count for one, other, count in answers.sections}
    for at, answer in enumerate(given):
        if (ends := frozenset((answer["from_station"], answer["to_station"]))) not in known:
            raise Invalid(f"sections[{at}]", Text("Filen har ingen sådan sträcka.", "The file has no such section."))
        one, other = sorted(codes[end] for end in ends)
        # The latest comes last, where it wins when merged stations make two sections one.
        tracks.pop((one, other), None)
        tracks[one, other] = answer["tracks"]
    answers.sections = [(one, other, count) for (one, other), count in tracks.items()]


def note_merges(answers: Answers, given: Given, codes: Mapping[str, str]) -> None:
    for at, answer in enumerate(given):
        if not answer["into"]:
            if answers.same.pop(answer["code"], None) is None:
                detail = Text("Stationen är inte sammanslagen med någon.", "The station is not merged with another.")
                raise Invalid(f"merge[{at}].code", detail)
            continue
        for field in ("code", "into"):
            if answer[field] not in codes:
                raise Invalid(f"merge[{at}].{field}", NO_STATION)
        code, into = codes[answer["code"]], codes[answer["into"]]
        if answers.same.get(into) in codes.values():
            into = answers.same[into]
        if code == into:
            raise Invalid(f"merge[{at}].into", Text("Välj två olika stationer.", "Choose two different stations."))
        answers.same = {other: into if to == code else to for other, to in answers.same.items() if other != into}
        answers.same[code] = into


def note_trains(answers: Answers, given: Given, read: Document, field: str) -> None:
    """`field` is `drop` or `keep`."""
    for at, answer in enumerate(given):
        number = answer["number"]
        versions = [train for train in read.trains if train.number == number]
        meant = {train.days for train in versions if answer.get("days") in (None, "", train.days)}
        if not meant:
            raise Invalid(f"{field}[{at}]", Text("Filen har inget sådant tåg.", "The file has no such train."))
        before = {train.days for train in versions if answers.drops(train)}
        after = before | meant if field == "drop" else before - meant
        answers.dropped = [each for each in answers.dropped if each[0] != number]
        # By its number alone where that is enough, so that it stays dropped if its days are corrected.
        every = after == {train.days for train in versions}
        answers.dropped += [(number, None)] if every else [(number, days) for days in sorted(after)]
