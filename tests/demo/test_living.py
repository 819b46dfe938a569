from dispatch.demo import opening, setup
from dispatch.demo.posts import posts
from dispatch.models.railways import Railway
from dispatch.selectors.live import Live
from dispatch.services import clock
from dispatch.simulation import living
from dispatch.simulation.shift import MINUTE, Shift


def test_the_demo_opens_under_way_and_runs_untouched_into_the_next_day(db):
    opening.work_morning(setup.prepare(None))
    live = Live(Railway.objects.get())
    assert "09:15" < live.situation.clock(live.now) < "10:00"
    assert sum(clearance.state == "out" for clearance in live.clearances) >= 3
    assert [(p.state, p.route[0], p.route[-1]) for p in live.possessions] == [("started", "Lh", "Fg")]
    assert [receipt.order.form for receipt in live.unsigned] == ["S10"]
    assert all(door.simulated for door in [*posts()["people"], *posts()["stations"]])

    # Long steps, as on a very fast clock: the trains run late, and must still all get there.
    for step in range(1, 43):
        shift = Shift(Railway.objects.get())
        shift.command(shift.post("dispatcher"), clock.set_clock, time=live.now + step * 30 * MINUTE, rate=0)
        living.tick()
    end = Live(Railway.objects.get())
    assert all(end.progress(run.key).position == run.last for run in end.traffic.day(live.today).runs.values())
    assert (end.alarms, end.possessions) == ([], [])
    assert {clearance.date for clearance in end.clearances} == {end.today} != {live.today}
