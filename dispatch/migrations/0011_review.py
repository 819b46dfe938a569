import django.contrib.postgres.fields
import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("dispatch", "0010_proposed_loops"),
    ]

    operations = [
        migrations.AddField(model_name="import", name="as_read", field=models.JSONField(null=True)),
        migrations.AddField(model_name="import", name="answers", field=models.JSONField(default=dict)),
        migrations.AddField(model_name="import", name="hints", field=models.JSONField(default=list)),
        migrations.AddField(model_name="railway", name="archived", field=models.BooleanField(default=False)),
        migrations.AddField(
            model_name="railway",
            name="former_slugs",
            field=django.contrib.postgres.fields.ArrayField(base_field=models.TextField(), default=list, size=None),
        ),
        migrations.CreateModel(
            name="ImportTable",
            fields=[
                (
                    "upload",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="table",
                        serialize=False,
                        to="dispatch.import",
                    ),
                ),
                ("data", models.BinaryField()),
                ("sheets", models.JSONField()),
            ],
        ),
    ]
