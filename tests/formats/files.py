"""Small timetable files, made on the spot."""

import datetime as dt
import io
import zipfile
from xml.sax.saxutils import escape

from dispatch.formats.reading import read_timetable

LIST = """Tåg,Dagar,Station,Km,Ank,Avg
5,Dagl,Näs,0,,09:00
5,Dagl,Ekö,3.5,09:10,09:12
5,Dagl,Väster Ås,9,09:25,
6,L,Väster Ås,9,,23:45
6,L,Ekö,3.5,23:58,00:00
6,L,Näs,0,00:09,
"""
GRID = """Km,Station,,5,6
,Dagar,,Dagl,L
0,Näs,ank,,00:09
,,avg,09:00,
3.5,Ekö,ank,09:10,23:58
,,avg,09:12,00:00
9,Väster Ås,ank,09:25,
,,avg,,23:45
"""
TIMES = {"5": "Näs -/09:00, Ekö 09:10/09:12, Väster Ås 09:25/-", "6": "Väster Ås -/23:45, Ekö 23:58/24:00, Näs 24:09/-"}
FEED = {
    "agency.txt": "agency_name,agency_timezone\nSkogsbanan,Europe/Oslo\n",
    "routes.txt": "route_id,route_short_name,route_type\nr,R,2\nb,B,3\n",
    "stops.txt": "stop_id,stop_name,stop_lat,stop_lon,parent_station,platform_code\n"
    "a,A,59.0,15,,\nb,B,59.1,15,,\nb1,B north,59.1,15,b,1\nb2,B south,59.1,15,b,2\nc,C,59.2,15,,\nc2,C,59.2,15,,\n",
    "calendar.txt": "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
    "week,1,1,1,1,1,0,0,20270503,20270530\n",
    "calendar_dates.txt": "service_id,date,exception_type\nweek,20270504,2\nsat,20270508,1\n",
    "trips.txt": "route_id,service_id,trip_id,trip_short_name\nr,week,t1,11\nr,week,t2,\nr,sat,t3,\nb,week,bus,\n",
    "stop_times.txt": "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n"
    "t1,9:20:00,9:20:00,c,10\nt1,9:00:00,9:00:00,a,1\nt1,,,b1,2\n"
    "t2,23:50:00,23:50:00,c2,1\nt2,24:05:00,24:05:00,a,2\n"
    "t3,10:00:00,10:00:00,a,1\nt3,10:10:00,10:10:00,b2,2\nbus,10:00:00,10:00:00,a,1\n",
}
FPL = """<?xml version="1.0" encoding="utf-8"?>
<jTrainGraph_timetable version="009" name="Dalbanan">
<stations><sta name="Ö" km="0" tr="2" fpl-vmax="40"/><sta name="P" km="2.5"/><sta name="Q" km="6"/></stations>
<trains><ti name="1" d="1000001"><t a="" d="23:50"/><t a="" d=""/><t a="00:10" d=""/></ti>
<ta name="2" d="1111111"><t a="" d=""/><t a="08:10" d=""/><t a="" d="08:00"/></ta></trains>
</jTrainGraph_timetable>"""
PADDING = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in files.items():
            if content is not None:
                archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return out.getvalue()


def _cell(value):
    if value == "":
        return "<table:table-cell/>"
    if isinstance(value, dt.datetime):
        return f'<table:table-cell office:value-type="date" office:date-value="{value.isoformat()}"/>'
    if isinstance(value, dt.time):
        return f'<table:table-cell office:value-type="time" office:time-value="PT{value:%HH%MM%S}S"/>'
    if isinstance(value, int | float):
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
    return f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'


def ods_parts(sheets, tail=PADDING):
    tables = "".join(
        f'<table:table table:name="{name}">'
        + "".join(f"<table:table-row>{''.join(map(_cell, row))}</table:table-row>" for row in rows)
        + f"{tail}</table:table>"
        for name, rows in sheets.items()
    )
    return {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest:manifest/>",
        "content.xml": f"<office:document-content><office:spreadsheet>{tables}</office:spreadsheet>"
        "</office:document-content>",
    }


def ods(sheets, tail=PADDING):
    return zipped(ods_parts(sheets, tail))


def xpln_call(name, station, track, arrival, departure):
    return [1, 10, station, track, arrival, departure, "", "", "TimeTable", name]


XPLN = {
    "StationTrack": [
        ["Name", "Enum", "TrackName", "Length", "Remark", "Type", "SubType", "Owner"],
        ["Nä", 0, "", "", "Näs", "Station", "Station", "The owner's name"],
        ["typo", 1, 1, 120, "", "track", "Main"],
        [""],
        ["Ek", 0, "", "", "Ekö", "STATION", "Station"],
        ["Ek", 1, "2a", 0, "", "Track", "Siding"],
        ["Nä", 0, "", "", "Näs", "Station", "Station"],
        ["Nä", 1, 2, "", "", "Track", "Main"],
    ],
    "Routes": [
        ["Routeid", "Enum", "Station", "Position", "Station", "Position", "Speed", "Tracks", "Time"],
        [1, 1, "Nä", 2, "Ek", 6.5, 60, 2, 4],
        [1, 2, 0, 0, 0, 0, 0, 0, 0],
        [2, 1, "Ek", 0, "Nä", 4.5, 60, 1, 4],
    ],
    "Trains": [
        [1, 0, "", "", dt.time(5), dt.time(6), 60, "", "traindef", "Gt 1"],
        xpln_call("Gt 1", "Nä", 1, dt.time(23, 40), dt.datetime(1899, 12, 30, 23, 50)),  # noqa: DTZ001
        xpln_call("Gt 1", "Ek", 9, "0:05", 0.25),
        xpln_call("Gt 1", "Ek", "2a", 0.2604166666, dt.time(6, 20)),
        [1, 20, "Nä", "Ek", "", "", "", "Da 1", "locomotive", "Gt 1"],
        [1, 0, "", "", "", "", "", "", "traindef", "Vx"],
        xpln_call("Vx", "Nä", 2, dt.time(7), dt.time(8)),
    ],
}


def read(content, **options):
    return read_timetable(content.encode() if isinstance(content, str) else content, **options)


def times(reading):
    return {
        train.number: ", ".join(f"{c.station} {c.arrival or '-'}/{c.departure or '-'}" for c in train.calls)
        for train in reading.document.trains
    }


def sections(reading):
    return {"-".join(sorted((s.from_station, s.to_station))) for s in reading.document.sections}


def said(reading):
    return "\n".join(remark.line.en for remark in reading.remarks)
