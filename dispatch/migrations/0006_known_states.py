"""The database refuses a state that the product does not know."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("dispatch", "0005_places_and_subjects"),
    ]

    operations = [
        migrations.AddConstraint(
            model_name="banker",
            constraint=models.CheckConstraint(
                condition=models.Q(("state__in", ["ordered", "out", "ended", "withdrawn"])), name="known_banker_state"
            ),
        ),
        migrations.AddConstraint(
            model_name="clearance",
            constraint=models.CheckConstraint(
                condition=models.Q(("state__in", ["requested", "granted", "out", "in", "refused", "revoked"])),
                name="known_clearance_state",
            ),
        ),
        migrations.AddConstraint(
            model_name="import",
            constraint=models.CheckConstraint(
                condition=models.Q(("state__in", ["reading", "ready", "failed"])), name="known_import_state"
            ),
        ),
        migrations.AddConstraint(
            model_name="meetchange",
            constraint=models.CheckConstraint(
                condition=models.Q(("state__in", ["holding", "releasing", "done", "undone"])),
                name="known_meet_change_state",
            ),
        ),
        migrations.AddConstraint(
            model_name="order",
            constraint=models.CheckConstraint(
                condition=models.Q(("state__in", ["issued", "complete", "withdrawn"])), name="known_order_state"
            ),
        ),
        migrations.AddConstraint(
            model_name="order",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    (
                        "topic__in",
                        [
                            "",
                            "run",
                            "on_order",
                            "meet",
                            "meet_change",
                            "track",
                            "formation",
                            "banker",
                            "possession",
                            "possession_keepers",
                            "single_line",
                            "party",
                            "plan",
                            "timetable",
                            "restriction",
                            "single_line_crew",
                            "possession_train",
                            "shared_line",
                            "b_vehicle",
                            "keeper",
                        ],
                    )
                ),
                name="known_order_topic",
            ),
        ),
        migrations.AddConstraint(
            model_name="party",
            constraint=models.CheckConstraint(
                condition=models.Q(("state__in", ["announced", "out", "ended"])), name="known_party_state"
            ),
        ),
        migrations.AddConstraint(
            model_name="possession",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("state__in", ["requested", "granted", "started", "clear", "ended", "refused", "withdrawn"])
                ),
                name="known_possession_state",
            ),
        ),
        migrations.AddConstraint(
            model_name="proposal",
            constraint=models.CheckConstraint(
                condition=models.Q(("stage__in", ["working", "ready", "failed", "accepted", "dismissed"])),
                name="known_proposal_stage",
            ),
        ),
        migrations.AddConstraint(
            model_name="runrecord",
            constraint=models.CheckConstraint(
                condition=models.Q(("stance__in", ["unbegun", "standing", "in_clear", "out", "stabled"])),
                name="known_run_stance",
            ),
        ),
        migrations.AddConstraint(
            model_name="shunting",
            constraint=models.CheckConstraint(
                condition=models.Q(("state__in", ["out", "wagons_left", "ended"])), name="known_shunting_state"
            ),
        ),
        migrations.AddConstraint(
            model_name="stationwork",
            constraint=models.CheckConstraint(
                condition=models.Q(("state__in", ["requested", "standing", "ended", "refused"])),
                name="known_station_work_state",
            ),
        ),
    ]
