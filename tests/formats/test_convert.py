import json

from dispatch.formats.cli import main
from tests.formats.files import LIST


def test_the_document_is_printed_and_remarks_go_beside_it(tmp_path, capsys):
    (file := tmp_path / "Näsbanan.xlsx").write_bytes(LIST.encode("cp1252"))
    assert main([str(file), "--date", "2027-06-04"]) == 0
    out, err = capsys.readouterr()
    assert (json.loads(out)["name"], [train["number"] for train in json.loads(out)["trains"]]) == ("Näsbanan", ["5"])
    assert "single track" in err


def test_a_failure_is_one_line(tmp_path, capsys):
    for arguments in ([str(tmp_path)], [str(tmp_path / "none.csv")], ["x", "--date", "soon"]):
        assert main(arguments) != 0
        out, err = capsys.readouterr()
        assert (out, err.count("\n"), err[:6]) == ("", 1, "error:")
