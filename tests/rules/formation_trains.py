"""The builders that the formation tests share."""

from dispatch.rules.formation import Formation, Vehicle, check


def engine(**fields):
    return Vehicle(**{"kind": "locomotive", "axles": 3, "braked": True, "weight": 30, "brake_weight": 24} | fields)


def wagon(**fields):
    return Vehicle(**{"kind": "goods", "axles": 2, "braked": True, "weight": 12, "brake_weight": 12} | fields)


def coach(**fields):
    return wagon(**{"kind": "passenger"} | fields)


def railcar(**fields):
    return wagon(**{"kind": "railcar", "axles": 4, "class_y": True} | fields)


ENGINE, BRAKED, UNBRAKED, COACH = engine(), wagon(), wagon(braked=False), coach()


def verdict(rulebook, *vehicles, **train):
    defaults = {"speed": 40, "gradient": 10, "brake_group": "P", "brake_percentage": 10}
    return check(Formation(rulebook=rulebook, vehicles=vehicles, **defaults | train))


def outcome(answer):
    """Such as "30 wheel_flat@68:2": the allowed speed, then each finding with its paragraph."""
    return " ".join([str(answer.max_speed), *sorted({f"{f.code}@{f.rule.place}" for f in answer.findings})])
