"""Simulated staff, a practice copy's exercise, and the replay of a day."""

import datetime as dt
from typing import Any

from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, found
from dispatch.api.fields import HIDDEN, Choice, Instant, OfDay, Shape, StationCode, Username, Whole, Worded
from dispatch.api.subjects.graph import GraphAnswer
from dispatch.models.practice import Practice
from dispatch.models.stand_ins import POSTS
from dispatch.selectors import stand_ins as posts
from dispatch.selectors.replay import replay
from dispatch.services import stand_ins
from dispatch.simulation.training import course
from dispatch.simulation.training.exercises import EXERCISES
from dispatch.simulation.training.report import Report, report


class NamePost(Shape):
    post = Choice("Post", "Post", POSTS)
    station = StationCode(required=False)
    person = Username("Person", "Person", required=False)


class TakeBack(NamePost):
    accept = Whole("", "", 0, 2**62, required=False, style=HIDDEN)


class PostAnswer(Shape):
    post = serializers.CharField()
    station = serializers.CharField()
    person = serializers.CharField()


class PostStateAnswer(PostAnswer):
    name = Worded()
    simulated = serializers.BooleanField()


class SimulatedCount(Shape):
    posts = serializers.IntegerField(help_text="How many posts it concerned.")


class ExerciseAnswer(Shape):
    key = serializers.CharField()
    title = Worded()
    about = Worded()
    accident = serializers.CharField()


class TrainMinutes(Shape):
    train = serializers.CharField()
    minutes = serializers.IntegerField()


class RefusedAttempt(Shape):
    at = Instant()
    text = Worded()
    rules = serializers.ListField(child=Worded())


class PracticeAnswer(Shape):
    exercise = serializers.CharField(source="practice.exercise")
    step = serializers.IntegerField(source="practice.step", allow_null=True)
    guidance = Worded(source="practice.guidance")
    ended_at = Instant(source="practice.ended_at", allow_null=True)
    completed = serializers.BooleanField(source="practice.completed")
    delay_minutes = serializers.IntegerField()
    delays = TrainMinutes(many=True)
    refused = RefusedAttempt(many=True)
    early_reports = TrainMinutes(many=True, help_text="Trains reported in before they could have arrived.")


class ReplayAnswer(GraphAnswer):
    """The graph without what happened, and the day's journal entries from which to draw that."""

    steps = serializers.ListField(child=serializers.DictField())


def practice(reader: Reader) -> Report:
    return report(reader.live, found(Practice.objects.filter(railway=reader.railway).first()))


def replayed(reader: Reader, date: dt.date | None = None) -> dict[str, Any]:
    return replay(*reader.on(date))


ENDPOINTS: list[Endpoint] = [
    Get("simulated-posts/", lambda reader: posts.posts(reader.live), "List every post", PostStateAnswer, many=True),
    Post(
        "simulated-posts/",
        stand_ins.leave,
        Text("Lämna en post åt simulatorn", "Leave a post to the simulator"),
        PostAnswer,
        NamePost,
    ),
    Post(
        "simulated-posts/take-back/",
        stand_ins.take_back,
        Text("Ta över en post från simulatorn", "Take a post over from the simulator"),
        PostAnswer,
        TakeBack,
    ),
    Post(
        "simulated-posts/vacant/",
        stand_ins.leave_vacant,
        Text("Lämna alla lediga poster åt simulatorn", "Leave every vacant post to the simulator"),
        SimulatedCount,
    ),
    Post(
        "simulated-posts/end/",
        stand_ins.send_home,
        Text("Avsluta all simulering", "End all simulation"),
        SimulatedCount,
    ),
    Get("exercises/", lambda reader: list(EXERCISES.values()), "List the exercises", ExerciseAnswer, many=True),
    Get("practice/", practice, "On a practice copy: the guidance, and how it has gone", PracticeAnswer),
    Post("practice/begin/", course.begin, Text("Börja övningen", "Begin the practice"), PracticeAnswer),
    Post("practice/end/", course.end, Text("Avsluta övningen", "End the practice"), PracticeAnswer),
    Get("replay/", replayed, "A day to be stepped through", ReplayAnswer, OfDay),
]
