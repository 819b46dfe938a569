"""TÖJ's exceptions: brakes, wheel flats, one-man locomotives, railcars, transporter wagons, tankers and equipment."""

from collections.abc import Iterator
from dataclasses import replace

from bilingual import Text
from dispatch.rules.citations import Citation, Refusal
from dispatch.rules.formation import banking, sao_brakes, sao_vehicles
from dispatch.rules.formation.train import Formation, Vehicle, axles_of, exact, weight_of
from dispatch.rules.formation.verdict import Finding, Flag, Note, Remarks, Verdict, figure, slow

ONE_MAN_TONNES = 120
ONE_MAN_AXLES = 40
ONE_MAN_SPEED = 40
# With more wagon axles than this the last wagon is on the brake pipe.
UNPIPED_AXLES, UNPIPED_RAILCAR_AXLES = 14, 8


def toj(place: str) -> Citation:
    return Citation("toj-1950", place)


TWINS = toj("tvillingbussar")
TRAILERS = toj("släpvagnar")
TRANSPORTERS = toj("överföringsvagnar")


def _reckoned(train: Formation) -> Formation:
    """A second one-man locomotive is left out of the brake calculation (§ 98)."""
    if train.last > 0 and all(v.working_locomotive and v.one_man for v in train.vehicles[:2]):
        return replace(train, vehicles=train.vehicles[:1] + train.vehicles[2:])
    return train


def figures(train: Formation) -> Verdict:
    return sao_brakes.figures(_reckoned(train))


def brake_weight(train: Formation) -> Remarks:
    reckoned = _reckoned(train)
    left_out = train.last - reckoned.last
    for remark in sao_brakes.brake_weight(reckoned):
        yield replace(remark, vehicles=tuple(place + left_out if place else 0 for place in remark.vehicles))


def consultation(train: Formation) -> Remarks:
    """§ 40:11 is about goods trains only."""
    if train.has_passengers:
        yield from sao_brakes.consultation(_reckoned(train))
    elif sao_brakes.runs_slower(_reckoned(train)):
        detail = Text(
            "Samråd med tågledaren om den lägre hastigheten väntas försena tåg.",
            "Consult the dispatcher if the lower speed is expected to delay trains.",
        )
        yield Note("tell_dispatcher", detail, toj("40:11"))


def brake_pipe(train: Formation) -> Remarks:
    """§ 99 asks for the pipe, whether it is for air or for vacuum, and takes the place of Säo's § 40:3 b 2–3."""
    rule = toj("99")
    if coaches := tuple(place for place in train.where(lambda v: v.has_passengers) if not train.on_the_pipe(place)):
        detail = Text(
            "Anslut vagn med resande, och fordonen framför den, till bromsledningen.",
            "Connect a vehicle with passengers, and those ahead of it, to the brake pipe.",
        )
        yield Finding("not_piped", detail, rule, coaches)
    most = UNPIPED_AXLES if train.where(lambda v: v.working_locomotive) else UNPIPED_RAILCAR_AXLES
    if axles_of(v for v in train.vehicles if not v.working_locomotive) > most and not train.on_the_pipe(train.last):
        detail = Text(
            f"Tåget har över {most} vagnsaxlar. Dra fram bromsledningen till sista vagnen.",
            f"The train has over {most} wagon axles. Connect the brake pipe through to the last wagon.",
        )
        yield Finding("not_piped", detail, rule, (train.last,))


def dead_mans_handle(train: Formation) -> Remarks:
    """§ 98 gives the conditions for one man on a steam locomotive, and the handle is not among them."""
    if not all(vehicle.traction == "steam" for vehicle in train.unbanked.vehicles if vehicle.hauls):
        yield from sao_vehicles.DEAD_MANS_HANDLE(train)
        yield from sao_vehicles.HANDLE_AT_ORIGIN(train)


def banker_forbidden(train: Formation) -> Iterator[Refusal]:
    yield from banking.forbidden(train, Text("rälsbuss", "railcar"))
    if train.where(lambda v: v.transporter):
        detail = Text(
            "Kör tåg med överföringsvagn utan pålok.", "Run a train with transporter wagons without a banker."
        )
        yield Refusal("banker_forbidden", detail, TRANSPORTERS)


def railcar_size(train: Formation) -> Remarks:
    return sao_brakes.railcar_size(train, Text("Rälsbusståget", "The railcar train"))


def wheel_flats(train: Formation) -> Remarks:
    rule = toj("68:2")
    bad = train.where(lambda v: exact(v.wheel_flat_cm) > (6 if v.kind == "goods" and not v.loaded else 4))
    if bad:
        detail = Text("Slag i hjulen. Ställ av vagnen.", "A wheel flat. Take the wagon off.")
        yield Finding("wheel_flat", detail, rule, bad, 30)
        detail = Text(
            "Slag i hjulen: högst 30 km/tim. Ställ av vagnen för hjulbyte på närmaste lämpliga station.",
            "Wheel flat: at most 30 km/h. Leave the wagon for new wheels at the nearest suitable station.",
        )
        yield Note("wheel_flat", detail, rule, bad, "S10")
    if worst := train.where(lambda v: exact(v.wheel_flat_cm) > 9):
        detail = Text(
            "Slaget är över 9 cm. Underrätta tågledaren och banpersonalen där vagnen har gått.",
            "The flat is over 9 cm. Tell the dispatcher and the track staff where the wagon has run.",
        )
        yield Note("tell_dispatcher", detail, rule, worst)
    if slight := tuple(place for place in train.where(lambda v: v.wheel_flat_cm) if place not in bad):
        detail = Text("Rapportera slaget så att hjulen blir bytta.", "Report the flat so that the wheels are changed.")
        yield Note("report_flat", detail, rule, slight)


def one_man(train: Formation) -> Remarks:
    engines, rule = train.where(lambda v: v.may_be_steam and v.one_man), toj("98")
    if not engines:
        return
    detail = Text("Loket är enbemannat. Sätt på ett biträde.", "The locomotive has one man. Add an assistant.")
    yield Finding("one_man_speed", detail, rule, engines, ONE_MAN_SPEED)
    wagons = [vehicle for vehicle in train.vehicles if not vehicle.working_locomotive]
    if (weight := weight_of(wagons)) > ONE_MAN_TONNES:
        detail = Text(
            f"Vagnvikten är {figure(weight).sv} ton; enbemannat lok får ta {ONE_MAN_TONNES}. "
            "Koppla av eller sätt på biträde.",
            f"The wagons weigh {figure(weight).en} t; one man may take {ONE_MAN_TONNES}. "
            "Take some off or add an assistant.",
        )
        yield Finding("too_heavy", detail, rule, engines)
    if (axles := axles_of(wagons)) > ONE_MAN_AXLES:
        detail = Text(
            f"Tåget har {axles} vagnsaxlar; enbemannat lok får ta {ONE_MAN_AXLES}. Koppla av eller sätt på biträde.",
            f"The train has {axles} wagon axles; one man may take {ONE_MAN_AXLES}. Take some off or add an assistant.",
        )
        yield Finding("too_many_axles", detail, rule, train.beyond(ONE_MAN_AXLES, lambda v: not v.working_locomotive))
    if not train.guard:
        detail = Text(
            "Ge tåg med enbemannat lok särskild tågbefälhavare.", "Give a train with a one-man locomotive a guard."
        )
        yield Finding("crew_missing", detail, rule, engines)
    if train.bad_weather:
        detail = Text(
            "Enbemanning är inte tillåten i snöstorm eller stark lövfällning. Sätt på ett biträde.",
            "One-man working is not allowed in a snowstorm or heavy leaf fall. Add an assistant.",
        )
        yield Finding("crew_missing", detail, rule, engines)


def twin_railcars(train: Formation) -> Remarks:
    railcars, trailers = train.where(lambda v: v.hauls), train.where(lambda v: not v.motive)
    if len(railcars) > 2:
        detail = Text(
            "En tvillingbuss är två rälsbussar. Dela tåget.", "A twin railcar is two railcars. Divide the train."
        )
        yield Finding("too_many_locomotives", detail, TWINS, railcars[2:])
    if len(railcars) == 2:
        detail = Text(
            "Tvillingbuss: en förare i varje buss, den främre är tågbefälhavare. Prova broms och summer.",
            "Twin railcar: a driver in each, the leading one in charge. Test the brake and the buzzer.",
        )
        yield Note("twin_railcars", detail, TWINS, railcars)
    if len(railcars) > 1 and train.snow_depth_cm > 25:
        detail = Text(
            "Drivorna är djupare än 25 cm. Kör bussarna var för sig.",
            "Drifts are deeper than 25 cm. Run the railcars singly.",
        )
        yield Finding("snow", detail, TWINS, railcars)
    if len(trailers) > 2 or sum(vehicle.axles == 2 for vehicle in train.at(trailers)) > 1:
        detail = Text(
            "Högst två släpvagnar får gå med, och bara en av dem tvåaxlig. Koppla av de övriga.",
            "At most two trailers may run, and only one of them with two axles. Take off the rest.",
        )
        yield Finding("too_many_wagons", detail, TRAILERS, trailers)
    if len(trailers) > 1 and trailers[0] == 0:
        detail = Text(
            "Två släpvagnar ska gå efter en rälsbuss eller mellan två. Sätt en rälsbuss främst.",
            "Two trailers run behind a railcar or between two. Put a railcar at the front.",
        )
        yield Finding("locomotive_place", detail, TRAILERS, trailers)
    if len(trailers) > 1 and (unbraked := train.where(lambda v: not (v.through_braked and v.piped))):
        detail = Text(
            "Med två släpvagnar ska alla fordon ha genomgående broms. Koppla in den.",
            "With two trailers every vehicle needs the through brake. Connect it.",
        )
        yield Finding("too_few_brakes", detail, TRAILERS, unbraked)


def towed_railcar(train: Formation) -> Remarks:
    """TÖJ lets a failed railcar go in an ordinary train, which Säo does not."""
    detail = Text(
        "Verksam rälsbuss och släpvagn får gå bara i rälsbusståg. Kör dem som eget tåg.",
        "A working railcar and a trailer run only in a railcar train. Run them as a train of their own.",
    )
    yield from replace(sao_vehicles.CLASS_Y_ALONE, applies=lambda _, v: v.class_y and not _towed(v), detail=detail)(
        train
    )
    if towed := train.where(_towed):
        yield slow(Text("Rälsbuss bogseras.", "A railcar is being towed."), toj("101:7"), towed, 30)
        if towed != (train.last,) or train.passengers_at(train.last):
            detail = Text("Koppla rälsbussen sist, utan resande.", "Couple the railcar last, without passengers.")
            yield Finding("must_run_last", detail, toj("101:7"), towed)


def _towed(vehicle: Vehicle) -> bool:
    return vehicle.class_y and vehicle.motive and not vehicle.working


def _loaded_transporter(vehicle: Vehicle) -> bool:
    return vehicle.transporter and vehicle.loaded


def _empty_transporter(vehicle: Vehicle) -> bool:
    return vehicle.transporter and not vehicle.loaded


def empty_transporters(train: Formation) -> Remarks:
    loaded = train.where(_loaded_transporter)
    # One empty wagon may be a spacer between two loaded ones.
    empty = [place for place in train.where(_empty_transporter) if not (place - 1 in loaded and place + 1 in loaded)]
    if len(empty) > 6:
        detail = Text(
            "Högst sex tomma överföringsvagnar. Koppla av de övriga.",
            "At most six empty transporter wagons. Take off the rest.",
        )
        yield Finding("too_many_wagons", detail, TRANSPORTERS, tuple(empty[6:]))
    if misplaced := tuple(place for place in train.not_last(_empty_transporter) if place in empty):
        detail = Text("Koppla tomma överföringsvagnar sist.", "Couple empty transporter wagons last.")
        yield Finding("must_run_last", detail, TRANSPORTERS, misplaced)


def loaded_transporters(train: Formation) -> Remarks:
    loaded = train.where(_loaded_transporter)
    if not loaded:
        return
    for detail in _misplaced(train, loaded[0], loaded[-1]):
        yield Finding("transporter_place", detail, TRANSPORTERS, loaded)
    if train.has_passengers and len(loaded) > 5:
        detail = Text(
            "Högst fem lastade överföringsvagnar i tåg med resande. Koppla av de övriga.",
            "At most five loaded transporter wagons in a train with passengers. Take off the rest.",
        )
        yield Finding("too_many_wagons", detail, TRANSPORTERS, loaded[5:])


def _misplaced(train: Formation, first: int, last: int) -> Iterator[Text]:
    """What is wrong around the loaded transporter wagons, which stand from `first` to `last`."""
    if not all(vehicle.transporter for vehicle in train.vehicles[first:last]):
        yield Text(
            "Koppla de lastade överföringsvagnarna tillsammans.", "Couple the loaded transporter wagons together."
        )
    if not any(v.kind == "locomotive" or (v.kind == "goods" and v.tonnes >= 10) for v in train.at([first - 1])):
        yield Text(
            "Koppla dem närmast efter loket eller efter en godsvagn på minst 10 ton.",
            "Couple them directly behind the locomotive or a goods wagon of at least 10 t.",
        )
    if weight_of(train.vehicles[last + 1 :]) > 200:
        yield Text(
            "Högst 200 ton får gå efter dem. Flytta dem bakåt.", "At most 200 t may follow them. Move them back."
        )
    if any(not vehicle.transporter and vehicle.tonnes < 10 for vehicle in train.at([last + 1])):
        yield Text(
            "Sätt ett fordon på minst 10 ton närmast efter dem.", "Put a vehicle of at least 10 t directly behind them."
        )
    if train.passengers_at(*range(first - 3, last + 4)):
        yield Text(
            "Skilj dem från resande med minst tre fordon.", "Keep at least three vehicles between them and passengers."
        )


def transporter_brakes(train: Formation) -> Remarks:
    loaded = train.where(_loaded_transporter)
    if not loaded:
        return
    behind = [vehicle for vehicle in train.vehicles[loaded[-1] + 1 :] if not vehicle.transporter]
    if not (any(vehicle.braked for vehicle in behind) if behind else train.vehicles[loaded[-1]].air_braked):
        detail = Text(
            "Bromsa minst en vagn efter överföringsvagnarna; går en lastad sist ska den tryckluftbromsas.",
            "Brake at least one wagon behind the transporter wagons; a loaded one that runs last must be air-braked.",
        )
        yield Finding("unbraked_tail", detail, TRANSPORTERS, tuple(range(loaded[-1], train.last + 1)))
    transporters, others = train.where(lambda v: v.transporter), train.where(lambda v: not (v.transporter or v.hauls))
    for part, places in (
        (Text("Överföringsvagnarna för sig: ", "The transporter wagons by themselves: "), transporters),
        (Text("Övriga vagnar för sig: ", "The other wagons by themselves: "), others),
    ):
        if len(loaded) >= 3 and (short := sao_brakes.shortfall(train, train.at(places))):
            detail, speed = short
            yield Finding("too_few_brakes", part + detail, TRANSPORTERS, places, speed)
    engines = train.where(lambda v: v.working_locomotive)
    driving = sum(v.driving_axles or v.axles - v.tender_axles for v in train.at(engines))
    if driving > 6 and train.where(lambda v: v.hand_braked):
        detail = Text(
            "Med skruvbroms i tåget får loken ha högst 6 drivaxlar. Byt lok eller använd bara tryckluftbroms.",
            "With hand brakes in use the locomotives may have 6 driving axles. Change them or use the air brake only.",
        )
        yield Finding("too_many_locomotives", detail, TRANSPORTERS, engines)


def gravel_wagons(train: Formation) -> Remarks:
    if wagons := train.where(lambda v: v.gravel_wagon):
        detail = Text("Små grusvagnar litt P.", "Small gravel wagons of class P.")
        yield slow(detail, toj("43:6"), wagons, 20)
        if train.not_last(lambda v: v.gravel_wagon) or train.has_passengers or not train.extra:
            detail = Text(
                "Koppla grusvagnarna sist i ett extratåg utan resande.",
                "Couple the gravel wagons last in an extra train without passengers.",
            )
            yield Finding("must_run_last", detail, toj("43:6"), wagons)


# § 41:5 lets a dead railcar with ordinary buffers go at any speed, so only locomotives need the depot's figure.
DEAD_LOCOMOTIVE = replace(
    sao_vehicles.DEAD_ENGINE, applies=lambda _, v: v.kind == "locomotive" and not v.working and v.max_speed is None
)
FLAGS = (
    Flag(
        "brake_not_allowed",
        TRANSPORTERS,
        lambda _, v: _empty_transporter(v) and v.air_braked,
        Text(
            "Stäng av tryckluftbromsen på tom överföringsvagn.", "Cut out the air brake of an empty transporter wagon."
        ),
    ),
    Flag(
        "roller_bearings",
        toj("43:6"),
        lambda _, v: v.carries("chlorine", "acid") and not v.roller_bearings,
        Text(
            "Använd cisternvagn med rullager för klor och syror.",
            "Use a tanker with roller bearings for chlorine and acids.",
        ),
    ),
    Flag(
        "permit_needed",
        toj("43:6"),
        lambda train, v: v.carries("chlorine", "acid") and not (train.extra and train.escorted and v.permit),
        Text(
            "Sänd klor och frätande syror i extratåg, under bevakning och med tågledarens medgivande.",
            "Send chlorine and corrosive acids by an extra train, under escort and with the dispatcher's leave.",
        ),
    ),
)


def transporter_speed(train: Formation) -> Remarks:
    if wagons := train.where(lambda v: v.transporter):
        yield slow(Text("Överföringsvagn i tåget.", "A transporter wagon is in the train."), TRANSPORTERS, wagons, 30)
        detail = Text(
            "Överföringsvagn: högst 15 km/tim på driftplats.", "Transporter wagon: at most 15 km/h through stations."
        )
        yield Note("transporter_stations", detail, TRANSPORTERS, wagons, "S10")


def equipment(train: Formation) -> Remarks:
    """Table A of the appendix. That for railcars is not in the excerpt."""
    common = Text(
        "Medför 8 knalldosor, röd flagga, 2 slutsignallyktor, sticksåg",
        "Carry 8 detonators, a red flag, 2 tail lamps, a keyhole saw",
    )
    rest = Text(" och 2 lösa lykthållare.", " and 2 loose lamp brackets.")
    if train.has_passengers:
        rest = Text(
            ", förbandslåda, yxa, hundkoppel och reservdelar till broms och värme.",
            ", a first-aid box, an axe, a dog lead and spares for brake and heating.",
        )
    if train.where(lambda v: v.hauls and v.traction == "diesel"):
        rest += Text(" Medför också brandsläckare.", " Carry a fire extinguisher too.")
    yield Note("equipment", common + rest, toj("bilaga"))
