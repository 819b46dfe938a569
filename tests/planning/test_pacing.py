from dispatch.planning import pacing


def test_only_patient_work_stands_aside_and_only_for_so_long(monkeypatch):
    naps = []
    monkeypatch.setattr(pacing.time, "sleep", naps.append)
    with pacing.pressing():
        pacing.give_way()
        assert naps == []
        with pacing.patient(2.5 * pacing.NAP_SECONDS):
            pacing.give_way()
    assert len(naps) == 3
