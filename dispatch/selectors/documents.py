"""A stored railway as a railway document."""

from typing import Any

from django.db.models import F, Q

from dispatch.models.railways import Railway, Section, Station
from dispatch.models.timetables import Plan
from dispatch.planning.days import is_readable

Json = dict[str, Any]


def _given(fields: Json) -> Json:
    return {name: value for name, value in fields.items() if value not in (None, "", {})}


def station_document(station: Station, *, as_now: bool = False) -> Json:
    names = ("code", "name", "km", "tracks", "track_lengths", "order_giving", "may_be_unstaffed")
    fields = {name: getattr(station, name) for name in (*names, "telephone", "latitude", "longitude")}
    fields |= {name: getattr(station, name) or None for name in ("crew_reports", "halt", "staffed_hours")}
    return _given({**fields, "staffed": station.staffed if as_now else station.normally_staffed})


def section_document(section: Section) -> Json:
    fields = {name: getattr(section, name) for name in ("tracks", "length", "speed", "gradient")}
    optional = {name: getattr(section, name) or None for name in ("electrified", "spur", "crossings")}
    return _given({"from": section.from_station, "to": section.to_station, **fields, **optional})


def network_document(railway_id: int, *, as_now: bool = False) -> Json:
    return {
        "stations": [station_document(s, as_now=as_now) for s in Station.objects.filter(railway=railway_id)],
        "sections": [section_document(section) for section in Section.objects.filter(railway=railway_id)],
    }


def settings_document(railway: Railway) -> Json:
    names = ("slug", "name", "time_zone", "language", "rulebook", "discipline", "clock", "gauge", "figures")
    fields = {name: getattr(railway, name) for name in names}
    return _given(
        {
            "format": 1,
            **fields,
            "own_rules": railway.own_rules,
            "formation_required": railway.formation_required or None,
        }
    )


def current_plan(railway: Railway) -> Plan | None:
    """The published plan that applies today, or else the latest, or else the latest draft."""
    today = railway.today()
    published = railway.plans.exclude(published_at=None).order_by(F("order").desc(nulls_last=True), "-id")
    applies = (Q(valid_from=None) | Q(valid_from__lte=today)) & (Q(valid_to=None) | Q(valid_to__gte=today))
    return published.filter(applies).first() or published.first() or railway.plans.order_by("-id").first()


def railway_document(railway: Railway, plan: Plan | None) -> Json:
    """With the plan's trains as they stand after its timetable orders."""
    document = {**settings_document(railway), **network_document(railway.pk), "trains": []}
    if plan:
        document["trains"] = list(plan.timetables.filter(valid_to=None).order_by("id").values_list("train", flat=True))
        dates = {name: date.isoformat() for name in ("valid_from", "valid_to") if (date := getattr(plan, name))}
        document |= _given(
            dates | {name: getattr(plan, name) or None for name in ("day_types", "footnotes", "standing_possessions")}
        )
    return document


def sound_document(railway: Railway, plan: Plan | None) -> Json:
    """One that can be read back. A station's hours outlive a plan, and may name a day type that this one lacks."""
    document = railway_document(railway, plan)
    for station in (station for station in document["stations"] if "staffed_hours" in station):
        types = plan.types if plan else ()
        station["staffed_hours"] = [hours for hours in station["staffed_hours"] if is_readable(hours["days"], types)]
    return document


def registers_document(railway: Railway) -> Json:
    """The keys, each where it hangs or was last given out, and the vehicles."""
    keys = [_given(dict(key)) for key in railway.keys.values("number", "station", "opens")]
    vehicles = [_given({"number": v.number, **v.particulars}) for v in railway.vehicles.order_by("id")]
    return _given({"keys": keys or None, "vehicles": vehicles or None})
