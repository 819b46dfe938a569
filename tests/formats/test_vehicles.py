import pytest

from dispatch.formats.errors import FormatError
from dispatch.formats.vehicles import read_vehicles, vehicle_template


@pytest.mark.parametrize(("file_type", "language"), [("csv", "sv"), ("xlsx", "en")])
def test_the_template(file_type, language):
    vehicles, remarks = read_vehicles(vehicle_template(file_type, language))
    figures = {"axles": 4, "weight": 18.5, "brake_weight": 15, "max_speed": 60, "length": 16.2}
    assert vehicles[1] == {"number": "21", "name": "Co", "kind": "passenger", "braked": True, **figures}
    assert (len(vehicles), remarks) == (3, [])


def test_a_doubtful_vehicle_is_left_out_and_named():
    table = (
        "Vagnpark\n\nNR;TYP;AXLAR;Bromsvikt\n1;Rälsbuss;2;9,5 t\n2;båt;2;\n3;lok;2,5;\n4;lok;3;?\n1;lok;3;\n5;gods;2;"
    )
    vehicles, remarks = read_vehicles(table.encode("utf-16"))
    assert [(v["kind"], v["brake_weight"], v["braked"]) for v in vehicles] == [
        ("railcar", 9.5, True),
        ("goods", None, False),
    ]
    assert [remark.row for remark in remarks] == [5, 6, 7, 8]


def test_the_word_for_the_kind_tells_the_traction_or_the_class():
    vehicles, _ = read_vehicles("Nr;Slag;Axlar\n1;Ellok;4\n2;rälsbuss;2\n3;motorvagn;4".encode())
    assert [(v.get("traction"), v.get("class_y")) for v in vehicles] == [("electric", None), (None, True), (None, None)]


def test_another_table_is_refused():
    with pytest.raises(FormatError, match="Number, Kind and Axles"):
        read_vehicles(b"Train,Station\n1,A")
