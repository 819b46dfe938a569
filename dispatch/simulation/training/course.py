"""A practice from its beginning to its end: the clock, the guidance, and when a step is done."""

import datetime as dt

from django.utils import timezone

from bilingual import Text
from dispatch.models.practice import Practice
from dispatch.services import stand_ins
from dispatch.services.command import Command, execute
from dispatch.services.errors import Unknown
from dispatch.simulation import rounds
from dispatch.simulation.shift import Fortune, Shift
from dispatch.simulation.training.exercises import EXERCISES
from dispatch.simulation.training.report import Report, report
from dispatch.simulation.training.scene import Exercise, Scene

EXERCISE_RATE = 4
# An exercise that has not been solved by this minute has gone another way.
LAST_MINUTE = 60
# Real time, after which a copy is taken to have been left.
LONGEST = dt.timedelta(hours=12)
FREELY = Text("Öva så länge du vill.", "Practise for as long as you like.")


def begin(cmd: Command) -> Report:
    practice = _own(cmd)
    detail = Text("Övningen har redan börjat.", "The practice has already begun.")
    cmd.require_state(practice.step is None, detail=detail)
    exercise = EXERCISES.get(practice.exercise)
    _run_clock(cmd, EXERCISE_RATE if exercise else 1)
    practice.step = 0
    _guide(cmd, practice, _guidance(cmd, exercise, 0) if exercise else FREELY)
    return report(cmd.live, practice)


def end(cmd: Command) -> Report:
    _own(cmd)
    return report(cmd.live, close(cmd, completed=False))


def close(cmd: Command, *, completed: bool) -> Practice:
    practice = Practice.objects.get(railway=cmd.railway)
    if practice.ended_at is None:
        _run_clock(cmd, 0)
        stand_ins.dismiss_all(cmd)
        practice.ended_at, practice.completed = cmd.now, completed
        done = Text("Övningen är klar.", "The exercise is done.")
        _guide(cmd, practice, done if completed else Text("Övningen är avslutad.", "The practice has ended."))
    return practice


def fortune(practice: Practice) -> Fortune:
    """Simulated trains lose no time, so that any delay is the trainee's."""
    exercise = EXERCISES.get(practice.exercise)
    return Fortune(overruns=exercise.overruns) if exercise else Fortune()


def attend(shift: Shift, practice: Practice) -> None:
    """Works the simulated posts, and moves the guidance on past each step that is done."""
    if timezone.now() - practice.created_at > LONGEST:
        execute(shift.railway, None, close, completed=False)
        return
    if practice.step is None:
        # Going straight to work is a way of beginning too.
        if shift.railway.entries.filter(seq__gt=practice.first_seq, actor=practice.trainee.username).exists():
            execute(shift.railway, practice.trainee, begin)
        return
    rounds.work(shift)
    if (exercise := EXERCISES.get(practice.exercise)) is None:
        return
    scene, entries = Scene(shift), list(shift.railway.entries.filter(seq__gt=practice.first_seq))
    reached = practice.step
    while reached < len(exercise.steps) and (step := exercise.steps[reached]).is_done(scene, entries):
        if step.then:
            step.then(scene)
        reached += 1
    if reached == len(exercise.steps) or shift.now > scene.time(LAST_MINUTE):
        execute(shift.railway, None, close, completed=reached == len(exercise.steps))
    elif reached > practice.step:
        execute(shift.railway, None, _advance, exercise, reached)


def _advance(cmd: Command, exercise: Exercise, step: int) -> None:
    if practice := Practice.objects.filter(railway=cmd.railway, ended_at=None).first():
        practice.step = step
        _guide(cmd, practice, _guidance(cmd, exercise, step))


def _guidance(cmd: Command, exercise: Exercise, step: int) -> Text:
    words = Scene(Shift(cmd.railway)).worded(exercise.steps[step].guidance)
    return Text.verbatim(f"{step + 1}/{len(exercise.steps)}. ") + words


def _guide(cmd: Command, practice: Practice, guidance: Text) -> None:
    practice.guidance_sv, practice.guidance_en = guidance.sv, guidance.en
    practice.save()
    cmd.record("practice", guidance)


def _own(cmd: Command) -> Practice:
    practice = Practice.objects.filter(railway=cmd.railway).first()
    if practice is None:
        raise Unknown
    cmd.require(cmd.user == practice.trainee, Text("den som övar", "the trainee"))
    detail = Text("Övningen är avslutad.", "The practice has ended.")
    cmd.require_state(practice.ended_at is None, detail=detail)
    return practice


def _run_clock(cmd: Command, rate: float) -> None:
    railway = cmd.railway
    railway.clock_time, railway.clock_set_at, railway.clock_rate = cmd.now, cmd.real_now, rate
    railway.save(update_fields=["clock_time", "clock_set_at", "clock_rate"])
