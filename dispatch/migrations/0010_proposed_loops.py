from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("dispatch", "0009_seasons")]

    operations = [migrations.AddField(model_name="proposal", name="loops", field=models.JSONField(default=list))]
